// Trunk's post-build hook. From the one wasm build that Trunk has staged, it writes the package in
// pkg/, and then bundles the page's scripts, which Trunk does not do.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const staging = process.env.TRUNK_STAGING_DIR;
if (!staging) throw new Error("this script is a Trunk hook: run scripts/build");
const staged = join(staging, "wasm");

rmSync("pkg", { recursive: true, force: true });
cpSync(staged, "pkg/wasm", { recursive: true });
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "js"], {
  stdio: "inherit",
});

for (const file of readdirSync(staged)) {
  if (!file.endsWith(".wasm")) rmSync(join(staged, file));
}
await build({
  entryPoints: { app: "www/main.ts", worker: "www/engine/worker.ts" },
  outdir: staging,
  bundle: true,
  splitting: true,
  format: "esm",
  target: "es2022",
  minify: true,
  loader: { ".css": "text" },
  logLevel: "warning",
});
