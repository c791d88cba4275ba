// The attributes of `<mediocre-curves>`.
import type { Reading } from "../../attributes/reading.js";
import {
  anyOrder,
  anySeed,
  anySelector,
  flag,
  oneOf,
  type Rule,
  whole,
} from "../../attributes/rules.js";
import { catalogue, type Model } from "../../engine/engine.js";
import { parseAlpha } from "./alpha.js";

export const GROUP_SIZES = [2, 4, 8, 16];

/** Links leave out what they like, so these can never change. */
export const MODEL: Model = { groupSize: 2, cap: 3, tuned: true };

export function isInRange(alpha: number, groupSize: number): boolean {
  return alpha > 0 && alpha <= 1 / (groupSize + 1);
}

export const ATTRIBUTES = {
  alpha: (groupSize: number): Rule<number> => ({
    wording: `a decimal or a fraction above 0 and at most 1/${groupSize + 1}`,
    parse: (text) => [parseAlpha(text)].find((alpha) => isInRange(alpha, groupSize)),
  }),
  groupSize: () => oneOf(GROUP_SIZES),
  cap: () => oneOf(catalogue().caps),
  tuned: flag,
  // The rest are for the real runs.
  measure: flag,
  n: () => whole(100, catalogue().mostPlayers),
  selector: anySelector,
  order: anyOrder,
  seed: anySeed,
};
export type CurvesReading = Reading<typeof ATTRIBUTES>;
