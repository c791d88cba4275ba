// Cuts the wasm down to what a part of the page calls. See www/engine/two-stages.ts.
import { readFileSync, writeFileSync } from "node:fs";
import binaryen from "binaryen";
import { build } from "esbuild";

/** @type {(name: string, edit: (text: string) => string) => import("esbuild").Plugin} */
const editingGlue = (name, edit) => ({
  name,
  setup: (bundler) =>
    bundler.onLoad({ filter: /pkg[\\/]wasm[\\/]mediocre\.js$/ }, ({ path }) => ({
      contents: edit(readFileSync(path, "utf8")),
    })),
});

/**
 * Lets the page put one instance of the wasm in the place of another. The function is wasm-bindgen's
 * own, so the build fails if a new version renames it.
 */
export const replaceableInstance = editingGlue(
  "replaceable instance",
  (text) => `${text}\nexport { __wbg_init_once as instantiateAgain };`,
);

/** A class that is given a method afterwards would count as used. */
const withoutDisposal = editingGlue("without disposal", (text) =>
  text.replace(/^if \(Symbol\.dispose\).*$/gm, ""),
);

/**
 * The wasm's exports that are named in what esbuild keeps of these scripts and their imports.
 * @param {string[]} entryPoints
 * @param {string[]} external The imports to leave out.
 * @returns {Promise<Set<string>>}
 */
export async function exportsUsedBy(entryPoints, external = []) {
  const { outputFiles } = await build({
    entryPoints,
    external,
    bundle: true,
    format: "esm",
    loader: { ".css": "text" },
    outdir: "unwritten",
    write: false,
    plugins: [withoutDisposal],
  });
  // esbuild may add a digit to the name of wasm-bindgen's variable.
  const uses = outputFiles.flatMap(({ text }) => [...text.matchAll(/\bwasm\d*\.(\w+)/g)]);
  return new Set(uses.map(([, name]) => name));
}

/**
 * Writes a copy of the wasm that has only the `kept` functions, and what they call.
 * @param {string} from
 * @param {string} to
 * @param {Set<string>} kept
 */
export function trim(from, to, kept) {
  const bytes = readFileSync(from);
  const module = binaryen.readBinary(bytes);
  for (const { name, kind } of WebAssembly.Module.exports(new WebAssembly.Module(bytes))) {
    if (kind === "function" && !kept.has(name)) module.removeExport(name);
  }
  module.runPasses(["remove-unused-module-elements"]);
  writeFileSync(to, module.emitBinary());
  module.dispose();
}
