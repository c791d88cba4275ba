// The page as a lesson: its first screen, its links, and that its prose is true of its figures.
import { expect } from "@playwright/test";
import { keepFigures, keepText } from "../support/lesson.js";
import { button, test, type } from "../support/page.js";
import { slowUnless } from "../support/slow.js";

const AS_FOUND = { asFound: true };

test("the lesson ends with its questions within about 16 screens, and the rest comes after", async ({
  page,
  open,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.setViewportSize({ width: 1366, height: 768 });
  await open("", AS_FOUND);
  await page.keyboard.press("Control");
  for (const drawn of ["#shuffles .piles", "#curves .chart", "#spider .card"])
    await expect(page.locator(drawn).first()).toBeVisible();
  const { y, height } = await page.locator(".questions").boundingBox();
  console.log(`the lesson ends after ${((y + height) / 768).toFixed(1)} screens`);
  expect(y + height).toBeLessThan(16.5 * 768);
  await expect(
    page.locator("section:has(.questions) ~ section :is(#court, #bounds, #spares, #own)"),
  ).toHaveCount(4);
});

test("the contents bar leads to every section, and keeps a reader's list in the address", async ({
  page,
  open,
}) => {
  await open("?i=0&j=1#players=Ann%2C1%0ABo%2C2", AS_FOUND);
  const links = await page.getByRole("navigation").getByRole("link").all();
  const headings = await page
    .locator("main > section")
    .evaluateAll((all) => all.map((each) => each.getAttribute("aria-labelledby")));
  expect(links).toHaveLength(headings.length);
  for (const [at, link] of links.entries()) {
    await link.click();
    await expect(page.locator(`#${headings[at]}`)).toBeInViewport();
    await expect(link).toHaveAttribute("aria-current", "location");
  }
  expect(page.url()).toContain("#players=Ann");
});

for (const [address, id, isQuick = false] of [
  ["#curves-title", "curves-title"],
  ["#groups-title", "groups-title", true],
  ["#groups", "groups"],
  ["?groups.cap=2.95", "groups"],
  ["?curves.cap=2.95&curves.alpha=0.333#curves", "curves"],
  ["?sampling.step=5", "sampling"],
  ["#bounds-title", "bounds-title"],
  ["?game.results=0-1", "game"],
  ["#own.players=Fig%0AKiwi%0APear", "own", true],
  ["#players-title", "players-title"],
  ["#court-title", "court-title"],
  ["?n=20&i=5&j=9", "court", true],
  ["#third", "third"],
  ["?spares.j=4", "spares"],
  ["?factory.step=3", "factory"],
  ["?race.step=3", "race"],
  ["?step=6&curves.alpha=0.1", "court"],
]) {
  test(
    `a released link opens with its place in view: ${address}`,
    slowUnless(isQuick),
    async ({ page, open }) => {
      await open(address, AS_FOUND);
      await expect(page.locator("#shuffles .piles")).toBeVisible();
      await expect(page.locator(`#${id}`)).toBeVisible();
      await expect
        .poll(async () => Math.abs((await page.locator(`#${id}`).boundingBox()).y - 100))
        .toBeLessThan(120);
    },
  );
}

test("the lesson's runs are the typical shuffle, and open where the text says", async ({
  page,
  court,
  open,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open("?factory.speed=1#pairing-title");
  const typical = await page.locator("#shuffles .marked", { hasText: "typical" }).textContent();
  const [seed, yao, a1] = typical.match(/\b\d+/g);
  await button(court, "A race that pairing wins").click();
  await expect(page.locator("#opening .count")).toHaveText([yao, a1]);
  for (const id of ["court", "yao", "a1", "race"]) {
    await expect(page.locator(`#${id}`)).toHaveAttribute("seed", seed);
  }
  await expect(page.locator("#yao .count")).toHaveText(yao);
  await expect(page.locator("#a1 .count")).toHaveText(a1);
  await expect(page.locator("#yao .narration")).toContainText("is mediocre");
  await expect(page.locator("#a1 .narration")).toContainText("4 + 4 + 1 = 9. The 5 partners");
  await expect(page.locator("#factory .narration")).toContainText("the strongest centre");
});

test("each link in the text shows what the text claims, and leaves the reader's other work", {
  tag: "@slow",
}, async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open("?try.results=0-1", AS_FOUND);
  await expect(page.locator("#shuffles .conclusion")).toContainText(
    /pays: it costs 10 matches, and saves 12\./,
  );
  await page.locator(".questions details, details:has(#factory)").evaluateAll((folds) => {
    for (const fold of folds) fold.open = true;
  });
  for (const [name, id, claim] of [
    ["with very few players", "shuffles", /does not pay.*averages 8\./],
    ["with a selector that uses luck", "shuffles", /does not pay.*averages 6\d\d/],
    ["Try 400 players", "shuffles", /pays.*averages 799.*Yao 890/],
    [
      "See it on the ladder.",
      "ladder",
      /4 more players than Yao, and selects among 10 where Yao selects among 16/,
    ],
    ["See it in the ledger.", "ledger", /So they break even/],
  ]) {
    await page.getByRole("link", { name }).click();
    await expect(page.locator(`#${id} .conclusion`)).toContainText(claim);
    await expect(page.locator(`#${id}`)).toBeInViewport();
  }
  await expect(page.locator("#try .count")).toHaveText("1");
  await page.goBack();
  await expect(page.locator("#ledger .conclusion")).toContainText("A1 saves 100");
  await expect(page.getByRole("link", { name: "See it in the ledger." })).toBeInViewport();
  const accounts = page.getByRole("link", { name: "The full court keeps the accounts." });
  await accounts.click();
  await expect(page.locator("#court .narration")).toContainText("the strongest centre");
  for (const part of [".narration", ".primary"]) {
    await expect(page.locator(`#court ${part}`)).toBeInViewport({ ratio: 1 });
  }
  await page.goBack();
  await expect(page.locator("#court .card")).toHaveCount(12);
  await expect(accounts).toBeInViewport();
});

test("a bracket is as tall as the fraction inside it", async ({ page, open }) => {
  await keepText(page);
  await open("", AS_FOUND);
  const shares = await page.locator("math .tall").evaluateAll((all) =>
    all.flatMap((row) => {
      row.closest("details").open = true;
      const fraction = row.querySelector("mfrac").getBoundingClientRect().height;
      return [row.firstElementChild, row.lastElementChild].map(
        (bracket) => bracket.getBoundingClientRect().height / fraction,
      );
    }),
  );
  expect(shares).toHaveLength(8);
  expect(Math.min(...shares)).toBeGreaterThan(0.85);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true });

  test("the picture stays in view above the keyboard while n, i and j are edited", async ({
    page,
    court,
    open,
  }) => {
    await keepFigures(page);
    await open("", AS_FOUND);
    for (const [key, text] of [
      ["n", "30"],
      ["i", "3"],
      ["j", "6"],
    ]) {
      await court.locator(`#${key}`).tap();
      // What a keyboard leaves of the screen.
      await page.setViewportSize({ width: 390, height: 400 });
      await type(court.locator(`#${key}`), text);
      await expect(court.locator(`#${key}`)).toBeInViewport({ ratio: 1 });
      await expect(court.locator(".picture > svg")).toBeInViewport({ ratio: 0.99 });
    }
    await expect(court.locator(".narration")).toContainText(/^30 players.*top 3 .*bottom 6/);
  });

  for (const [id, address] of [
    ["race", "?race.speed=16"],
    ["court", "?n=20&i=5&j=9&race=true&speed=16"],
  ]) {
    test(`both courts of a race of 20 are in view, and so is the verdict: #${id}`, async ({
      page,
      open,
    }) => {
      await keepFigures(page, id);
      await open(address, AS_FOUND);
      const race = page.locator(`#${id}`);
      await button(race, "Play").tap();
      await expect(button(race, "Replay")).toBeVisible();
      await expect(race.locator(".verdict")).toBeInViewport({ ratio: 1 });
      for (const lane of [0, 1])
        await expect(race.locator(".picture").nth(lane)).toBeInViewport({ ratio: 1 });
    });
  }

  test("in the game a tapped player does not stay ringed, and a ranking's places are equal", async ({
    page,
    open,
  }) => {
    await keepFigures(page, "game");
    await open("#game", AS_FOUND);
    const game = page.locator("#game");
    for (const name of [/^Ada:/, /^Bo:/]) await button(game, name).tap();
    await expect(game.locator(".count")).toHaveText("1");
    await expect(button(game, /^Bo:/)).toHaveCSS("outline-style", "none");
    await type(game.locator("#n"), "9");
    for (const name of ["Name a player", /^Ada:/]) await button(game, name).tap();
    await expect(game.locator(".refutation li")).toHaveCount(9);
    const widths = await game
      .locator(".refutation li")
      .evaluateAll((all) => all.map((each) => each.offsetWidth));
    expect(Math.max(...widths) - Math.min(...widths)).toBeLessThanOrEqual(1);
  });
});
