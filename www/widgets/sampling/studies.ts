// The two studies of many runs. Each starts once its chart is in view.

import { html, type LitElement, nothing, type TemplateResult } from "lit";
import { a2Histogram } from "../../engine/engine.js";
import { Job } from "../../kit/controllers/job.js";
import { LazyModule } from "../../kit/controllers/lazy-module.js";
import { Memo } from "../../kit/memo.js";
import type { Film } from "./film.js";
import { binTable, failureRates, nextFailure, spreadTable, whoIsCheapest } from "./findings.js";
import { runScaling, type Spread } from "./scaling.js";
import type { Settings } from "./settings.js";
import { runTrials } from "./trials.js";

export type Chart = [
  plot: TemplateResult,
  findings: TemplateResult,
  table: TemplateResult,
  action?: unknown,
];

export function inPlace([plot, findings, table, action]: Chart): TemplateResult {
  return html`${plot} <div class="stack">${findings} ${action}</div> ${table}`;
}

export class Studies {
  readonly trials: Job<number>;
  readonly scaling: Job<Spread>;
  readonly #charts: LazyModule<typeof import("./charts.js")>;
  /** A chart is too slow to draw again on every frame of the line's animation. */
  readonly #histogram = new Memo<Chart>();
  readonly #costs = new Memo<Chart>();

  constructor(host: LitElement) {
    this.trials = new Job(host);
    this.scaling = new Job(host);
    this.#charts = new LazyModule(host, () => import("./charts.js"));
  }

  startTrials({ instance }: Film, settings: Settings): void {
    if (this.#charts.wanted)
      this.trials.run(Object.values(settings), runTrials(instance, settings.trials));
  }

  startScaling({ selector }: Settings): void {
    if (this.#charts.wanted) this.scaling.run([selector], runScaling(selector));
  }

  /** `watch` shows one of the trials, if the widget offers that. */
  histogram(
    { instance, attempt }: Film,
    watch: ((trial: number) => void) | undefined,
    width: number,
    height?: number,
  ): Chart {
    const { module, failed } = this.#charts;
    const { results, failure } = this.trials;
    const inputs = [instance, results, failure, width, height, module, failed, watch];
    return this.#histogram.of(inputs, () => {
      const { bins, failed: misses } = a2Histogram(instance.i, instance.j, results);
      return [
        html`<div class="histogram">${this.#plot(module?.drawHistogram(bins, results.length, width, height), failure)}</div>`,
        failureRates(attempt, misses, results.length),
        binTable(bins, results.length),
        watch && nextFailure(misses, watch),
      ];
    });
  }

  costs(width: number, height?: number): Chart {
    const { module, failed } = this.#charts;
    const { results, state, failure } = this.scaling;
    return this.#costs.of([results, state, width, height, module, failed], () => [
      html`<div class="scaling">${this.#plot(module?.drawScaling(results, width, height), failure)}</div>`,
      whoIsCheapest(results, state === "finished"),
      spreadTable(results),
    ]);
  }

  #plot(drawn: Element | undefined, failure: string): TemplateResult {
    const waiting = this.#charts.failed
      ? "The chart did not load. The table holds the same values."
      : "Loading the chart…";
    return html`${failure ? html`<p class="error" role="alert">${failure}</p>` : nothing}
      ${drawn ?? html`<p class="muted waiting">${waiting}</p>`}`;
  }
}
