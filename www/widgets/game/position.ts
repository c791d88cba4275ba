// A game's attributes, read and checked.
import type { Reading } from "../../attributes/reading.js";
import { type Rule, whole } from "../../attributes/rules.js";
import { readSidesUpTo, SIDES, type Sides } from "../../attributes/sides.js";
import { catalogue, diagram, type Edge } from "../../engine/engine.js";

export interface Position {
  n: number;
  i: number;
  j: number;
  results: Edge[];
  /** The player whom the student has named. */
  named: number | undefined;
  /** How many hints have been taken. */
  hints: number;
}

/** Links leave out what they like, so these can never change. */
export const START: Position = { n: 7, i: 2, j: 2, results: [], named: undefined, hints: 0 };

/** Two positions are attempts at the same question if this is the same for both. */
export function questionOf({ n, i, j }: Position): string {
  return `${n} ${i} ${j}`;
}

export function writeResults(results: Edge[]): string | undefined {
  return results.map((result) => result.join("-")).join(".") || undefined;
}

function parseResults(text: string, n: number): Edge[] | undefined {
  if (!/^(\d+-\d+(\.|$))*$/.test(text)) return undefined;
  const results = (text.match(/\d+-\d+/g) ?? []).map(
    (result) => result.split("-").map(Number) as Edge,
  );
  if (results.length > n * n || results.flat().some((player) => player >= n)) return undefined;
  try {
    diagram(n, results.flat());
    return results;
  } catch {
    // They contradict each other.
    return undefined;
  }
}

export const ATTRIBUTES = {
  n: ({ i, j }: Sides) =>
    whole(i + j + 1, catalogue().mostGamePlayers, `when i = ${i} and j = ${j}`),
  ...SIDES,
  results: (n: number): Rule<Edge[]> => ({
    wording: `matches that agree, as winner-loser among players 0 to ${n - 1}, such as 0-1.1-2`,
    parse: (text) => parseResults(text, n),
  }),
  named: (n: number) => whole(0, n - 1),
  hints: () => whole(0, 999),
};

/** `undefined` if any attribute is wrong. */
export function readPosition(reading: Reading<typeof ATTRIBUTES>): Position | undefined {
  const sides = readSidesUpTo(reading, catalogue().mostGameSum, START);
  if (!sides) return undefined;
  const n = reading.get("n", sides) ?? Math.max(START.n, sides.i + sides.j + 1);
  if (reading.isWrong("n")) return undefined;
  const results = reading.get("results", n) ?? [];
  const named = reading.get("named", n);
  const hints = reading.get("hints") ?? 0;
  return reading.errors.size > 0 ? undefined : { n, ...sides, results, named, hints };
}
