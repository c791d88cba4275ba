// The package and the crate, installed as a stranger would, outside the checkout.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { createServer, build as viteBuild } from "vite";
import { html, test } from "../support/host.js";

const BUILT = new Set([".git", "target", "dist", "pkg", "node_modules", "test-results"]);
// One folder for all of these, so that each dependency is compiled once.
const env = { ...process.env, CARGO_TARGET_DIR: resolve("target/install"), FORCE_COLOR: "0" };

function shell(cwd, command, ...options) {
  return execFileSync(command, options, { cwd, env, encoding: "utf8", stdio: "pipe" });
}

/** A repository of the sources as they are now, with nothing built. */
function repository(host) {
  const folder = join(host.folder, "repository");
  cpSync(".", folder, { recursive: true, filter: (path) => !BUILT.has(relative(".", path)) });
  shell(folder, "git", "init", "--quiet");
  shell(folder, "git", "add", "--all");
  shell(
    folder,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.org",
    "commit",
    "--quiet",
    "--no-gpg-sign",
    "--message=all",
  );
  return folder;
}

const PROGRAM = `import init, { findMediocre, type Found } from "mediocre";
await init();
const found: Found = findMediocre(["c", "a", "b"], { i: 1, j: 1, compare: (a, b) => a.localeCompare(b) });
// @ts-expect-error: without a comparator, items must be numbers.
const _refused = () => findMediocre(["a"], { i: 0, j: 0 });
if (typeof document === "undefined") console.log(found.index);
else document.body.textContent = \`found \${found.index}\`;`;

async function expectPackageToWork(page, host, source) {
  const app = join(host.folder, "app");
  host.write("app/package.json", '{ "type": "module" }');
  host.write("app/main.ts", PROGRAM);
  host.write("app/index.html", html('<script type="module" src="./main.ts"></script>'));
  shell(app, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source);
  const tsc = resolve("node_modules/typescript/bin/tsc");
  shell(
    app,
    "node",
    tsc,
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "--outDir",
    "out",
    "main.ts",
  );
  expect(shell(app, "node", "out/main.js")).toBe("2\n");

  const options = { root: app, base: "./", logLevel: "silent", configFile: false };
  await viteBuild(options);
  await page.goto((await host.serve("app/dist")).notes);
  await expect(page.locator("body")).toHaveText("found 2");
  const server = await (
    await createServer({ ...options, server: { host: "127.0.0.1", port: 0 } })
  ).listen();
  try {
    await page.goto(server.resolvedUrls.local[0]);
    await expect(page.locator("body")).toHaveText("found 2");
  } finally {
    await server.close();
  }
}

function expectCrateToWork(host, dependency) {
  const user = join(host.folder, "user");
  host.write(
    "user/Cargo.toml",
    `[package]\nname = "user"\nedition = "2024"\n[dependencies]\nmediocre = ${dependency}\n`,
  );
  host.write(
    "user/src/main.rs",
    'fn main() { print!("{}", mediocre::find(&[3, 1, 2], 1, 1).unwrap().index); }',
  );
  expect(shell(user, "cargo", "run", "--quiet")).toBe("2");
  const tree = shell(user, "cargo", "tree", "--prefix=none");
  expect(tree).toContain("rand_pcg");
  expect(tree).not.toMatch(/wasm|js-sys|web-sys/);
}

// They share one build folder, and would only wait on its lock.
test.describe.configure({ mode: "default" });

test("the package installs from npm pack's tarball", async ({ page, host }) => {
  const folder = repository(host);
  shell(folder, "npm", "pack", "--pack-destination", host.folder);
  const tarball = readdirSync(host.folder).find((name) => name.endsWith(".tgz"));
  await expectPackageToWork(page, host, join(host.folder, tarball));
});

test("the package installs from a git URL", async ({ page, host }) => {
  await expectPackageToWork(page, host, `git+${pathToFileURL(repository(host))}`);
});

test("the crate works from cargo package", ({ host }) => {
  shell(repository(host), "cargo", "package", "--locked", "--no-verify");
  const crate = readdirSync("target/install/package").find((name) => name.endsWith(".crate"));
  host.write("crate/.keep", "");
  shell(
    join(host.folder, "crate"),
    "tar",
    "-xf",
    resolve("target/install/package", crate),
    "--strip-components=1",
  );
  expectCrateToWork(host, '{ path = "../crate" }');
});

test("the crate works as a git dependency", ({ host }) => {
  expectCrateToWork(host, `{ git = "${pathToFileURL(repository(host))}" }`);
});

test("a wasm crate that depends on ours builds with its own `run`, and gains no exports", ({
  host,
}) => {
  const user = join(host.folder, "user");
  const version = /name = "wasm-bindgen"\nversion = "(.*)"/.exec(
    readFileSync("Cargo.lock", "utf8"),
  )[1];
  host.write(
    "user/Cargo.toml",
    `[package]\nname = "user"\nedition = "2024"\n[lib]\ncrate-type = ["cdylib"]\n[dependencies]
mediocre = { path = "${repository(host)}", default-features = false }
serde-wasm-bindgen = "0.6"
wasm-bindgen = "=${version}"\n`,
  );
  // It relies on what the first release gave it: a source of seeds, and results that serialize.
  host.write(
    "user/src/lib.rs",
    `use wasm_bindgen::prelude::*;
#[wasm_bindgen]
pub fn run() -> JsValue {
    serde_wasm_bindgen::to_value(&mediocre::find(&[3, 1, 2], 1, 1).unwrap()).unwrap()
}`,
  );
  shell(user, "cargo", "build", "--quiet", "--target=wasm32-unknown-unknown");
  const wasm = join(env.CARGO_TARGET_DIR, "wasm32-unknown-unknown/debug/user.wasm");
  shell(user, "wasm-bindgen", "--target=nodejs", "--out-dir=out", wasm);
  const program =
    'const user = require("./out/user.js"); console.log(Object.keys(user).join(), user.run().index)';
  expect(shell(user, "node", "--eval", program)).toBe("run 2\n");
});
