// The package, installed as a stranger would, outside the checkout.
import { cpSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { createServer, build as viteBuild } from "vite";
import { expectNotices, IN_PACKAGE } from "../package/expected-notices.js";
import { html, test } from "../support/host.js";
import { repository, shell } from "./repository.js";

const PROGRAM = `import init, { findMediocre, type Found } from "mediocre";
await init();
const found: Found = findMediocre(["c", "a", "b"], { i: 1, j: 1, compare: (a, b) => a.localeCompare(b) });
// @ts-expect-error: without a comparator, items must be numbers.
const _refused = () => findMediocre(["a"], { i: 0, j: 0 });
if (typeof document === "undefined") console.log(found.index);
else document.body.textContent = \`found \${found.index}\`;`;

async function expectPackageToWork(page, host, ...source) {
  const app = join(host.folder, "app");
  host.write("app/package.json", '{ "type": "module" }');
  host.write("app/main.ts", PROGRAM);
  host.write("app/index.html", html('<script type="module" src="./main.ts"></script>'));
  shell(app, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...source);
  const tsc = resolve("node_modules/typescript/bin/tsc");
  const settings = "--strict --module nodenext --target es2022 --outDir out".split(" ");
  shell(app, "node", tsc, ...settings, "main.ts");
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

test("the package installs from its tarball, with its notices", async ({ page, host }) => {
  // Without its scripts, so that npm packs pkg/ as it is and does not build it again.
  const manifest = JSON.parse(readFileSync("package.json", "utf8"));
  host.write("package.json", JSON.stringify({ ...manifest, scripts: {} }));
  cpSync("pkg", join(host.folder, "pkg"), { recursive: true });
  const tarball = shell(host.folder, "npm", "pack", "--silent").trim();
  await expectPackageToWork(page, host, join(host.folder, tarball));

  const installed = (name) =>
    readFileSync(join(host.folder, "app/node_modules/mediocre/pkg", name), "utf8");
  expectNotices(installed("NOTICES.txt"), IN_PACKAGE);
  expect(installed("NOTICES.txt")).not.toContain("@observablehq/plot");
  expect(installed("index.js")).toContain("Licences: NOTICES.txt");
});

test("the package installs from a git URL", { tag: "@slow" }, async ({ page, host }) => {
  const url = `git+${pathToFileURL(repository(host))}`;
  await expectPackageToWork(page, host, "--allow-git=root", url);
});
