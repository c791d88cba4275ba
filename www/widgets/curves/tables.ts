// The paper's two tables, computed for the chosen model.
import { html, nothing, type TemplateResult } from "lit";
import { type Costs, costs, type Model, saving } from "../../engine/engine.js";
import type { Table } from "../../share/exports.js";
import { csv, download } from "../../share/files.js";

type Row = Costs & { alpha: number };
type Column = keyof Costs;

interface Footnote {
  percentile: number;
  columns: Column[];
  /** Whether it is about the model on show. */
  applies(model: Model): boolean;
  text: string;
}

const FOOTNOTES: Footnote[] = [
  {
    percentile: 3,
    columns: ["yao"],
    applies: ({ groupSize, tuned }) => groupSize === 2 && tuned,
    text: "The paper prints 1.3069: a digit is missing from 1.30609.",
  },
  {
    percentile: 9,
    columns: ["scheme", "yao"],
    applies: ({ groupSize, cap, tuned }) => groupSize === 4 && cap === 3 && tuned,
    text: "The paper counts this row as a win. With cap 3 it is a tie; with cap 2.95 it is a win.",
  },
  {
    percentile: 12,
    columns: ["f"],
    applies: ({ tuned }) => tuned,
    text: "The paper prints 2.0320, which is neither of the two values beside it.",
  },
  {
    percentile: 25,
    columns: ["l", "g", "gNext"],
    applies: () => true,
    text: "The paper prints l = 2, with 2.7500 and 2.7187. The formula gives exactly 3; the tuned f is the same either way.",
  },
];

function rowsOf(model: Model): Row[] {
  return Array.from({ length: Math.floor(100 / (model.groupSize + 1)) }, (_, at) => {
    const alpha = (at + 1) / 100;
    return { alpha, ...costs(alpha, model) };
  });
}

export function costSymbol(subscript: string): TemplateResult {
  return html`<var>c</var><sub>${subscript}</sub>`;
}

/** Rounds halves up, which `toFixed` alone does or does not by the luck of binary fractions. */
export function fourPlaces(value: number): string {
  return (value + 1e-12).toFixed(4);
}

export function percent(value: number): string {
  return `${value.toFixed(2).replace("-", "−")}%`;
}

export function costTable(model: Model): Table {
  const heads = `alpha l g g_next f ${model.groupSize === 2 ? "c_a1" : "c_a"} c_yao saving_percent`;
  const rows = rowsOf(model).map(({ alpha, l, g, gNext, f, scheme, yao }) =>
    [alpha, l, g, gNext, f, scheme, yao, saving(scheme, yao)].map((value) =>
      Number(value.toFixed(10)),
    ),
  );
  return [heads.split(" "), ...rows];
}

function save(model: Model): void {
  const { groupSize, cap, tuned } = model;
  download(
    `costs-groups-of-${groupSize}-cap-${cap}-${tuned ? "tuned" : "untuned"}.csv`,
    csv(costTable(model)),
  );
}

export function tables(
  model: Model,
  alpha: number,
  choose: (alpha: number) => void,
): TemplateResult {
  const rows = rowsOf(model);
  const notes = FOOTNOTES.filter((note) => note.applies(model) && note.percentile <= rows.length);
  const letter = (at: number): string => "abcd".charAt(at);
  const cell = (row: Row, column: Column): TemplateResult => {
    const at = notes.findIndex(
      (note) => note.percentile / 100 === row.alpha && note.columns.includes(column),
    );
    return html`<td>${column === "l" ? row.l : fourPlaces(row[column])}${
      at < 0 ? nothing : html`<sup title=${notes[at]?.text}>${letter(at)}</sup>`
    }</td>`;
  };
  const table = (
    caption: string,
    heads: TemplateResult[],
    cells: (row: Row) => TemplateResult[],
  ): TemplateResult =>
    html`<table>
      <caption>${caption}</caption>
      <thead><tr><th scope="col"><var>α</var></th>${heads.map((head) => html`<th scope="col">${head}</th>`)}</tr></thead>
      <tbody>${rows.map(
        (
          row,
        ) => html`<tr class=${row.alpha === alpha ? "chosen" : ""} @click=${() => choose(row.alpha)}>
          <th scope="row">${row.alpha.toFixed(2)}</th>${cells(row)}</tr>`,
      )}</tbody>
    </table>`;
  return html`<div class="tables">
    ${table(
      "Selecting the αn-th best",
      [
        html`<var>l</var>`,
        html`<var>g(α, l)</var>`,
        html`<var>g(α, l+1)</var>`,
        html`<var>f(α)</var>`,
      ],
      (row) => (["l", "g", "gNext", "f"] as const).map((column) => cell(row, column)),
    )}
    ${table(
      "Finding a mediocre player",
      [costSymbol(model.groupSize === 2 ? "A1" : "A"), costSymbol("Yao"), html`saving`],
      (row) => [
        cell(row, "scheme"),
        cell(row, "yao"),
        html`<td>${percent(saving(row.scheme, row.yao))}</td>`,
      ],
    )}
    <div class="stack notes">
      <p class="muted">Computed in your browser from the assumptions above, and rounded. The paper mostly
        truncates, so a last digit may differ by one. Click a row to choose its <var>α</var>.</p>
      ${notes.map((note, at) => html`<p class="muted footnote"><sup>${letter(at)}</sup> Row ${(note.percentile / 100).toFixed(2)}. ${note.text}</p>`)}
      <p><button type="button" @click=${() => save(model)}>Download CSV</button></p>
    </div>
  </div>`;
}
