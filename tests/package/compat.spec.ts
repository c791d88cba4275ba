// The build's check that its files use nothing that the oldest supported browsers lack.
import { spawnSync } from "node:child_process";
import { appendFileSync, cpSync, readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect } from "@playwright/test";
import { parse } from "acorn";
import { faults } from "../../scripts/lib/compat/check.mjs";
import { data } from "../../scripts/lib/compat/support.mjs";
import { MINIMUMS } from "../../scripts/lib/compat/targets.mjs";
import { SUPPORTED } from "../../www/words/browsers.js";
import { test as base } from "../support/host.js";

/** Some code, the feature that the check must name, and one browser that lacks it. */
type Planted = [code: string, feature: string, browser: string];

const REFUSED: Record<string, Planted[]> = {
  "sheet.css": [
    ["a { --ink: var(--host, light-dark(red, blue)) }", "light-dark()", "Safari 16.4"],
    ["a { color: rgb(from red r g b) }", "rgb(from …)", "Chrome 111"],
    ["a { field-sizing: content }", "field-sizing", "Firefox 115"],
    ["a { grid-template: subgrid / 1fr }", "grid-template: subgrid", "Chrome 111"],
    ["a { height: 2lh }", "the unit lh", "Firefox 115"],
    ["a:has(b) { top: 0 }", ":has", "Firefox 115"],
    ["@starting-style { a { top: 0 } }", "@starting-style", "Safari 16.4"],
    ["@media (scripting: none) { a { top: 0 } }", "@media (scripting)", "Safari 16.4"],
    ["@supports (top: 0) { a:popover-open { top: 0 } }", ":popover-open", "Safari 16.4"],
    ["@supports not (text-wrap: balance) { a { text-wrap: balance } }", "text-wrap", "Chrome 111"],
  ],
  "script.ts": [
    ['"a".toWellFormed();', "String.toWellFormed", "Firefox 115"],
    ["Object.groupBy([], String);", "Object.groupBy", "Safari 16.4"],
    ["const { withResolvers } = Promise;", "Promise.withResolvers", "Safari 16.4"],
    ["[1].values().map(String);", "Iterator.map", "Safari 16.4"],
    ["(set: ReadonlySet<1>) => set.union(set);", "Set.union", "Safari 16.4"],
    ['URL.canParse("a");', "URL.canParse", "Safari 16.4"],
    ["new Intl.Segmenter();", "Intl.Segmenter", "Firefox 115"],
    ['document.querySelector("p")?.showPopover();', "HTMLElement.showPopover", "Safari 16.4"],
    ["class A extends HTMLElement { a = this.ariaLabel; }", "Element.ariaLabel", "Firefox 115"],
    ["requestIdleCallback(() => {});", "requestIdleCallback", "Safari 16.4"],
    ["window.cancelIdleCallback(1);", "Window.cancelIdleCallback", "Safari 16.4"],
    ["new Highlight();", "Highlight", "Safari 16.4"],
    ['document.body.style.cssText = "color: light-dark(red, blue)";', "light-dark()", "Chrome 111"],
    ['document.body.style.textWrap = "balance";', "text-wrap", "Safari 16.4"],
  ],
  "node_modules/library.js": [
    ["export const clean = (text) => text.toWellFormed();", ".toWellFormed()", "Firefox 115"],
    ["export const all = (items) => Array.fromAsync(items);", "Array.fromAsync", "Chrome 111"],
  ],
  "page.html": [
    ['<p style="top: 0; scrollbar-gutter: stable">', "scrollbar-gutter", "Safari 16.4"],
  ],
};

const test = base.extend<{ check(name: string, text: string | Buffer): string[] }>({
  check: ({ host }, use) =>
    use((name, text) => {
      host.write(name, text);
      return faults([join(host.folder, name)]);
    }),
});

for (const [name, planted] of Object.entries(REFUSED)) {
  test(`newer features in ${name} are named, with the file and the browser`, ({ check }) => {
    const found = check(name, planted.map(([code]) => code).join("\n"));
    for (const [, feature, browser] of planted) {
      const sentence = found.find((each) => each.includes(`"${feature}"`));
      expect.soft(sentence, feature).toContain(name);
      expect.soft(sentence, feature).toContain(browser);
    }
  });
}

test("old features, guarded styles and names of our own pass", ({ check }) => {
  const sheet = `a { user-select: none; print-color-adjust: exact; b { top: 1cqw } }
    @supports selector(:has(*)) { a:has(b) { color: color-mix(in srgb, red, blue) } }`;
  expect(check("sheet.css", sheet)).toEqual([]);
  const script = `export const own = { union: () => [1].map(String).toSorted() };
    own.union();
    class Highlight {}
    new Highlight();
    let onlyAType: Scheduler;`;
  expect(check("script.ts", script)).toEqual([]);
});

test("an exception covers one feature, and only in its file", ({ host }) => {
  const [first, second] = ["a.css", "b.css"].map((name) => {
    host.write(name, "a:has(b) { height: 1lh }");
    return join(host.folder, name);
  });
  expect(faults([first, second], [{ feature: ":has", file: first, reason: "" }])).toEqual([
    expect.stringContaining('a.css: "the unit lh"'),
    expect.stringContaining('b.css: ":has"'),
    expect.stringContaining('b.css: "the unit lh"'),
  ]);
});

test("a newer feature of WebAssembly is named, and an unknown one stops the check", ({ check }) => {
  const sized = (text: string): string => String.fromCharCode(text.length) + text;
  const using = (feature: string): Buffer =>
    Buffer.from(`\0asm\x01\0\0\0\0${sized(`${sized("target_features")}\x01+${sized(feature)}`)}`);
  expect(check("a.wasm", using("simd128"))).toEqual([]);
  expect(check("a.wasm", using("tail-call")).join()).toContain(
    '"tail-call" is missing from Safari',
  );
  expect(() => check("a.wasm", using("novelty"))).toThrow("novelty");
});

for (const [file, code, feature] of [
  ["www/kit/frame.css", "a { color: light-dark(red, blue) }", "light-dark()"],
  ["js/list/read.ts", "Object.groupBy([], String);", "Object.groupBy"],
]) {
  test(`the build fails on ${feature} in ${file}`, ({ host }) => {
    const sources = "www js src scripts benches examples tests Cargo.toml Cargo.lock package.json";
    for (const path of `${sources} tsconfig.json LICENSE-MIT LICENSE-APACHE`.split(" "))
      cpSync(path, join(host.folder, path), { recursive: true });
    cpSync("pkg/wasm", join(host.folder, "staged/wasm"), { recursive: true });
    symlinkSync(resolve("node_modules"), join(host.folder, "node_modules"));
    appendFileSync(join(host.folder, file), code);
    const { status, stderr } = spawnSync(process.execPath, ["scripts/lib/bundle.mjs"], {
      cwd: host.folder,
      env: { ...process.env, TRUNK_STAGING_DIR: "staged" },
      encoding: "utf8",
    });
    expect(stderr).toMatch(new RegExp(`^${file}(:\\d+)?: `, "m"));
    expect(stderr).toContain(`"${feature}" is missing from Safari 16.4`);
    expect(status).toBe(1);
  });
}

test("the features that www/gate.ts looks for admit exactly the supported versions", () => {
  const features = [
    data.api.Document.adoptedStyleSheets,
    data.javascript.builtins.Array.toSorted,
    data.css.types.color["color-mix"],
  ];
  for (const [browser, minimum] of Object.entries(MINIMUMS)) {
    const versions = features.map(
      (each) => [each.__compat.support[browser]].flat()[0].version_added,
    );
    expect(Math.max(...versions.map(Number)), browser).toBe(Number(minimum));
  }
});

test("an old browser can parse the scripts that turn it away", () => {
  const [, inPage] = readFileSync("dist/mediocre.html", "utf8").match(/<script>(.*?)<\/script>/s);
  parse(inPage, { ecmaVersion: 5 });
  parse(readFileSync("dist/start.js", "utf8"), { ecmaVersion: 5 });
  parse(readFileSync("dist/mediocre.js", "utf8"), { ecmaVersion: 2015 });
});

test("the docs name the supported versions", () => {
  for (const file of ["README.md", "docs/embedding.md"])
    expect(readFileSync(file, "utf8").replace(/\s+/g, " "), file).toContain(SUPPORTED);
});
