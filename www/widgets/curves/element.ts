import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators/state.js";
import { guard } from "lit/directives/guard.js";
import { isInRange } from "../../attributes/alpha.js";
import type { Changes } from "../../attributes/reading.js";
import { type Comparison, compareCurves, costs, instanceAt, saving } from "../../engine/engine.js";
import type { Remote } from "../../kit/controllers/clicker.js";
import { Fold } from "../../kit/controllers/fold.js";
import { Job } from "../../kit/controllers/job.js";
import { LazyModule } from "../../kit/controllers/lazy-module.js";
import { type Fitted, fixedLines } from "../../kit/layouts.js";
import { linkedCourt, openOnCourt } from "../../kit/linked-court.js";
import { Memo } from "../../kit/memo.js";
import { define, styles, Widget } from "../../kit/widget.js";
import type { Exports, Labels, Table } from "../../share/exports.js";
import { exactly, parseAlpha, writeAlpha } from "../../words/alpha.js";
import { number } from "../../words/format.js";
import { SCHEMES } from "../../words/schemes.js";
import { type Average, averageAt, averagesData, averagesTable, runAverages } from "./averages.js";
import type { Chart } from "./chart.js";
import { Cursor } from "./cursor.js";
import curvesStyles from "./curves.css";
import { labelsOf, pointsLegend } from "./labels.js";
import { measuredTable, measurePanel } from "./measure-panel.js";
import { MEASURE_KEYS, Measurement } from "./measurement.js";
import { MODEL_KEYS, modelPanel } from "./model-panel.js";
import { ATTRIBUTES, type CurvesReading, MODEL } from "./settings.js";
import { whoWins } from "./summary.js";
import { costTable, fourPlaces, percent, tables } from "./tables.js";

interface Curve {
  key: string;
  comparison: Comparison;
  cursor: Cursor;
}

/** The α shown when none is given: where the saving is greatest, or else well within range. */
function usualAlpha(groupSize: number): number {
  return 1 / (2 * groupSize);
}

/** `<mediocre-curves>`: the cost of a scheme against Yao's, and the paper's tables. */
export class Curves extends Widget<typeof ATTRIBUTES> {
  static override declared = ATTRIBUTES;
  static override styles = styles(curvesStyles);

  #model = MODEL;
  #alpha = usualAlpha(2);
  #withA2 = false;
  @state() accessor #hovered: number | undefined;
  #curve: Curve | undefined;
  readonly #chart = new Memo<Chart | undefined>();

  readonly #modelFold = new Fold(this);
  readonly #measureFold = new Fold(this);
  readonly #measurement = new Measurement(new Job(this));
  readonly #averages = new Job<Average>(this);
  readonly #charts = new LazyModule(this, () => import("./chart.js"));

  protected override read(reading: CurvesReading): void {
    const model = reading.over(MODEL);
    const alpha = reading.get("alpha", model.groupSize);
    // A wrong α does not hold the switches back, nor a wrong switch α.
    if (!this.#curve || !reading.isWrong("groupSize", "cap", "tuned")) this.#model = model;
    const wanted = alpha ?? (this.#curve && reading.isWrong("alpha") ? this.#alpha : 1);
    const { groupSize } = this.#model;
    this.#alpha = isInRange(wanted, groupSize) ? wanted : usualAlpha(groupSize);

    const key = JSON.stringify(this.#model);
    if (this.#curve?.key !== key) {
      const comparison = compareCurves(this.#model);
      this.#curve = { key, comparison, cursor: new Cursor(comparison) };
      // A link that changes the assumptions shows that it does.
      this.#modelFold.open ||= model.cap !== MODEL.cap || model.tuned !== MODEL.tuned;
    }
    const withA2 = reading.get("a2") ?? (reading.isWrong("a2") && this.#withA2);
    // With larger groups the curves come down to where the averages and their labels stand.
    this.#withA2 = withA2 && this.#isPaired;
    this.#measurement.read(reading, groupSize);
    this.#modelFold.open ||= reading.isWrong(...MODEL_KEYS);
    this.#measureFold.open ||=
      reading.isWrong(...MEASURE_KEYS) || this.#measurement.job.state === "running";
  }

  protected override willUpdate(): void {
    super.willUpdate();
    if (!this.#withA2) this.#averages.clear();
    else if (this.#charts.wanted) this.#averages.run([], runAverages);
  }

  protected override view(): TemplateResult {
    const height = this.#withA2 ? 380 : this.width < 500 ? 440 : 500;
    const plots = html`<div>${this.#plots(height)}</div>`;
    if (this.minimal) {
      return html`<div class="stack ${this.#colour}">${plots} ${this.#readout()} ${this.#tables()}</div>`;
    }
    return html`<div class="curves stack ${this.#colour}">
      ${this.#summary()} ${plots} ${this.#readout()}
      <div class="row inline-fields unprinted">
        ${this.#watchButton()} <span class="muted">Choose any point on the chart to read it.</span>

      </div>
      ${this.#folds()}
    </div>`;
  }

  protected override fitted(): Fitted {
    const { stretch } = this.fitter;
    const projected = this.fullScreen.on;
    const panel = this.minimal
      ? { label: "Tables", content: this.#tables() }
      : { label: "Controls", content: [projected ? nothing : this.#summary(), this.#folds()] };
    const isMeasured = this.#measurement.points.length > 0;
    return {
      figure: html`${projected ? fixedLines(this.width < 800 ? 3 : 1, this.#summary()) : nothing}
        <div class="stretch">${stretch && this.#plots(stretch.height)}</div> ${this.#readout()}`,
      colour: this.#colour,
      foot: isMeasured ? pointsLegend(this.#measurement, this.#name) : nothing,
      panel,
    };
  }

  /** A step moves α by a hundredth. */
  protected override remote(): Remote {
    const step = (direction: 1 | -1): void => {
      const key = direction > 0 ? "ArrowRight" : "ArrowLeft";
      const to = this.#curve?.cursor.afterKey({ key, shiftKey: false }, this.#alpha);
      this.#hovered = undefined;
      if (to !== undefined) this.set({ alpha: exactly(to) });
    };
    return { step };
  }

  get #isPaired(): boolean {
    return this.#model.groupSize === 2;
  }

  get #name(): string {
    return this.#isPaired ? "A1" : "Algorithm A";
  }

  get #colour(): string {
    return SCHEMES[this.#isPaired ? "a1" : "hyperpairs"].colour;
  }

  /** The α that is being read. */
  get #pointedAt(): number {
    return Math.min(this.#hovered ?? this.#alpha, 1 / (this.#model.groupSize + 1));
  }

  #summary(): TemplateResult {
    return html`<p class="summary">${whoWins((this.#curve as Curve).comparison, this.#name)}</p>`;
  }

  #readout(): TemplateResult {
    const alpha = this.#pointedAt;
    const row = costs(alpha, this.#model);
    const isCorner = this.#modelFold.open && this.#curve?.cursor.isCorner(alpha);
    const last = this.#withA2
      ? html`<dt class="scheme scheme-a2">A2, a million</dt><dd>${this.#averageText(alpha)}</dd>`
      : html`<dt>Saving</dt><dd>${percent(saving(row.scheme, row.yao))}</dd>`;
    const { failure } = this.#averages;
    return html`${failure ? html`<p class="error" role="alert">${failure}</p>` : nothing}
    <dl class="panel readout">
      <dt><var>α</var>${isCorner ? html` <span class="muted">(a corner)</span>` : nothing}</dt>
      <dd>${writeAlpha(alpha)}</dd>
      <dt class="scheme scheme-yao">Yao</dt><dd>${fourPlaces(row.yao)}</dd>
      <dt class="scheme">${this.#isPaired ? "A1" : "A"}</dt><dd>${fourPlaces(row.scheme)}</dd>
      ${last}
    </dl>`;
  }

  /** It is read off the line between two measured means, so it has fewer places than the formulas. */
  #averageText(alpha: number): string {
    const average = averageAt(this.#averages.results, alpha);
    if (this.#averages.state === "running") return "measuring…";
    return average === undefined ? "–" : `≈\u00a0${average.toFixed(2)}`;
  }

  #tables(): TemplateResult {
    const model = this.#model;
    const measurement = this.#measurement;
    const key = this.#curve?.key;
    const main = this.#withA2
      ? averagesTable(this.#averages.results, model)
      : html`<details class="fold">
        <summary>The paper’s tables</summary>
        ${guard([key, this.#alpha], () => tables(model, this.#alpha, this.#choose))}
      </details>`;
    return html`${main}
      ${guard([measurement.job.results, key], () => measuredTable(measurement, model))}`;
  }

  #folds(): TemplateResult {
    const form = this.form(this.#edit);
    return html`<div class="row folds">
      ${this.#measureFold.render("Check against real runs", measurePanel(form, this.#measurement, this.#name))}
      ${this.#modelFold.render("Change the assumptions", modelPanel(form, this.#model, this.#alpha, !!linkedCourt(this)))}
      ${this.#tables()}
    </div>`;
  }

  protected override exports(): Exports {
    const model = this.#model;
    const { points, settings } = this.#measurement;
    const measured = (): Table => [
      ["alpha", "n", model.groupSize === 2 ? "a1" : "a", "yao"],
      ...points.map(({ alpha, scheme, yao }) => [alpha, settings.n, scheme, yao]),
    ];
    const labels = (): Labels =>
      labelsOf(model, this.#measurement, this.#name, this.#colour, this.#withA2);
    const data = (): Table =>
      this.#withA2 ? averagesData(this.#averages.results, model) : costTable(model);
    return {
      figures: [{ name: "Curves", selector: ".chart", labels, data }],
      tables: points.length > 0 ? { "Measured points": measured } : {},
    };
  }

  #plots(height: number): TemplateResult {
    const { key, comparison, cursor } = this.#curve as Curve;
    const { width } = this;
    const { job, points } = this.#measurement;
    const { module } = this.#charts;
    const averages = this.#withA2 ? this.#averages.results : undefined;
    const chart = this.#chart.of([module, key, width, height, job.results, averages], () =>
      module?.drawChart(
        comparison,
        { width, height },
        this.#isPaired ? "A1" : "A",
        points,
        averages,
      ),
    );
    if (!chart) {
      return html`<p class="muted" .style=${`height: ${height}px`}>
        ${this.#charts.failed ? "The chart did not load. The tables hold the same values." : "Loading the chart…"}</p>`;
    }
    const alpha = this.#pointedAt;
    const row = costs(alpha, this.#model);
    const hover = (to: number | undefined): void => {
      this.#hovered = to;
    };
    const pressed = (event: KeyboardEvent): void => {
      const to = cursor.afterKey(event, alpha);
      if (to === undefined && event.key !== "Enter") return;
      event.preventDefault();
      event.stopPropagation();
      this.#hovered = undefined;
      if (to === undefined) this.#choose(alpha);
      else this.set({ alpha: exactly(to) });
    };
    const clicked = (event: PointerEvent): void => {
      const to = cursor.atPointer(event, chart);
      // A finger cannot hover, so a tap only reads. The button loads the court.
      if (event.pointerType === "touch") this.set({ alpha: exactly(to) });
      else this.#choose(to);
    };
    const saved = saving(row.scheme, row.yao);
    const x = chart.x(alpha);
    const ring = (y: number, kind: string): TemplateResult =>
      html`<i class="ring unprinted ${kind}" .style=${`left: ${x}px; top: ${y}px`}></i>`;
    const average = averages && averageAt(averages, alpha);
    const third = averages
      ? `A2 on average ${this.#averageText(alpha)}`
      : `saving ${percent(saved)}`;
    return html`<div class="chart" role="slider" tabindex="0" aria-label="α on the chart" aria-busy=${this.#averages.state === "running"}
      aria-valuemin=${cursor.least} aria-valuemax=${cursor.most} aria-valuenow=${alpha}
      aria-valuetext="α ${writeAlpha(alpha)}: ${this.#name} ${fourPlaces(row.scheme)}, Yao ${fourPlaces(row.yao)}, ${third}"
      @pointermove=${(event: PointerEvent) => hover(cursor.atPointer(event, chart))}
      @pointerleave=${() => hover(undefined)} @keydown=${pressed}
      @click=${clicked}>
      ${chart.plots}
      <i class="rule unprinted" .style=${`left: ${x}px; top: ${chart.top}px; height: ${chart.bottom - chart.top}px`}></i>
      ${ring(chart.cost(row.yao), "scheme-yao")} ${ring(chart.cost(row.scheme), "")}
      ${averages ? nothing : ring(chart.saved(saved), "plain")} ${average ? ring(chart.cost(average), "scheme-a2") : nothing}
    </div>`;
  }

  #watchButton(): TemplateResult | typeof nothing {
    if (!linkedCourt(this)) return nothing;
    const { n } = instanceAt(this.#alpha, this.#model.groupSize);
    const watch = (): void => {
      this.#showOnCourt(this.#alpha);
      linkedCourt(this)?.scrollIntoView();
    };
    return html`<button type="button" @click=${watch}>
      Watch this <var>α</var> on ${number(n)} players</button>`;
  }

  #showOnCourt(alpha: number): void {
    const { groupSize } = this.#model;
    const scheme = groupSize === 2 ? { scheme: "a1" } : { scheme: "hyperpairs", groupSize };
    openOnCourt(this, { ...instanceAt(alpha, groupSize), ...scheme });
  }

  readonly #choose = (alpha: number): void => {
    this.set({ alpha: exactly(alpha) });
    this.#showOnCourt(alpha);
  };

  readonly #edit = (changes: Changes): void => {
    const groupSize = Number(changes.groupSize ?? this.#model.groupSize);
    // A larger group has a shorter range, and a switch should not cause an error.
    this.set({ ...(!isInRange(this.#alpha, groupSize) && { alpha: undefined }), ...changes });
    const typed = parseAlpha(String(changes.alpha).trim());
    if (isInRange(typed, groupSize)) this.#showOnCourt(typed);
  };
}

define("mediocre-curves", Curves);
