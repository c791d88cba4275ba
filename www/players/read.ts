// Reads `name,score` lines. A line that cannot be used stops the list, and is named.
import Papa from "papaparse";
import { clipped, counted, number } from "../widget/format.js";
import { isScore, readScores } from "./scores.js";

export interface PlayerList {
  names: string[];
  /** As they were written. */
  scores: string[];
  /** Larger is stronger. */
  values: Float64Array;
  /** What was assumed in reading, for the user to check. */
  notes: string[];
}

export class ListError extends Error {}

const MOST_BYTES = 20_000_000;
const MOST_COMPLAINTS = 5;
/** In order of preference: a comma may be a decimal comma, so it comes last. */
const DELIMITERS = ["\t", ";", "|", ","];
const MISSING = /^(n\/?a|nan|null|none|nil|unknown|missing|tbd|inf(inity)?)$/i;
const LOWER_IS_BETTER = /^(rank(ing)?|place|pos(ition)?|seed)$/i;

interface Row {
  line: number;
  cells: string[];
  unclosed: boolean;
}

function split(text: string, delimiter: string, preview = 0): Row[] {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n", preview });
  const unclosed = new Set(errors.map((error) => error.row));
  let next = 1;
  return data.flatMap((raw, index) => {
    const line = next;
    next += raw.reduce((lines, cell) => lines + cell.split("\n").length - 1, 1);
    const cells = raw.map((cell) =>
      cell
        .trim()
        .replace(/^"([^"]*)"$/, "$1")
        .replace(/\s+/g, " "),
    );
    while (cells.at(-1) === "") cells.pop();
    return cells.length > 0 ? [{ line, cells, unclosed: unclosed.has(index) }] : [];
  });
}

function guessDelimiter(text: string): string {
  const fits = DELIMITERS.map(
    (delimiter) => split(text, delimiter, 200).filter(({ cells }) => cells.length > 1).length,
  );
  // Nearly as many rows will do: a title, or one bad line, must not hand the choice to the comma.
  const enough = Math.max(1, 0.5 * Math.max(...fits));
  return DELIMITERS.find((_, at) => (fits[at] ?? 0) >= enough) ?? ",";
}

function isHeader({ cells }: Row): boolean {
  const isLabel = (cell: string): boolean =>
    /(^|\s)[\p{L}(]/u.test(cell) && !MISSING.test(cell) && !isScore(cell);
  return cells.length > 1 && cells.every(isLabel);
}

function complaint({ line, cells, unclosed }: Row, scoreAt: number, value: number): string[] {
  const say = (what: string): string[] => [`Line ${number(line)} ${what}.`];
  const quote = (text = ""): string => `“${clipped(text, 30)}”`;
  if (unclosed) return say("has a quotation mark that is not closed where its field ends");
  if (cells.length > 2) {
    return say(
      `has ${cells.length} fields: keep only the name and the score, and put quotation marks round one that holds a comma`,
    );
  }
  if (cells.length < 2) return say(`has only ${quote(cells[0])}: write name,score`);
  if (!cells[1 - scoreAt]) return say("has no name");
  if (!Number.isNaN(value)) return [];
  const why = isScore(cells[scoreAt] ?? "") ? "is not written like the others" : "is not a number";
  return say(`has the score ${quote(cells[scoreAt])}, which ${why}`);
}

/** @throws {ListError} With a message for the user. */
export function readList(pasted: string): PlayerList {
  if (pasted.length > MOST_BYTES || new Blob([pasted]).size > MOST_BYTES) {
    throw new ListError(`A list may hold up to ${MOST_BYTES / 1e6} MB, and this one holds more.`);
  }
  const whole = pasted.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const declared = /^"?sep=(.)"?$/im.exec(whole.slice(0, whole.indexOf("\n")));
  const text = whole.slice(declared?.[0].length ?? 0);
  const delimiter = declared?.[1] ?? guessDelimiter(text);
  const all = split(text, delimiter);

  // Lines of one field are a title only if a header follows them. Otherwise they lack a score.
  const first = all.findIndex(({ cells }) => cells.length > 1);
  const header = all[first] && isHeader(all[first]) ? all[first] : undefined;
  const rows = header ? all.slice(first + 1) : all;
  if (rows.length === 0)
    throw new ListError("There are no players here. Write name,score on each line.");

  const column = (at: number): string[] => rows.map(({ cells }) => cells[at] ?? "");
  const scoreAt = column(1).some(isScore) || !column(0).some(isScore) ? 1 : 0;
  const scores = column(scoreAt);
  const { values, ambiguous } = readScores(scores, delimiter === ";");
  const complaints = rows.flatMap((row, at) => complaint(row, scoreAt, values[at] ?? Number.NaN));
  if (ambiguous !== undefined) {
    complaints.push(
      `Line ${rows[ambiguous]?.line} has the score “${scores[ambiguous]}”, whose mark could be decimal or could group thousands. Remove thousands separators, or give a score a fourth decimal.`,
    );
  }
  if (complaints.length > 0) {
    const more = complaints.length - MOST_COMPLAINTS;
    const rest = more > 0 ? [`And ${counted(more, "more line")} cannot be read.`] : [];
    throw new ListError([...complaints.slice(0, MOST_COMPLAINTS), ...rest].join("\n"));
  }

  const lowerIsBetter = LOWER_IS_BETTER.test(header?.cells[scoreAt] ?? "");
  const heading = `${first > 0 ? "Lines up to" : "Line"} ${header?.line} (“${clipped(header?.cells.join(", ") ?? "", 40)}”)`;
  return {
    names: column(1 - scoreAt),
    scores,
    values: Float64Array.from(values, (value) => (lowerIsBetter ? -value : value)),
    notes: [
      ...(header ? [`${heading} ${first > 0 ? "were" : "was"} read as a header.`] : []),
      lowerIsBetter ? "These are ranks, so lower is better." : "A higher score is better.",
      ...(new Set(values).size < values.length ? ["Of equal scores, the later line wins."] : []),
    ],
  };
}
