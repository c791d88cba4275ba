// Which row is the header, if any is.
import type { Row } from "./fields.js";
import { CONTENTS, MISSING, NAME_ROLES, type Role, roleOf, SCORE_ROLES } from "./rules.js";
import { isScore } from "./scores.js";

/** A header may have so many lines above it. */
const MOST_TITLE_ROWS = 10;

function isLabel(cell: string): boolean {
  const hasWord = /(^|\s)\(?\p{L}|^#$|^\d+\p{L}+$/u.test(cell);
  return hasWord && !MISSING.test(cell) && !isScore(cell);
}

function isScored(row: Row | undefined): boolean {
  return !!row?.cells.some(isScore);
}

function namesAColumn({ cells }: Row): boolean {
  return cells.some(
    (cell) =>
      NAME_ROLES.some((role) => role !== "named" && role === roleOf(cell)) && !/[([]/.test(cell),
  );
}

/** Whether a title such as "Total" stands over a score. */
function headsAScore({ cells }: Row, next: Row | undefined): boolean {
  const isTitle = (cell: string): boolean => !!SCORE_ROLES[0]?.includes(roleOf(cell) as Role);
  return cells.some((cell, at) => at > 0 && isTitle(cell) && isScore(next?.cells[at] ?? ""));
}

/** As in "Country, 2023, 2024, 2025". */
function hasYears({ cells }: Row): boolean {
  const numbers = cells.filter(isScore);
  const steps = numbers.slice(1).map((year, at) => Math.abs(Number(year) - Number(numbers[at])));
  return (
    numbers.every((cell) => CONTENTS.year.test(cell)) &&
    steps.length > 0 &&
    steps.every((step) => step === 1)
  );
}

/** Under a row of years there are no such numbers. Under a row of ratings there are. */
function hasThousands({ cells }: Row): boolean {
  return cells.some((cell) => /^[12]\d{3}$/.test(cell));
}

function knownTitles({ cells }: Row): number {
  return cells.filter((cell) => roleOf(cell)).length;
}

/** Whether a header could not as well be a player, such as one called Last. */
export function isPlainHeader(header: Row): boolean {
  const hasScores = header.cells.some((cell) => isScore(cell) && !CONTENTS.year.test(cell));
  return knownTitles(header) > (hasScores ? 1 : 0);
}

/** Gives the header's place among `rows`, or −1. */
export function findHeader(rows: Row[]): number {
  const top = rows.slice(0, MOST_TITLE_ROWS + 1);
  const single = rows.slice(-20).every(({ cells }) => cells.length === 1);
  const filled = ({ cells }: Row): string[] => cells.filter(Boolean);
  const isWide = (row: Row): boolean => single || filled(row).length > 1;
  const labels = (row: Row): boolean => isWide(row) && filled(row).every(isLabel);
  const scoredAbove = (at: number): number => top.slice(0, at).filter(isScored).length;

  // A row that names its columns is the header, even under a title that has a number in it. Beside a
  // title for the names, the other titles may be numbers.
  const named = top.flatMap((row, at) => {
    const isTelling = !single && (namesAColumn(row) || headsAScore(row, rows[at + 1]));
    const hasTitles = labels(row) ? knownTitles(row) > 0 : isWide(row) && isTelling;
    const isHigh = scoredAbove(at) < (labels(row) || knownTitles(row) > 1 ? 2 : 1);
    // Among bare names, any word may be a name.
    const isFitting = !single || isScored(rows[at + 1]) || (at === 0 && namesAColumn(row));
    const weight = knownTitles(row) + (namesAColumn(row) ? 0.5 : 0) + (isTelling ? 0.25 : 0);
    return hasTitles && isHigh && isFitting ? [{ at, weight }] : [];
  });
  const [best] = named.sort((a, b) => b.weight - a.weight);
  if (best && (best.weight >= 2 || isPlausible(top, best.at))) return best.at;

  // Otherwise it is the last row of words before the first with a score.
  const first = top.findIndex(isScored);
  if (
    first >= 0 &&
    hasYears(top[first] as Row) &&
    !top.slice(first + 1).some(hasThousands) &&
    !top.slice(0, first).some(labels)
  )
    return first;
  const scored = rows.slice(first, first + 20).filter(isScored).length;
  // Among bare names, one may be a number.
  if (single && scored <= Math.min(20, rows.length - first) / 2) return -1;
  if (first <= 0 || !labels(top[first - 1] as Row)) return -1;
  return first - 1;
}

/** One familiar word, such as Mark, does not make a header of a row among others just like it. */
function isPlausible(top: Row[], at: number): boolean {
  const row = top[at] as Row;
  if (namesAColumn(row) || top.slice(at + 1).some(isScored)) return true;
  return at === 0 && !roleOf(row.cells[0] ?? "");
}
