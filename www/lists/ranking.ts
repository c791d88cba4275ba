// What a list is ranked by, in a sentence, so that a wrong reading shows at a glance.
import { quote } from "../../js/list/decode.js";
import type { Survey } from "../../js/list/types.js";
import { clipped } from "../words/format.js";

/** Of equal scores, the later line counts as better. */
export function rankingInWords(
  { columns, names, scores, values }: Survey,
  lowerIsBetter: boolean,
): string {
  const strength = (at: number): number => (lowerIsBetter ? -1 : 1) * (values[at] ?? 0);
  let best = 0;
  let worst = 0;
  for (let at = 1; at < values.length; at++) {
    if (strength(at) >= strength(best)) best = at;
    if (strength(at) < strength(worst)) worst = at;
  }
  const who = (at: number): string =>
    `${clipped(names[at] ?? "", 40)} (${clipped(scores[at] ?? "", 24)})`;
  const title = quote(columns.titles[columns.score ?? -1]);
  return `Ranked by ${title}, where ${lowerIsBetter ? "lower" : "higher"} is better. The best is ${who(best)}, and the worst is ${who(worst)}.`;
}
