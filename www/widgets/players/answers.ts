// An umpire's answers, as they are kept in the browser and in a file. People keep these: see
// docs/formats.md before changing a field.
import { diagram, type Edge } from "../../engine/engine.js";
import { parseShare } from "./settings.js";

export const MOST_JUDGED = 500;
export const MOST_SAVED_BYTES = 5_000_000;

export interface Saved {
  names: string[];
  /** As they were typed: counts or percentages. */
  i: string;
  j: string;
  seed: number;
  /** Better and worse, as positions in `names`. They are facts, so they serve any later scheme. */
  answers: Edge[];
  /** If the players are files: a fingerprint of each, so that another file of the same name is told apart. */
  prints?: string[] | undefined;
}

const FORMAT = "mediocre-answers";

export function writeSaved({ names, i, j, seed, answers, prints }: Saved): string {
  return JSON.stringify({ format: FORMAT, version: 1, names, i, j, seed, answers, prints });
}

export function looksSaved(text: string): boolean {
  return new RegExp(`"format"\\s*:\\s*"${FORMAT}"`).test(text.slice(0, 200));
}

/** @throws With a message that names what is wrong. */
export function readSaved(text: string): Saved {
  let file: Record<string, unknown> | null;
  try {
    file = JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch {
    throw new Error(
      text.includes(FORMAT)
        ? "it is damaged, and may have been cut short"
        : "it is not a file of saved answers",
    );
  }
  if (file?.format !== FORMAT) throw new Error("it is not a file of saved answers");
  if (typeof file.version === "number" && file.version > 1)
    throw new Error(`it has format version ${file.version}, which needs a later release`);
  const { version, names, i, j, seed, answers, prints } = file;
  const need = (field: string, holds: boolean): void => {
    if (!holds) throw new Error(`it is damaged: its “${field}” cannot be used`);
  };
  need("version", version === 1);
  const n = Array.isArray(names) ? names.length : 0;
  const isName = (name: unknown): boolean =>
    typeof name === "string" && name !== "" && name === name.replace(/\s+/g, " ").trim();
  need(
    "names",
    n > 0 &&
      n <= MOST_JUDGED &&
      new Set(names as unknown[]).size === n &&
      (names as unknown[]).every(isName),
  );
  for (const [field, share] of Object.entries({ i, j }))
    need(field, typeof share === "string" && parseShare(share, n) !== undefined);
  need("seed", Number.isSafeInteger(seed) && (seed as number) >= 0);
  const isPlayer = (player: unknown): boolean =>
    Number.isInteger(player) && (player as number) >= 0 && (player as number) < n;
  need(
    "answers",
    Array.isArray(answers) &&
      answers.every((pair) => Array.isArray(pair) && pair.length === 2 && pair.every(isPlayer)),
  );
  const isPrinted =
    Array.isArray(prints) &&
    prints.length === n &&
    prints.every((each) => typeof each === "string");
  need("prints", prints === undefined || isPrinted);
  const saved = { names, i, j, seed, answers, prints } as Saved;
  try {
    diagram(n, saved.answers.flat());
  } catch {
    throw new Error("it is damaged: its answers contradict each other");
  }
  return saved;
}
