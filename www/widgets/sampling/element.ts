import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Changes } from "../../attributes/reading.js";
import { a2Histogram } from "../../engine/engine.js";
import { type Form, menu, message, type Option, sizeFields, textInput } from "../../kit/fields.js";
import { Job } from "../../kit/job.js";
import { Late } from "../../kit/late.js";
import { Playback } from "../../kit/playback.js";
import storyStyles from "../../kit/story.css";
import transportStyles from "../../kit/transport.css";
import { transport } from "../../kit/transport.js";
import { columns, define, SIDE_GAP, SIDE_WIDTH, styles, Widget } from "../../kit/widget.js";
import type { Exports } from "../../share/exports.js";
import { number } from "../../words/format.js";
import { selectorOptions } from "../../words/selectors.js";
import { figuresOf } from "./exports.js";
import { Film } from "./film.js";
import { binTable, failureRates, spreadTable, whoIsCheapest } from "./findings.js";
import { LINE_HEIGHT, line } from "./line.js";
import samplingStyles from "./sampling.css";
import { runScaling, type Spread } from "./scaling.js";
import {
  ATTRIBUTES,
  DEFAULTS,
  FIGURES,
  instanceOf,
  type LabReading,
  readSettings,
  type Settings,
} from "./settings.js";
import { runTrials } from "./trials.js";

const ROOM_FOR_SIDE = 760;
/** The share of a step's time that is spent moving. */
const MOVING = 0.55;

const PRESETS: [label: string, Partial<Settings>][] = [
  ["It works", {}],
  ["It fails, and tries again", { seed: 2 }],
  ["20,000", { n: 20_000, i: 8000, j: 8000 }],
];

/** `<mediocre-sampling>`: one run of A2, many trials of it, and its cost as n grows. */
export class Sampling extends Widget<typeof ATTRIBUTES> {
  static override declared = ATTRIBUTES;
  static override styles = styles(transportStyles, storyStyles, samplingStyles);

  #settings = DEFAULTS;
  #film: Film | undefined;
  /** The one that a minimal widget shows. */
  #figure: (typeof FIGURES)[number] = "line";
  /** When the step began to play, if it was reached from the one before. */
  #started: number | undefined;

  readonly #redraw = (): void => this.requestUpdate();
  readonly #charts = new Late(this, () => import("./charts.js"));
  readonly #trials = new Job<number>(this);
  readonly #scaling = new Job<Spread>(this);
  readonly #playback = new Playback(this, (step) => this.set({ step }));

  protected override read(reading: LabReading): void {
    this.#settings = readSettings(reading) ?? this.#settings;
    this.#figure = reading.get("figure") ?? "line";
    const instance = instanceOf(this.#settings);
    const same = JSON.stringify(instance) === JSON.stringify(this.#film?.instance);
    if (!same) this.#film = new Film(instance);
    const before = this.#playback.step;
    this.#playback.follow(reading, this.#film as Film);
    this.#playback.readPosition(reading);
    const { step } = this.#playback;
    if (!same || step !== before) {
      this.#started = same && step === before + 1 ? performance.now() : undefined;
    }
  }

  protected override view(): TemplateResult {
    const settings = this.#settings;
    const form = this.form(this.#edit);
    const beside = this.width >= ROOM_FOR_SIDE && !this.minimal;
    const width = beside ? this.width - SIDE_WIDTH - SIDE_GAP : this.width;
    if (this.minimal) {
      const figure = this.#figure;
      const shown =
        figure === "line"
          ? this.#theatre(form, width)
          : figure === "histogram"
            ? this.#histogram(width)
            : this.#costs(width);
      return html`<div class="stack scheme-a2">${shown}</div>`;
    }
    const field = (key: keyof Settings, label: string): TemplateResult =>
      html`<label for=${key}>${label}</label>${textInput(form, key, settings[key])}${message(form, key)}`;
    const selectors = selectorOptions().map(
      ([each, name]): Option => [each, each === "auto" ? "Deterministic" : name],
    );

    return html`<div class="sampling scheme-a2"
      .style=${columns(beside)}>
      ${this.#theatre(form, width)}
      <div class="stack">
        <div class="row presets" role="group" aria-label="Presets">${PRESETS.map(this.#preset)}</div>
        ${this.tools()}
        <div class="panel fields">
          ${sizeFields(form, settings)} ${field("seed", "Seed")} ${field("trials", "Trials")}
          <label for="selector">Selector</label>${menu(form, "selector", settings.selector, selectors)}
          ${message(form, "selector")}
          <p class="muted hint">How A2 picks its candidate from the sample. The paper asks for a deterministic way.</p>
        </div>
      </div>

      <h3>How often does it fail?</h3>
      ${this.#histogram(width)}
      <h3>When does it pay?</h3>
      ${this.#costs(width)}
    </div>`;
  }

  protected override exports(): Exports {
    this.#playback.pause();
    const film = this.#film as Film;
    const figures = figuresOf(film, this.#trials.results, this.#scaling.results);
    return {
      figures: figures.filter((_, at) => !this.minimal || FIGURES[at] === this.#figure),
      trace: { instances: [film.instance] },
      plays: true,
      parts: FIGURES,
    };
  }

  #histogram(width: number): unknown {
    const { instance, attempt } = this.#film as Film;
    const { module, seen, failed } = this.#charts;
    const settings = this.#settings;
    if (seen) this.#trials.run(Object.values(settings), runTrials(instance, settings.trials));
    const { results, failure } = this.#trials;
    return guard([instance, results, failure, width, module, failed], () => {
      const { bins, failed: misses } = a2Histogram(instance.i, instance.j, results);
      return html`<div class="histogram">${this.#chart(module?.drawHistogram(bins, results.length, width), failure)}</div>
        <div class="stack">${failureRates(attempt, misses, results.length, this.minimal ? undefined : this.#watch)}</div>
        ${binTable(bins, results.length)}`;
    });
  }

  #costs(width: number): unknown {
    const { module, seen, failed } = this.#charts;
    const { selector } = this.#settings;
    if (seen) this.#scaling.run([selector], runScaling(selector));
    const { results, state, failure } = this.#scaling;
    return guard(
      [results, state, width, module, failed],
      () => html`<div class="scaling">${this.#chart(module?.drawScaling(results, width), failure)}</div>
        <div class="stack">${whoIsCheapest(results, state === "finished")}</div>
        ${spreadTable(results)}`,
    );
  }

  #chart(drawn: Element | undefined, failure: string): TemplateResult {
    const waiting = this.#charts.failed
      ? "The chart did not load. The table holds the same values."
      : "Loading the chart…";
    return html`${failure ? html`<p class="error" role="alert">${failure}</p>` : nothing}
      ${drawn ?? html`<p class="muted waiting">${waiting}</p>`}`;
  }

  #theatre(form: Form, width: number): TemplateResult {
    const film = this.#film as Film;
    const { step, speed, playing } = this.#playback;
    const still =
      this.#started === undefined || matchMedia("(prefers-reduced-motion: reduce)").matches;
    const elapsed = (performance.now() - (this.#started ?? 0)) * speed;
    const share = still ? 1 : Math.min(1, elapsed / (MOVING * film.duration()));
    if (share < 1) requestAnimationFrame(this.#redraw);
    return html`<div class="stack theatre">
      <div class="stack scene"><div class="story">
        <p class="telling" aria-live=${playing ? "off" : "polite"}>${film.narrate(step)}</p>
        <p><b class="count">${number(film.matches(step, share))}</b> <span class="muted">matches</span></p>
      </div>
      <svg class="line" viewBox="0 0 ${width} ${LINE_HEIGHT}" role="img"
        aria-label="The players in their true order, the best on the left">${line(film, film.scene(step), share, width)}</svg></div>
      ${transport(form, this.#playback, this.minimal ? "jumps" : "full")}
    </div>`;
  }

  readonly #preset = ([label, preset]: (typeof PRESETS)[number]): TemplateResult => {
    const { n, i, j, seed } = { ...DEFAULTS, ...preset };
    const chosen = Object.entries({ n, i, j, seed }).every(
      ([key, value]) => this.#settings[key as keyof Settings] === value,
    );
    return html`<button type="button" aria-pressed=${chosen} @click=${() => this.#edit({ n, i, j, seed })}>${label}</button>`;
  };

  /** Shows one of the trials, at the moment of its check. */
  readonly #watch = (trial: number): void => {
    this.#edit({ seed: (this.#settings.seed + trial) % 2 ** 32 });
    this.set({ step: 5 });
    this.scrollIntoView();
  };

  /** A change by the user. A new run opens at its start. */
  readonly #edit = (changes: Changes): void => {
    const rerun = ["n", "i", "j", "seed", "selector"].some((key) => key in changes);
    if (rerun || "step" in changes) this.#playback.pause();
    this.set({ ...(rerun && { step: undefined }), ...changes });
  };
}

define("mediocre-sampling", Sampling);
