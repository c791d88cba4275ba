// Writes the package's script and types, beside the wasm that is already in pkg/wasm.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { build } from "esbuild";
import { enforceMinimums } from "./compat/check.mjs";
import { TARGET } from "./compat/targets.mjs";
import "./core-types.mjs";
import * as notices from "./notices.mjs";

execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "js"], {
  stdio: "inherit",
});
const bundled = notices.collect();
// Papa Parse is no ES module. With it inside, the package loads in a browser as it is.
await build({
  entryPoints: ["js/index.ts"],
  outfile: "pkg/index.js",
  bundle: true,
  external: ["#wasm"],
  format: "esm",
  target: TARGET,
  define: { define: "undefined" },
  logLevel: "warning",
  banner: { js: notices.POINTER },
  plugins: [bundled.plugin],
});
enforceMinimums([...bundled.sources, "pkg/wasm/mediocre.js", "pkg/wasm/mediocre_bg.wasm"]);
writeFileSync(`pkg/${notices.FILE}`, bundled.text());
