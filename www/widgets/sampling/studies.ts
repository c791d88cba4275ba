// The lab's two studies of many runs. Each starts when its chart is first drawn in view.
import { html, type LitElement, nothing, type TemplateResult } from "lit";
import { a2Histogram } from "../../engine/engine.js";
import { Job, sameItems } from "../../kit/job.js";
import { Late } from "../../kit/late.js";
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
  readonly #charts: Late<typeof import("./charts.js")>;
  readonly #drawn = new Map<string, { inputs: unknown[]; chart: Chart }>();

  constructor(host: LitElement) {
    this.trials = new Job(host);
    this.scaling = new Job(host);
    this.#charts = new Late(host, () => import("./charts.js"));
  }

  /** `watch` shows one of the trials, if the widget offers that. */
  histogram(
    { instance, attempt }: Film,
    settings: Settings,
    watch: ((trial: number) => void) | undefined,
    width: number,
    height?: number,
  ): Chart {
    const { module, seen, failed } = this.#charts;
    if (seen) this.trials.run(Object.values(settings), runTrials(instance, settings.trials));
    const { results, failure } = this.trials;
    const inputs = [instance, results, failure, width, height, module, failed, watch];
    return this.#kept("histogram", inputs, () => {
      const { bins, failed: misses } = a2Histogram(instance.i, instance.j, results);
      return [
        html`<div class="histogram">${this.#plot(module?.drawHistogram(bins, results.length, width, height), failure)}</div>`,
        failureRates(attempt, misses, results.length),
        binTable(bins, results.length),
        watch && nextFailure(misses, watch),
      ];
    });
  }

  costs({ selector }: Settings, width: number, height?: number): Chart {
    const { module, seen, failed } = this.#charts;
    if (seen) this.scaling.run([selector], runScaling(selector));
    const { results, state, failure } = this.scaling;
    return this.#kept("scaling", [results, state, width, height, module, failed], () => [
      html`<div class="scaling">${this.#plot(module?.drawScaling(results, width, height), failure)}</div>`,
      whoIsCheapest(results, state === "finished"),
      spreadTable(results),
    ]);
  }

  /** A chart is too slow to draw again on every frame of the line's animation. */
  #kept(name: string, inputs: unknown[], draw: () => Chart): Chart {
    const kept = this.#drawn.get(name);
    const chart = kept && sameItems(inputs, kept.inputs) ? kept.chart : draw();
    this.#drawn.set(name, { inputs, chart });
    return chart;
  }

  #plot(drawn: Element | undefined, failure: string): TemplateResult {
    const waiting = this.#charts.failed
      ? "The chart did not load. The table holds the same values."
      : "Loading the chart…";
    return html`${failure ? html`<p class="error" role="alert">${failure}</p>` : nothing}
      ${drawn ?? html`<p class="muted waiting">${waiting}</p>`}`;
  }
}
