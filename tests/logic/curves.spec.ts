import { expect, test } from "@playwright/test";
import { compareCurves, instanceAt, observe } from "../../www/engine/engine.js";
import { DEFAULTS } from "../../www/widgets/court/settings.js";
import { whoWins } from "../../www/widgets/curves/summary.js";
import { parseAlpha, writeAlpha } from "../../www/words/alpha.js";
import { loadEngine } from "../support/shows.js";

test.beforeAll(loadEngine);

test("α is written and read as a decimal or a fraction", () => {
  expect([0.25, 1 / 6, 39 / 118, Math.PI / 100].map(writeAlpha)).toEqual([
    "0.25",
    "1/6",
    "39/118",
    "0.03142",
  ]);
  expect([".2", "0,2", "1 / 5", "2e-1", "", "-1", "x"].map(parseAlpha)).toEqual([
    0.2,
    0.2,
    0.2,
    0.2,
    NaN,
    NaN,
    NaN,
  ]);
});

test("every α gives an instance that its scheme plays without falling back", () => {
  expect(instanceAt(0.13, 2)).toEqual({ n: 100, i: 13, j: 73 });
  for (const groupSize of [2, 4, 8, 16]) {
    const last = 1 / (groupSize + 1);
    for (const alpha of [0.001, 0.01, 0.037, 1 / 22, Math.PI / 100, last / 2, last]) {
      const instance = instanceAt(alpha, groupSize);
      expect(instance.i / instance.n).toBeCloseTo(alpha, 3);
      expect(
        observe({ ...DEFAULTS, ...instance, scheme: "hyperpairs", groupSize }, false).scheme,
      ).toBe("hyperpairs");
    }
  }
});

test("the summary names where each scheme wins", () => {
  const say = (model) =>
    whoWins(compareCurves({ groupSize: 2, cap: 3, tuned: true, ...model }), "A").replaceAll(
      "\u00a0",
      " ",
    );
  expect(say({})).toBe(
    "A is cheaper at every α between 0 and 1/3. The most that A saves is 11.1%, at α = 0.25.",
  );
  expect(say({ cap: 2.95 })).toContain("Yao is cheaper from 39/118 (0.3305) to 1/3 (0.3333).");
  expect(say({ tuned: false })).toMatch(/^Yao is cheaper on \d+ ranges/);
  expect(say({ groupSize: 4 })).toContain("A is cheaper from 0.09 to 1/6 (0.1667).");
  expect(say({ groupSize: 8 })).toBe("A is never cheaper than Yao.");
});
