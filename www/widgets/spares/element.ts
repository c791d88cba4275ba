import { html, nothing, type TemplateResult } from "lit";
import type { Reading } from "../../attributes/reading.js";
import { readSidesUpTo, SIDES, type Sides } from "../../attributes/sides.js";
import chartStyles from "../../kit/chart.css";
import type { Remote } from "../../kit/controllers/clicker.js";
import { message } from "../../kit/fields.js";
import { type Fitted, fixedLines } from "../../kit/layouts.js";
import { define, styles, Widget } from "../../kit/widget.js";
import type { Exports, Labels, Table } from "../../share/exports.js";
import { chart } from "./chart.js";
import { MOST_SUM, OFFERED, type Series, seriesOf } from "./series.js";
import sparesStyles from "./spares.css";
import { conclusion, heading, scaleNote } from "./words.js";

/** Links leave out what they like, so these can never change. */
const DEFAULTS: Sides = { i: 2, j: 3 };

/** In pixels: the chart's height, unless it is fitted. */
const USUAL_HEIGHT = 300;

/** `<mediocre-spares>`: the least mean as spare players are added, beside the worst case. */
export class Spares extends Widget<typeof SIDES> {
  static override declared = SIDES;
  static override styles = styles(chartStyles, sparesStyles);

  #series = seriesOf(DEFAULTS);

  protected override read(reading: Reading<typeof SIDES>): void {
    this.#series = seriesOf(readSidesUpTo(reading, MOST_SUM, DEFAULTS) ?? this.#series);
  }

  protected override view(): TemplateResult {
    return html`<div class="stack">
      ${this.#choices()}
      <div class="stack scene">
        ${this.#heading()} ${chart(this.#series, this.width, USUAL_HEIGHT)} ${this.#conclusion()}
      </div>
    </div>`;
  }

  protected override fitted(): Fitted {
    const room = this.fitter.stretch;
    const figure = html`${this.#heading()}
      <div class="stretch">${room && chart(this.#series, room.width, room.height)}</div>
      ${fixedLines((room?.width ?? 0) < 560 ? 3 : 2, this.#conclusion())}`;
    return { figure, panel: { label: "Controls", content: this.#choices(), startsShut: true } };
  }

  /** A step goes along the buttons. */
  protected override remote(): Remote {
    const step = (direction: 1 | -1): void => {
      const at = OFFERED.findIndex((series) => this.#isChosen(series));
      const next = OFFERED[Math.max(0, at + direction)];
      if (next) this.set({ i: next.i, j: next.j });
    };
    return { step };
  }

  protected override exports(): Exports {
    const { i, j, points } = this.#series;
    const data = (): Table => [
      ["i", "j", "n", "spares", "worst_case", "least_mean", "total_matches", "rankings"],
      ...points.map((at) => [i, j, at.n, at.spares, at.worst, at.mean, at.total, at.rankings]),
    ];
    const labels = (): Labels => ({
      title: `The least mean and the worst case, with spare players: i = ${i}, j = ${j}`,
      details:
        "The mean is over all rankings. Each point has its own best strategy, found by exact search.",
    });
    return { figures: [{ name: "Spares", selector: ".scene", labels, data }] };
  }

  #isChosen(series: Sides): boolean {
    const { i, j } = this.#series;
    return series.i === Math.min(i, j) && series.j === Math.max(i, j);
  }

  #heading(): TemplateResult {
    return html`<div class="heading">
      <h3>${heading(this.#series)}</h3> <p class="muted">${scaleNote(this.#series)}</p>
    </div>`;
  }

  #conclusion(): TemplateResult {
    return html`<p class="conclusion" aria-live="polite">${conclusion(this.#series)}</p>`;
  }

  #choices(): TemplateResult {
    const form = this.form();
    const choice = (series: Series): TemplateResult => {
      const { i, j } = series;
      return html`<button type="button" aria-pressed=${this.#isChosen(series)}
        aria-label="${i}, ${j}: ${i} above and ${j} below" @click=${() => this.set({ i, j })}>${i}, ${j}</button>`;
    };
    const group = (label: string, helped: boolean): TemplateResult =>
      html`<div role="group" aria-label=${label}>
        <span class="muted">${label} for <var>i</var>, <var>j</var></span>
        <div class="switches">${OFFERED.filter(({ saving }) => saving > 0 === helped).map(choice)}</div>
      </div>`;
    return html`<div class="row choices unprinted">
      ${group("Spare players help", true)} ${group("No saving found", false)}
      ${this.minimal ? nothing : [message(form, "i"), message(form, "j")]}
    </div>`;
  }
}

define("mediocre-spares", Spares);
