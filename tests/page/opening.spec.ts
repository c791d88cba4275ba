// The first screen: a race that plays by itself, and the two curves, as one instrument.
import { expect } from "@playwright/test";
import { keepFigures } from "../support/lesson.js";
import { button, inAddress, test, type } from "../support/page.js";

test.use({ viewport: { width: 1366, height: 768 } });

async function openOpening(page, site, address = "") {
  await keepFigures(page, "opening");
  await page.goto(`${site}index.html${address}`);
  const opening = page.locator("#opening");
  await expect(opening.locator(".lane")).toHaveCount(2);
  return opening;
}

async function markerAt(opening) {
  const [rail, ball] = await Promise.all(
    [".rail", ".marker"].map((part) =>
      opening.locator(part).evaluate((each) => each.getBoundingClientRect().toJSON()),
    ),
  );
  return (ball.x + ball.width / 2 - rail.x) / rail.width / 3;
}

test("the first screen has the race playing, n, i and j, and both curves with real subscripts", async ({
  page,
  site,
}) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  const opening = await openOpening(page, site);
  await expect(opening.locator(".ball")).toHaveCount(2);
  for (const part of await opening.locator(".picture, .curves, .primary, #n, #i, #j").all()) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  await expect(page.locator("header p")).toBeInViewport({ ratio: 1 });
  await expect(page.locator("header var")).toHaveCount(0);
  await expect(opening.locator(".curves .name")).toHaveText(["cYao", "cA1"]);
  await expect(opening.locator(".curves tspan[dy]")).toHaveText(["Yao", "A1"]);
  expect(fetched.filter((url) => /\/charts?-/.test(url))).toEqual([]);
  expect(new URL(page.url()).search).toBe("");
});

test("both sides play match for match, A1 finishes first, and it ends on the scores", async ({
  page,
  site,
}) => {
  const opening = await openOpening(page, site, "?opening.step=26");
  await button(opening, "Next step").click();
  await button(opening, "Previous step").click();
  await opening.getByLabel("Timeline").fill("14");
  await expect(opening.locator(".count")).toHaveText(["14", "14"]);
  await expect(opening.locator(".contender")).toHaveCount(4);
  // All of Yao's 14 matches are in the selection, and 4 of A1's.
  await expect(opening.locator(".win")).toHaveCount(18);
  await opening.getByLabel("Timeline").fill("27");
  await expect(opening.locator(".count")).toHaveText(["27", "26"]);
  await expect(opening.locator(".narration")).toHaveText([/Searches 15 players/, /Kai will do/]);
  await button(opening, "Proof").click();
  await expect(opening.locator(".headline")).toHaveText("A1 wins: 26 matches to Yao’s 28.");
  await expect(opening.locator(".proof").last()).toContainText(
    /5 are better than Kai, because \w+ beat Kai.*9 are worse/,
  );
});

test("a touch pauses it, and so does its button", async ({ page, site }) => {
  const opening = await openOpening(page, site);
  await button(opening, "Pause").click();
  await expect(button(opening, "Play")).toBeVisible();
  await page.reload();
  await expect(button(opening, "Pause")).toBeVisible();
  await opening.locator(".picture").first().click();
  await expect(button(opening, "Play")).toBeVisible();
  await button(opening, "Share").click();
  expect(await opening.getByLabel("Element", { exact: true }).inputValue()).not.toContain(
    "autoplay",
  );
});

test("it stays still, on its result, under reduced motion and when it is embedded", async ({
  page,
  site,
}) => {
  await page.goto(`${site}embed.html?view=opening`);
  await expect(button(page, "Replay")).toBeVisible();
  await page.emulateMedia({ reducedMotion: "reduce" });
  const opening = await openOpening(page, site);
  await expect(button(opening, "Replay")).toBeVisible();
  await expect(opening.locator(".headline")).toContainText("A1 wins");
});

test("i and j move the marker, and dragging the marker changes the race", async ({
  page,
  site,
}) => {
  const opening = await openOpening(page, site);
  expect(await markerAt(opening)).toBeCloseTo(5 / 20, 2);
  for (const n of ["21", "22", "23", "40"]) await opening.getByLabel("Slider for n").fill(n);
  await expect(opening.locator("#i")).toHaveValue("10");
  await opening.getByLabel("Slider for n").fill("20");
  await opening.getByLabel("Slider for i").fill("2");
  await expect.poll(() => markerAt(opening)).toBeCloseTo(2 / 14, 2);
  await opening.getByLabel("Slider for j").fill("25");
  await expect(opening.locator("#n")).toHaveValue("30");
  await expect.poll(() => markerAt(opening)).toBeCloseTo(2 / 30, 2);

  const rail = await opening
    .locator(".rail")
    .evaluate((each) => each.getBoundingClientRect().toJSON());
  await opening.locator(".marker").hover();
  await page.mouse.down();
  await page.mouse.move(rail.x + 3 * 0.2 * rail.width, rail.y, { steps: 3 });
  await page.mouse.up();
  await expect(opening.locator("#i")).toHaveValue("6");
  await expect(opening.locator("#j")).toHaveValue("17");
  await expect(opening.locator(".scheme-a1.lane .card.below")).toHaveCount(17);
  await opening.getByRole("slider", { name: /place on the curves/ }).press("ArrowRight");
  await inAddress(page, "opening.i").toBe("7");
  await inAddress(page, "opening.j").toBe("15");
});

test("it says when a target has no place on the curves, and mirrors one that is upside down", async ({
  page,
  site,
}) => {
  const opening = await openOpening(page, site, "?opening.i=9&opening.j=5");
  expect(await markerAt(opening)).toBeCloseTo(5 / 20, 2);
  await type(opening.locator("#n"), "18");
  await expect(opening.locator(".about")).toContainText(
    /no place on the curves.*would need 20, and there are only 18/,
  );
  await expect(opening.locator(".marker")).toHaveCount(0);
  await type(opening.locator("#n"), "65");
  await expect(opening.getByRole("alert")).toHaveText(/^n must be a whole number from 2 to 64/);
});

test("on a phone the pairing comes first, with names that can be read, and the curves follow", async ({
  page,
  site,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const opening = await openOpening(page, site, "?opening.step=3");
  const top = async (part) => (await opening.locator(part).boundingBox()).y;
  const [a1, yao, curves, sliders] = await Promise.all(
    [".lane.scheme-a1", ".lane.scheme-yao", ".curves", ".sliders"].map(top),
  );
  expect([a1, yao, curves, sliders]).toEqual([a1, yao, curves, sliders].toSorted((a, b) => a - b));
  await expect(opening.locator(".lane.scheme-a1")).toBeInViewport({ ratio: 1 });
  const sizes = await opening
    .locator(".card .name")
    .evaluateAll((names) =>
      names.map(
        (name) => Number.parseFloat(getComputedStyle(name).fontSize) * name.getScreenCTM().a,
      ),
    );
  expect(Math.min(...sizes)).toBeGreaterThan(11);
});
