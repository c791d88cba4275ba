// The table of optima calls an entry proved only if its row is checked.
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { saved, test } from "../support/host.js";
import { keepFigures } from "../support/lesson.js";
import { button } from "../support/page.js";

const ROWS = JSON.parse(readFileSync("src/exact/optima.json", "utf8"));

/** Opens the page on a wasm whose table has every row checked, but those named as "i j". */
async function open(page, host, query, unchecked: string[]) {
  await page.route("**/mediocre_bg.wasm", async (route) => {
    const wasm = readFileSync("dist/wasm/mediocre_bg.wasm", "latin1");
    // The indent makes room for the longer word, so that nothing else in the wasm moves.
    const changed = wasm.replace(
      / {2}(\{"i":(\d+),"j":(\d+),[^}]*"checked":)\w+\}/g,
      (row, start, i, j) => `${start}${!unchecked.includes(`${i} ${j}`)}}`.padStart(row.length),
    );
    await route.fulfill({ contentType: "application/wasm", body: Buffer.from(changed, "latin1") });
  });
  await keepFigures(page, "bounds");
  await page.goto(`${(await host.serve()).dist}index.html?${query}#bounds`);
  return page.locator("#bounds");
}

test("the saved table gives each row the status that the data gives it", async ({ page, host }) => {
  await page.goto(`${(await host.serve()).dist}embed.html?view=bounds`);
  await button(page, "Share").click();
  const lines = String(await saved(page, page, "Optima as CSV"))
    .trim()
    .split(/\r?\n/);
  expect(lines.map((line) => line.split(",").at(-1))).toEqual([
    "status",
    ...ROWS.map((row) => (row.checked ? "proved" : "computed")),
  ]);
});

test("when every row is checked, all are called proved and none is marked", async ({
  page,
  host,
}) => {
  const widget = await open(page, host, "bounds.i=3&bounds.j=4", []);
  await expect(widget.locator("dt.scheme-optimal")).toContainText("proved for every n");
  await expect(widget.locator(".bounds")).toContainText("checked every entry, so all are proved.");
  await expect(widget.locator(".bounds")).not.toContainText(/†|computed/i);
});

test("a row that is not checked is marked, and is called computed", async ({ page, host }) => {
  const widget = await open(page, host, "bounds.i=4&bounds.j=3", ["3 4", "5 6"]);
  await expect(widget.locator("dt.scheme-optimal")).toContainText("computed for every n");
  await expect(widget.locator("td.computed")).toHaveText(["12†", "20†"]);
  await expect(button(widget, "12, for i = 3 and j = 4, only computed")).toHaveCSS(
    "font-style",
    "italic",
  );
  await expect(widget.locator(".bounds")).toContainText("(3, 4) and (5, 6) are only computed");
  await expect(widget.locator(".bounds")).not.toContainText("all are proved");
  await button(widget, "10, for i = 3 and j = 3").click();
  await expect(widget.locator("dt.scheme-optimal")).toContainText("proved for every n");
});

test("with minimal controls the caption still explains the mark", async ({ page, host }) => {
  const widget = await open(page, host, "", ["5 6"]);
  await expect(widget.locator(".summary")).toBeVisible();
  await widget.evaluate((element) => element.setAttribute("controls", "minimal"));
  await expect(widget.locator(".summary")).toHaveCount(0);
  await expect(widget.locator("caption")).toContainText("† Computed, but not proved");
});
