// Everything that can be told about a list: its players, what was assumed, and what is wrong.
import { type Chosen, locate } from "./choice.js";
import { type Choice, chooseColumns } from "./columns.js";
import { checkText, ListError, quote } from "./decode.js";
import { directionOf } from "./direction.js";
import type { Row } from "./fields.js";
import { isPlainHeader } from "./header.js";
import { repeats, stuckScores, unnumbered } from "./names.js";
import { type Profile, profiles } from "./profile.js";
import { ABSENT, CONTENTS } from "./rules.js";
import { isScore, type Notation, readScores } from "./scores.js";
import { confirmed, findSummaries, labelOf } from "./summaries.js";
import { readTable, type Table } from "./table.js";

/** Whatever is left out is worked out from the list. */
export interface Choices extends Chosen {
  decimal?: "." | "," | undefined;
  delimiter?: string | undefined;
  header?: boolean | undefined;
}

/** Blank columns are left out, and the rest are known by their places in `titles`. */
export interface Columns {
  titles: string[];
  /** Each one's position in the file. */
  positions: number[];
  names: number[];
  score: number | undefined;
  /** The columns that could as well be the score, if the choice was a guess. */
  rivals: number[];
}

export interface Survey {
  columns: Columns;
  /** The first few rows. */
  preview: Row[];
  /** For each player. */
  names: string[];
  lines: number[];
  /** As they were written, and as numbers. Both are empty if no column is the score. */
  scores: string[];
  values: number[];
  /** For each player of a list with no scores, its cells. Saved answers may go by any of them. */
  aliases: string[][];
  lowerIsBetter: boolean;
  /** One for each row that was left out because it could not be read. */
  faults: string[];
  /** Guesses that might be wrong. Those about the direction are apart, since a caller may set it. */
  doubts: string[];
  directionDoubts: string[];
  /** If there is no score, why each column of numbers is not it. */
  passedOver: string[];
  /** What was plain enough, for someone who wants to check. */
  notes: string[];
  /** Set if the list cannot be ranked until the caller has made that `choice`. */
  obstacle?: { choice: "decimal" | "delimiter" | "score"; why: string } | undefined;
}

const PREVIEW_ROWS = 5;
/** No one judges a longer list by hand. */
const MOST_ALIASED = 1000;

function fault(
  { cells, unclosed }: Row,
  width: number,
  { names, score }: Choice,
  value: number,
): string | undefined {
  if (unclosed) {
    return "has a quotation mark that is not closed where its field ends, and may have swallowed the lines after it";
  }
  if (cells.length > width) {
    return `has ${cells.length} fields, not ${width}: put quotation marks round one that holds a comma, or add a header`;
  }
  const isNameless = names.length > 0 && names.every(({ at }) => !cells[at]);
  if (isNameless && (!score || cells.length > 1)) return "has no name";
  if (!score) return undefined;
  if (cells.length < 2 && names.length > 0) return `has only ${quote(cells[0])}: write name,score`;
  if (!Number.isNaN(value)) return undefined;
  const text = cells[score.at];
  if (!text) return "has no score";
  if (/^[0:.]+$/.test(text)) return `has the time ${quote(text)}, which was taken to mean no time`;
  return `has the score ${quote(text)}, which ${isScore(text) ? "is not written like the others" : "is not a number"}`;
}

function unreadable({ title, cells }: Profile): string {
  const example = cells.find((cell) => !isScore(cell) && !ABSENT.test(cell));
  const holds = example ? `it holds ${quote(example)}` : "it is empty";
  return `The scores in ${quote(title)} cannot be read: ${holds}.`;
}

/** Adds what there is to say about how the list is laid out. */
function describeLayout(
  found: Survey,
  { header, title, isSpaced, rows }: Table,
  choices: Choices,
): void {
  const { columns, names, values, doubts, notes } = found;
  const heading = columns.titles[columns.score ?? -1];
  if (header) {
    const plain = choices.header || isPlainHeader(header);
    const said = `Line ${header.line} was read as a header${title.length > 0 ? ", under a title" : ""}${heading ? `, with scores in ${quote(heading)}` : ""}.`;
    // Without a familiar title, it could be a player whose score is a word.
    if (plain && title.every(({ cells }) => cells.length === 1)) notes.push(said);
    else
      doubts.push(`${said} ${plain ? "What is above it" : "If it is a player, it"} was left out.`);
  } else if (choices.header === undefined && CONTENTS.year.test(found.scores[0] ?? "")) {
    const isOddOneOut = values.length > 2 && values.slice(1).every((value) => value < 500);
    if (isOddOneOut)
      doubts.push(
        `Line ${rows[0]?.line} was read as a player, but could be a header with a year in it.`,
      );
  }
  const [first = 0, ...rest] = names.slice(0, 200).map((name) => name.split(" ").length);
  if (isSpaced && !header && rest.length > 1 && first >= Math.max(...rest) + 2) {
    doubts.push(`Line ${found.lines[0]} was read as a player, but could be a title.`);
  }
  if (isSpaced) notes.push("The columns were told apart by their spaces.");
  if (choices.score !== undefined || choices.delimiter) return;
  if (!header) doubts.push(...stuckScores(names, heading !== undefined));
  if (heading === undefined && rows.length === 1 && names[0]?.includes(",")) {
    doubts.push("This is one name. Put each player on a line of its own.");
  }
}

/** @throws {ListError} If there is no list to speak of. */
export function survey(text: string, choices: Choices = {}): Survey {
  const isCounted = choices.name !== undefined || choices.score !== undefined;
  const table = readTable(checkText(text), choices, isCounted);
  const { header, positions } = table;
  if (table.rows.length === 0)
    throw new ListError("There are no players here. Write name,score on each line.");
  const notation: Notation = { commaIsLikely: table.delimiter === ";", decimal: choices.decimal };
  const summaries = findSummaries(table.rows);
  const { sure } = summaries;
  const possible = new Set(summaries.blocks.flat());
  const all = profiles(
    table,
    table.rows.filter((row) => !sure.has(row) && !possible.has(row)),
    notation,
  );
  const asked = locate(choices, all, positions);
  const choice = chooseColumns(all, asked, !!header);
  const { score, rivals } = choice;
  // Among bare names, a comma is part of a name.
  const areBare = !score && !header && all.length > 1 && choice.doubts.length === 0;
  if (areBare && table.delimiter === "," && !choices.delimiter && !isCounted) {
    return withPlainNames(survey(text, { ...choices, delimiter: "none" }));
  }

  // Among names to be judged, "Mean" is a name like any other.
  const rows = score || header ? table.rows.filter((row) => !sure.has(row)) : table.rows;
  const texts = score ? rows.map(({ cells }) => cells[score.at] ?? "") : [];
  const { values, unsure, ambiguous } = readScores(texts, notation, score?.role);
  const late = score ? confirmed(summaries, rows, values) : new Set<Row>();
  const { lowerIsBetter = false, doubts: directionDoubts = [] } = score
    ? directionOf(score, all)
    : {};
  const found: Survey = {
    columns: {
      titles: all.map(({ title }) => title),
      positions,
      names: choice.names.map(({ at }) => at),
      score: score?.at,
      rivals: rivals.map(({ at }) => at),
    },
    preview: rows.slice(0, PREVIEW_ROWS),
    names: [],
    lines: [],
    scores: [],
    values: [],
    aliases: [],
    lowerIsBetter,
    faults: [],
    doubts: [],
    directionDoubts,
    passedOver: score ? [] : choice.doubts,
    notes: [],
  };
  const leftOut = rows === table.rows ? [] : [...sure];
  for (const [at, row] of rows.entries()) {
    const value = values[at] ?? Number.NaN;
    const wrong = fault(row, all.length, choice, value);
    if (late.has(row)) leftOut.push(row);
    else if (wrong) found.faults.push(`Line ${row.line} ${wrong}.`);
    else {
      const parts = choice.names.map((column) => row.cells[column.at]).filter(Boolean);
      found.names.push(parts.join(" ") || `Line ${row.line}`);
      found.lines.push(row.line);
      if (!score && rows.length <= MOST_ALIASED) found.aliases.push(row.cells);
      if (score) {
        found.scores.push(texts[at] ?? "");
        found.values.push(value);
      }
    }
  }

  const { doubts } = found;
  describeLayout(found, table, choices);
  leftOut.sort((a, b) => a.line - b.line);
  for (const row of leftOut) doubts.push(`Line ${row.line}, ${quote(labelOf(row))}, was left out.`);
  doubts.push(...asked.doubts, ...(score ? choice.doubts : []));
  if (score && rivals.length > 0) {
    const others = rivals.slice(0, 5).map(({ title }) => quote(title));
    doubts.push(
      `The scores were taken from ${quote(score.title)}, but could be in ${others.join(" or ")}.`,
    );
  }
  if (score) doubts.push(...repeats(found.names, found.lines));
  if (unsure !== undefined) {
    const why = `Line ${rows[unsure]?.line} has the score ${quote(texts[unsure])}, whose mark could be decimal or could group thousands.`;
    if (ambiguous) found.obstacle = { choice: "decimal", why };
    else
      doubts.push(`${why} It was read as ${values[unsure]}; the ranking is the same either way.`);
  }
  if (table.unsure) {
    const why = `Line ${rows[0]?.line}, ${quote(rows[0]?.cells[0])}, could be one number, or a player's number and a score.`;
    found.obstacle = { choice: "delimiter", why };
  }
  // A column that was asked for, or that has no title, is given up on only if it has no score at all.
  const isTitled = !!score?.role && !asked.score;
  if (score && (isTitled ? !score.isReadable : found.values.length === 0 && score.share === 0)) {
    found.obstacle = { choice: "score", why: unreadable(score) };
  }
  // A list that is read line by line, as one of saved answers is, keeps every name as it is written.
  return choices.delimiter === "none" ? found : withPlainNames(found);
}

function withPlainNames(found: Survey): Survey {
  return { ...found, names: unnumbered(found.names) };
}
