// Splits pasted text into a header and rows of cells, each row with its line number.
import Papa from "papaparse";
import { isScore } from "./scores.js";

/** In order of preference: a comma may be a decimal comma, so it comes last. */
const DELIMITERS = ["\t", ";", "|", ","];
const MISSING = /^(n\/?a|nan|null|none|nil|unknown|missing|tbd|inf(inity)?)$/i;

export interface Row {
  line: number;
  cells: string[];
  /** Whether a quoted field in it is malformed. */
  unclosed: boolean;
}

export interface Table {
  delimiter: string;
  header: Row | undefined;
  /** Whether there were lines above the header. */
  titled: boolean;
  rows: Row[];
}

function tidy(cell: string): string {
  // Papa takes a quotation mark for text if a space stands before it.
  const unquoted = cell.trim().replace(/^"([^"]*)"$/, "$1");
  return unquoted.replace(/\s+/g, " ");
}

function split(text: string, delimiter: string, preview = 0): Row[] {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n", preview });
  const unclosed = new Set(errors.map((error) => error.row));
  let next = 1;
  return data.flatMap((raw, index) => {
    const line = next;
    next += raw.reduce((lines, cell) => lines + cell.split("\n").length - 1, 1);
    const cells = raw.map(tidy);
    while (cells.at(-1) === "") cells.pop();
    return cells.length > 0 ? [{ line, cells, unclosed: unclosed.has(index) }] : [];
  });
}

function guessDelimiter(text: string): string {
  const fits = DELIMITERS.map(
    (delimiter) => split(text, delimiter, 200).filter(({ cells }) => cells.length > 1).length,
  );
  // Half as many rows will do: a title, or one bad line, must not hand the choice to the comma.
  const enough = Math.max(1, 0.5 * Math.max(...fits));
  return DELIMITERS.find((_, at) => (fits[at] ?? 0) >= enough) ?? ",";
}

function isHeader({ cells }: Row): boolean {
  const isLabel = (cell: string): boolean =>
    /(^|\s)\(?\p{L}|^#$/u.test(cell) && !MISSING.test(cell) && !isScore(cell);
  return cells.filter(Boolean).length > 1 && cells.filter(Boolean).every(isLabel);
}

export function readTable(pasted: string): Table {
  const whole = pasted
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/^```\w*$/gm, "");
  const declared = /^"?sep=(.)"?(?=\n)/i.exec(whole);
  const text = whole.slice(declared?.[0].length ?? 0);
  const delimiter = declared?.[1] ?? guessDelimiter(text);
  const all = split(text, delimiter);

  const used = new Set<number>();
  for (const { cells } of all) for (const [at, cell] of cells.entries()) if (cell) used.add(at);
  for (const row of all) row.cells = row.cells.filter((_, at) => used.has(at));

  // Lines of one field are a title only if a header follows them. Otherwise they lack a score.
  const first = all.findIndex(({ cells }) => cells.length > 1);
  const header = all[first] && isHeader(all[first]) ? all[first] : undefined;
  return { delimiter, header, titled: first > 0, rows: header ? all.slice(first + 1) : all };
}
