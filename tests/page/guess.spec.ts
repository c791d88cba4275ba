import { expect, type Locator, type Page } from "@playwright/test";
import init, { run } from "mediocre";
import { test } from "../support/host.js";
import { button } from "../support/page.js";

test.use({ reducedMotion: "reduce" });
test.beforeAll(() => init());

const SIZES = { n: 2000, i: 500, j: 999 };

/** The matches of A2, A1 and Yao. */
function scores(seed: number): number[] {
  return ["a2", "a1", "yao"].map(
    (scheme) => run({ ...SIZES, scheme, selector: "dor-zwick", seed }).comparisons,
  );
}

async function openGuess(page: Page, host, query = ""): Promise<Locator> {
  await page.goto(`${(await host.serve()).dist}embed.html?view=guess&controls=minimal${query}`);
  await expect(page.locator(".picture")).toBeVisible();
  return page.locator("mediocre-guess");
}

async function shownScores(guess: Locator): Promise<number[]> {
  const texts = await guess.locator(".played").allTextContents();
  return texts.map((text) => Number(text.replace(/\D/g, "")));
}

test("three beats lead to a win for A2, on a typical shuffle", async ({ page, host }) => {
  const guess = await openGuess(page, host);
  await expect(button(guess, "Play")).toBeVisible();
  for (const beat of ["Sample.", "Guess.", "Check.", "Scores."]) {
    await button(guess, "Next step").click();
    await expect(guess.locator(".telling b")).toHaveText(beat);
  }
  await expect(guess.locator(".tally")).toHaveText([/above, 500 needed ✓/, /below, 999 needed ✓/]);
  await expect(guess.locator(".scheme-a2.bar")).toContainText("the fewest");
  const shown = await shownScores(guess);
  expect(shown).toEqual(scores(124));

  const saving = ([a2, ...rivals]: number[]): number => Math.min(...rivals) - a2;
  const savings = Array.from({ length: 400 }, (_, at) => saving(scores(at + 1)));
  expect(savings.filter((each) => each > 0).length).toBeGreaterThan(390);
  expect(savings.filter((each) => each < saving(shown)).length / 400).toBeCloseTo(0.5, 1);
});

test("a guess that misses is paid for, and the loss is admitted", async ({ page, host }) => {
  const guess = await openGuess(page, host, "&seed=47&step=3");
  await expect(guess.locator(".tally.below")).toContainText("✕");
  await guess.getByLabel("Timeline").fill("7");
  await expect(guess.locator(".telling")).toContainText("A2 was unlucky, and A1 wins");
  expect(await shownScores(guess)).toEqual(scores(47));
});

test("a clicker takes it through the beats", async ({ page, host }) => {
  const guess = await openGuess(page, host);
  await button(guess, "Full screen").click();
  await expect(guess.locator(".projected")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(guess.locator(".telling b")).toHaveText("Sample.");
});
