// Which of the optima may be called proved.
import type { Optimum } from "../../engine/engine.js";
import { listed } from "../../words/format.js";

/** Stands beside an entry that is only computed. */
export const COMPUTED_MARK = "†";

/** A value is proved once the second program has checked both of its bounds. */
export function status(row: Optimum): "proved" | "computed" | "unsettled" {
  if (row.comparisons === undefined) return "unsettled";
  return row.checked ? "proved" : "computed";
}

export function isOnlyComputed(row: Optimum): boolean {
  return status(row) === "computed";
}

/** Says what the rows rest on. */
export function evidence(rows: Optimum[]): string {
  const checker = "A second program, which shares no code with the search,";
  const computed = [...new Set(rows.filter(isOnlyComputed).map(({ i, j }) => `(${i}, ${j})`))];
  if (computed.length === 0) return `${checker} has checked every entry, so all are proved.`;
  const verb = computed.length === 1 ? "is" : "are";
  return `${checker} has checked the entries without a ${COMPUTED_MARK}, so those are proved. ${listed(computed, 4)} ${verb} only computed, by the search alone.`;
}
