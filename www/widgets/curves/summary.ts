// What the curves say, in words.
import type { Comparison } from "../../engine/engine.js";
import { writeAlpha } from "../../words/alpha.js";
import { listed } from "../../words/format.js";

/** A fraction with its decimal, so that it can be found on the axis. */
function onAxis(alpha: number): string {
  const text = writeAlpha(alpha);
  return text.includes("/") ? `${text} (${alpha.toFixed(4)})` : text;
}

function ranges(all: Comparison["wins"]): string {
  const written = all.map(([from, to]) => `from ${onAxis(from)} to ${onAxis(to)}`);
  return all.length > 3 ? `on ${all.length} ranges, such as ${written.at(-2)}` : listed(written);
}

export function whoWins(
  { segments, wins, losses, alwaysWins, best }: Comparison,
  name: string,
): string {
  if (wins.length === 0) return `${name} is never cheaper than Yao.`;
  const mostlyWins = wins[0]?.[0] === 0 || wins.length > 3;
  const where = alwaysWins
    ? `${name} is cheaper at every α between 0 and ${writeAlpha(segments.at(-1)?.alpha[1] ?? 0)}.`
    : mostlyWins
      ? `Yao is cheaper ${ranges(losses)}.`
      : `${name} is cheaper ${ranges(wins)}.`;
  const [alpha, saved] = best;
  return `${where} The most that ${name} saves is ${saved.toFixed(1)}%, at α\u00a0=\u00a0${onAxis(alpha)}.`;
}
