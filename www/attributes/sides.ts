// i and j: how many must be above the answer, and how many below.
import type { Reading } from "./reading.js";
import { type Rule, whole } from "./rules.js";

export interface Sides {
  i: number;
  j: number;
}

/** Their rule depends on the widget, and is given to `readSides`. */
export const SIDES = { i: (rule: Rule<number>) => rule, j: (rule: Rule<number>) => rule };

type SidesReading = Pick<Reading<typeof SIDES>, "get" | "refuse" | "isWrong">;

/** One that is absent or wrong is as `usual`, or less if i + j would otherwise exceed `room`. */
export function readSides(
  reading: SidesReading,
  rule: Rule<number>,
  usual: Sides,
  room = Number.POSITIVE_INFINITY,
): Sides {
  const givenI = reading.get("i", rule);
  const givenJ = reading.get("j", rule);
  const i = givenI ?? Math.max(0, Math.min(usual.i, room - (givenJ ?? 0)));
  const j = givenJ ?? Math.max(0, Math.min(usual.j, room - i));
  return { i, j };
}

/** For a widget that limits i + j. It gives `undefined` if either is wrong. */
export function readSidesUpTo(
  reading: SidesReading,
  most: number,
  usual: Sides,
): Sides | undefined {
  const { i, j } = readSides(reading, whole(0, most), usual, most);
  if (i + j > most) reading.refuse("j", whole(0, most - i, `when i = ${i}`));
  return reading.isWrong("i", "j") ? undefined : { i, j };
}
