// Finds the WebAssembly features that a supported browser lacks, among those that rustc declares.
import { data, lacking } from "./support.mjs";

/** LLVM's names for the features, and MDN's. */
const NAMES = {
  "bulk-memory": "bulk-memory-operations",
  "bulk-memory-opt": "bulk-memory-operations",
  "call-indirect-overlong": "reference-types",
  "extended-const": "extended-constant-expressions",
  multivalue: "multi-value",
  "nontrapping-fptoint": "non-trapping-float-to-int-conversions",
  "reference-types": "reference-types",
  "relaxed-simd": "relaxed-SIMD",
  "sign-ext": "sign-extension-operations",
  simd128: "fixed-width-SIMD",
  "tail-call": "tail-calls",
};

/**
 * @param {Uint8Array} bytes
 * @returns {import("./support.mjs").Gap[]}
 */
export function gapsInWasm(bytes) {
  const [section] = WebAssembly.Module.customSections(
    new WebAssembly.Module(bytes),
    "target_features",
  );
  if (!section) throw new Error("the wasm does not list its features: see .cargo/config.toml");
  // Each feature that is used is a plus sign, one byte of length, and a name.
  const used = Buffer.from(section)
    .toString("latin1")
    .matchAll(/\+.([\w-]+)/gs);
  return [...used].flatMap(([, feature]) => {
    // The data files mutable globals under the class that exposes them.
    const entry =
      feature === "mutable-globals"
        ? data.webassembly.api.Global
        : data.webassembly[NAMES[feature]];
    if (!entry) throw new Error(`add the wasm feature ${feature} to scripts/lib/compat/wasm.mjs`);
    const browsers = lacking(entry);
    return browsers.length > 0 ? [{ feature, browsers }] : [];
  });
}
