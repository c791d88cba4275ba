import { expect, test } from "@playwright/test";
import { implies } from "../../www/engine/engine.js";
import { narrate } from "../../www/runs/narration.js";
import { reason } from "../../www/runs/reasons.js";
import { verdict } from "../../www/runs/verdict.js";
import { Roster } from "../../www/words/roster.js";
import { everyMethod, loadEngine, showOf } from "../support/shows.js";
import { slowUnless } from "../support/slow.js";

test.beforeAll(loadEngine);

function story(settings) {
  const [replay] = showOf(settings).lanes;
  return replay.steps.map((_, step) => narrate(replay, step));
}

test("the story of the first figure", () => {
  const told = story({});
  expect([0, 1, 2, 8, 18, 19].map((step) => told[step])).toEqual([
    "12 players, and a ranking that only matches can uncover. Find one who is not in the top 2 and not in the bottom 7.",
    "A1 takes all 12 players. They walk into pairs.",
    "Bo beats Ada, and goes on.",
    "The 6 winners form the pool. A tournament will pick out the 3rd best of them.",
    "Cleo is mediocre.",
    "The ranking is revealed. Cleo is 3rd of 12: not in the top 2 and not in the bottom 7.",
  ]);
});

test("the story of pick goes from sorting to a pivot, a dismissal and a merge", () => {
  const told = story({ n: 64, i: 24, j: 39, scheme: "yao", selector: "pick" });
  const parts = [
    /while a column of up to 15 is being sorted\.$/,
    /^The pivot will be the median of these 4 column medians\.$/,
    /in the search for a pivot\.$/,
    /is the pivot, and plays only until/,
    /so (\w+) is (above|below) the pivot, as is anyone \2 \1 in that column\.$/,
    /to be the one sought, and leave the pool\.$/,
    /while what is left of the cut columns is merged\.$/,
  ];
  const order = told.map((text) => parts.findIndex((part) => part.test(text)));
  expect([...new Set(order.filter((part) => part >= 0))]).toEqual([0, 1, 2, 3, 4, 5, 6]);
  expect(order.lastIndexOf(0)).toBeLessThan(order.indexOf(1));
});

function reasons(settings) {
  const [replay] = showOf(settings).lanes;
  return replay.steps.map((_, step) => reason(replay, step));
}

test("the reasons say who comes along for nothing, and how the proof adds up", () => {
  const given = reasons({});
  expect(given[2]).toBe("If Bo ends up below the answer, Ada comes along for nothing.");
  expect(given).toContain("Their partner could be on either side of the answer, and is wasted.");
  expect(given[18]).toBe(
    "Above are 2 stronger winners. Below are 3 weaker winners, 3 partners who come free with them, and Cleo's own partner: 3 + 3 + 1 = 7. The 2 partners of those above are wasted.",
  );
  expect(reasons({ i: 7, j: 2 }).at(-2)).toMatch(
    /^Below are 2 weaker losers. Above are 3 stronger losers, .* = 7\./,
  );
  expect(reasons({ n: 24, j: 15, scheme: "hyperpairs" }).at(-2)).toMatch(
    /3 \+ 9 \+ 3 = 15\. The 6 partners/,
  );
  const withBye = Array.from({ length: 30 }, (_, seed) => reasons({ n: 11, j: 6, seed }).at(-2));
  expect(new Set(withBye.map((text) => /= \d+[^.]*/.exec(text)[0]))).toEqual(
    new Set(["= 6", "= 7, and 6 would do"]),
  );
});

test("a folded run keeps its steps' numbers and counts, and draws only what its matches imply", () => {
  for (const method of everyMethod()) {
    for (const [i, j] of [
      [5, 25],
      [20, 4],
    ]) {
      const settings = { n: 64, i, j, seed: 3, ...method };
      const whole = showOf(settings).own;
      const { own, kept } = showOf(settings, false, true);
      expect(own.steps.map(({ matches }) => matches)).toEqual(
        whole.steps.map(({ matches }) => matches),
      );
      const selectorsOwn = ({ event, pool }) => pool && !["pool", "selected"].includes(event.type);
      expect(kept.map((step) => own.at(step)).filter(selectorsOwn)).toEqual([]);
      const real = whole.picture(whole.last).edges.flat();
      const unproved = own.picture(own.last).edges.filter(([a, b]) => !implies(64, real, a, b));
      expect(unproved).toEqual([]);
      if (own.outcome.player !== undefined) expect(own.spotlight(own.last).below).toHaveLength(j);
    }
  }
});

test("a mirror and a fallback are told", () => {
  expect(story({ i: 7, j: 2 }).slice(1, 3)).toEqual([
    "A1 takes all 12 players. They walk into pairs. Since i > j, it is the losers who will go on.",
    "Bo beats Ada. Ada goes on.",
  ]);
  expect(story({ i: 5, j: 5 })[1]).toBe("A1 needs 16 players, so Yao's scheme runs instead.");
});

for (const [n, i, j, isQuick] of [
  [1, 0, 0, true],
  [2, 1, 0, true],
  [13, 0, 12, true],
  [60, 20, 4, false],
  [70, 8, 30, false],
  [3000, 300, 1000, false],
]) {
  test(
    `every step of every method has a whole sentence, in one run or a race: (${i}, ${j}) of ${n}`,
    slowUnless(isQuick),
    () => {
      const wrong = [];
      for (const method of everyMethod()) {
        for (const [race, folded] of [
          [false, false],
          [true, false],
          [false, true],
          [true, true],
        ]) {
          const show = showOf({ n, i, j, ...method }, race, folded && n <= 2000);
          const sentences = [verdict(show)];
          show.lanes.forEach((replay, lane) => {
            for (let step = 0; step <= show.last; step++) {
              const at = show.laneStep(lane, step);
              sentences.push(`${narrate(replay, at)} ${reason(replay, at)}`.trim());
            }
            const { matches } = replay.at(show.laneStep(lane, show.last));
            if (matches !== replay.outcome.comparisons) wrong.push({ ...method, lane, matches });
          });
          wrong.push(
            ...sentences.filter(
              (text) => !/^[A-Z\d].*\.$/.test(text) || /undefined|NaN|\b0th/.test(text),
            ),
          );
          if (show.marks[0].step !== 0) wrong.push({ ...method, marks: show.marks });
        }
      }
      expect(wrong).toEqual([]);
    },
  );
}

test("a race goes match for match", () => {
  const show = showOf({ seed: 4 }, true);
  for (const [lane, replay] of show.lanes.entries()) {
    for (let step = 0; step <= show.last; step++) {
      expect(replay.at(show.laneStep(lane, step)).matches).toBe(
        Math.min(step, replay.outcome.comparisons),
      );
    }
  }
  expect(show.lanes[0].outcome.values).toEqual(show.lanes[1].outcome.values);
});

test("the verdict says when A1 wins, ties and loses", () => {
  const seen = new Set();
  for (let seed = 0; seed < 40; seed++) {
    const show = showOf({ seed }, true);
    const [yao, a1] = show.lanes.map((lane) => lane.outcome.comparisons);
    const words = a1 < yao ? `A1 saves ${yao - a1}` : a1 > yao ? "A1 loses here" : "just as many";
    expect(verdict(show)).toContain(words);
    seen.add(Math.sign(a1 - yao));
  }
  expect(seen.size).toBe(3);
});

test("the one sought stays in the pool until it is found", () => {
  for (const method of everyMethod()) {
    const [replay] = showOf({ n: 64, i: 5, j: 25, seed: 3, ...method }).lanes;
    const { pool } = replay.steps.findLast((step) => step.pool);
    const selecting = [...replay.steps.keys()].filter((step) => replay.at(step).pool === pool);
    const roles = selecting.map((step) => replay.roles(step)[replay.outcome.player]);
    expect(roles.length).toBeGreaterThan(0);
    expect(roles.filter((role) => role === "plain" || role === "benched")).toEqual([]);
  }
});

test("cards carry short names that tell players apart", () => {
  const labels = (names) => new Roster(names.length, { names }).labels(12);
  expect(labels(["Ann Lee", "Bo"])).toEqual(["Ann Lee", "Bo"]);
  expect(
    labels(["Annabelle Okoro", "Ben Okoro", "Diaz, Carmen", "Squad 7", "Wolfeschlegelstein"]),
  ).toEqual(["A. Okoro", "B. Okoro", "Diaz", "Squad 7", "Wolfeschleg…"]);
  expect(new Set(new Roster(64).labels(8)).size).toBe(64);
});
