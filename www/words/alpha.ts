// α as text.
import { denominator } from "../engine/engine.js";

/** "0.25", "1/6", or failing those, a few digits. */
export function writeAlpha(alpha: number): string {
  const below = denominator(alpha);
  if (below && 10_000 % below !== 0) return `${Math.round(alpha * below)}/${below}`;
  return String(Number(alpha.toPrecision(below ? 12 : 4)));
}

export function parseAlpha(text: string): number {
  const [, above, below] =
    /^(\d*\.?\d+(?:e-\d+)?)(?:\s*\/\s*(\d+))?$/.exec(text.replace(",", ".")) ?? [];
  return Number(above) / Number(below ?? 1);
}

/** Text that reads back as the same α. */
export function exactly(alpha: number): string {
  const short = writeAlpha(alpha);
  return Math.abs(parseAlpha(short) - alpha) < 1e-12 ? short : alpha.toFixed(11);
}
