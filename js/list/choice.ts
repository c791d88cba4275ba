// Finds a column that the caller has asked for.
import { ListError, quote } from "./decode.js";
import type { Profile } from "./profile.js";

/**
 * A column's title, or its position in the file from 0; `null` for none. `filled` is a position among
 * the columns that are not blank, which is what the widget's links hold.
 */
export type Column = string | number | { filled: number } | null;

export interface Chosen {
  name?: Column | undefined;
  score?: Column | undefined;
}

export interface Located {
  /** `null` for none, and `undefined` if it was left to the reader. */
  name: Profile | null | undefined;
  score: Profile | null | undefined;
  doubts: string[];
}

/** `positions` has each column's position in the file. */
export function locate(chosen: Chosen, columns: Profile[], positions: number[]): Located {
  const doubts: string[] = [];
  const isBlank = (column: Column | undefined): boolean =>
    typeof column === "number" && column < (positions.at(-1) ?? 0) && !positions.includes(column);
  // No one means a blank column, so such a caller has not counted them.
  const skipsBlanks = isBlank(chosen.name) || isBlank(chosen.score);

  const find = (what: keyof Chosen): Profile | null | undefined => {
    const column = chosen[what];
    if (column === null || column === undefined) return column;
    const asked = typeof column === "object" ? column.filled : column;
    const isFilled = typeof column === "object" || skipsBlanks;
    const found =
      typeof asked === "string"
        ? columns.find(({ title }) => title.toLowerCase() === asked.trim().toLowerCase())
        : columns[isFilled ? asked : positions.indexOf(asked)];
    if (found && isFilled && typeof asked === "number" && positions[asked] !== asked) {
      doubts.push(
        `The position ${asked} for ${what} was counted without the blank columns, so it is ${quote(found.title)}.`,
      );
    }
    if (found) return found;
    const titles = columns.slice(0, 12).map(({ title }) => quote(title));
    const last = isFilled ? columns.length - 1 : positions[columns.length - 1];
    const got = typeof asked === "number" ? asked : quote(asked);
    throw new ListError(
      `${what} must be one of ${titles.join(", ")}, or a position from 0 to ${last}; got ${got}`,
    );
  };
  return { score: find("score"), name: find("name"), doubts };
}
