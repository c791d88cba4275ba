// Where an instance lies on the curves, and which instance lies at a place.
import { type Sizes, takes } from "../../engine/engine.js";
import { MOST_NAMED } from "../../words/roster.js";

/** More would have no room for their names. */
export const MOST_PLAYERS = MOST_NAMED;

/** The players whom A1 takes for this target, however many there are. */
export function neededFor({ i, j }: Sizes): number {
  return takes(i + j + 1, i, j).a1.players;
}

/** The instance is the paper's on the players whom A1 takes, upside down if i > j. With too few, it has no α. */
export function alphaOf(sizes: Sizes): number | undefined {
  const needed = neededFor(sizes);
  return needed <= sizes.n ? Math.min(sizes.i, sizes.j) / needed : undefined;
}

/** The paper's instances on `n` players, or on the four that the first of them needs, in order of α. */
export function placesFor(players: number): Sizes[] {
  const n = Math.max(4, players);
  return Array.from({ length: Math.floor((n - 1) / 3) }, (_, at) => ({
    n,
    i: at + 1,
    j: n - 2 * at - 3,
  }));
}
