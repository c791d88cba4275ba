import { expect, test } from "@playwright/test";
import * as engine from "../../www/engine/engine.js";
import { Game } from "../../www/engine/game.js";
import { loadEngine } from "../support/shows.js";

test.beforeAll(loadEngine);

function worstCases(i, j) {
  const [yao, a1] = engine.worstCases(i, j);
  return { yao, a1 };
}

test("the worst cases are the tournament's bound where that is tight", () => {
  // Yao: 10 − 3 + 2⌈log₂ 9⌉. A1: 6 pairs, and then 6 − 3 + 2⌈log₂ 5⌉.
  expect(worstCases(2, 7)).toStrictEqual({ yao: 15, a1: 15 });
  expect(worstCases(0, 4)).toStrictEqual({ yao: 4, a1: 4 });
  expect(() => worstCases(5, 6)).toThrow("i + j must be at most 10");
});

test("following the hints takes exactly par, and only then is anyone proved", () => {
  const [game, results] = [new Game(12, 3, 4), []];
  const players = Array.from({ length: 12 }, (_, player) => player);
  for (let left = 12; left > 0; left--) {
    expect(game.needed(results)).toBe(left);
    expect(players.filter((player) => game.proves(results, player))).toStrictEqual([]);
    results.push(game.reply(results, ...game.hint(results)));
  }
  expect([game.needed(results), game.hint(results)]).toStrictEqual([0, undefined]);
  expect(players.filter((player) => game.proves(results, player))).toHaveLength(1);
  expect(game.needed(results.slice(0, 5))).toBe(7);
  game.free();
});

test("a known result is repeated, and a refutation fits the results", () => {
  const game = new Game(4, 1, 1);
  const chain = [
    [2, 0],
    [0, 3],
  ];
  expect(game.reply(chain, 3, 2)).toStrictEqual([2, 3]);
  expect([0, 1, 2, 3].map((player) => game.refute(chain, player))).toStrictEqual([
    undefined,
    [1, 2, 0, 3],
    [2, 1, 0, 3],
    [1, 2, 0, 3],
  ]);
});

test("a game refuses what cannot be played, and goes on working", () => {
  const game = new Game(5, 2, 2);
  const ring = [0, 1, 2].map((player) => [player, (player + 1) % 3]);
  for (const [call, message] of [
    [() => new Game(13, 1, 1), "n must be at most 12 in a game; got 13"],
    [() => new Game(12, 4, 4), "i + j must be at most 7"],
    [() => new Game(4, 2, 2), "i + j + 1 must be at most n"],
    [() => game.needed(ring), "each result must be consistent with those before; got 2 beating 0"],
    [() => game.hint([[0, 5]]), "a player must be from 0 to 4; got 5"],
    [() => game.reply([], 3, 3), "a match must be between two players; got 3 twice"],
    [() => game.refute([], 99), "a player must be from 0 to 4; got 99"],
  ]) {
    expect(call).toThrow(message);
    expect(game.needed([])).toBe(6);
  }
});
