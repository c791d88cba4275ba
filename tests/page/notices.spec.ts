// Each file that can travel alone carries the notices of all that it contains.
import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, type Page } from "@playwright/test";
import { expectNotices, IN_PAGE } from "../package/expected-notices.js";
import { saved, test } from "../support/host.js";
import { button } from "../support/page.js";

const read = (name: string): string => readFileSync(`dist/${name}`, "utf8");

async function saveOffline(page: Page): Promise<string> {
  await button(page.locator("mediocre-court").first(), "Share").click();
  return String(await saved(page, page, "Offline file as HTML"));
}

test("the site's footer links the notices", async ({ page, host }) => {
  await page.goto((await host.serve()).dist);
  await page.getByRole("link", { name: "Licences and notices" }).click();
  expectNotices(await page.locator("pre").innerText(), IN_PAGE);
});

test("each of the site's scripts points to the notices", () => {
  const scripts = readdirSync("dist").filter((name) => /(?<!^mediocre)\.js$/.test(name));
  expect(scripts).toEqual(expect.arrayContaining(["app.js", "worker.js"]));
  for (const name of scripts) {
    expect(read(name).split("\n")[0], name).toBe("/*! Licences: NOTICES.txt */");
  }
});

test("mediocre.js carries the notices, and the copyright lines of its sources", () => {
  const script = read("mediocre.js");
  expectNotices(script, IN_PAGE);
  // Comlink's source gives this line, and its licence file gives another.
  expect(script).toContain("Copyright 2019 Google LLC");
});

test("mediocre.html shows the notices with no file beside it", async ({ page, host }) => {
  host.copy("dist/mediocre.html", "mediocre.html");
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(pathToFileURL(`${host.folder}/mediocre.html`).href);
  const footer = page.locator("main > footer");
  await expect(footer.locator("a:not([href^='https://'])")).toHaveCount(0);
  await footer.getByText("Licences and notices", { exact: true }).click();
  const shown = await footer.locator("pre").innerText();
  expectNotices(shown, IN_PAGE);
  expect(shown).toBe(read("NOTICES.txt"));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("the offline file carries the notices, and so does its own copy", async ({ page, host }) => {
  await page.goto((await host.serve()).dist);
  const file = await saveOffline(page);
  expectNotices(file, IN_PAGE);

  // The site fetches mediocre.js, but a saved file has only the text of its own function.
  host.write("saved.html", file);
  await page.goto(pathToFileURL(`${host.folder}/saved.html`).href);
  expectNotices(await saveOffline(page), IN_PAGE);
});
