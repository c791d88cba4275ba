import { expect, test } from "@playwright/test";
import { survey } from "../../js/list/survey.js";
import { certificate, nextQuestion, sortingBound } from "../../www/engine/engine.js";
import { loadEngine } from "../support/shows.js";

test.beforeAll(loadEngine);

function next(n, { i, j }, seed, answers) {
  return nextQuestion(n, i, j, seed, answers.flat());
}

test("no question is implied by earlier answers, a promise is kept, and the answer is right", () => {
  for (const [n, i, j] of [
    [1, 0, 0],
    [5, 2, 2],
    [12, 3, 3],
    [12, 7, 2],
    [12, 5, 6],
    [60, 15, 15],
    [90, 3, 80],
  ]) {
    for (const step of [1, 7, 37, 59]) {
      const [strength, answers, implied] = [(player) => (player * step) % 97, [], []];
      let [now, promised] = [next(n, { i, j }, step, answers), Infinity];
      for (; now.pair; now = next(n, { i, j }, step, answers)) {
        const known = certificate(n, Uint32Array.from(answers.flat()), now.pair[0]);
        if ([...known.above, ...known.below].includes(now.pair[1])) implied.push(now.pair);
        if (now.atMost) promised = Math.min(promised, answers.length + now.remaining);
        answers.push(now.pair.toSorted((a, b) => strength(b) - strength(a)));
      }
      expect(implied).toEqual([]);
      expect(answers.length).toBeLessThanOrEqual(promised);
      const better = [...Array(n).keys()].filter(
        (other) => strength(other) > strength(now.player),
      ).length;
      expect([better >= i, n - 1 - better >= j]).toEqual([true, true]);
    }
  }
});

test("bare names stay whole, with commas or a number among them", () => {
  for (const names of [
    ["Lee, Ann", "Kim, Bo", "Cleo"],
    ["Emma", "1984", "Dune", "Ulysses"],
  ]) {
    expect(survey(names.join("\n"))).toMatchObject({ names, scores: [], faults: [] });
  }
});

test("the bound for sorting is ⌈log₂ n!⌉", () => {
  let factorial = 1n;
  const sizes = Array.from({ length: 600 }, (_, at) => at + 1);
  const exact = sizes.map((n) => {
    factorial *= BigInt(n);
    return n === 1 ? 0 : (factorial - 1n).toString(2).length;
  });
  expect(sizes.map((n) => sortingBound(n))).toEqual(exact);
});
