// The attributes of `<mediocre-shuffles>`.

import type { Reading } from "../../attributes/reading.js";
import { anySelector, whole } from "../../attributes/rules.js";
import { QUARTER, readSizes, SIZES } from "../../attributes/sizes.js";
import { type Instance, takes } from "../../engine/engine.js";
import { number } from "../../words/format.js";
import { MOST_DRAWN } from "../../words/roster.js";

export type Settings = Pick<Instance, "n" | "i" | "j" | "selector" | "seed"> & { trials: number };

/** Links leave out what they like, so these can never change. */
export const DEFAULTS: Settings = { ...QUARTER, selector: "dor-zwick", seed: 1, trials: 400 };

export const ATTRIBUTES = {
  ...SIZES,
  selector: anySelector,
  /** The first shuffle's. */
  seed: () => whole(0, 2 ** 32 - 1),
  trials: () => whole(1, 2000),
  /** The seed of the shuffle whose race is open. */
  chosen: ({ seed, trials }: Settings) => whole(seed, seed + trials - 1, "for these shuffles"),
};
export type ShufflesReading = Reading<typeof ATTRIBUTES>;

/** `undefined` if any attribute is wrong. */
export function readSettings(reading: ShufflesReading): Settings | undefined {
  const { selector, seed, trials } = DEFAULTS;
  const choices = reading.over({ selector, seed, trials });
  const sizes = readSizes(reading, MOST_DRAWN);
  if (!sizes) return undefined;
  const { n, i, j } = sizes;
  const needed = takes(n, i, j).a1.players;
  if (needed > n) {
    const when = `when i = ${number(i)} and j = ${number(j)}`;
    reading.errors.set("n", `A1 needs ${number(needed)} players ${when}, not ${number(n)}.`);
  }
  return reading.errors.size > 0 ? undefined : { ...sizes, ...choices };
}
