// α: the share of the players who are ruled out at the top.
import { parseAlpha } from "../words/alpha.js";
import type { Rule } from "./rules.js";

export function isInRange(alpha: number, groupSize: number): boolean {
  return alpha > 0 && alpha <= 1 / (groupSize + 1);
}

export function anyAlpha(groupSize: number): Rule<number> {
  return {
    wording: `a decimal or a fraction above 0 and at most 1/${groupSize + 1}`,
    parse: (text) => [parseAlpha(text)].find((alpha) => isInRange(alpha, groupSize)),
  };
}
