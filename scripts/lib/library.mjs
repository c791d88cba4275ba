// Writes the package's script and types, beside the wasm that is already in pkg/wasm.
import { execFileSync } from "node:child_process";
import { build } from "esbuild";
import "./core-types.mjs";

execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "js"], {
  stdio: "inherit",
});
// Papa Parse is no ES module. With it inside, the package loads in a browser as it is.
await build({
  entryPoints: ["js/index.ts"],
  outfile: "pkg/index.js",
  bundle: true,
  external: ["#wasm"],
  format: "esm",
  target: "es2022",
  define: { define: "undefined" },
  logLevel: "warning",
});
