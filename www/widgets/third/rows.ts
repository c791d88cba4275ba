// What is known of the third best, for each number of players.
import { thirdBest } from "../../engine/engine.js";

/** Fewer players get an optimal strategy from the exact search, and not a stored one. */
export const FEWEST = 12;

/** The bounds and `found` are numbers of matches. */
export interface Row {
  n: number;
  lower: number;
  upper: number;
  found: number;
  /** The stored strategy is for so many players, which may be more than `n`. */
  seats: number;
}

let known: Row[] | undefined;

/** One for every n from `FEWEST` up to the largest stored strategy. */
export function rows(): Row[] {
  if (known) return known;
  known = [];
  for (let n = FEWEST; ; n++) {
    const [lower, upper = 0, found = 0, seats = 0] = thirdBest(n);
    if (lower === undefined) return known;
    known.push({ n, lower, upper, found, seats });
  }
}

export function mostPlayers(): number {
  return FEWEST + rows().length - 1;
}

/** The row for `n`, or the nearest that there is. */
export function rowOf(n: number): Row {
  return rows()[Math.max(FEWEST, Math.min(mostPlayers(), n)) - FEWEST] as Row;
}

/** The rows that have a ring. Each is the first of a run whose strategies beat the published upper bound. */
export function ringed(): Row[] {
  const beatsUpper = ({ found, upper }: Row): boolean => found < upper;
  return rows().filter((row) => beatsUpper(row) && !beatsUpper(rowOf(row.n - 1)));
}
