// The figure of the least mean, as an embedded widget and in the lesson.
import { expect } from "@playwright/test";
import init, { solve } from "mediocre";
import Papa from "papaparse";
import { expectFontInUse, FONTS, useFont } from "../support/fonts.js";
import { saved, test } from "../support/host.js";
import { keepFigures } from "../support/lesson.js";
import { button } from "../support/page.js";
import { slowUnless } from "../support/slow.js";

test.beforeAll(() => init());

async function embed(page, host, query = "") {
  await page.goto(`${(await host.serve()).dist}embed.html?view=spares${query}`);
  await expect(page.locator(".lines")).toBeVisible();
}

/** How far down the picture each mark is. */
function depths(page, selector, attribute) {
  return page
    .locator(selector)
    .evaluateAll((marks, name) => marks.map((mark) => Number(mark.getAttribute(name))), attribute);
}

test("the mean falls under a level worst case, and its figures are those of solve", async ({
  page,
  host,
}) => {
  await embed(page, host);
  await expect(page.locator(".conclusion")).toHaveText(
    "With 2 spare players the mean falls from 7.389 matches to 7.322, which saves 0.9%. One more spare does not help. The worst case stays at 8.",
  );
  const means = await depths(page, ".mean circle", "cy");
  expect(means.slice(1).map((y, at) => Math.sign(y - means[at]))).toEqual([1, 1, 0]);
  expect(means[1] - means[0]).toBeGreaterThan(30);
  expect(new Set(await depths(page, ".worst rect", "y")).size).toBe(1);

  await button(page, "Share").click();
  const text = String(await saved(page, page, "Spares as CSV"));
  const rows = Papa.parse(text.trim(), { header: true, dynamicTyping: true }).data;
  expect(rows.map(({ n }) => n)).toEqual([6, 7, 8, 9]);
  for (const { n, i, j, worst_case, least_mean, total_matches, rankings } of rows.slice(0, 3)) {
    // A CSV has twelve significant digits.
    const exact = { mean: expect.closeTo(least_mean, 10), total: total_matches, rankings };
    expect(solve({ n, i, j, measure: "mean" })).toEqual(exact);
    expect(solve({ n, i, j }).comparisons).toBe(worst_case);
  }
});

test("with no saving it says so, and i and j may be either way round", async ({ page, host }) => {
  await embed(page, host, "&i=3&j=1");
  await expect(button(page, /^1, 3/)).toHaveAttribute("aria-pressed", "true");
  await expect(page.locator(".conclusion")).toHaveText(
    "Here spare players save nothing, with up to 9 players in all. The mean stays at 5.267, and the worst case at 6.",
  );
  await expect(page.locator(".saving")).toHaveCount(0);
  await button(page, /^1, 2/).click();
  await expect(page.locator(".lines .name")).toHaveText(["Worst case and mean"]);
  await expect(page.locator(".heading")).not.toContainText("break");
});

test("a wrong attribute is named over a working figure, and a button mends it", async ({
  page,
  host,
}) => {
  await embed(page, host, "&i=4&j=4");
  await expect(page.getByRole("alert")).toHaveText(
    "j must be a whole number from 0 to 3 when i = 4, not “4”.",
  );
  await button(page, /^3, 4/).click();
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.locator(".conclusion")).toContainText("With 1 spare player the mean falls");
});

for (const font of FONTS) {
  test(
    `on a phone, no label of any i and j leaves the chart or touches another, in ${font}`,
    slowUnless(font === "Noto"),
    async ({ page, host }) => {
      await useFont(page, font);
      await page.setViewportSize({ width: 360, height: 800 });
      await embed(page, host);
      for (let i = 0; i <= 3; i++) {
        for (let j = i; i + j <= 7; j++) {
          await page.locator("mediocre-spares").evaluate(
            (widget, sides) => {
              for (const [name, value] of Object.entries(sides)) widget.setAttribute(name, value);
            },
            { i, j },
          );
          await expect(page.locator("h3")).toContainText(`${i} above, ${j} below`);
          const faults = await page.locator(".lines").evaluate((chart) => {
            const { width, height } = chart.viewBox.baseVal;
            const labels = [...chart.querySelectorAll("text")];
            const meet = (a, b) =>
              a.x < b.x + b.width &&
              b.x < a.x + a.width &&
              a.y < b.y + b.height &&
              b.y < a.y + a.height;
            const isFaulty = (label) => {
              const box = label.getBBox();
              const isOutside =
                Math.min(box.x, box.y, width - box.x - box.width, height - box.y - box.height) < 0;
              return (
                isOutside || labels.some((other) => other !== label && meet(box, other.getBBox()))
              );
            };
            return labels.filter(isFaulty).map((label) => label.textContent);
          });
          expect(faults, `(${i}, ${j})`).toEqual([]);
        }
      }
      await expectFontInUse(page, font);
    },
  );
}

test("in the lesson a choice goes into the address, and the figure prints without its buttons", async ({
  page,
  host,
}) => {
  await keepFigures(page, "spares");
  await page.goto(`${(await host.serve()).dist}?spares.i=3&spares.j=3`);
  const spares = page.locator("#spares");
  await expect(spares.locator(".conclusion")).toContainText("from 9.305 matches to 9.169");
  await button(spares, /^2, 4/).click();
  await expect(page).toHaveURL(/spares\.i=2&spares\.j=4/);
  await page.emulateMedia({ media: "print" });
  await expect(spares.locator(".lines")).toBeVisible();
  await expect(spares.locator(".choices")).toBeHidden();
});
