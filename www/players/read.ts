// Reads `name,score` lines. A line that cannot be used stops the list, and is named.
import { clipped, counted, listed, number } from "../widget/format.js";
import { isScore, readScores } from "./scores.js";
import { type Row, readTable, type Table } from "./table.js";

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
const NAME = /^(name|player)$/i;
const SCORE = /^(score|points|rating)$/i;
const RANK = /^(rank(ing)?|place|pos(ition)?|seed)$/i;
const SUMMARY = /^((grand )?total|sum|average|mean):?$/i;

interface Columns {
  count: number;
  name: number;
  score: number;
}

function quote(text = ""): string {
  return `“${clipped(text, 30)}”`;
}

function chooseColumns({ header, rows }: Table): Columns {
  const numeric = (at: number): boolean => rows.some(({ cells }) => isScore(cells[at] ?? ""));
  const titles = header?.cells ?? [];
  if (titles.length <= 2) {
    const score = numeric(1) || !numeric(0) ? 1 : 0;
    return { count: 2, name: 1 - score, score };
  }
  const all = [...titles.keys()];
  const titled = (columns: number[], title: RegExp): number[] =>
    columns.filter((at) => title.test(titles[at] ?? ""));
  const [name = all.find((at) => !numeric(at))] = titled(all, NAME);
  const numbers = all.filter((at) => at !== name && numeric(at));
  const [score, other] = titled(numbers, SCORE).length > 0 ? titled(numbers, SCORE) : numbers;
  if (name === undefined || score === undefined || other !== undefined) {
    const columns = listed(
      titles.map((title) => quote(title)),
      6,
    );
    throw new ListError(
      `It is not clear which of ${columns} to use. Head one column “name” and one “score”.`,
    );
  }
  return { count: titles.length, name, score };
}

function fault({ cells, unclosed }: Row, columns: Columns, value: number): string | undefined {
  if (unclosed) return "has a quotation mark that is not closed where its field ends";
  if (cells.length > columns.count) {
    return `has ${cells.length} fields, not ${columns.count}: put quotation marks round one that holds a comma, or add a header`;
  }
  if (cells.length < 2) return `has only ${quote(cells[0])}: write name,score`;
  if (!cells[columns.name]) return "has no name";
  if (!Number.isNaN(value)) return undefined;
  const score = cells[columns.score];
  if (!score) return "has no score";
  return `has the score ${quote(score)}, which ${isScore(score) ? "is not written like the others" : "is not a number"}`;
}

/** @throws {ListError} With a message for the user. */
export function readList(pasted: string): PlayerList {
  if (pasted.length > MOST_BYTES || new Blob([pasted]).size > MOST_BYTES) {
    throw new ListError(`A list may hold up to ${MOST_BYTES / 1e6} MB, and this one holds more.`);
  }
  const table = readTable(pasted);
  const { header, rows } = table;
  if (rows.length === 0)
    throw new ListError("There are no players here. Write name,score on each line.");
  const columns = chooseColumns(table);
  const summary =
    rows.length > 1 && SUMMARY.test(rows.at(-1)?.cells[columns.name] ?? "") && rows.pop();

  const column = (at: number): string[] => rows.map(({ cells }) => cells[at] ?? "");
  const scores = column(columns.score);
  const { values, ambiguous } = readScores(scores, table.delimiter === ";");
  const complaints = rows.flatMap((row, at) => {
    const wrong =
      at === ambiguous
        ? `has the score ${quote(scores[at])}, whose mark could be decimal or could group thousands. Remove thousands separators, or give a score a fourth decimal`
        : fault(row, columns, values[at] ?? Number.NaN);
    return wrong ? [`Line ${number(row.line)} ${wrong}.`] : [];
  });
  if (complaints.length > 0) {
    const more = complaints.length - MOST_COMPLAINTS;
    const rest = more > 0 ? [`And ${counted(more, "more line")} cannot be read.`] : [];
    throw new ListError([...complaints.slice(0, MOST_COMPLAINTS), ...rest].join("\n"));
  }

  const title = header?.cells[columns.score] ?? "";
  const ranks = RANK.test(title);
  const notes = [
    header &&
      `Line ${header.line} was read as a header${table.titled ? ", under a title" : ""}, with scores in ${quote(title)}.`,
    summary && `Line ${number(summary.line)}, ${quote(summary.cells[columns.name])}, was left out.`,
    ranks ? "These are ranks, so lower is better." : "A higher score is better.",
    new Set(values).size < values.length && "Of equal scores, the later line wins.",
  ];
  return {
    names: column(columns.name),
    scores,
    values: Float64Array.from(values, (value) => (ranks ? -value : value)),
    notes: notes.filter((note) => typeof note === "string"),
  };
}
