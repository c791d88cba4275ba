import { html, nothing, type TemplateResult } from "lit";
import type { Changes, Reading } from "../../attributes/reading.js";
import { anySeed } from "../../attributes/rules.js";
import { QUARTER, readSizes, SIZES } from "../../attributes/sizes.js";
import diagramStyles from "../../diagram/diagram.css";
import { type Instance, observe, papersCurves, type Sizes } from "../../engine/engine.js";
import chartStyles from "../../kit/chart.css";
import { Animator, prefersStillness } from "../../kit/controllers/animator.js";
import type { Remote } from "../../kit/controllers/clicker.js";
import { PLAYBACK, Playback } from "../../kit/controllers/playback.js";
import { message } from "../../kit/fields.js";
import type { Fitted } from "../../kit/layouts.js";
import { legend } from "../../kit/legend.js";
import type { Size } from "../../kit/measure.js";
import { Memo } from "../../kit/memo.js";
import transportStyles from "../../kit/transport.css";
import { transport } from "../../kit/transport.js";
import { define, styles, Widget } from "../../kit/widget.js";
import { exportsOf } from "../../runs/exports.js";
import laneStyles from "../../runs/lanes.css";
import { Lanes, type Scene } from "../../runs/lanes.js";
import { BRIEF_LEGEND } from "../../runs/legend.js";
import { contestants, Show } from "../../runs/show.js";
import viewStyles from "../../runs/views/views.css";
import type { Exports, Table } from "../../share/exports.js";
import { sizesOf } from "../../words/format.js";
import { Roster } from "../../words/roster.js";
import { chart } from "./chart.js";
import { Sliders } from "./controls.js";
import openingStyles from "./opening.css";
import { MOST_PLAYERS } from "./place.js";
import { aboutPlace, caption, headline } from "./words.js";

const ATTRIBUTES = { ...SIZES, seed: anySeed, ...PLAYBACK };

/** Links leave out what they like, so these can never change. The seed's saving is the median, as a test checks. */
const DEFAULTS: Instance = {
  ...QUARTER,
  scheme: "a1",
  selector: "dor-zwick",
  groupSize: 2,
  seed: 2,
  order: "random",
};

/** In pixels. From these widths the two sides stand in a row, and the curves beside them. */
const ROOM_FOR_ROW = 540;
const ROOM_FOR_CURVES = 860;
const GAP = 28;
/** In pixels: the height of a picture, in a row and in a column, and what a lane needs besides. */
const PICTURE = { inRow: 356, inColumn: 188, around: 75 };

/** `<mediocre-opening>`: a race of A1 and Yao, and its place on their two curves. */
export class Opening extends Widget<typeof ATTRIBUTES> {
  static override declared = ATTRIBUTES;
  static override styles = styles(
    transportStyles,
    chartStyles,
    diagramStyles,
    viewStyles,
    laneStyles,
    openingStyles,
  );

  protected override readonly screenHeight = 600;
  #instance = DEFAULTS;
  readonly #show = new Memo<Show>();
  readonly #sizeSliders = new Sliders();
  readonly #playback = new Playback(this, (step) => this.set({ step }));
  readonly #lanes = new Lanes({
    element: this,
    select: () => {},
    nextFrame: new Animator(this).nextFrame,
  });

  constructor() {
    super();
    for (const type of ["pointerdown", "keydown"])
      this.addEventListener(type, this.#takeOver, true);
  }

  /** At the reader's first touch it stops playing by itself. The Pause button sees to that on its own. */
  readonly #takeOver = (event: Event): void => {
    const isPause =
      this.#playback.playing && (event.composedPath()[0] as Element).closest(".primary");
    if (!isPause) this.set({ autoplay: undefined });
  };

  protected override read(reading: Reading<typeof ATTRIBUTES>): void {
    const sizes = readSizes(reading, MOST_PLAYERS);
    const seed = reading.get("seed") ?? DEFAULTS.seed;
    if (sizes && !reading.isWrong("seed")) this.#instance = { ...DEFAULTS, ...sizes, seed };
    const instance = this.#instance;
    const show = this.#show.of(Object.values(instance), () => {
      const runs = contestants(instance, true);
      return new Show(
        runs,
        runs.map((run) => observe(run, true)),
        new Roster(instance.n),
        true,
        true,
      );
    });
    this.#playback.follow(reading, show);
    // A race that will not play by itself opens on its result.
    const plays = reading.get("autoplay") && !prefersStillness();
    this.#playback.readPosition(reading, plays ? 0 : this.#playback.finale);
  }

  protected override view(): TemplateResult {
    const side = this.#sideWidth;
    const width = side ? this.width - side - GAP : this.width;
    const isRow = width >= ROOM_FOR_ROW;
    const race = this.#race({ width, height: isRow ? PICTURE.inRow : PICTURE.inColumn }, isRow);
    const size = side ? { width: side, height: 350 } : { width, height: width < 500 ? 240 : 280 };
    return html`<div class="instrument scheme-a1" .style=${this.#columns}>
      <div class="race">${this.#headline()} ${race} ${this.#controls(width)}</div>
      <div class="stack place">${this.#chart(size)} ${this.#aboutPlace()} ${this.#sliders()}</div>
    </div>`;
  }

  protected override fitted(room: Size): Fitted {
    const { stretch, panelWidth } = this.fitter;
    const side = this.#sideWidth;
    const race = html`<div class="race">${this.#headline()}
      <div class="stretch">${stretch && this.#race({ ...stretch, height: stretch.height - PICTURE.around }, true)}</div>
      ${this.#controls(stretch?.width ?? 0)}</div>`;
    const place = (size: Size): unknown => [this.#chart(size), this.#aboutPlace(), this.#sliders()];
    const height = Math.max(170, Math.min(340, room.height - 290));
    return {
      figure: html`<div class="instrument scheme-a1" .style=${this.#columns}>${race}
        ${side ? html`<div class="stack place">${place({ width: side, height })}</div>` : nothing}</div>`,
      panel: side
        ? undefined
        : {
            label: "Curves",
            content: panelWidth ? place({ width: panelWidth, height }) : nothing,
            startsShut: true,
          },
    };
  }

  protected override remote(): Remote {
    return this.#playback.remote;
  }

  protected override exports(): Exports {
    this.#playback.pause();
    const race = exportsOf(this.#scene, this.#lanes, this);
    const data = (): Table => [
      ["alpha", "c_a1", "c_yao"],
      ...papersCurves().map(({ alpha, scheme, yao }) => [alpha[1], scheme[1], yao[1]]),
    ];
    const labels = {
      title: `A1 against Yao: ${sizesOf(this.#instance)}`,
      details: aboutPlace(this.#instance),
    };
    return {
      ...race,
      figures: [
        ...race.figures,
        { name: "Curves", selector: ".chart", labels: () => labels, data },
      ],
    };
  }

  /** The width of the column for the curves, or 0 if there is no room for one. */
  get #sideWidth(): number {
    const { room } = this.fitter;
    const isWide = room ? room.width >= ROOM_FOR_CURVES + 30 : this.width >= ROOM_FOR_CURVES;
    return isWide ? Math.round(Math.max(290, 0.28 * this.width)) : 0;
  }

  get #columns(): string {
    const side = this.#sideWidth;
    return `column-gap: ${GAP}px; grid-template-columns: minmax(0, 1fr) ${side ? `${side}px` : ""}`;
  }

  get #scene(): Scene {
    const { step, speed, playing } = this.#playback;
    return { show: this.#show.value as Show, step, speed, playing, selected: undefined };
  }

  #headline(): TemplateResult {
    const { show, step } = this.#scene;
    return html`<p class="headline ${show.isOver(step) ? "result" : ""}" aria-live="polite">${headline(show, step)}</p>`;
  }

  #race(size: Size, isRow: boolean): TemplateResult {
    const scene = this.#scene;
    return this.#lanes.brief(scene, size, isRow ? scene.show.lanes.length : 1, caption);
  }

  #controls(width: number): TemplateResult {
    const form = this.form(this.#edit);
    const shuffle = (): void => {
      this.#edit({ seed: (this.#instance.seed % 99_999) + 1, step: 0 });
      void this.updateComplete.then(() => this.#playback.play(false));
    };
    return html`${transport(form, this.#playback, "least")}
      <div class="row under">${legend(BRIEF_LEGEND)}
        ${width < 400 && this.fitter.room ? nothing : html`<button type="button" @click=${shuffle}>New shuffle</button>`}
        ${this.minimal ? nothing : [message(form, "step"), message(form, "speed")]}</div>`;
  }

  #chart(size: Size): TemplateResult {
    return html`<div class="chart">${chart(this.#instance, size, (to: Sizes) => this.#edit({ ...to }))}</div>`;
  }

  #aboutPlace(): TemplateResult {
    return html`<p class="about" aria-live="polite">${aboutPlace(this.#instance)}</p>`;
  }

  #sliders(): unknown {
    const { n, i, j } = this.#instance;
    // Left out, i and j would follow n, so a change to one spells out all three.
    const { n: typedN = n, i: typedI = i, j: typedJ = j } = this.texts;
    const form = this.form((changes) =>
      this.#edit({ n: typedN, i: typedI, j: typedJ, ...changes }),
    );
    return this.minimal ? nothing : this.#sizeSliders.render(form, { n, i, j });
  }

  /** A change by the reader. Another race opens on its result, so that a drag shows its effect at once. */
  readonly #edit = (changes: Changes): void => {
    this.#playback.pause();
    this.set({ step: undefined, autoplay: undefined, ...changes });
  };
}

define("mediocre-opening", Opening);
