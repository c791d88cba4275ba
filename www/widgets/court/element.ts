import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { type Changes, collect, type Texts } from "../../attributes/reading.js";
import diagramStyles from "../../diagram/diagram.css";
import type { Outcome } from "../../engine/engine.js";
import type { Form } from "../../kit/fields.js";
import { Job } from "../../kit/job.js";
import { Playback } from "../../kit/playback.js";
import transportStyles from "../../kit/transport.css";
import { transport } from "../../kit/transport.js";
import { define, SIDE_GAP, SIDE_WIDTH, styles, Widget } from "../../kit/widget.js";
import type { Exports } from "../../share/exports.js";
import { matches } from "../../words/format.js";
import { MOST_DRAWN } from "../../words/roster.js";
import { SCHEMES } from "../../words/schemes.js";
import { algorithm } from "./algorithm.js";
import { inspector, key, score } from "./captions.js";
import { PasteBox } from "./controls/paste.js";
import { presets, setup } from "./controls/setup.js";
import courtStyles from "./court.css";
import { exportsOf } from "./exports.js";
import { accounting } from "./factory/routine.js";
import { Lanes } from "./lanes.js";
import { type Request, Runner } from "./runner.js";
import { ATTRIBUTES, type CourtReading, DEFAULTS, RUN_KEYS, readInstance } from "./settings.js";
import { type Show, title } from "./show.js";
import viewStyles from "./views/views.css";

/** From this width the algorithm and the fields stand in a column beside the picture. */
const ROOM_FOR_SIDE = 900;
const ROOM_FOR_CONTROLS_ON_TOP = 600;

/** `<mediocre-court>`: one run, or a race, step by step. */
export class Court extends Widget<typeof ATTRIBUTES> {
  static override declared = ATTRIBUTES;
  static override styles = styles(courtStyles, transportStyles, diagramStyles, viewStyles);

  #selected: number | undefined;
  /** The field that the user changed last. */
  #edited = "";
  /** The attributes that gave what is on show. */
  #shownTexts: Texts = {};
  /** Why the last long run came to nothing. */
  #notice = "";
  #frame: number | undefined;

  readonly #redraw = (): void => this.requestUpdate();
  readonly #job: Job<Outcome> = new Job(this, () => {
    if (this.#job.state === "failed") this.#giveUp(`The run failed: ${this.#job.reason}.`);
    this.#runner.collect();
    this.reread();
  });
  readonly #runner = new Runner(this.#job);
  readonly #paste = new PasteBox(this.#redraw, () => this.newReading());
  readonly #playback = new Playback(this, (step) => this.#write({ step }));
  readonly #darkness = matchMedia("(prefers-color-scheme: dark)");
  readonly #print = matchMedia("print");
  readonly #lanes = new Lanes({
    element: this,
    select: (player) => this.#edit({ player }),
    nextFrame: () => {
      this.#frame ??= requestAnimationFrame(() => {
        this.#frame = undefined;
        this.requestUpdate();
      });
    },
  });

  override connectedCallback(): void {
    super.connectedCallback();
    // A canvas does not restyle itself.
    this.#darkness.addEventListener("change", this.#redraw);
    this.#print.addEventListener("change", this.#redraw);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#darkness.removeEventListener("change", this.#redraw);
    this.#print.removeEventListener("change", this.#redraw);
    this.#runner.abandon();
  }

  protected override isReady(): boolean {
    return !this.hasAttribute("players") || this.#paste.isReady(() => this.reread());
  }

  protected override read(reading: CourtReading): void {
    const runner = this.#runner;
    const request = this.#readRequest(reading);
    const before = runner.show;
    // There is always a picture: until a first long run ends, it is the paper's first figure.
    if (!before && request.instance.n > MOST_DRAWN) runner.ask({ instance: DEFAULTS, race: false });
    if (!before || reading.errors.size === 0) runner.ask(request);

    const show = runner.show as Show;
    this.#playback.follow(reading, show);
    if (runner.progress) {
      // Until the run asked for is on show, `step` and `player` are about something else.
      this.#playback.pause();
      return;
    }
    const drawn = show.style !== "counts";
    this.#playback.readPosition(reading, drawn ? 0 : show.last);
    this.#selected = drawn ? reading.get("player", show.instance.n) : undefined;
    if (reading.errors.size === 0) this.#shownTexts = this.texts;
  }

  protected override view(): TemplateResult {
    const show = this.#runner.show as Show;
    const request = this.#runner.request as Request;
    const form = this.form(this.#edit);
    const { step, speed, playing } = this.#playback;
    const { minimal } = this;
    const beside = this.width >= ROOM_FOR_SIDE && !minimal;
    const width = beside ? this.width - SIDE_WIDTH - SIDE_GAP : this.width;
    const drawn = show.style !== "counts";
    // Counts are short, which leaves room under them for the algorithm.
    const stepsBeside = beside && drawn;
    const scored = show.race || !stepsBeside;
    const selected = this.#selected;
    const over = show.lanes.every(
      (replay, lane) => replay.at(show.laneStep(lane, step)).line === "proof",
    );
    const unchanged = [
      request,
      ...RUN_KEYS.flatMap((key) => [this.texts[key], this.errors.get(key)]),
    ];

    const algorithms = show.lanes.map((replay, lane) => {
      const at = show.laneStep(lane, step);
      return html`<div class="stack ${SCHEMES[replay.outcome.scheme].colour}">
        ${scored ? html`<h3 class="scheme">${title(replay)}</h3>` : score(show, replay, at)}
        ${algorithm(replay, at)}
      </div>`;
    });
    const steps = html`<div class="panel stack algorithms">${algorithms}</div>`;
    const controls = transport(form, this.#playback, minimal);
    const lanes = this.#lanes.render({ show, step, speed, width, selected, playing, scored });
    // On a phone the picture comes first, and its controls stay under the thumb.
    const phone = this.width < ROOM_FOR_CONTROLS_ON_TOP;
    const { colour } = SCHEMES[show.lanes.at(-1)?.outcome.scheme ?? "a1"];
    const inert = !!this.#runner.progress;
    if (minimal) {
      return html`<div class="court stack ${colour}">
        ${this.#status()} <div class="theatre" ?inert=${inert}>${lanes} ${controls}</div>
      </div>`;
    }
    return html`<div class="court ${beside ? "beside" : ""} ${colour}"
      .style=${`--_side: ${SIDE_WIDTH}px; --_gap: ${SIDE_GAP}px`}>
      <div class="stack">
        ${phone ? nothing : presets(form, request)} ${this.#status()}
        <div class="theatre" ?inert=${inert}>${phone ? [lanes, controls] : [controls, lanes]}</div>
        ${!beside && RUN_KEYS.some((each) => this.errors.has(each)) ? html`<p class="error">A field below is wrong, so this is not the run it asks for.</p>` : nothing}
        ${drawn ? key(show, step, over || selected !== undefined) : nothing}
        ${over ? html`<p class="verdict">${show.verdict()}</p>` : nothing}
        ${stepsBeside ? nothing : steps}
        ${drawn ? inspector(form, show, step, selected) : nothing}
        ${accounting(show.lanes)}
        ${this.tools()}
        ${phone ? presets(this.#scrolling(form), request) : nothing}
      </div>
      <div class="stack side">
        ${stepsBeside ? steps : nothing}
        <div class="panel unprinted">${guard(unchanged, () => setup(form, request))}</div>
        ${this.#paste.render(form, request)}
      </div>
    </div>`;
  }

  protected override exports(): Exports {
    this.#playback.pause();
    return exportsOf(this.#runner.show as Show, this.#playback.step);
  }

  /** A form that brings the picture back into view, for controls that stand far below it. */
  #scrolling(form: Form): Form {
    const set = (changes: Changes): void => {
      form.set(changes);
      this.scrollIntoView();
    };
    return { ...form, set };
  }

  #status(): TemplateResult | typeof nothing {
    const { progress } = this.#runner;
    if (!progress)
      return this.#notice
        ? html`<p class="panel status" role="alert">${this.#notice}</p>`
        : nothing;
    return html`<div class="panel row status">
      <p>Running ${SCHEMES[progress.instance.scheme].name}: ${matches(progress.played)}</p>
      <progress aria-label="Progress of the run" value=${progress.share}></progress>
      <button type="button" @click=${() => this.#giveUp("The run was cancelled.")}>Cancel</button>
    </div>`;
  }

  /** Sets attributes for the user. It spells out those left to their defaults, so that a link does. */
  #write(changes: Changes): void {
    const { n, i, j, scheme, selector, seed } = (this.#runner.request as Request).instance;
    const unset = Object.entries({ n, i, j, scheme, selector, seed }).filter(
      ([key]) => !this.hasAttribute(key),
    );
    this.#notice = "";
    this.set({ ...Object.fromEntries(unset), ...changes });
  }

  /** A change by the user. A new run opens at its start, with no one selected. */
  readonly #edit = (changes: Changes): void => {
    const keys = Object.keys(changes);
    const rerun = keys.some((each) => RUN_KEYS.includes(each));
    if (rerun) this.#edited = keys.length === 1 ? (keys[0] ?? "") : "";
    if (rerun || "step" in changes) this.#playback.pause();
    this.#write(changes);
    if (!rerun) return;
    const reading = this.newReading();
    this.#readRequest(reading);
    if (reading.errors.size === 0) this.set({ step: undefined, player: undefined });
  };

  /** A run that can be played. It is the one asked for unless `reading` is left with errors. */
  #readRequest(reading: CourtReading): Request {
    const { list, error } = this.#paste.read(reading.get("players")) ?? {};
    if (error) reading.errors.set("players", error);
    const instance = readInstance(reading, list, this.#edited);
    return { instance, race: reading.get("race") ?? false, list };
  }

  /** Ends a long run, and puts the fields back to match the picture. */
  #giveUp(why: string): void {
    this.#runner.abandon();
    this.#notice = `${why} This is the last one that finished.`;
    this.set(collect([...RUN_KEYS, "step", "player"], (each) => this.#shownTexts[each]));
  }
}

define("mediocre-court", Court);
