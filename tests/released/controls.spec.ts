// What the controls write to the attributes, and what the elements tell their hosts. If a control
// is renamed or moved, change how it is found here, and not what it must write.
import { expect } from "@playwright/test";
import { button, type } from "../support/page.js";
import { expectAsReleased } from "./record.js";
import { BLANK, expectAttributes, field, make, test, VIEWS } from "./widgets.js";

const typing = (key, text) => (widget) => type(field(widget, key), text);
const choosing = (key, value) => (widget) => field(widget, key).selectOption(value);
const sliding = (label, to) => (widget) => widget.getByLabel(label).fill(String(to));
const keying = (name, key) => (widget) => widget.getByRole("slider", { name }).press(key);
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
    [pressing("Selection as one step"), "selection=folded"],
    [pressing("Every match"), "selection=shown"],
    [pressing("A winner counts twice"), "n=12 i=2 j=7 scheme=a1 -selection"],
    [typing("n", "24"), "n=24"],
    [pressing(/^Scale the target/), "i=4 j=15"],
    [
      pressing("A race that pairing wins"),
      "n=20 i=5 j=9 selector=dor-zwick seed=2 race=true selection=folded",
    ],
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
    [(widget) => field(widget, "players").fill("X,,5,1\nY,,1,2"), "players=X,,5,1%0AY,,1,2"],
    [choosing("score", "D"), "score=D"],
  ],
  third: [
    "",
    [pressing("42"), "n=42"],
    [keying("The number of players", "ArrowRight"), "n=43"],
    [typing("n", "12"), "n=12"],
    [pressing("Watch it"), "watch=true"],
    [pressing("Watch it"), "-watch"],
  ],
  ladder: [
    "",
    [sliding("Slider for i", 15), "i=15 j=4"],
    [sliding("Slider for j", 9), "i=10 j=9"],
    [typing("n", "30"), "n=30"],
    [typing("j", "x"), "j=x"],
  ],
  ledger: [
    "",
    [sliding("The price of selection", 2.5), "price=2.5"],
    [typing("alpha", "1/6"), "alpha=1/6"],
    [pressing("The paper’s prices"), "price=paper"],
    [sliding("Slider for α", 0.1), "alpha=0.1"],
    [pressing("One price for both"), "price=3"],
  ],
  shuffles: [
    "trials=1",
    [pressing("Watch the ringed one"), "chosen=1"],
    [typing("seed", "7"), "seed=7 -chosen"],
    [keying("The shuffles", "Enter"), "chosen=7"],
    [choosing("selector", "pick"), "selector=pick -chosen"],
    [typing("trials", "2"), "trials=2"],
    [typing("i", "2"), "i=2"],
    [pressing("8"), "n=8 -i"],
  ],
  spares: ["", [pressing(/^3, 4/), "i=3 j=4"], [pressing(/^1, 1/), "i=1 j=1"]],
};

for (const [view, [first, ...steps]] of Object.entries(JOURNEYS)) {
  test(`the controls of <mediocre-${view}> write the attributes that they did`, async ({
    blank,
  }) => {
    const page = await blank();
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

test("the curves load the court that they name", async ({ blank }) => {
  const page = await blank();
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

test("the shuffles open a race on the court that they name", async ({ blank }) => {
  const page = await blank();
  const court = await make(page, "court", "id=mine&step=3&player=1&order=ascending");
  const shuffles = await make(page, "shuffles", "court=mine&seed=7&trials=1");
  await pressing("Watch the ringed one")(shuffles);
  const race = "id=mine&n=20&i=5&j=9&scheme=a1&selector=dor-zwick&seed=7&race=true";
  await expectAttributes(court).toEqual(Object.fromEntries(new URLSearchParams(race)));
});

// A deck's links count fragments, so each must go on leading to the same step.
test("a deck's fragments lead to the steps that they did", async ({ blank }) => {
  const page = await blank({ outOfSight: true });
  const rows = [];
  for (const [view, query] of [
    ["court", "fragments=steps"],
    ["court", "fragments=phases"],
    ["court", "fragments=steps&selection=folded"],
    ["sampling", "fragments=steps&seed=2"],
    ["sampling", "fragments=phases&seed=2"],
  ]) {
    const widget = await make(page, view, query);
    const steps = await widget.evaluate(async (widget) => {
      await widgets.until(() => widget.querySelector(".fragment"));
      const steps = [];
      for (const fragment of widget.querySelectorAll(".fragment")) {
        const before = widget.getAttribute("step");
        fragment.classList.add("visible");
        await widgets.until(() => widget.getAttribute("step") !== before);
        steps.push(widget.getAttribute("step"));
      }
      return steps;
    });
    rows.push([`${view} ${query}`, steps.join(" ")]);
  }
  expectAsReleased("fragments-5990613", rows);
});

test("when typed sizes clash on the court, the one that was typed takes the blame", async ({
  blank,
}) => {
  const page = await blank();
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

/** An attribute with a right value, for each element that has no seed. */
const SETTINGS = {
  bounds: "i=3",
  game: "i=3",
  third: "n=12",
  ladder: "i=3",
  ledger: "price=2",
  spares: "i=3",
};

test("change fires once for attributes that are all valid, and at no other time", async ({
  blank,
}) => {
  const page = await blank({ outOfSight: true });
  for (const view of VIEWS) {
    const heard = await page.evaluate(
      async ([view, key, right]) => {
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
          twoAtOnce: await after({ [key]: right, caption: "A caption" }),
          notItsOwn: await after({ title: "A title", style: "width: 500px" }),
          wrong: await after({ [key]: "x" }),
          rightBesideWrong: await after({ theme: "dark" }),
          mended: await after({ [key]: null }),
          wrongOption: await after({ theme: "x" }),
        };
      },
      [view, ...(SETTINGS[view] ?? "seed=3").split("=")],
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
  await page.goto(new URL(BLANK, address).href);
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

test("a framed game posts its best score and its state at each naming", async ({ page, dist }) => {
  await page.clock.install();
  const posted = await framed(
    page,
    `${dist}embed.html?view=game&n=5&i=1&j=1&results=3-4.0-1.1-2.0-3&hints=1`,
  );
  const game = page.frameLocator("iframe");
  await pressing(/^Ada:/, "Name Ada", /^Bo:/, "Name Bo", "Undo", /^Eli:/, "Name Eli")(game);
  // The game waits so long for its host to answer, which a host of the first release never does.
  await page.clock.fastForward(5000);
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

test("a framed game takes up a state that its host has kept, and hands it back", async ({
  page,
  dist,
}) => {
  const posted = await framed(page, `${dist}embed.html?view=game&id=week3&n=5&i=1&j=1`);
  const proof = { n: 5, i: 1, j: 1, results: "3-4.0-1.1-2.0-3", named: 1, hints: 1 };
  const attempt = { n: 5, i: 1, j: 1, results: "0-1.2-3", hints: 0 };
  const others = [{ n: 2, i: 0, j: 1, results: "0-1", named: 0, hints: 0 }];
  const state = { week3: { ...proof, attempt, others }, week2: "another game's" };
  await expect.poll(() => posted("SPLICE.getState")).toHaveLength(1);
  const [{ message_id }] = await posted("SPLICE.getState");
  const answer = { subject: "SPLICE.getState.response", message_id, state: JSON.stringify(state) };
  await page.evaluate((answer) => frames[0].postMessage(answer, "*"), answer);

  const game = page.frameLocator("iframe").locator("mediocre-game");
  await expectAttributes(game).toMatchObject({ results: attempt.results });
  await pressing("Undo")(game);
  attempt.results = "0-1";
  await expect
    .poll(async () => (await posted("SPLICE.reportScoreAndState")).at(-1))
    .toMatchObject({ score: (3 / 4) * (3 / 4), state });
});

for (const file of ["embed.html", "mediocre.html"]) {
  test(`a framed ${file} posts its height, and again when that changes`, async ({ page, dist }) => {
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
