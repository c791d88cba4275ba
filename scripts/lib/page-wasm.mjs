// Takes out of the page's copy of the wasm what only the package calls, to keep the first screen small.
import { readFileSync, writeFileSync } from "node:fs";
import binaryen from "binaryen";

/** Exports of src/bindings/package. The page calls the others, such as `run` and `costs`, too. */
const PACKAGE_ONLY = /^(find|select|quantiles|solve|interview_)/;

/** @param {string} path */
export function trimForPage(path) {
  const bytes = readFileSync(path);
  const module = binaryen.readBinary(bytes);
  for (const { name } of WebAssembly.Module.exports(new WebAssembly.Module(bytes))) {
    if (PACKAGE_ONLY.test(name)) module.removeExport(name);
  }
  module.runPasses(["remove-unused-module-elements"]);
  writeFileSync(path, module.emitBinary());
  module.dispose();
}
