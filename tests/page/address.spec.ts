import { expect } from "@playwright/test";
import { keepFigures, wakeFigures } from "../support/lesson.js";
import { button, inAddress, test, type, unfold } from "../support/page.js";
import { slowUnless } from "../support/slow.js";

test.use({ reducedMotion: "reduce" });
test.beforeEach(({ page }) => keepFigures(page));

// People keep links. These must open the same thing in every release.
const STORED_LINKS = [
  ["?n=12&i=2&j=7&scheme=a1&selector=tournament&seed=1&step=6", "Ivo beats Jin, and goes on."],
  ["?step=19", "Cleo is 3rd of 12"],
  ["?n=24&i=2&j=15&scheme=hyperpairs&groupSize=4&step=31", "Sam is mediocre"],
  ["?n=9&i=4&j=4&scheme=yao&order=descending&step=3", "Ada beats Bo"],
  [
    "?n=5",
    "5 players, and a ranking that only matches can uncover. Find one who is not the best and not in the bottom 3.",
  ],
  ["?n=35&i=17&j=17&scheme=yao&selector=spp&step=97", "Gus, the strongest centre"],
  ["?race=true&step=14", "Hana is mediocre"],
  ["?i=1&j=1&step=9#players=X%2C5%0AY%2C1%0AZ%2C3", "Z, with 3, is 2nd of 3"],
];

test("stored links open what they always have", async ({ court, open }) => {
  for (const [address, sentence] of STORED_LINKS) {
    await open(address);
    await expect(court.locator(".narration").first()).toContainText(sentence);
    await expect(court.getByRole("alert")).toHaveCount(0);
  }
});

test("a reload comes back to the same step, and leaves foreign names alone", async ({
  page,
  court,
  open,
}) => {
  await keepFigures(page, "groups");
  await open("?week=3");
  await type(court.locator("#n"), "50");
  await type(court.locator("#j"), "20");
  await court.getByLabel("Scheme").selectOption("a2");
  await court.getByLabel("Selector").selectOption("quickselect");
  await button(court, "New seed").click();
  await type(court.locator("#step"), "25");
  await page.locator("#groups-title").click();
  await unfold(page.locator("#groups"));
  await button(page.locator("#groups"), "2.95").click();
  await inAddress(page, "step").toBe("25");
  await inAddress(page, "groups.cap").toBe("2.95");
  await inAddress(page, "week").toBe("3");
  const sentence = await court.locator(".narration").textContent();
  await page.reload();
  await expect(court.locator(".narration")).toHaveText(sentence);
  await expect(button(page.locator("#groups"), "2.95")).toHaveAttribute("aria-pressed", "true");
});

test("Back returns to the last run, at the step where it was left", async ({
  page,
  court,
  open,
}) => {
  await open();
  await type(court.locator("#step"), "8");
  await inAddress(page, "step").toBe("8");
  await button(court, "Groups of four").click();
  await button(court, "Next step").click();
  await inAddress(page, "step").toBe("1");
  await page.goBack();
  await expect(court.locator(".narration")).toContainText("The 6 winners");
  await expect(court.locator(".card")).toHaveCount(12);
});

test("a wrong i in the address leaves a right j alone", async ({ court, open }) => {
  await open("?n=40&i=50&j=3");
  await expect(court.getByRole("alert")).toContainText("from 0 to 36");
  await expect(court.locator(".narration")).toContainText(/^40 players.*top 2 .*bottom 3/);
});

test("one side that cannot be read does not hide that the other is too large", async ({
  court,
  open,
}) => {
  for (const address of ["?i=x&j=12", "?i=12&j=x"]) {
    await open(address);
    await expect(court.getByRole("alert")).toHaveText([
      /^i must be .* 0 to 11 /,
      /^j must be .* 0 to 11 /,
    ]);
  }
});

test("a wrong typed value gets its range, and the picture and address stay", async ({
  page,
  court,
  open,
}) => {
  await open("?step=8");
  for (const [key, text, good, message] of [
    [
      "n",
      "9",
      "12",
      "n must be a whole number from 10 to 10,000,000 when i = 2 and j = 7, not “9”.",
    ],
    [
      "n",
      "1e9",
      "12",
      "n must be a whole number from 10 to 10,000,000 when i = 2 and j = 7, not “1e9”.",
    ],
    ["i", "5", "2", "i must be a whole number from 0 to 4 when n = 12 and j = 7, not “5”."],
    ["j", "-1", "7", "j must be a whole number from 0 to 9 when n = 12 and i = 2, not “-1”."],
    ["seed", "", "1", "seed must be a whole number from 0 to 9,007,199,254,740,991, not blank."],
    ["step", "2.5", "8", "step must be a whole number from 0 to 19 for this run, not “2.5”."],
  ]) {
    const field = court.locator(`#${key}`);
    await type(field, text);
    await expect(court.getByRole("alert")).toHaveText(message);
    await expect(field).toHaveAccessibleDescription(message);
    await expect(field).toHaveValue(text);
    await expect(court.locator(".narration")).toContainText("The 6 winners");
    expect(new URL(page.url()).searchParams.get(key)).not.toBe(text);
    await type(field, good);
    await expect(court.getByRole("alert")).toHaveCount(0);
    await type(court.locator("#step"), "8");
  }
});

for (const [key, text, rule] of [
  ["n", "<img src=x>", "from 10 to 10,000,000"],
  ["j", "10", "from 0 to 9"],
  ["scheme", "a3", "one of yao, a1"],
  ["selector", "__proto__", "one of tournament"],
  ["groupSize", "6", "a power of two from 2"],
  ["order", "up", "one of random"],
  ["speed", "3", "one of 0.25"],
  ["step", "20", "from 0 to 19"],
  ["player", "12", "from 0 to 11"],
]) {
  test(
    `a wrong ${key} in the address is shown as text beside its field, over a working picture`,
    slowUnless(["n", "selector", "step"].includes(key)),
    async ({ page, court, open }) => {
      await open(`?${new URLSearchParams({ n: 12, i: 2, j: 7, [key]: text })}`);
      await expect(court.locator(`#${key}`)).toHaveAccessibleDescription(
        new RegExp(`${rule}.*not “${text}”`),
      );
      await expect(court.locator(".card")).toHaveCount(12);
      await expect(page.locator("img")).toHaveCount(0);
    },
  );
}

test("each figure names its own wrong value in the address, and a field mends one", async ({
  page,
  court,
  open,
}) => {
  await keepFigures(page, "curves");
  await open("?scheme=a3&curves.alpha=0.4");
  await wakeFigures(page);
  await expect(page.locator("#curves").getByRole("alert")).toContainText("above 0 and at most 1/3");
  await court.getByLabel("Scheme").selectOption("a1");
  await expect(court.getByRole("alert")).toHaveCount(0);
});
