// α as text, and as an instance for the court.

/** Corners are fractions with small denominators, or are not fractions at all. */
const MOST_DENOMINATOR = 2000;
/** Instances of about this size are easy to follow on the court. */
const READABLE_SIZE = 24;

function denominator(alpha: number): number | undefined {
  for (let below = 1; below <= MOST_DENOMINATOR; below++) {
    const above = Math.round(alpha * below);
    if (above > 0 && Math.abs(alpha - above / below) < 1e-12) return below;
  }
  return undefined;
}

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

/** The paper's instance (αn, (1 − Gα)n − 1), at an n that the court can draw. */
export function instanceAt(alpha: number, groupSize: number): { n: number; i: number; j: number } {
  const below = denominator(alpha) ?? MOST_DENOMINATOR;
  const n = below * Math.max(1, Math.floor(READABLE_SIZE / below));
  const i = Math.min(Math.round(alpha * n), Math.floor((n - 1) / groupSize));
  return { n, i, j: n - groupSize * i - 1 };
}
