// Adds Rust's WebAssembly target with rustup, if it is missing. Trunk does not do that itself.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

const TARGET = "wasm32-unknown-unknown";

/** @returns {boolean} */
function hasTarget() {
  const { stdout } = spawnSync("rustc", ["--print", "target-libdir", "--target", TARGET]);
  return existsSync(String(stdout).trim());
}

if (!hasTarget()) {
  spawnSync("rustup", ["target", "add", TARGET], { stdio: "inherit" });
  if (!hasTarget()) {
    console.error(`Rust's ${TARGET} target is missing, and rustup could not add it.`);
    process.exit(1);
  }
}
