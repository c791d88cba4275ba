// What the controls write to the attributes, and what the elements tell their hosts. If a control
// is renamed or moved, change how it is found here, and not what it must write.
import { expect } from "@playwright/test";
import { button, type } from "../support/page.js";
import { expectAsReleased } from "./record.js";
import { expectAttributes, field, make, test, VIEWS } from "./widgets.js";

const typing = (key, text) => (widget) => type(field(widget, key), text);
const choosing = (key, value) => (widget) => field(widget, key).selectOption(value);
const sliding = (label, to) => (widget) => widget.getByLabel(label).fill(String(to));
const pressing =
  (...names) =>
  async (widget) => {
    for (const name of names) await button(widget, name).dispatchEvent("click");
  };

/** For each element: its first attributes, and then actions with what each sets, or -removes. */
const JOURNEYS = {
  court: [
    "",
    [pressing("Next step"), "n=12 i=2 j=7 scheme=a1 selector=tournament seed=1 step=1"],
    [sliding("Timeline", 6), "step=6"],
    [choosing("speed", "4"), "speed=4"],
    [choosing("player", "3"), "player=3"],
    [typing("n", "x"), "n=x"],
    [typing("n", "2e1"), "n=2e1 -step -player"],
    [sliding("Slider for i", 15), "n=20 i=15 j=4"],
    [sliding("Slider for j", 9), "i=10 j=9"],
    [choosing("scheme", "hyperpairs"), "scheme=hyperpairs"],
    [choosing("groupSize", "8"), "groupsize=8"],
    [choosing("selector", "spp"), "selector=spp"],
    [choosing("order", "mcilroy"), "order=mcilroy"],
    [typing("step", "2"), "step=2"],
    [typing("seed", "7"), "seed=7 -step"],
    [pressing(/^Race/), "race=true"],
    [pressing("One run"), "race=false"],
    [
      pressing("Groups of four"),
      "n=24 i=2 j=15 selector=tournament groupsize=4 seed=1 order=random",
    ],
    [(widget) => field(widget, "players").fill("X,5\nY,1\nZ,3"), ""],
    [pressing("Use these players"), "players=X,5%0AY,1%0AZ,3 n=3 i=0 j=2"],
    [pressing("Use made-up players"), "-players"],
  ],
  curves: [
    "",
    [typing("alpha", "1/6"), "alpha=1/6"],
    [pressing("4"), "groupsize=4"],
    [pressing("8"), "groupsize=8 -alpha"],
    [pressing("2.95", "Off"), "cap=2.95 tuned=false"],
    [typing("n", "100"), "n=100"],
    [choosing("selector", "spp"), "selector=spp"],
    [choosing("order", "ascending"), "order=ascending"],
    [typing("seed", "3"), "seed=3"],
    [pressing("Measure it"), "measure=true"],
    [pressing("Clear"), "-measure"],
  ],
  sampling: [
    "trials=1",
    [pressing("Next step"), "step=1"],
    [typing("trials", "2"), "trials=2"],
    [choosing("speed", "2"), "speed=2"],
    [typing("n", "300"), "n=300 -step"],
    [typing("step", "3"), "step=3"],
    [choosing("selector", "spp"), "selector=spp -step"],
    [pressing("It fails, and tries again"), "n=240 i=60 j=60 seed=2"],
  ],
  bounds: [
    "",
    [typing("i", "1"), "i=1"],
    [pressing(/for i = 2 and j = 3$/), "i=2 j=3"],
    [typing("j", "x"), "j=x"],
  ],
  game: [
    "",
    [pressing(/^Ada:/, /^Bo:/), "results=0-1"],
    [pressing(/^Cleo:/, /^Ada:/), "results=0-1.0-2"],
    [pressing("Hint", "Hint"), "hints=1"],
    [pressing("Name a player", /^Bo:/), "named=1"],
    [pressing("Undo"), "results=0-1 -named"],
    [typing("n", "x"), "n=x"],
    [typing("n", "8"), "n=8 -results -hints"],
    [pressing(/^Ada:/, /^Bo:/, "Hint"), "results=0-1 hints=1"],
    [pressing("Start again"), "-results -hints"],
  ],
  players: [
    "",
    [(widget) => field(widget, "players").fill("X,5\nY,1"), "players=X,5%0AY,1"],
    [typing("i", "50%"), "i=50%25"],
    [typing("j", "0"), "j=0"],
    [(widget) => widget.getByLabel("Lower is better").check(), "lower=true"],
    [choosing("name", "none"), "name=none"],
    [(widget) => widget.getByText("How it is read").click(), ""],
    [choosing("decimal", "point"), "decimal=point"],
    [choosing("delimiter", "comma"), "delimiter=comma"],
    [choosing("header", "false"), "header=false"],
    [choosing("decimal", ""), "-decimal"],
    [(widget) => field(widget, "players").fill(""), "-players -lower -name -delimiter -header"],
  ],
};

for (const [view, [first, ...steps]] of Object.entries(JOURNEYS)) {
  test(`the controls of <mediocre-${view}> write the attributes that they did`, async ({
    page,
    blank,
  }) => {
    await blank();
    const widget = await make(page, view, first);
    const wanted = new URLSearchParams(first);
    for (const [act, changes] of [[() => {}, ""], ...steps]) {
      await act(widget);
      for (const [key, value] of new URLSearchParams(changes.replaceAll(" ", "&"))) {
        if (key.startsWith("-")) wanted.delete(key.slice(1));
        else wanted.set(key, value);
      }
      await expectAttributes(widget, changes).toEqual(Object.fromEntries(wanted));
    }
  });
}

test("the curves load the court that they name", async ({ page, blank }) => {
  await blank();
  const court = await make(page, "court", "id=mine&step=3&player=1&seed=4");
  const curves = await make(page, "curves", "court=mine&groupSize=4");
  await typing("alpha", "1/6")(curves);
  await expectAttributes(court).toEqual({
    id: "mine",
    seed: "4",
    n: "24",
    i: "4",
    j: "7",
    scheme: "hyperpairs",
    groupsize: "4",
  });
});

test("when typed sizes clash on the court, the one that was typed takes the blame", async ({
  page,
  blank,
}) => {
  await blank();
  const rows = [];
  for (const [key, text] of [
    ["n", "9"],
    ["i", "5"],
    ["i", "12"],
    ["j", "10"],
  ]) {
    const court = await make(page, "court");
    await typing(key, text)(court);
    rows.push([`${key}=${text}`, await court.getByRole("alert").textContent()]);
  }
  expectAsReleased("messages-typed", rows);
});

test("change fires once for attributes that are all valid, and at no other time", async ({
  page,
  blank,
}) => {
  await blank({ outOfSight: true });
  for (const view of VIEWS) {
    const heard = await page.evaluate(
      async ([view, key]) => {
        const widget = await widgets.make(view);
        const after = async (attributes) => {
          for (const [name, value] of Object.entries(attributes)) {
            if (value === null) widget.removeAttribute(name);
            else widget.setAttribute(name, value);
          }
          await widgets.frame();
          await widgets.frame();
          return widget.changes.splice(0).length;
        };
        await widgets.until(() => widget.changes.length > 0);
        const [{ bubbles, composed, cancelable }] = widget.changes;
        return {
          event: { bubbles, composed, cancelable },
          atFirst: await after({}),
          twoAtOnce: await after({ [key]: "3", caption: "A caption" }),
          notItsOwn: await after({ title: "A title", style: "width: 500px" }),
          wrong: await after({ [key]: "x" }),
          rightBesideWrong: await after({ theme: "dark" }),
          mended: await after({ [key]: null }),
          wrongOption: await after({ theme: "x" }),
        };
      },
      [view, ["bounds", "game"].includes(view) ? "i" : "seed"],
    );
    expect(heard, view).toEqual({
      event: { bubbles: false, composed: false, cancelable: false },
      atFirst: 1,
      twoAtOnce: 1,
      notItsOwn: 0,
      wrong: 0,
      rightBesideWrong: 0,
      mended: 1,
      wrongOption: 0,
    });
  }
});

/** Frames `address`, and gives a way to poll the messages with a subject that it has posted. */
async function framed(page, address) {
  await page.evaluate((src) => {
    window.posted = [];
    addEventListener("message", ({ data }) => posted.push(data));
    document.body.append(
      Object.assign(document.createElement("iframe"), { src, width: 900, height: 700 }),
    );
  }, address);
  return (subject) =>
    page.evaluate((subject) => posted.filter((each) => each.subject === subject), subject);
}

test("a framed game posts its best score and its state at each naming", async ({ page, blank }) => {
  const { dist } = await blank();
  const posted = await framed(
    page,
    `${dist}embed.html?view=game&n=5&i=1&j=1&results=3-4.0-1.1-2.0-3&hints=1`,
  );
  const game = page.frameLocator("iframe");
  await pressing(/^Ada:/, "Name Ada", /^Bo:/, "Name Bo", "Undo", /^Eli:/, "Name Eli")(game);
  const report = (score, results, named, more = {}) => ({
    subject: "SPLICE.reportScoreAndState",
    message_id: expect.any(String),
    score,
    state: { game: { n: 5, i: 1, j: 1, results, named, hints: 1, ...more } },
  });
  // Par is 3, four matches were played, and one of them was hinted.
  const score = (3 / 4) * (3 / 4);
  await expect
    .poll(() => posted("SPLICE.reportScoreAndState"))
    .toMatchObject([
      report(0, "3-4.0-1.1-2.0-3", 0),
      report(score, "3-4.0-1.1-2.0-3", 1),
      // The release sent this miss as the state, with a score that it had not earned.
      report(score, "3-4.0-1.1-2.0-3", 1, { attempt: { results: "3-4.0-1.1-2", named: 4 } }),
    ]);
});

for (const file of ["embed.html", "mediocre.html"]) {
  test(`a framed ${file} posts its height, and again when that changes`, async ({
    page,
    blank,
  }) => {
    const { dist } = await blank();
    const posted = await framed(page, `${dist}${file}?view=game`);
    const game = page.frameLocator("iframe").locator("mediocre-game");
    await expect(game.getByRole("button").first()).toBeVisible();
    for (const caption of ["", "A caption takes a line."]) {
      await game.evaluate((widget, caption) => widget.setAttribute("caption", caption), caption);
      await expect(async () => {
        const height = Math.ceil((await game.boundingBox()).height);
        expect((await posted("lti.frameResize")).at(-1)).toMatchObject({ height });
      }).toPass({ intervals: [20], timeout: 20_000 });
    }
  });
}
