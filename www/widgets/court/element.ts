import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators/state.js";
import { guard } from "lit/directives/guard.js";
import { type Changes, collect, type Texts } from "../../attributes/reading.js";
import diagramStyles from "../../diagram/diagram.css";
import ladderStyles from "../../diagram/ladder.css";
import type { Outcome } from "../../engine/engine.js";
import { Animator } from "../../kit/controllers/animator.js";
import type { Remote } from "../../kit/controllers/clicker.js";
import { Fold } from "../../kit/controllers/fold.js";
import { Job } from "../../kit/controllers/job.js";
import { Playback } from "../../kit/controllers/playback.js";
import type { Form } from "../../kit/fields.js";
import { type Fitted, SIDE_GAP, SIDE_WIDTH } from "../../kit/layouts.js";
import { legend } from "../../kit/legend.js";
import type { Size } from "../../kit/measure.js";
import transportStyles from "../../kit/transport.css";
import { position, transport } from "../../kit/transport.js";
import { define, styles, Widget } from "../../kit/widget.js";
import { algorithms } from "../../runs/algorithm.js";
import { inspector, known } from "../../runs/captions.js";
import { exportsOf } from "../../runs/exports.js";
import { accounting } from "../../runs/factory/routine.js";
import laneStyles from "../../runs/lanes.css";
import { Lanes, type Scene } from "../../runs/lanes.js";
import { entriesAt } from "../../runs/legend.js";
import type { Show } from "../../runs/show.js";
import { leastPossible, verdict, walkover } from "../../runs/verdict.js";
import viewStyles from "../../runs/views/views.css";
import type { Exports } from "../../share/exports.js";
import { matches } from "../../words/format.js";
import { MOST_DRAWN } from "../../words/roster.js";
import { SCHEMES } from "../../words/schemes.js";
import controlStyles from "./controls/controls.css";
import { PasteBox } from "./controls/paste.js";
import { presets } from "./controls/presets.js";
import { setup, viewing } from "./controls/setup.js";
import { SIZE_KEYS, Target } from "./controls/target.js";
import courtStyles from "./court.css";
import { canStick, dock } from "./dock.js";
import fittedStyles from "./fitted.css";
import { fittedCourt } from "./fitted.js";
import { type Request, Runner } from "./runner.js";
import { ATTRIBUTES, type CourtReading, DEFAULTS, RUN_KEYS, readInstance } from "./settings.js";

/** From this width the target and the algorithm stand in a column beside the picture. */
const ROOM_FOR_SIDE = 900;
const PHONE_WIDTH = 600;
const ROOM_FOR_VERDICT = 500;

/** The attributes whose fields are folded away. The fold opens if one of them is wrong. */
const FOLDED_KEYS = [
  ...RUN_KEYS.filter((key) => !SIZE_KEYS.some((size) => size === key)),
  "selection",
  "player",
  "step",
  "speed",
];

/** `<mediocre-court>`: one run, or a race, step by step. */
export class Court extends Widget<typeof ATTRIBUTES> {
  static override declared = ATTRIBUTES;
  static override styles = styles(
    transportStyles,
    diagramStyles,
    ladderStyles,
    viewStyles,
    laneStyles,
    courtStyles,
    controlStyles,
    fittedStyles,
  );

  protected override readonly screenHeight = 720;

  #selected: number | undefined;
  /** The field that the user changed last. */
  #edited = "";
  /** The attributes that gave what is on show. */
  #shownTexts: Texts = {};
  /** Why the last long run came to nothing. */
  @state() accessor #notice = "";
  /** Whether the reader has used any of its controls. */
  @state() accessor #touched = false;
  #canStick = true;

  readonly #job: Job<Outcome> = new Job(this, () => {
    if (this.#job.state === "failed") this.#giveUp(`The run failed: ${this.#job.reason}.`);
    this.#runner.collect();
    this.reread();
  });
  readonly #runner = new Runner(this.#job);
  readonly #paste = new PasteBox(this, () => this.newReading());
  readonly #target = new Target();
  readonly #more = new Fold(this);
  readonly #playback = new Playback(this, (step) => this.#write({ step }));
  readonly #lanes = new Lanes({
    element: this,
    select: (player) => this.#edit({ player }),
    nextFrame: new Animator(this).nextFrame,
  });

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#runner.abandon();
  }

  protected override isReady(): boolean {
    return !this.hasAttribute("players") || this.#paste.isReady(this.reread);
  }

  protected override read(reading: CourtReading): void {
    // Styles are slow to read, so not for each step of a run that is playing.
    if (!this.#playback.playing) this.#canStick = canStick(this);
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

  protected override willUpdate(): void {
    super.willUpdate();
    this.#more.open ||= this.#isFoldWrong;
  }

  protected override view(): TemplateResult {
    const show = this.#runner.show as Show;
    const request = this.#runner.request as Request;
    const form = this.form(this.#edit);
    const { step } = this.#playback;
    const { colour } = SCHEMES[show.own.outcome.scheme];
    const drawn = show.style !== "counts";
    if (this.minimal) {
      return html`<div class="court stack ${colour}">
        ${this.#status()} ${this.#theatre(form, this.width)} ${this.#legend()}
      </div>`;
    }
    const beside = this.width >= ROOM_FOR_SIDE;
    const room = { width: beside ? SIDE_WIDTH : this.width, beside };
    const target = this.#target.render(form, request, show, step, room);
    const steps = algorithms(show, step);
    // Counts are short, and a race has two algorithms, so theirs stand under the picture.
    const stepsBeside = beside && drawn && show.lanes.length === 1;
    return html`<div class="court ${beside ? "beside" : ""} ${colour}"
      .style=${`--_side: ${SIDE_WIDTH}px; --_gap: ${SIDE_GAP}px`}>
      <div class="stack side">${target} ${stepsBeside ? steps : nothing}</div>
      <div class="stack main">
        ${this.#status()} ${walkover(form, show)}
        ${this.#theatre(form, beside ? this.width - SIDE_WIDTH - SIDE_GAP : this.width)}
        ${this.#isFoldWrong ? html`<p class="error">A field below is wrong, so this may not be the run that it asks for.</p>` : nothing}
        ${this.#legend()} ${drawn ? known(show, step, this.#selected) : nothing}
        ${stepsBeside ? nothing : steps}
        ${accounting(show.lanes)}
      </div>
      <div class="closing">
        ${this.#moreControls(form, request, show)}
      </div>
    </div>`;
  }

  protected override fitted(room: Size): Fitted {
    const scene = this.#scene;
    const { show, step } = scene;
    const request = this.#runner.request as Request;
    const form = this.form(this.#edit);
    const { minimal, width } = this;
    const projected = this.fullScreen.on;
    // In a narrow frame, one run's verdict would crowd out its proof, so it goes in the panel.
    const isVerdictShown = show.race || projected || (!minimal && room.width >= ROOM_FOR_VERDICT);
    const court = fittedCourt({
      lanes: this.#lanes,
      scene,
      form,
      playback: this.#playback,
      status: [this.#status(), minimal ? nothing : walkover(form, show)],
      isBusy: !!this.#runner.progress,
      isJudged: show.isOver(step) && isVerdictShown,
      projected,
      room,
      width,
      picture: this.fitter.stretch,
    });
    if (minimal) return court;
    const content = html`${this.#target.render(form, request, show, step, { width: this.fitter.panelWidth, beside: false })}
      ${this.#moreControls(form, request, show)} ${accounting(show.lanes)}
      ${show.isOver(step) && !isVerdictShown ? html`<p class="verdict">${verdict(show)}</p>` : nothing}
      ${projected ? nothing : algorithms(show, step)}
      ${show.style === "counts" ? nothing : known(show, step, this.#selected)}`;
    return { ...court, panel: { label: "Controls", content, startsShut: show.race } };
  }

  protected override remote(): Remote {
    return this.#runner.progress ? {} : this.#playback.remote;
  }

  get #scene(): Scene {
    const { step, speed, playing } = this.#playback;
    return { show: this.#runner.show as Show, step, speed, playing, selected: this.#selected };
  }

  get #isFoldWrong(): boolean {
    return FOLDED_KEYS.some((each) => this.errors.has(each));
  }

  /** A minimal court leaves it out where the cards speak for themselves. */
  #legend(): unknown {
    const { show, step, selected } = this.#scene;
    const isPlain = show.style === "cards" && !show.own.isFolded;
    if (show.style === "counts" || (this.minimal && isPlain)) return nothing;
    return legend(entriesAt(show, this.#lanes.look, step, selected));
  }

  /** The picture, with what moves it. */
  #theatre(form: Form, width: number): TemplateResult {
    const { show, step } = this.#scene;
    const judged = show.isOver(step) && (show.race || !this.minimal);
    const isCramped = show.lanes.length > 1 && this.width < PHONE_WIDTH;
    const controls = transport(
      form,
      this.#playback,
      (this.minimal || this.#more.open) && !isCramped ? "jumps" : "least",
    );
    // On a phone an unfolded run may be far taller than the screen, and then its controls must be seen.
    const mayRest = show.own.isFolded || this.width >= PHONE_WIDTH;
    // A reader who has not asked for a run is only scrolling past.
    const isPassed = (this.minimal || !this.hasAttribute("n")) && !this.#touched;
    const resting = !this.#canStick || (isPassed && mayRest);
    return html`<div class="theatre" ?inert=${!!this.#runner.progress}>
      ${this.#lanes.render(this.#scene, width)}
      ${dock(controls, judged ? verdict(show) : "", resting)}
    </div>`;
  }

  #moreControls(form: Form, request: Request, show: Show): TemplateResult {
    const unchanged = [
      request,
      ...RUN_KEYS.flatMap((key) => [this.texts[key], this.errors.get(key)]),
    ];
    const controls = html`${presets(this.#scrolling(form), request)}
      <div class="row more">
        ${viewing(form, request)} ${position(form, this.#playback)}
        ${show.style === "counts" ? nothing : inspector(form, show, this.#selected)}
      </div>
      <div class="panels">${guard(unchanged, () => setup(form, request))} ${this.#paste.render(form, request)}</div>
      <p class="muted">${leastPossible(show)}</p>`;
    return this.#more.render("More controls", controls);
  }

  protected override exports(): Exports {
    this.#playback.pause();
    return exportsOf(this.#scene, this.#lanes, this);
  }

  /** A form that brings the picture back into view, for controls that stand far below it. */
  #scrolling(form: Form): Form {
    const set = (changes: Changes): void => {
      form.set(changes);
      if (this.getBoundingClientRect().top < 0) this.scrollIntoView();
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
    this.#touched = true;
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
    const folded = reading.get("selection") === "folded" && instance.n <= MOST_DRAWN;
    return { instance, race: reading.get("race") ?? false, folded, list };
  }

  /** Ends a long run, and puts the fields back to match the picture. */
  #giveUp(why: string): void {
    this.#runner.abandon();
    this.#notice = `${why} This is the last one that finished.`;
    this.set(collect([...RUN_KEYS, "step", "player"], (each) => this.#shownTexts[each]));
  }
}

define("mediocre-court", Court);
