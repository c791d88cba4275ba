// The players' names, and what may be wrong with them.
import { quote } from "./decode.js";
import { LIST_MARK } from "./rules.js";
import { areDifferentNames } from "./spaces.js";

/** A list loses its numbers or bullets if every name has one, and the names are still different without. */
export function unnumbered(names: string[]): string[] {
  const areCounted = names.every((name, at) => name.startsWith(`${at + 1} `));
  if (names.length < 2 || !(areCounted || names.every((name) => LIST_MARK.test(name))))
    return names;
  const plain = names.map((name) => name.slice(name.indexOf(" ") + 1));
  return new Set(plain).size === new Set(names).size ? plain : names;
}

export function repeats(names: string[], lines: number[]): string[] {
  const firstAt = new Map<string, number>();
  const repeated = new Map<string, number>();
  for (const [at, name] of names.entries()) {
    if (!firstAt.has(name)) firstAt.set(name, at);
    else if (!repeated.has(name)) repeated.set(name, at);
  }
  const [[name, at] = []] = repeated;
  if (name === undefined || at === undefined) return [];
  const others = repeated.size - 1;
  const more =
    others > 0 ? `, and so ${others === 1 ? "does 1 other name" : `do ${others} other names`}` : "";
  const where = `on lines ${lines[firstAt.get(name) ?? 0]} and ${lines[at]}`;
  return [`${quote(name)} occurs more than once, ${where}${more}. Each line counts as a player.`];
}

/** Doubts about names that may have a score, or a part of one, stuck to them. */
export function stuckScores(names: string[], hasScores: boolean): string[] {
  const sample = names.slice(0, 200);
  const ending = /(?<=\D) -?[\d.,]{1,20}$/;
  if (sample.length < 2 || !sample.every((name) => ending.test(name))) return [];
  if (!hasScores)
    return ["Every name ends in a number. If those are scores, put a comma before each."];
  if (!areDifferentNames(sample.map((name) => name.replace(ending, "")))) return [];
  return [
    "Every name ends in a number. If that is the start of its score, put a semicolon before it.",
  ];
}
