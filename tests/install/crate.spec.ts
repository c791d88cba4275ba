// The crate, as a dependency of a stranger's crate, outside the checkout.
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { test } from "../support/host.js";
import { env, repository, shell } from "./repository.js";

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

test("the crate works from cargo package", { tag: "@slow" }, ({ host }) => {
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

test("the crate works as a git dependency", { tag: "@slow" }, ({ host }) => {
  expectCrateToWork(host, `{ git = "${pathToFileURL(repository(host))}" }`);
});

test("a wasm crate that depends on ours builds with its own `run`, and gains no exports", {
  tag: "@slow",
}, ({ host }) => {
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
