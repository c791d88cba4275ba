// n, i and j for the figures whose usual target is the paper's at α = ¼.
import { type Sizes, scaled } from "../engine/engine.js";
import { number } from "../words/format.js";
import type { Reading } from "./reading.js";
import { type Rule, whole } from "./rules.js";
import { readSides, SIDES } from "./sides.js";

/** Links leave out what they like, so these can never change. */
export const QUARTER: Sizes = { n: 20, i: 5, j: 9 };

export const SIZES = { n: (rule: Rule<number>) => rule, ...SIDES };

type SizesReading = Pick<Reading<typeof SIZES>, "get" | "refuse" | "isWrong">;

/** With no i or j, the target is `QUARTER`'s, scaled to n. It gives `undefined` if any is wrong. */
export function readSizes(reading: SizesReading, mostPlayers: number): Sizes | undefined {
  const n = reading.get("n", whole(2, mostPlayers)) ?? QUARTER.n;
  if (reading.isWrong("n")) return undefined;
  const usual = scaled(QUARTER.n, QUARTER.i, QUARTER.j, n);
  const { i, j } = readSides(reading, whole(0, n - 1, `when n = ${number(n)}`), usual, n - 1);
  if (i + j >= n)
    reading.refuse("j", whole(0, n - 1 - i, `when n = ${number(n)} and i = ${number(i)}`));
  return reading.isWrong("i", "j") ? undefined : { n, i, j };
}
