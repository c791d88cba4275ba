import { html, nothing, type TemplateResult } from "lit";
import { state } from "lit/decorators/state.js";
import { keyed } from "lit/directives/keyed.js";
import type { Changes } from "../../attributes/reading.js";
import { tally } from "../../engine/engine.js";
import chartStyles from "../../kit/chart.css";
import type { Remote } from "../../kit/controllers/clicker.js";
import { Fold } from "../../kit/controllers/fold.js";
import { Job } from "../../kit/controllers/job.js";
import { menu, message, type Option, sizeFields, switches, textInput } from "../../kit/fields.js";
import innerCourtStyles from "../../kit/inner-court.css";
import { type Fitted, fixedLines } from "../../kit/layouts.js";
import { linkedCourt, openOnCourt } from "../../kit/linked-court.js";
import { Memo } from "../../kit/memo.js";
import { define, styles, Widget } from "../../kit/widget.js";
import type { Exports } from "../../share/exports.js";
import { SELECTORS, selectorOptions } from "../../words/selectors.js";
import { type Actions, along, chart, type Drawn, leapOf } from "./chart.js";
import { exportsOf } from "./exports.js";
import { averages, raceInWords, score, setting } from "./findings.js";
import { pile, USUAL_HEIGHT } from "./piles.js";
import { type Race, runRaces } from "./races.js";
import { ATTRIBUTES, DEFAULTS, readSettings, type ShufflesReading } from "./settings.js";
import shufflesStyles from "./shuffles.css";

const FIELD_SIZES = [8, 20, 100, 400].map((n): Option => [n, String(n)]);

/** `<mediocre-shuffles>`: Yao against A1 on many shuffles of the same players. */
export class Shuffles extends Widget<typeof ATTRIBUTES> {
  static override declared = ATTRIBUTES;
  static override styles = styles(chartStyles, innerCourtStyles, shufflesStyles);

  #settings = DEFAULTS;
  /** Shuffles are known here by their position: the one whose race is open, and the one pointed at. */
  #chosen: number | undefined;
  @state() accessor #cursor: number | undefined;
  readonly #drawn = new Memo<Drawn | undefined>();
  /** Whether the open race was chosen in full screen. */
  @state() accessor #wasOpenedHere = false;
  readonly #races = new Job<Race>(this);
  readonly #more = new Fold(this);
  readonly #actions: Actions = {
    point: (shuffle) => {
      this.#cursor = shuffle;
    },
    open: (shuffle) => this.#open(shuffle),
  };

  protected override read(reading: ShufflesReading): void {
    const settings = readSettings(reading) ?? this.#settings;
    const chosen = reading.get("chosen", settings);
    this.#settings = settings;
    this.#chosen = chosen === undefined ? undefined : chosen - settings.seed;
    this.#cursor = undefined;
    this.#more.open ||= [...reading.errors.keys()].some((key) => key !== "selector");
    this.#races.run(Object.values(settings), runRaces(settings));
  }

  protected override view(): TemplateResult {
    const drawn = this.#draw(USUAL_HEIGHT);
    const scene = drawn
      ? html`<div class="stack scene" aria-busy=${this.#isRunning}>
          ${score(drawn.tally)} ${setting(this.#settings)} ${this.#piles(drawn)} ${this.#conclusion(drawn)}
        </div>
        ${this.#offer(drawn)}`
      : this.#waiting();
    return html`<div class="stack">
      ${this.#choices()} ${scene} ${this.#ownCourt()}
      ${this.minimal ? nothing : this.#fields()}
    </div>`;
  }

  protected override fitted(): Fitted {
    const panel = {
      label: "Controls",
      content: [this.#choices(), this.minimal ? nothing : this.#fields()],
    };
    if (this.#hasOwnCourt) {
      const back = (): void => this.set({ chosen: undefined });
      const foot = html`<button type="button" @click=${back}>Back to the shuffles</button>`;
      return { figure: html`<div class="stretch">${this.#ownCourt()}</div>`, foot, panel };
    }
    const drawn = this.#draw(this.fitter.stretch?.height ?? USUAL_HEIGHT);
    const figure = drawn
      ? html`${score(drawn.tally)} ${setting(this.#settings)}
        <div class="stretch" aria-busy=${this.#isRunning}>${this.#piles(drawn)}</div>
        ${fixedLines(this.width < 560 ? 3 : 2, this.#conclusion(drawn))} ${this.#offer(drawn)}`
      : html`<div class="stretch">${this.#waiting()}</div>`;
    return { figure, panel };
  }

  /** A step moves the ring by a tenth of the shuffles. */
  protected override remote(): Remote {
    const drawn = this.#drawn.value;
    if (!drawn) return {};
    const marked = this.#marked(drawn);
    return {
      step: (direction) => this.#actions.point(along(drawn, marked, direction * leapOf(drawn))),
      toggle: () => this.#open(marked),
    };
  }

  protected override exports(): Exports {
    return exportsOf(this.#settings, () => this.#races.results);
  }

  get #isRunning(): boolean {
    return this.#races.state === "running";
  }

  /** In full screen, a court elsewhere on the page would be out of sight. */
  get #hasOwnCourt(): boolean {
    const hasOther = !!linkedCourt(this) && !(this.fullScreen.on && this.#wasOpenedHere);
    return this.#chosen !== undefined && !hasOther;
  }

  /** It is `undefined` until there are results. */
  #draw(height: number): Drawn | undefined {
    const { n, i, j } = this.#settings;
    const { results, failure } = this.#races;
    const drawn = this.#drawn.of([results, this.width, height], () => {
      const found = tally(n, i, j, results.flat());
      if (!found) return undefined;
      const { width } = this;
      const order = found.columns.flatMap(({ shuffles }) => shuffles);
      return { tally: found, width, height, piles: pile(found.columns, width, height), order };
    });
    return failure ? undefined : drawn;
  }

  #marked({ tally: { typical }, order }: Drawn): number {
    const wanted = this.#cursor ?? this.#chosen ?? typical;
    return wanted < order.length ? wanted : typical;
  }

  #markedInWords(drawn: Drawn): string {
    const marked = this.#marked(drawn);
    return raceInWords(this.#settings.seed + marked, this.#races.results[marked] as Race);
  }

  #waiting(): TemplateResult {
    const { failure } = this.#races;
    return failure
      ? html`<p class="error" role="alert">${failure}</p>`
      : html`<p class="muted waiting">Shuffling…</p>`;
  }

  #choices(): TemplateResult {
    const { n, selector } = this.#settings;
    const form = this.form(this.#edit);
    const resize = this.form((changes) => this.#edit({ ...changes, i: undefined, j: undefined }));
    return html`<div class="row choices unprinted">
      <span class="row">Players ${switches(resize, "n", "Players", n, FIELD_SIZES)}</span>
      <span class="row"><label for="selector">Selector</label> ${menu(form, "selector", selector, selectorOptions())}</span>
      <span class="muted">${SELECTORS[selector].hint}</span>
      ${this.minimal ? nothing : message(form, "selector")}
    </div>`;
  }

  #piles(drawn: Drawn): TemplateResult {
    return chart(drawn, this.#marked(drawn), this.#markedInWords(drawn), this.#actions);
  }

  #conclusion({ tally: found }: Drawn): TemplateResult {
    return html`<p class="conclusion" aria-live=${this.#isRunning ? "off" : "polite"}>${averages(found)}</p>`;
  }

  #offer(drawn: Drawn): TemplateResult {
    const marked = this.#marked(drawn);
    return html`<p class="row unprinted">
      <button type="button" @click=${() => this.#open(marked)}>Watch the ringed one</button>
      <span class="muted marked">It is ${this.#markedInWords(drawn)}.${marked === drawn.tally.typical ? " That is typical." : ""} Or choose any dot.</span>
    </p>`;
  }

  #fields(): TemplateResult {
    const form = this.form(this.#edit);
    const settings = this.#settings;
    const fields = html`<div class="row inline-fields">
      ${sizeFields(form, settings)}
      <label for="trials">Shuffles</label>${textInput(form, "trials", settings.trials)}
      <label for="seed">First seed</label>${textInput(form, "seed", settings.seed)}
      ${(["trials", "seed", "chosen"] as const).map((key) => message(form, key))}
    </div>`;
    return this.#more.render("More controls", fields);
  }

  /** The attributes of a court that shows one shuffle's race. */
  #raceOf(shuffle: number): Changes {
    const { n, i, j, selector, seed } = this.#settings;
    return { n, i, j, scheme: "a1", selector, seed: seed + shuffle, race: true };
  }

  /** With no court named, the chosen race opens here. */
  #ownCourt(): unknown {
    if (this.#chosen === undefined || !this.#hasOwnCourt) return nothing;
    const { n, i, j, selector, seed } = this.#raceOf(this.#chosen);
    return keyed(
      `${n} ${i} ${j} ${selector} ${seed}`,
      html`<mediocre-court n=${n} i=${i} j=${j} selector=${selector} seed=${seed} race selection="folded"
        controls="minimal" theme=${this.texts.theme ?? nothing}></mediocre-court>`,
    );
  }

  #open(shuffle: number | undefined): void {
    if (shuffle === undefined) return;
    this.#wasOpenedHere = this.fullScreen.on;
    this.set({ chosen: this.#settings.seed + shuffle });
    openOnCourt(this, { ...this.#raceOf(shuffle), order: undefined });
    linkedCourt(this)?.scrollIntoView({ block: "nearest" });
  }

  readonly #edit = (changes: Changes): void => this.set({ ...changes, chosen: undefined });
}

define("mediocre-shuffles", Shuffles);
