// Rows that are not players: points possible, totals, averages and the like.
import type { Row } from "./fields.js";
import { MAYBE_NOT_PLAYERS, NOT_PLAYERS } from "./rules.js";
import { isScore } from "./scores.js";

/** A row goes by its first cell that is not a number. */
export function labelOf({ cells }: Row): string {
  return cells.find((cell) => cell && !isScore(cell)) ?? "";
}

function isSummary(row: Row): boolean {
  // The pattern is quicker than finding the label, and it rules out nearly every row.
  return (
    row.cells.some((cell) => cell.length < 60 && NOT_PLAYERS.test(cell)) &&
    NOT_PLAYERS.test(labelOf(row))
  );
}

function kindOf(row: Row): keyof typeof MAYBE_NOT_PLAYERS | undefined {
  const kinds = Object.keys(MAYBE_NOT_PLAYERS) as (keyof typeof MAYBE_NOT_PLAYERS)[];
  return kinds.find((kind) => MAYBE_NOT_PLAYERS[kind].test(labelOf(row)));
}

export interface Summaries {
  sure: Set<Row>;
  /** Rows such as "Max", which stand in a block of summaries at either end of the list. */
  possible: Set<Row>;
}

export function findSummaries(rows: Row[]): Summaries {
  const sure = new Set(rows.length < 2 ? [] : rows.filter(isSummary));
  const isPlayer = (row: Row): boolean => !sure.has(row) && !kindOf(row);
  const first = rows.findIndex(isPlayer);
  if (first < 0) return { sure: new Set(), possible: new Set() };
  const blocks = [rows.slice(0, first), rows.slice(rows.findLastIndex(isPlayer) + 1)];
  const possible = blocks.flatMap((block) =>
    block.length > 1 ? block.filter((row) => !sure.has(row)) : [],
  );
  return { sure, possible: new Set(possible) };
}

/** Whether a `possible` summary is one. Max is a player unless his score is just that of the best of the others. */
export function fits(row: Row, value: number, [lowest, highest]: [number, number]): boolean {
  const kind = kindOf(row);
  return kind === "other" || value === (kind === "highest" ? highest : lowest);
}
