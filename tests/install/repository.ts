// A copy of the project, and commands that run in it, as on a stranger's machine.
import { execFileSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join, relative, resolve } from "node:path";

const BUILT = new Set([".git", "target", "dist", "pkg", "node_modules", "test-results"]);

/** One build folder serves all of these tests, so that each dependency is compiled once. */
export const env = {
  ...process.env,
  CARGO_TARGET_DIR: resolve("target/install"),
  FORCE_COLOR: "0",
};

export function shell(cwd, command, ...options) {
  return execFileSync(command, options, { cwd, env, encoding: "utf8", stdio: "pipe" });
}

/** A repository of the sources as they are now, with nothing built. */
export function repository(host) {
  const folder = join(host.folder, "repository");
  cpSync(".", folder, { recursive: true, filter: (path) => !BUILT.has(relative(".", path)) });
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.org"];
  shell(folder, "git", "init", "--quiet");
  shell(folder, "git", "add", "--all");
  shell(folder, "git", ...author, "commit", "--quiet", "--no-gpg-sign", "--message=all");
  return folder;
}
