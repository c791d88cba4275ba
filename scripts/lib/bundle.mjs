// Trunk's post-build hook. From the one wasm build that Trunk has staged, it writes the package in
// pkg/, and then bundles the page's scripts, which Trunk does not do.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { enforceMinimums } from "./compat/check.mjs";
import { withoutPropertyEscapes } from "./compat/patterns.mjs";
import { BROWSERS, styles, TARGET } from "./compat/targets.mjs";
import * as notices from "./notices.mjs";
import { exportsUsedBy, replaceableInstance, trim } from "./page-wasm.mjs";

const staging = process.env.TRUNK_STAGING_DIR;
if (!staging) throw new Error("this script is a Trunk hook: run scripts/build");
const staged = join(staging, "wasm");

rmSync("pkg", { recursive: true, force: true });
cpSync(staged, "pkg/wasm", { recursive: true });
await import("./library.mjs");
for (const file of readdirSync(staged)) {
  if (!file.endsWith(".wasm")) rmSync(join(staged, file));
}
const pageWasm = join(staged, "mediocre_bg.wasm");
trim(pageWasm, pageWasm, await exportsUsedBy(["www/standalone/main.ts", "www/engine/worker.ts"]));
// A court's long tasks go through client.ts, which sees to the whole wasm itself.
const courtExports = await exportsUsedBy(["www/page.ts"], ["*/engine/client.js"]);
trim(pageWasm, join(staged, "court.wasm"), courtExports);

const bundled = notices.collect();

/** @type {import("esbuild").BuildOptions} */
const common = {
  bundle: true,
  target: TARGET,
  minify: true,
  logLevel: "warning",
  // The notices say all that these comments do.
  legalComments: "none",
  plugins: [
    bundled.plugin,
    replaceableInstance,
    {
      name: "styles as text",
      setup: (build) =>
        build.onLoad({ filter: /\.css$/ }, ({ path }) => ({
          contents: styles(path),
          loader: "text",
        })),
    },
  ],
};

await build({
  ...common,
  entryPoints: { app: "www/main.ts", worker: "www/engine/worker.ts" },
  outdir: staging,
  splitting: true,
  format: "esm",
  banner: { js: notices.POINTER },
});

/**
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} options
 * @param {Record<string, string>} constants
 * @returns {Promise<string>}
 */
async function classicScript(entry, options = {}, constants = {}) {
  const quoted = Object.entries(constants).map(([name, text]) => [name, JSON.stringify(text)]);
  // A notebook has RequireJS, to which Papa Parse would hand itself if it saw `define`.
  const define = { "import.meta.url": '""', define: "undefined", ...Object.fromEntries(quoted) };
  const { outputFiles } = await build({
    ...common,
    entryPoints: [entry],
    format: "iife",
    write: false,
    define,
    ...options,
  });
  return outputFiles[0].text;
}

// A browser that is too old must be able to parse the script that tells it so.
const es5 = { target: "es5", supported: { "const-and-let": true } };
const start = await classicScript("www/start.ts", { ...es5, banner: { js: notices.POINTER } });
writeFileSync(join(staging, "start.js"), start);
const gate = await classicScript("www/standalone/start.ts", { ...es5, globalName: "gate" });

// In mediocre.js, it must parse the rest as well. ES2015 is the oldest that esbuild can make of that.
const body = await classicScript(
  "www/standalone/main.ts",
  { target: ["es2015", ...BROWSERS] },
  {
    WASM_BASE64: readFileSync(pageWasm, "base64"),
    WORKER_SOURCE: await classicScript("www/engine/worker.ts"),
  },
);
const licences = bundled.text();
writeFileSync(join(staging, notices.FILE), licences);
const guarded = `${gate}if(!gate.admitted)return;${withoutPropertyEscapes(body)}`;
// The offline file is made from the text of this function, so the notices go inside it.
const whole = `(function mediocreScript(){${notices.asComment(licences)}${guarded}})();`;
// It must read the same inside a script element, and under any character set that a host declares.
const script = whole.replaceAll("<!--", "\\x3c!--");
if (/<\/script/i.test(script)) throw new Error("mediocre.js would end a script element early");
const ascii = script.replace(
  /[^\0-\x7f]/g,
  (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`,
);
writeFileSync(join(staging, "mediocre.js"), ascii);

const pageStyles = ["www/kit/theme.css", "www/page.css", "www/sketches.css"];
for (const path of pageStyles) writeFileSync(join(staging, basename(path)), styles(path));
const sheets = pageStyles.map(styles).join("");
const page = readFileSync("www/index.html", "utf8")
  .replace(/^.*(data-trunk|rel="\w*preload"|src="start.js"|Trunk).*\n/gm, "")
  .replace("</head>", () => `<style>${sheets}</style></head>`)
  .replace(
    "</body>",
    () =>
      `<script>(function(){${gate}})()</script><script data-shows="page">${ascii}</script></body>`,
  );
writeFileSync(join(staging, "mediocre.html"), notices.inPage(page, licences));

// This page has no script but mediocre.js, so its own text serves a browser that cannot parse that.
const words = await classicScript("www/words/browsers.ts", { globalName: "words" });
const { NEEDS } = runInNewContext(`${words} words`);
const embed = readFileSync("www/embed.html", "utf8").replace("NEEDS", NEEDS);
writeFileSync(join(staging, "embed.html"), embed);

enforceMinimums([...bundled.sources, ...pageStyles, "www/index.html", "www/embed.html"]);
