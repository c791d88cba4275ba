// Trunk's post-build hook. From the wasm that Trunk has built, it writes the package in pkg/.
// Then it adds the page's scripts and style sheets to the site, since Trunk does not bundle.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { AS_ES5, FOR_PAGE, TARGET } from "./esbuild.mjs";
import * as notices from "./notices.mjs";
import { standalonePage, standaloneScript } from "./standalone.mjs";

const site = process.env.TRUNK_STAGING_DIR;
if (!site) throw new Error("this script is a Trunk hook: run `trunk build`");

rmSync("pkg", { recursive: true, force: true });
cpSync(join(site, "wasm"), "pkg/wasm", { recursive: true });
// The site gets wasm-bindgen's script as a part of its bundles.
for (const file of ["mediocre.js", "mediocre.d.ts"]) rmSync(join(site, "wasm", file));

/** @type {import("esbuild").BuildOptions} */
const scripts = { ...FOR_PAGE, outdir: site, banner: { js: notices.POINTER } };
const [script] = await Promise.all([
  standaloneScript(),
  build({ ...scripts, ...AS_ES5, entryPoints: ["www/start.ts"] }),
  build({
    ...scripts,
    entryPoints: { app: "www/main.ts", worker: "www/engine/worker.ts" },
    format: "esm",
    splitting: true,
  }),
  build({
    entryPoints: { theme: "www/kit/theme.css", page: "www/page.css", sketches: "www/sketches.css" },
    outdir: site,
    minify: true,
    target: TARGET,
  }),
  import("./library.mjs"),
]);
writeFileSync(join(site, "mediocre.js"), script);
writeFileSync(join(site, "mediocre.html"), standalonePage(script, site));
writeFileSync(join(site, "NOTICES.txt"), notices.OF_PAGE);
