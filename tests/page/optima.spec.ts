// The table of optima calls an entry proved only if its row is checked.
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { saved, test } from "../support/host.js";
import { button } from "../support/page.js";

const ROWS = JSON.parse(readFileSync("src/exact/optima.json", "utf8"));

/** Opens the widget on a wasm whose table has every row checked, but those named as "i j". */
async function open(page, host, query, unchecked: string[]) {
  await page.route("**/*.wasm", async (route) => {
    const response = await route.fetch();
    const wasm = (await response.body()).toString("latin1");
    // The indent makes room for the longer word, so that nothing else in the wasm moves.
    const changed = wasm.replace(
      / {2}(\{"i":(\d+),"j":(\d+),[^}]*"checked":)\w+\}/g,
      (row, start, i, j) => `${start}${!unchecked.includes(`${i} ${j}`)}}`.padStart(row.length),
    );
    await route.fulfill({ response, body: Buffer.from(changed, "latin1") });
  });
  await page.goto(`${(await host.serve()).dist}embed.html?view=bounds&${query}`);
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
  await open(page, host, "i=3&j=4", []);
  await expect(page.locator("dt.scheme-optimal")).toContainText("proved for every n");
  await expect(page.locator(".bounds")).toContainText("checked every entry, so all are proved.");
  await expect(page.locator(".bounds")).not.toContainText(/†|computed/i);
});

test("a row that is not checked is marked, and is called computed", async ({ page, host }) => {
  await open(page, host, "i=4&j=3", ["3 4", "5 6"]);
  await expect(page.locator("dt.scheme-optimal")).toContainText("computed for every n");
  await expect(page.locator("td.computed")).toHaveText(["12†", "20†"]);
  await expect(button(page, "12, for i = 3 and j = 4, only computed")).toHaveCSS(
    "font-style",
    "italic",
  );
  await expect(page.locator(".bounds")).toContainText("(3, 4) and (5, 6) are only computed");
  await expect(page.locator(".bounds")).not.toContainText("all are proved");
  await button(page, "10, for i = 3 and j = 3").click();
  await expect(page.locator("dt.scheme-optimal")).toContainText("proved for every n");
});

test("with minimal controls the caption still explains the mark", async ({ page, host }) => {
  await open(page, host, "controls=minimal", ["5 6"]);
  await expect(page.locator("caption")).toContainText("† Computed, but not proved");
});
