// The game against a perfect adversary, with results as pairs.
import * as wasm from "#wasm";
import type { Edge } from "./engine.js";

/**
 * It keeps what it has searched, but no history. Each call takes the results so far, and its answer
 * depends on them alone.
 */
export class Game {
  readonly #game: wasm.Game;

  constructor(n: number, i: number, j: number) {
    this.#game = new wasm.Game(n, i, j);
  }

  /** The matches still needed, with best play on both sides. With no results, that is par. */
  needed(results: readonly Edge[]): number {
    return this.#game.needed(results.flat());
  }

  /** The result of `a` against `b` that fits the others, and prolongs the game most. */
  reply(results: readonly Edge[], a: number, b: number): Edge {
    return this.#game.reply(results.flat(), a, b) === a ? [a, b] : [b, a];
  }

  /** A best match, unless someone is already proved mediocre. */
  hint(results: readonly Edge[]): [number, number] | undefined {
    const [a, b] = this.#game.hint(results.flat());
    return a === undefined || b === undefined ? undefined : [a, b];
  }

  /** Whether the results prove that `player` is mediocre. */
  proves(results: readonly Edge[], player: number): boolean {
    return !this.refute(results, player);
  }

  /**
   * All the players, best first, in a ranking that fits the results and has `player` in the top i
   * or the bottom j. There is one unless the player is proved mediocre.
   */
  refute(results: readonly Edge[], player: number): number[] | undefined {
    const ranking = this.#game.refute(results.flat(), player);
    return ranking.length > 0 ? [...ranking] : undefined;
  }

  /** From 0 to 1, for a proof with these results. */
  score(results: readonly Edge[], hints: number): number {
    return this.#game.score(results.length, hints);
  }

  /** Gives back the search's memory. No call may follow. */
  free(): void {
    this.#game.free();
  }
}
