// Trunk's post-build hook. From the one wasm build that Trunk has staged, it writes the package in
// pkg/, and then bundles the page's scripts, which Trunk does not do.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, transform } from "esbuild";
import * as notices from "./notices.mjs";

const staging = process.env.TRUNK_STAGING_DIR;
if (!staging) throw new Error("this script is a Trunk hook: run scripts/build");
const staged = join(staging, "wasm");

rmSync("pkg", { recursive: true, force: true });
cpSync(staged, "pkg/wasm", { recursive: true });
await import("./library.mjs");
for (const file of readdirSync(staged)) {
  if (!file.endsWith(".wasm")) rmSync(join(staged, file));
}

/** @param {string} path */
async function styles(path) {
  return (await transform(readFileSync(path, "utf8"), { loader: "css", minify: true })).code;
}

const bundled = notices.collect();

/** @type {import("esbuild").BuildOptions} */
const common = {
  bundle: true,
  target: "es2022",
  minify: true,
  logLevel: "warning",
  // The notices say all that these comments do.
  legalComments: "none",
  plugins: [
    bundled.plugin,
    {
      name: "styles as text",
      setup: (build) =>
        build.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
          contents: await styles(path),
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
 * @param {Record<string, string>} constants
 */
async function classicScript(entry, constants = {}) {
  const quoted = Object.entries(constants).map(([name, text]) => [name, JSON.stringify(text)]);
  // A notebook has RequireJS, to which Papa Parse would hand itself if it saw `define`.
  const define = { "import.meta.url": '""', define: "undefined", ...Object.fromEntries(quoted) };
  const { outputFiles } = await build({
    ...common,
    entryPoints: [entry],
    format: "iife",
    write: false,
    define,
  });
  return outputFiles[0].text;
}

const body = await classicScript("www/standalone/main.ts", {
  WASM_BASE64: readFileSync(join(staged, "mediocre_bg.wasm"), "base64"),
  WORKER_SOURCE: await classicScript("www/engine/worker.ts"),
});
const licences = bundled.text();
writeFileSync(join(staging, notices.FILE), licences);
// The offline file is made from the text of this function, so the notices go inside it.
const whole = `(function mediocreScript(){${notices.asComment(licences)}${body}})();`;
// It must read the same inside a script element, and under any character set that a host declares.
const script = whole.replaceAll("<!--", "\\x3c!--");
if (/<\/script/i.test(script)) throw new Error("mediocre.js would end a script element early");
const ascii = script.replace(
  /[^\0-\x7f]/g,
  (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`,
);
writeFileSync(join(staging, "mediocre.js"), ascii);

const pageStyles = ["www/kit/theme.css", "www/page.css", "www/sketches.css"];
const sheets = (await Promise.all(pageStyles.map(styles))).join("");
const page = readFileSync("www/index.html", "utf8")
  .replace(/^.*(data-trunk|rel="preload"|type="module"|Trunk).*\n/gm, "")
  .replace("</head>", () => `<style>${sheets}</style></head>`)
  .replace("</body>", () => `<script data-shows="page">${ascii}</script></body>`);
writeFileSync(join(staging, "mediocre.html"), notices.inPage(page, licences));
