import { test as base, expect, type Locator } from "@playwright/test";
import { serve } from "./browser.mjs";

/** Every test fails on a script error, a failed request, or a request to another host. */
export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from here
    async ({}, use) => {
      const site = await serve({ "/pkg": "pkg" });
      await use(site.url);
      site.close();
    },
    { scope: "worker" },
  ],
  court: async ({ page }, use) => use(page.locator("#court")),
  /** Opens the page. Unless it is to be `asFound`, the court's folded controls are opened too. */
  open: async ({ page, site }, use) => {
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.stack));
    page.on("response", (response) => response.status() < 400 || problems.push(response.url()));
    page.on("request", (request) => {
      const { protocol, origin } = new URL(request.url());
      if (protocol !== "data:" && origin !== new URL(site).origin) problems.push(request.url());
    });
    await use(async (address = "", { asFound = false } = {}) => {
      await page.goto(`${site}index.html${address}`);
      await expect(page.locator("#court .narration").first()).toBeVisible();
      if (!asFound) await unfold(page.locator("#court"));
    });
    expect(problems).toEqual([]);
  },
});

/** Opens every fold in a widget, without scrolling to it. */
export async function unfold(widget) {
  await expect(widget.locator(".tools")).toBeAttached();
  await widget.locator("details").evaluateAll((folds) => {
    for (const fold of folds) fold.open = true;
  });
}

export function button(within, name) {
  return within.getByRole("button", { name, exact: true });
}

/** The text of each cell, row by row, in the body of a table. */
export function cellsOf(table: Locator): Promise<string[][]> {
  return table
    .locator("tbody tr")
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));
}

export async function type(field, text) {
  await field.fill(text);
  await field.press("Enter");
}

export function inAddress(page, key) {
  return expect.poll(() => new URL(page.url()).searchParams.get(key));
}
