import { html, nothing, type TemplateResult } from "lit";
import type { Changes } from "../../attributes/reading.js";
import { StepClock } from "../../diagram/step-clock.js";
import type { Remote } from "../../kit/controllers/clicker.js";
import { Playback } from "../../kit/controllers/playback.js";
import { switches } from "../../kit/fields.js";
import { columns, type Fitted, fixedLines, SIDE_GAP, SIDE_WIDTH } from "../../kit/layouts.js";
import { legend } from "../../kit/legend.js";
import storyStyles from "../../kit/story.css";
import transportStyles from "../../kit/transport.css";
import { transport } from "../../kit/transport.js";
import { define, styles, Widget } from "../../kit/widget.js";
import type { Exports } from "../../share/exports.js";
import { number } from "../../words/format.js";
import { FIGURE_NAMES, fields, presets } from "./controls.js";
import { figuresOf, storyboardOf } from "./exports.js";
import { Film } from "./film.js";
import { LINE_LEGEND, lineOfRanks } from "./line.js";
import samplingStyles from "./sampling.css";
import {
  ATTRIBUTES,
  DEFAULTS,
  FIGURES,
  instanceOf,
  readSettings,
  type SamplingReading,
} from "./settings.js";
import { type Chart, inPlace, Studies } from "./studies.js";

const ROOM_FOR_SIDE = 760;

/** `<mediocre-sampling>`: one run of A2, many trials of it, and its cost as n grows. */
export class Sampling extends Widget<typeof ATTRIBUTES> {
  static override declared = ATTRIBUTES;
  static override styles = styles(transportStyles, storyStyles, samplingStyles);

  #settings = DEFAULTS;
  #film: Film | undefined;
  /** The one that a minimal or fitted widget shows. */
  #figure: (typeof FIGURES)[number] = "line";

  readonly #studies = new Studies(this);
  readonly #playback = new Playback(this, (step) => this.set({ step }));
  readonly #clock = new StepClock(this, this.#playback);

  protected override read(reading: SamplingReading): void {
    this.#settings = readSettings(reading) ?? this.#settings;
    this.#figure = reading.get("figure") ?? "line";
    const instance = instanceOf(this.#settings);
    const same = JSON.stringify(instance) === JSON.stringify(this.#film?.instance);
    if (!same) this.#film = new Film(instance);
    this.#playback.follow(reading, this.#film as Film);
    this.#playback.readPosition(reading);
    this.#clock.follow();
  }

  protected override willUpdate(): void {
    super.willUpdate();
    if (!this.#film || this.width === 0) return;
    if (this.#shows("histogram")) this.#studies.startTrials(this.#film, this.#settings);
    if (this.#shows("scaling")) this.#studies.startScaling(this.#settings);
  }

  #shows(figure: string | undefined): boolean {
    return figure === this.#figure || !(this.minimal || this.fitter.room);
  }

  protected override view(): TemplateResult {
    const form = this.form(this.#edit);
    const beside = this.width >= ROOM_FOR_SIDE && !this.minimal;
    const width = beside ? this.width - SIDE_WIDTH - SIDE_GAP : this.width;
    const theatre = (): TemplateResult => html`<div class="stack theatre">
      <div class="stack scene">${this.#story(this.#telling())} ${this.#line(width)}</div>
      ${transport(form, this.#playback, this.minimal ? "jumps" : "full")}
    </div>`;
    if (this.minimal) {
      const shown = {
        line: theatre,
        histogram: () => inPlace(this.#histogram(width)),
        scaling: () => inPlace(this.#studies.costs(width)),
      };
      return html`<div class="stack scheme-a2">${shown[this.#figure]()}</div>`;
    }
    return html`<div class="sampling scheme-a2" .style=${columns(beside)}>
      ${theatre()}
      <div class="stack">${presets(form, this.#settings)} ${fields(form, this.#settings)}</div>
      <h3>How often does it fail?</h3>
      ${inPlace(this.#histogram(width))}
      <h3>When does it pay?</h3>
      ${inPlace(this.#studies.costs(width))}
    </div>`;
  }

  /** It shows one of its three figures, and with full controls it offers the others. */
  protected override fitted(): Fitted {
    const { width, minimal } = this;
    const { stretch } = this.fitter;
    const form = this.form(this.#edit);
    const chooser = minimal
      ? nothing
      : switches(form, "figure", "Figure", this.#figure, FIGURE_NAMES);
    const controls = minimal ? [] : [presets(form, this.#settings), fields(form, this.#settings)];
    const colour = "scheme-a2";
    if (this.#figure === "line") {
      const figure = html`${chooser} ${this.#story(fixedLines(width < 560 ? 4 : 2, this.#telling()))}
        <div class="stretch stage">${stretch && this.#line(width, stretch.height)}</div>
        ${transport(form, this.#playback, width < ROOM_FOR_SIDE ? "least" : "jumps")}`;
      const foot = this.fullScreen.on ? legend(LINE_LEGEND) : nothing;
      return {
        figure,
        colour,
        foot,
        panel: minimal ? undefined : { label: "Controls", content: controls },
      };
    }
    const isHistogram = this.#figure === "histogram";
    const [chart, findings, table, action] = isHistogram
      ? this.#histogram(width, stretch?.height)
      : this.#studies.costs(width, stretch?.height);
    const figure = html`${chooser} <div class="stretch">${chart}</div>
      <div class="findings" tabindex="0"><div class="stack">${findings}</div></div>`;
    return {
      figure,
      colour,
      panel: { label: minimal ? "Table" : "Controls", content: [...controls, action, table] },
    };
  }

  /** On a chart, which has no steps, a step goes to another figure. */
  protected override remote(): Remote {
    const playing = this.#playback.remote;
    const isLine = this.#figure === "line";
    const step: Remote["step"] = (direction, event) => {
      const at = this.#playback.step;
      const figure = FIGURES[FIGURES.indexOf(this.#figure) + direction];
      if (isLine && this.#playback.beside(at, direction) !== at) playing.step(direction, event);
      else if (figure && !this.minimal) this.set({ figure });
    };
    return isLine ? { ...playing, step } : { step };
  }

  protected override exports(): Exports {
    this.#playback.pause();
    const film = this.#film as Film;
    const figures = figuresOf(film, this.#playback.step, this.#studies);
    return {
      figures: figures.filter((_, at) => this.#shows(FIGURES[at])),
      storyboard: () => storyboardOf(film),
      trace: { instances: [film.instance] },
      parts: FIGURES,
    };
  }

  #histogram(width: number, height?: number): Chart {
    const watch = this.minimal ? undefined : this.#watch;
    return this.#studies.histogram(this.#film as Film, watch, width, height);
  }

  #telling(): TemplateResult {
    const { step, playing } = this.#playback;
    return html`<p class="telling" aria-live=${playing ? "off" : "polite"}>${this.#film?.narrate(step)}</p>`;
  }

  #story(telling: TemplateResult): TemplateResult {
    const played = (this.#film as Film).matches(this.#playback.step, this.#clock.share());
    return html`<div class="story">
      ${telling} <p><b class="count">${number(played)}</b> <span class="muted">matches</span></p>
    </div>`;
  }

  #line(width: number, height?: number): TemplateResult {
    return lineOfRanks(this.#film as Film, this.#playback.step, this.#clock.share(), width, height);
  }

  /** Shows one of the trials, at the moment of its check. */
  readonly #watch = (trial: number): void => {
    this.#edit({ seed: (this.#settings.seed + trial) % 2 ** 32 });
    this.set({ step: 5, ...(this.fitter.room && { figure: undefined }) });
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
