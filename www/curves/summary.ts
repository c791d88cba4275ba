// What the curves say, in numbers and words.
import type { Segment } from "../engine/engine.js";
import { listed } from "../widget/format.js";
import { writeAlpha } from "./alpha.js";

/** Ranges that end nearer to 0 than this cannot be seen on the chart. */
const VISIBLE = 0.001;

/** In percent of Yao's cost; negative where Yao is cheaper. */
export function saving(scheme: number, yao: number): number {
  return Math.abs(yao - scheme) < 1e-12 ? 0 : 100 * (1 - scheme / yao);
}

export interface Corner {
  alpha: number;
  cost: number;
  curve: "scheme" | "yao";
}

export function corners(segments: Segment[]): Corner[] {
  return segments.flatMap((segment) =>
    (["scheme", "yao"] as const)
      .filter((_, at) => segment.corner[at] && segment.alpha[1] >= VISIBLE)
      .map((curve) => ({ alpha: segment.alpha[1], cost: segment[curve][1], curve })),
  );
}

/** A fraction with its decimal, so that it can be found on the axis. */
function onAxis(alpha: number): string {
  const text = writeAlpha(alpha);
  return text.includes("/") ? `${text} (${alpha.toFixed(4)})` : text;
}

function ranges(segments: Segment[], lead: number): string[] {
  const joined: [number, number][] = [];
  for (const { alpha } of segments.filter(
    (each) => each.lead === lead && each.alpha[1] >= VISIBLE,
  )) {
    const last = joined.at(-1);
    if (last?.[1] === alpha[0]) last[1] = alpha[1];
    else joined.push([...alpha]);
  }
  return joined.map(([from, to]) => `from ${from < VISIBLE ? 0 : onAxis(from)} to ${onAxis(to)}`);
}

export function whoWins(segments: Segment[], name: string): string {
  const [wins, losses] = [ranges(segments, 1), ranges(segments, -1)];
  if (wins.length === 0) return `${name} is never cheaper than Yao.`;
  const some = (all: string[]): string =>
    all.length > 3 ? `on ${all.length} ranges, such as ${all.at(-2)}` : listed(all);
  const everywhere = segments.every(({ lead }) => lead === 1);
  const where = everywhere
    ? `${name} is cheaper at every α inside the range.`
    : wins[0]?.startsWith("from 0 ") || wins.length > 3
      ? `Yao is cheaper ${some(losses)}.`
      : `${name} is cheaper ${some(wins)}.`;
  // A ratio of two straight lines is greatest at one end.
  const ends = segments.flatMap(({ alpha, scheme, yao }) =>
    ([0, 1] as const).map((end) => ({ alpha: alpha[end], saved: saving(scheme[end], yao[end]) })),
  );
  const best = ends.reduce((most, end) => (end.saved > most.saved + 1e-9 ? end : most));
  return `${where} The greatest saving is ${best.saved.toFixed(1)}%, at α\u00a0=\u00a0${onAxis(best.alpha)}.`;
}
