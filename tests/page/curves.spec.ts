import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { keepFigures, wakeFigures } from "../support/lesson.js";
import { button, inAddress, test, type, unfold } from "../support/page.js";

test.use({ reducedMotion: "reduce" });
test.beforeEach(({ page }) => keepFigures(page, "curves"));

async function openCurves(page, open) {
  await open();
  await wakeFigures(page);
  const curves = page.locator("#curves");
  await unfold(curves);
  await curves.locator(".readout").scrollIntoViewIfNeeded();
  await curves.getByRole("slider").scrollIntoViewIfNeeded();
  return [curves, curves.getByRole("slider"), curves.locator(".readout dd")];
}

test("values are read by pointer, and a click loads the court", async ({ page, court, open }) => {
  const [curves, chart, readout] = await openCurves(page, open);
  await expect(readout).toHaveText(["0.25", "2.2500", "2.0000", "11.11%"]);
  const tick = await curves.locator("svg text", { hasText: "0.10" }).boundingBox();
  const spot = [tick.x + tick.width / 2, tick.y - 60];
  await page.mouse.move(...spot);
  await expect(readout).toHaveText(["0.1", "1.7750", "1.7500", "1.41%"]);
  await page.mouse.click(...spot);
  await expect(court.locator(".narration")).toContainText(/^20 players.*top 2 .*bottom 15/);
  await expect(chart).toHaveAttribute("aria-valuenow", "0.1");
  await inAddress(page, "curves.alpha").toBe("0.1");
});

test("values and exact corners are read by keyboard, and Enter loads the court", async ({
  page,
  court,
  open,
}) => {
  const [curves, chart, readout] = await openCurves(page, open);
  await chart.press("ArrowRight");
  await expect(readout).toHaveText(["0.26", "2.2200", "2.0000", "9.91%"]);
  await chart.press("Shift+ArrowLeft");
  await expect(readout.first()).toHaveText("0.259");
  for (const corner of ["0.25", "3/14", "1/6"]) {
    await chart.press("PageDown");
    await expect(readout.first()).toHaveText(corner);
    await expect(curves.locator(".readout")).toContainText("a corner");
  }
  await chart.press("Enter");
  await button(curves, "Watch this α on 24 players").click();
  await expect(court.locator(".card")).toHaveCount(24);
  await expect(court).toBeInViewport();
});

test("the switches change the curves and the tables", async ({ page, court, open }) => {
  const [curves, , readout] = await openCurves(page, open);
  const lines = () => curves.locator("[data-mark=line]").nth(1).innerHTML();
  const before = await lines();
  await button(curves, "2.95").click();
  await expect(readout.nth(2)).toHaveText("1.9750");
  expect(await lines()).not.toBe(before);
  await button(curves, "3").click();
  await button(curves, "Off").click();
  await type(curves.locator("#alpha"), "0.02");
  await expect(readout.last()).toContainText("−");
  await button(curves, "On").click();
  await type(curves.locator("#alpha"), "0.3");
  await button(curves, "4").click();
  await expect(curves.getByRole("alert")).toHaveCount(0);
  await curves.locator("table").last().getByRole("row", { name: "0.13" }).click();
  await expect(readout).toHaveText(["0.13", "1.5600", "1.5000", "3.85%"]);
  await expect(court.locator(".algorithm")).toContainText("100 players in groups of 4");
  await expect(curves.locator(".footnote").first()).toContainText("it is a tie");
});

test("both curves and the lower bound stay on the chart for every group size", async ({
  page,
  open,
}) => {
  const [curves] = await openCurves(page, open);
  for (const size of ["2", "4", "8", "16"]) {
    await button(curves, size).click();
    const plot = curves.locator("svg").first();
    const frame = await plot.boundingBox();
    const lines = await plot.locator("[data-mark=line]").all();
    expect(lines).toHaveLength(3);
    for (const line of lines) {
      const { y, height } = await line.boundingBox();
      expect(y).toBeGreaterThan(frame.y);
      expect(y + height).toBeLessThan(frame.y + frame.height);
    }
  }
});

test("the tables and their CSV differ from the print exactly where a footnote says", async ({
  page,
  open,
}) => {
  const [curves] = await openCurves(page, open);
  const parse = (text) =>
    text
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split(",").map(Number));
  const printed = parse(readFileSync("tests/data/printed-tables.csv", "utf8"));
  const download = page.waitForEvent("download");
  await button(curves, "Download CSV").click();
  const saved = parse(readFileSync(await (await download).path(), "utf8"));
  const [left, right] = await curves
    .locator("tbody")
    .evaluateAll((bodies) =>
      bodies.map((body) =>
        [...body.rows].map((row) => [...row.cells].map((cell) => cell.textContent)),
      ),
    );
  expect([saved.length, left.length, right.length]).toEqual([33, 33, 33]);
  printed.forEach((row, at) => {
    const shown = [...left[at], ...right[at].slice(1)];
    row.forEach((value, column) => {
      expect(Math.abs(Number.parseFloat(shown[column]) - saved[at][column])).toBeLessThan(0.000051);
      expect(/[a-d]$/.test(shown[column]), shown[column]).toBe(
        Math.abs(saved[at][column] - value) >= 0.0001,
      );
    });
  });
  await expect(curves.locator(".footnote")).toContainText(["1.3069", "2.0320", "l = 2"]);
});
