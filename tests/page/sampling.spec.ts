import { expect } from "@playwright/test";
import init, { run } from "mediocre";
import { keepFigures, wakeFigures } from "../support/lesson.js";
import { button, cellsOf, inAddress, test, type } from "../support/page.js";

test.beforeAll(() => init());

async function openLab(page, open, address) {
  await keepFigures(page, "sampling");
  await open(address);
  await wakeFigures(page);
  const lab = page.locator("#sampling");
  await lab.locator(".line").scrollIntoViewIfNeeded();
  return lab;
}

test("the failing preset misses the window, tries again, and ends on the real count", async ({
  page,
  open,
}) => {
  const lab = await openLab(page, open);
  await button(lab, "It fails, and tries again").click();
  await button(lab, "Check").click();
  await expect(lab.locator(".telling")).toContainText(
    "136 above and 56 below, and needs 60 and 60. It missed",
  );
  const [candidate, window] = [
    await lab.locator(".candidate-mark path").boundingBox(),
    await lab.locator(".window").boundingBox(),
  ];
  expect(candidate.x).toBeGreaterThan(window.x + window.width);
  await lab.getByLabel("Speed").selectOption("16");
  await button(lab, "Play").click();
  await expect(lab.locator(".candidate-mark")).toHaveText("✓ in the window");
  await expect(lab.locator(".missed")).toHaveCount(1);
  await expect(lab.locator(".count")).toHaveText(
    String(run({ n: 240, i: 60, j: 60, scheme: "a2", seed: 2 }).comparisons),
  );
  await inAddress(page, "sampling.step").toBe("9");
});

test("the trials are real attempts, in a mirror too, and a failure can be watched", async ({
  page,
  open,
}) => {
  const lab = await openLab(
    page,
    open,
    "?sampling.n=40&sampling.i=11&sampling.j=6&sampling.trials=1500",
  );
  const seeds = Array.from({ length: 1500 }, (_, at) => at + 1);
  const failed = seeds.filter(
    (seed) => run({ n: 40, i: 11, j: 6, scheme: "a2-once", seed }).player === null,
  );
  await expect(lab.locator(".rates")).toContainText(`${failed.length} of 1,500`);
  await expect(lab.locator(".rates dd").nth(1)).toHaveText("18.0%");
  await expect(lab.locator(".rates dd").nth(2)).toHaveText("82.8%");
  const outside = await lab
    .locator("tr", { hasText: "fails" })
    .locator("td:nth-child(3)")
    .allTextContents();
  expect(outside.reduce((sum, count) => sum + Number(count), 0)).toBe(failed.length);
  await expect(lab.locator(".misses rect").first()).toBeAttached();
  await button(lab, "Watch the next failure ↑").click();
  await expect(lab.locator("#seed")).toHaveValue(String(failed.find((seed) => seed > 1)));
  await expect(lab.locator(".candidate-mark")).toHaveText("✕ missed");
});

test("the plot says where A2 begins to win, and its table agrees", { tag: "@slow" }, async ({
  page,
  open,
}) => {
  const lab = await openLab(page, open);
  await expect(lab.locator(".summary")).toContainText("At a million");
  const from = Number(
    /n\s=\s([\d,]+)/.exec(await lab.locator(".summary").textContent())[1].replace(",", ""),
  );
  await expect(lab.locator(".scaling")).toContainText(`n ≈ ${from.toLocaleString("en-GB")}`);
  const rows = await cellsOf(lab.locator("table").last());
  expect(rows).toHaveLength(15);
  for (const cells of rows) {
    const [n, , yao, a2, stream] = cells.map((text) => Number.parseFloat(text.replaceAll(",", "")));
    expect([a2 < yao, stream < Math.min(a2, yao), stream >= 1]).toEqual([n > from, true, true]);
  }
});

test("an instance outside A2's range is refused with its reason, over the last good picture", async ({
  page,
  open,
}) => {
  const lab = await openLab(page, open, "?sampling.i=3&sampling.j=4");
  await expect(lab.getByRole("alert")).toHaveText("A2 needs i + j to be at least 16, not 7.");
  await type(lab.locator("#j"), "200");
  await expect(lab.getByRole("alert")).toHaveText(
    "n must be a whole number from 311 to 100,000 when i = 3 and j = 200.",
  );
  await expect(lab.locator(".telling")).toContainText("240 players");
  await type(lab.locator("#n"), "311");
  await expect(lab.locator(".telling")).toContainText("311 players");
});
