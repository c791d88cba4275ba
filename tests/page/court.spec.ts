import { expect } from "@playwright/test";
import { keepFigures } from "../support/lesson.js";
import { button, inAddress, test, type } from "../support/page.js";

test.use({ reducedMotion: "reduce" });
test.beforeEach(({ page }) => keepFigures(page));

test.describe("in motion", () => {
  test.use({ reducedMotion: "no-preference" });

  test("the first figure plays to its certificate", async ({ page, court, open }) => {
    await open();
    await expect(court.locator(".card")).toHaveCount(12);
    await court.getByLabel("Speed").selectOption("16");
    await button(court, "Play").click();
    await expect(button(court, "Replay")).toBeVisible();
    await expect(court.locator(".card.centre")).toContainText("★ 3rd");
    await expect(court.locator(".card.above .name")).toHaveText(["Eli", "Kai"]);
    await expect(court.locator(".card.below")).toHaveCount(7);
    await expect(court.locator(".edge.above, .edge.below")).toHaveCount(9);
    await expect(court.locator(".count")).toHaveText("13");
    await inAddress(page, "step").toBe("19");
  });

  test("pause, step, jump and scrub keep the sentence, the line and the count together", async ({
    page,
    court,
    open,
  }) => {
    await page.clock.install();
    await open();
    const expectStep = async (step, count, line, sentence) => {
      await expect(court.getByLabel("Step", { exact: true })).toHaveValue(String(step));
      await expect(court.locator(".count")).toHaveText(String(count));
      await expect(court.locator("[aria-current=step]")).toContainText(line);
      await expect(court.locator(".narration")).toContainText(sentence);
    };
    await page.clock.pauseAt(Date.now() + 600_000);
    await button(court, "Play").click();
    await page.clock.runFor(3900);
    await expect(court.locator(".ball")).toHaveCount(0);
    await page.clock.runFor(500);
    await expect(court.locator(".ball")).toHaveCount(1);
    await button(court, "Pause").click();
    await page.clock.runFor(10_000);
    await expectStep(2, 1, "Play each pair", "Bo beats Ada");
    await button(court, "Next phase").click();
    await expectStep(8, 6, "Select", "The 6 winners form the pool");
    await button(court, "Next step").click();
    await expectStep(9, 7, "Select", "Cleo beats Bo");
    await button(court, "Previous phase").click();
    await button(court, "Previous step").click();
    await expectStep(7, 6, "Play each pair", "Kai beats Lea");
    await court.getByLabel("Timeline").fill("1");
    await expectStep(1, 0, "in pairs", "walk into pairs");
    await button(court, "Proof").click();
    await expectStep(18, 13, "Return", "Cleo is mediocre");
  });

  test("names give way to dots past 64, and dots to counts past 2,000", async ({ court, open }) => {
    await open("?n=64&i=10&j=30");
    await expect(court.locator(".card")).toHaveCount(64);
    await type(court.locator("#n"), "65");
    await expect(court.locator("canvas")).toBeVisible();
    await button(court, "Pairing in a crowd").click();
    const picture = () => court.locator("canvas").evaluate((canvas) => canvas.toDataURL());
    const before = await picture();
    await button(court, "Proof").click();
    await expect.poll(picture).not.toBe(before);
    await expect(court.locator(".known")).toContainText(/500 above.*999 below/s);
    await button(court, "Start").click();
    await court.locator("canvas").click();
    await expect(court.locator(".known")).toContainText("0 above");
    await type(court.locator("#n"), "2001");
    await expect(court.locator(".counts")).toContainText(
      "Pairing among 2,000 players 1,000 matches",
    );
  });
});

test("selecting a player shows who is known to be above and below", async ({
  page,
  court,
  open,
}) => {
  await open("?step=12");
  await court.locator(".card", { hasText: "Cleo" }).click();
  await expect(court.locator(".card.above .name")).toHaveText(["Eli"]);
  await expect(court.locator(".card.below .name")).toHaveText(["Ada", "Bo", "Dev", "Ivo", "Jin"]);
  await inAddress(page, "player").toBe("2");
  await court.getByLabel("Who is above and below").selectOption("Lea");
  await expect(court.locator(".known")).toContainText(/1 above: Kai\.\s+▼ 0 below: no one/);
  await court.getByLabel("Who is above and below").selectOption("No one");
  await expect(court.locator(".card.above")).toHaveCount(0);
});

test("presets load the paper's three figures", async ({ court, open }) => {
  await open("?n=30&step=4");
  for (const [name, n, line] of [
    ["An odd player out", 11, "11 players in pairs"],
    ["Groups of four", 24, "24 players in groups of 4"],
    ["A winner counts twice", 12, "12 players in pairs"],
  ]) {
    await button(court, name).click();
    await expect(court.locator(".card")).toHaveCount(n);
    await expect(court.locator(".algorithm")).toContainText(line);
    await expect(court.locator("#step")).toHaveValue("0");
  }
});

test("the spider preset walks through the factory", async ({ court, open }) => {
  await open();
  await button(court, "Inside the spider factory").click();
  for (const [presses, task, sentence] of [
    [2, "Join", "A spider starts as a hyperpair of 16"],
    [1, "Graft", "Its centre, Cleo,"],
    [2, "Prune", "Cleo is the centre of a spider, with 4 on each side"],
  ]) {
    for (let press = 0; press < presses; press++) await button(court, "Next phase").click();
    await expect(court.locator(".routine [aria-current]")).toContainText(task);
    await expect(court.locator(".narration")).toContainText(sentence);
  }
  await expect(court.locator(".card.centre .name")).toHaveText("Cleo");
  await expect(court.locator(".card.above")).toHaveCount(4);
  await expect(court.locator(".card.below")).toHaveCount(4);
  await expect(court.locator(".ledger dd")).toHaveText(["15", "5", "0", "0"]);
  await type(court.locator("#step"), "95");
  await expect(court.locator(".card.below")).toHaveCount(18);
  await expect(court.locator(".sign")).toHaveCount(6);
  await type(court.locator("#step"), "195");
  await expect(court.locator(".ledger dd").last()).not.toHaveText("0");
  await expect(court.locator(".card.centre")).toContainText("★ 18th");
});

test("an adversary can be the order", async ({ court, open }) => {
  await open("?n=40&i=19&j=20&scheme=yao&selector=quickselect&step=0");
  const played = async () => {
    await court.getByLabel("Timeline").press("End");
    await expect(court.locator(".verdict")).toBeVisible();
    return Number(await court.locator(".count").textContent());
  };
  const shuffled = await played();
  await court.getByLabel("Order").selectOption("mcilroy");
  await expect(court.locator(".narration")).toContainText("an adversary");
  expect(await played()).toBeGreaterThan(2 * shuffled);
  await expect(court.locator(".card.centre")).toContainText("★ 20th");
});

test("fields and sliders choose the run, and a slider makes room for itself", async ({
  court,
  open,
}) => {
  await open();
  await type(court.locator("#n"), "40");
  await court.locator("#j").fill("20");
  await expect(court.locator(".narration")).toContainText(/^40 players.*top 2.*bottom 20/);
  await court.getByLabel("Slider for i").fill("30");
  await expect(court.locator("#j")).toHaveValue("9");
  await expect(court.locator(".side")).toContainText("A1 needs 49 players, so Yao's scheme runs");
  await court.getByLabel("Slider for n").fill("0");
  await expect(court.locator(".card")).toHaveCount(1);
  await expect(court.getByRole("alert")).toHaveCount(0);
});

test("a race shows both counts and the lower bound", async ({ court, open }) => {
  await open("?n=60&i=15&j=29&selector=median-of-medians");
  await button(court, "Race Yao and A1").click();
  await button(court, "Proof").click();
  const lanes = court.locator(".lane");
  await expect(lanes.locator("h3")).toHaveText(["Yao", "A1"]);
  await expect(lanes.locator(".bound")).toHaveText(Array(2).fill("a proof needs at least 44"));
  await expect(lanes.locator(".card.centre")).toHaveCount(2);
  const [yao, a1] = await lanes.locator(".count").allTextContents();
  await expect(court.locator(".verdict")).toContainText(
    `A1 played ${a1} matches. Yao plays ${yao} `,
  );
  const [left, right] = await Promise.all(
    [0, 1].map((at) => lanes.nth(at).locator(".picture").boundingBox()),
  );
  expect(left.y).toBe(right.y);
});

test("a long run shows progress from a worker, and can be cancelled", async ({
  page,
  court,
  open,
}) => {
  await open("?step=5");
  const started = page.waitForEvent("worker");
  // About 10^8 matches: many seconds on any machine.
  await court.evaluate((element) => {
    for (const [key, value] of Object.entries({ n: 1e7, i: 4_999_999, j: 5e6 }))
      element.setAttribute(key, value);
  });
  const ended = (await started).waitForEvent("close");
  await expect(court.locator(".status")).toContainText(/Running .*: [\d,]{7,} matches/);
  expect(await court.getByRole("progressbar").evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await button(court, "Cancel").click();
  await ended;
  await expect(court.getByRole("alert")).toContainText("cancelled");
  await expect(court.locator(".narration")).toContainText("Hana beats Gus, and goes on.");
  await expect(court.locator("#n")).toHaveValue("12");
  await button(court, "Next step").click();
  await inAddress(page, "step").toBe("6");

  await button(court, "Luck on a million").click();
  await expect(court.locator(".verdict")).toContainText(
    /A2 played 9\d\d,\d{3} matches\. Yao plays 1,3/,
  );
  await expect(court.locator(".status")).toHaveCount(0);
});

test("a second court on the page keeps its own state", async ({ page, court, open }) => {
  await open();
  await page.evaluate(() => {
    document.body.insertAdjacentHTML(
      "beforeend",
      '<mediocre-court n="8" i="1" j="3" groupSize="2" scheme="hyperpairs" step="2">',
    );
  });
  const second = page.locator("body > mediocre-court");
  await expect(second.locator(".card")).toHaveCount(8);
  await expect(second.locator(".count")).toHaveText("1");
  await expect(second.locator(".algorithm")).toContainText("6 players in pairs");
  await expect(court.locator(".count")).toHaveText("0");
});

test("selection folds into one step, and a link's step is the same event either way", async ({
  page,
  court,
  open,
}) => {
  await open("?step=8");
  await button(court, "Selection as one step").click();
  await expect(court.locator(".narration")).toContainText("The 6 winners form the pool");
  await button(court, "Next step").click();
  await expect(court.locator(".narration")).toContainText(
    "Selection takes 7 matches to find that Cleo is the 3rd best in the pool of 6.",
  );
  await expect(court.locator(".count")).toHaveText("13");
  await expect(court.locator(".card.pool, .card.pivot")).toHaveCount(6);
  await button(court, "Next step").click();
  await inAddress(page, "step").toBe("18");
  await expect(court.locator(".card.wasted .name")).toHaveText(["Fay", "Lea"]);
  await expect(court.locator(".card", { hasText: "free" })).toHaveCount(4);
  await button(court, "Replay").click();
  await court.getByLabel("Speed").selectOption("16");
  await expect(button(court, "Replay")).toBeVisible();
  await expect(court.locator("#step")).toHaveValue("18");
});

test("when n changes, the court offers the same target at the new size", async ({
  court,
  open,
}) => {
  await open("", { asFound: true });
  const offer = court.locator(".offer");
  await expect(offer).toHaveCount(0);
  await type(court.locator("#n"), "50");
  await type(court.locator("#n"), "600");
  await offer.click();
  await expect(court.locator(".narration")).toContainText(/^600 players.*top 100 .*bottom 399/);
  await expect(offer).toHaveCount(0);
  // An n that is too small for i and j is an error, which the offer mends.
  await type(court.locator("#n"), "24");
  await expect(court.getByRole("alert")).toContainText("n must be");
  await offer.click();
  await expect(court.locator(".narration")).toContainText(/^24 players.*top 4 .*bottom 15/);
  await type(court.locator("#n"), "48");
  await type(court.locator("#i"), "9");
  await expect(offer).toHaveCount(0);
  await open("", { asFound: true });
  await type(court.locator("#n"), "500");
  await expect(offer).toContainText("i = 83, j = 332");
});

test("Yao never races herself: the court says what her rival lacks, and offers it", async ({
  court,
  open,
}) => {
  await open("?race=true");
  await button(court, "Inside the spider factory").click();
  await expect(button(court, "One run")).toHaveAttribute("aria-pressed", "true");
  await button(court, "Race Yao and A1").click();
  await expect(court.locator(".walkover")).toContainText("There is no race. A1 needs 52 players");
  await expect(court.locator(".lane")).toHaveCount(1);
  await button(court, "Race on 52 players").click();
  await expect(court.locator(".lane h3")).toHaveText(["Yao", "A1"]);
});

test("the ladder is dragged to set the target, and shows the ranking at the end", async ({
  page,
  court,
  open,
}) => {
  await open("", { asFound: true });
  const rails = await court.locator(".rails").boundingBox();
  const rung = (above) => rails.y + (above * rails.height) / 12;
  await page.mouse.move(rails.x + rails.width, rung(5));
  await page.mouse.down();
  await page.mouse.move(rails.x + rails.width, rung(8), { steps: 4 });
  await page.mouse.up();
  await expect(court.locator("#j")).toHaveValue("4");
  await expect(court.locator(".holder")).toHaveText(Array(12).fill("?"));
  await open("?step=19");
  await expect(court.locator(".holder.lit")).toHaveText("Cleo");
  await expect(court.locator(".holder").nth(2)).toHaveText("Cleo");
});
