// The package's notices, and the code that writes them.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { npmLicences } from "../../scripts/lib/licences.mjs";
import { asComment, format, inPage } from "../../scripts/lib/notices.mjs";
import { test } from "../support/host.js";
import { expectNotices, IN_PACKAGE, readNotices } from "./expected-notices.js";

const manifest = (name: string, more: object = {}): string =>
  JSON.stringify({ name, version: "1.0.0", ...more });

test("the packed package carries the notices of what it contains", ({ host }) => {
  // Without its scripts, so that npm packs pkg/ as it is and does not build it again.
  const own = JSON.parse(readFileSync("package.json", "utf8"));
  host.write("package.json", JSON.stringify({ ...own, scripts: {} }));
  cpSync("pkg", join(host.folder, "pkg"), { recursive: true });
  const run = (command: string, ...options: string[]): string =>
    execFileSync(command, options, { cwd: host.folder, encoding: "utf8" });
  const tarball = run("npm", "pack", "--silent").trim();

  const notices = run("tar", "-xOf", tarball, "package/pkg/NOTICES.txt");
  expectNotices(notices, IN_PACKAGE);
  expect(readNotices(notices).has("@observablehq/plot")).toBe(false);
  expect(run("tar", "-xOf", tarball, "package/pkg/index.js")).toContain("Licences: NOTICES.txt");
});

test("each crate whose source the wasm names has a notice", () => {
  // A panic's location holds the folder of its crate, even for those inside the standard library.
  const wasm = readFileSync("pkg/wasm/mediocre_bg.wasm", "latin1");
  const crates = [...wasm.matchAll(/\/([\w-]+)-\d+\.\d+\.\d+\/src\//g)].map((match) => match[1]);
  const notices = readNotices(readFileSync("pkg/NOTICES.txt", "utf8"));
  expect(crates.length).toBeGreaterThan(0);
  expect(crates.filter((name) => !notices.has(name))).toEqual([]);
});

test("a bundled package with no licence text stops the build", ({ host }) => {
  host.write("node_modules/bare/package.json", manifest("bare", { license: "MIT" }));
  host.write("node_modules/bare/index.js", "");
  const sources = [join(host.folder, "node_modules/bare/index.js")];
  const complaint = /bare 1\.0\.0 is bundled, but .* has no licence text/;
  expect(() => npmLicences(sources)).toThrow(complaint);
  host.write("node_modules/bare/LICENSE", "\n");
  expect(() => npmLicences(sources)).toThrow(complaint);
});

test("a package brings its NOTICE file and the licences of its dependencies", ({ host }) => {
  const outer = "node_modules/@scope/outer";
  host.write(`${outer}/package.json`, manifest("@scope/outer", { dependencies: { inner: "1" } }));
  host.write(`${outer}/index.js`, "/* Copyright 2020 Ada */");
  host.write(`${outer}/LICENSE.md`, "Outer terms");
  host.write(`${outer}/NOTICE`, "Outer notice");
  host.write("node_modules/inner/package.json", manifest("inner"));
  host.write("node_modules/inner/licence", "Inner terms");
  expect(npmLicences([join(host.folder, outer, "index.js"), "js/index.ts"])).toEqual([
    { name: "@scope/outer 1.0.0", texts: ["Copyright 2020 Ada", "Outer terms", "Outer notice"] },
    { name: "inner 1.0.0", texts: ["Inner terms"] },
  ]);
});

test("terms are shared only when they agree word for word", () => {
  const mit = readFileSync("LICENSE-MIT", "utf8");
  const text = format([
    { name: "plain", texts: [mit] },
    {
      name: "rewrapped",
      texts: [mit.replace("The mediocre authors", "Ada").replace(/, /g, ",\n")],
    },
    { name: "altered", texts: [mit.replace("and/or sell", "but never sell")] },
  ]);
  expect(text.match(/Permission is hereby granted/g)).toHaveLength(2);
  const notices = readNotices(text);
  expect(notices.get("rewrapped")).toMatch(/Ada.*and\/or sell/);
  expect(notices.get("altered")).toContain("but never sell");
});

test("a notice stays text, in a script and in a page", () => {
  expect(new Function(`${asComment("src/*/ return 1")} return 2`)()).toBe(2);
  const link = '<p><a href="NOTICES.txt">Notices</a></p>';
  expect(inPage(link, "<ada@example.org> $&")).toContain("&#60;ada@example.org> $&#38;");
  expect(() => inPage("<footer></footer>", "")).toThrow("links NOTICES.txt");
});
