// What the figure says about a series.
import { counted, decimal } from "../../words/format.js";
import type { Point, Series } from "./series.js";

export function rounded(matches: number): string {
  return matches.toFixed(Number.isInteger(matches) ? 0 : 3);
}

export function heading({ i, j }: Series): string {
  return `Fewest matches: ${i} above, ${j} below`;
}

export function scaleNote({ first }: Series): string {
  const cut = first.mean < first.worst ? ", and has a break" : "";
  return `The scale is magnified${cut}.`;
}

export function conclusion({ points, first, last, saving }: Series): string {
  if (saving === 0) {
    return `Here spare players save nothing, with up to ${last.n} players in all. The mean stays at ${rounded(first.mean)}, and the worst case at ${first.worst}.`;
  }
  const { spares } = points.find(({ mean }) => mean === last.mean) as Point;
  const share = decimal((100 * saving) / first.mean, 1);
  const further =
    spares < last.spares
      ? " One more spare does not help."
      : ` The search stops at ${last.n} players.`;
  return `With ${counted(spares, "spare player")} the mean falls from ${rounded(first.mean)} matches to ${rounded(last.mean)}, which saves ${share}%.${further} The worst case stays at ${first.worst}.`;
}

/** The chart's numbers, for a screen reader. */
export function description({ points }: Series): string {
  const inWords = ({ n, mean, worst }: Point): string =>
    `Among ${n}, the mean is ${rounded(mean)} and the worst case is ${worst}.`;
  return points.map(inWords).join(" ");
}
