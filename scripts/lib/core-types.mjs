// Writes pkg/core.d.ts: the types that are generated from the Rust source, without the module's own
// exports. Those would make every user of the package compile with the DOM's types and ES2026's.
import { readFileSync, writeFileSync } from "node:fs";

const declarations = readFileSync("pkg/wasm/mediocre.d.ts", "utf8");
// wasm-bindgen writes the types first, and then the classes and functions.
const end = declarations.search(/^(\/\*\*\n( \*.*\n)*? \*\/\n)?export (class|function) /m);
if (end < 0) throw new Error("the wasm has no exports: build it with the feature `bindings`");
writeFileSync("pkg/core.d.ts", declarations.slice(0, end));
