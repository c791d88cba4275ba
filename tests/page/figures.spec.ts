// The ladder, the ledger and the shuffles, each as an embedded widget.
import { expect } from "@playwright/test";
import init, { costs, run } from "mediocre";
import Papa from "papaparse";
import { saved, test } from "../support/host.js";
import { keepFigures } from "../support/lesson.js";
import { button, type } from "../support/page.js";

test.use({ reducedMotion: "reduce" });
test.beforeAll(() => init());

async function embed(page, host, query) {
  await page.goto(`${(await host.serve()).dist}embed.html?${query}`);
  await expect(page.locator(".scene")).toBeVisible();
}

async function exported(page, name) {
  await button(page, "Share").last().click();
  const text = String(await saved(page, page, `${name} as CSV`));
  await button(page, "Close").click();
  return Papa.parse(text.trim(), { header: true, dynamicTyping: true }).data;
}

test("the ladder shows who will do, and whom each scheme takes", async ({ page, host }) => {
  await embed(page, host, "view=ladder");
  const parts = async (scheme) => {
    const count = (part) => page.locator(`.squad.scheme-${scheme} .token.${part}`).count();
    return Promise.all(["above", "answer", "below", "wasted", "unused"].map(count));
  };
  for (const [i, j, yao, a1, sentence] of [
    [5, 9, [5, 1, 9, 0, 5], [5, 1, 9, 5, 0], "from 6th to 11th"],
    [2, 6, [2, 1, 6, 0, 11], [2, 1, 6, 2, 9], "among 6 where Yao selects among 9"],
    [9, 2, [9, 1, 2, 0, 8], [9, 1, 2, 2, 6], "2 more players"],
    [
      9,
      10,
      [9, 1, 10, 0, 0],
      [9, 1, 10, 9, 0],
      "Only the 10th will do. The target is too narrow for A1",
    ],
    [0, 0, [0, 1, 0, 0, 19], [0, 1, 0, 0, 19], "no one to pair"],
  ]) {
    await page.getByLabel("Slider for i").fill(String(i));
    await page.getByLabel("Slider for j").fill(String(j));
    await expect(page.locator(".conclusion")).toContainText(sentence);
    expect([await parts("yao"), await parts("a1")]).toEqual([yao, a1]);
  }
});

test("the ledger breaks even at its mark, and follows the curves at the paper's prices", async ({
  page,
  host,
}) => {
  await embed(page, host, "view=ledger");
  for (const [price, totals, sentence] of [
    ["3", ["900", "800"], "A1 saves 100"],
    ["2", ["600", "600"], "they break even"],
    ["1.5", ["450", "500"], "A1 loses by 50"],
  ]) {
    await page.getByLabel("The price of selection").fill(price);
    await expect(page.locator(".bill b")).toHaveText(totals);
    await expect(page.locator(".conclusion")).toContainText(sentence);
  }
  await type(page.locator("#alpha"), "1/6");
  await expect(page.locator(".even-label")).toHaveText("break-even: 1.5");
  await button(page, "The paper’s prices").click();
  let drawn = 0;
  for (const alpha of [0.05, 0.2, 0.33]) {
    await page.getByLabel("Slider for α").fill(String(alpha));
    const [yao, a1] = await exported(page, "Ledger");
    expect(yao.total).toBeCloseTo(400 * costs({ alpha }).yao, 8);
    expect(a1.total).toBeCloseTo(400 * costs({ alpha }).scheme, 8);
    const { width } = await page.locator(".curve").first().boundingBox();
    expect(width).toBeGreaterThan(drawn);
    drawn = width;
  }
});

test("every dot is a real race, and choosing one opens it", async ({ page, host }) => {
  await embed(page, host, "view=shuffles&trials=60&seed=5&n=32&selector=median-of-medians");
  const rows = await exported(page, "Shuffles");
  expect(rows).toHaveLength(60);
  for (const { n, i, j, selector, seed, ...counts } of rows) {
    const [yao, a1] = ["yao", "a1"].map(
      (scheme) => run({ n, i, j, selector, seed, scheme }).comparisons,
    );
    expect(counts).toEqual({ yao, a1, saving: yao - a1 });
  }
  const signs = [-1, 0, 1].map(
    (sign) => rows.filter(({ saving }) => Math.sign(saving) === sign).length,
  );
  await expect(page.locator(".tally b")).toHaveText(signs.map(String));
  await expect(page.locator(".pile.scheme-a1 circle")).toHaveCount(signs[2]);

  const savings = rows.map(({ saving }) => saving);
  const expectRace = async (saving) => {
    await button(page, "Proof").click();
    await expect(page.locator(".verdict")).toBeVisible();
    const [yao, a1] = await page.locator(".count").allTextContents();
    expect(yao - a1).toBe(saving);
  };
  const dot = await page.locator(".pile circle").first().boundingBox();
  await page.mouse.click(dot.x + dot.width / 2, dot.y + dot.height / 2);
  await expectRace(Math.min(...savings));
  await page.locator(".piles").press("End");
  await page.locator(".piles").press("Enter");
  await expectRace(Math.max(...savings));
});

test("on the page, a chosen shuffle opens in the race above it", async ({ page, host }) => {
  await keepFigures(page, "race", "shuffles");
  await page.goto(`${(await host.serve()).dist}#shuffles`);
  const shuffles = page.locator("#shuffles");
  await button(shuffles, "8").click();
  await shuffles.getByLabel("Selector").selectOption("tournament");
  await expect(shuffles.locator(".conclusion")).toContainText("does not pay");
  await button(shuffles, /^Watch/).click();
  await expect(page.locator("#race .card")).toHaveCount(16);
  await expect(page.locator("#race")).toHaveAttribute("selector", "tournament");
  await expect(page.locator("#race .lanes")).toBeInViewport();
  await expect(shuffles.locator("mediocre-court")).toHaveCount(0);
});

test("a wrong attribute is named, over a working figure", async ({ page, host }) => {
  for (const [query, message] of [
    ["ladder&n=101", "n must be a whole number from 2 to 100, not “101”."],
    ["ladder&i=12&j=8", "j must be a whole number from 0 to 7 when n = 20 and i = 12, not “8”."],
    ["ledger&price=<b>", "price must be a decimal from 1 to 4, or paper, not “<b>”."],
    [
      "ledger&alpha=0.5&controls=minimal",
      "alpha must be a decimal or a fraction above 0 and at most 1/3, not “0.5”.",
    ],
    ["shuffles&i=8&j=8", "A1 needs 25 players when i = 8 and j = 8, not 20."],
    [
      "shuffles&chosen=401",
      "chosen must be a whole number from 1 to 400 for these shuffles, not “401”.",
    ],
  ]) {
    await embed(page, host, `view=${query}`);
    await expect(page.getByRole("alert")).toHaveText(message);
  }
});
