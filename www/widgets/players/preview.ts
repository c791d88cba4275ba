// How a list was read, and the controls that change that.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Survey } from "../../../js/list/survey.js";
import { type Form, menu, message, type Option } from "../../kit/fields.js";
import { complaints } from "../../lists/read.js";
import { clipped, counted } from "../../words/format.js";
import { DELIMITERS } from "./settings.js";

export function preview(form: Form, found: Survey, lower: boolean): TemplateResult {
  const { columns, preview: rows, names, faults, doubts, notes, ambiguity } = found;
  const options = (none: string): Option[] => [
    ...columns.titles.map((title, at): Option => [at, clipped(title, 24)]),
    ["none", none],
  ];
  const choice = (key: string, label: string, value: Option[0], all: Option[]): TemplateResult =>
    html`<span class="field"><label for=${key}>${label}</label>${menu(form, key, value, all)}</span>${message(form, key)}`;
  const guessed = (key: string, label: string, all: Option[]): TemplateResult =>
    choice(key, label, "", [["", ambiguity?.choice === key ? "Choose…" : "As found"], ...all]);
  const kind = (at: number): string => (at === columns.name || at === columns.score ? "used" : "");
  const shown = columns.titles.slice(0, 12);
  return html`<div class="panel stack preview">
    <div class="row choices">
      ${choice("name", "Names", columns.name ?? "none", options("Line numbers"))}
      ${choice("score", "Scores", columns.score ?? "none", options("None: I will judge"))}
      ${
        columns.score === undefined
          ? nothing
          : html`<label class="field"><input type="checkbox" .checked=${live(lower)}
              @change=${({ target }: Event) => form.set({ lower: (target as HTMLInputElement).checked })} />Lower is better</label>`
      }
      ${message(form, "lower")}
    </div>
    <div class="scrolls" tabindex="0" role="group" aria-label="The first rows"><table>
      <thead><tr><th scope="col">Line</th>${shown.map((title, at) => html`<th scope="col" class=${kind(at)}>${clipped(title, 24)}</th>`)}</tr></thead>
      <tbody>${rows.map(({ line, cells }) => html`<tr><th scope="row">${line}</th>${shown.map((_, at) => html`<td class=${kind(at)}>${clipped(cells[at] ?? "", 24)}</td>`)}</tr>`)}</tbody>
    </table></div>
    <p class="muted read"><b>${counted(names.length, "player")}.</b> ${notes.join(" ")}</p>
    ${doubts.map((doubt) => html`<p class="doubt"><b>Check:</b> ${doubt}</p>`)}
    ${faults.length > 0 ? html`<p class="error" role="alert">${[`${counted(faults.length, "line")} left out:`, ...complaints(faults)].join("\n")}</p>` : nothing}
    ${ambiguity ? html`<p class="error" role="alert">${ambiguity.why} Choose below.</p>` : nothing}
    <details ?open=${!!ambiguity || ["decimal", "delimiter", "header"].some((key) => form.texts[key] !== undefined)}>
      <summary>How it is read</summary>
      <div class="row choices">
        ${guessed("decimal", "Decimal mark", [
          ["point", "Point: 1,200.5"],
          ["comma", "Comma: 1.200,5"],
        ])}
        ${guessed(
          "delimiter",
          "Columns split by",
          Object.keys(DELIMITERS).map((key): Option => [key, key === "none" ? "nothing" : key]),
        )}
        ${guessed("header", "Header", [
          [true, "Yes"],
          [false, "No"],
        ])}
      </div>
    </details>
  </div>`;
}
