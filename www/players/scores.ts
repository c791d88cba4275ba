// Reads a column of scores, whichever way its numbers are written.

/** Digits may be grouped in threes by `group`, a space or an apostrophe. */
function convention(point: string, group: string): (text: string) => number {
  const separator = `[${group}\\s'’]`;
  const whole = `\\d+|[1-9]\\d{0,2}(?:${separator}\\d{3})+`;
  const shape = new RegExp(
    `^[-+]?(?:(?:${whole})(?:[${point}]\\d*)?|[${point}]\\d+)(?:e[-+]?\\d+)?$`,
    "i",
  );
  const separators = new RegExp(separator, "g");
  return (text) => {
    // Full-width digits, a typographic minus, and an accountant's brackets.
    const signed = text
      .normalize("NFKC")
      .replace(/^[−–]/, "-")
      .replace(/^\((.*)\)$/, "-$1");
    if (!shape.test(signed)) return Number.NaN;
    const value = Number(signed.replace(separators, "").replace(point, "."));
    return Number.isFinite(value) ? value : Number.NaN;
  };
}

const withPoint = convention(".", ",");
const withComma = convention(",", ".");

export function isScore(text: string): boolean {
  return !Number.isNaN(withPoint(text)) || !Number.isNaN(withComma(text));
}

export interface Scores {
  /** NaN where a text is not a number in the column's convention. */
  values: number[];
  /** The first text that has two readings, if nothing in the column decides between them. */
  ambiguous?: number;
}

/** One convention holds for the whole column: the one that reads more of it. */
export function readScores(texts: string[], commaIsLikely: boolean): Scores {
  const values = texts.map(withPoint);
  if (!commaIsLikely && !texts.some((text) => text.includes(","))) return { values };
  const others = texts.map(withComma);
  const failures = (all: number[]): number => all.filter(Number.isNaN).length;
  const lead = failures(others) - failures(values);
  if (lead !== 0 || failures(values) > 0) return { values: lead < 0 ? others : values };
  const differs = values.map((value, at) => value !== others[at]);
  // If every score is a thousand times larger in one reading, the ranking is the same in both.
  const marks = new Set(texts.map((text) => text.replace(/[^.,]/g, "")));
  return differs.includes(true) && marks.size > 1
    ? { values, ambiguous: differs.indexOf(true) }
    : { values };
}
