// The least means and worst cases that `examples/means.rs` has computed, by i and j.
import rows from "../../../src/exact/mean/means.json";
import type { Sides } from "../../attributes/sides.js";

export interface Point {
  n: number;
  spares: number;
  /** The mean is exactly `total` ÷ `rankings`. */
  total: number;
  rankings: number;
  mean: number;
  worst: number;
}

export interface Series extends Sides {
  /** In order of n, from no spare players. */
  points: Point[];
  first: Point;
  last: Point;
  /** The matches that all the spare players save on average. */
  saving: number;
}

/** The largest i + j that leaves room in the table for a spare player. */
export const MOST_SUM: number = Math.max(...rows.map(({ n }) => n)) - 2;

/** i and j may be either way round, and their sum is at most `MOST_SUM`. */
export function seriesOf({ i, j }: Sides): Series {
  const points = rows
    .filter((row) => row.i === Math.min(i, j) && row.j === Math.max(i, j))
    .map(({ n, total, rankings, worst }, spares): Point => {
      // Division is correctly rounded, so equal fractions give equal means.
      return { n, spares, total, rankings, mean: total / rankings, worst };
    });
  const first = points[0] as Point;
  const last = points.at(-1) as Point;
  return { i, j, points, first, last, saving: first.mean - last.mean };
}

/** Those that have a button, with 1 ≤ i ≤ j. The ones in which spare players help come first. */
export const OFFERED: Series[] = rows
  .filter(({ i, j, n }) => i > 0 && n === i + j + 2)
  .map(seriesOf)
  .sort((a, b) => Math.sign(b.saving) - Math.sign(a.saving) || a.i - b.i || a.j - b.j);
