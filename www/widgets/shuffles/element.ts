import { html, nothing, svg, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Changes } from "../../attributes/reading.js";
import { pick } from "../../diagram/pick.js";
import { type Tally, tally } from "../../engine/engine.js";
import {
  type Form,
  menu,
  message,
  type Option,
  sizeFields,
  switches,
  textInput,
} from "../../kit/fields.js";
import { Fold } from "../../kit/fold.js";
import { Job, sameItems } from "../../kit/job.js";
import { define, styles, Widget } from "../../kit/widget.js";
import type { Exports, Table } from "../../share/exports.js";
import { SELECTORS, selectorOptions } from "../../words/selectors.js";
import { averages, raceInWords, score, setting } from "./findings.js";
import { HEIGHT, type Piles, pile } from "./piles.js";
import { type Race, runRaces } from "./races.js";
import { ATTRIBUTES, DEFAULTS, readSettings, type ShufflesReading } from "./settings.js";
import shufflesStyles from "./shuffles.css";

const FIELD_SIZES = [8, 20, 100, 400].map((n): Option => [n, String(n)]);
/** So many pixels from a dot is still a click on it. */
const REACH = 30;

/** `<mediocre-shuffles>`: Yao against A1 on many shuffles of the same players. */
export class Shuffles extends Widget<typeof ATTRIBUTES> {
  static override declared = ATTRIBUTES;
  static override styles = styles(shufflesStyles);

  #settings = DEFAULTS;
  /** Shuffles are known here by their position: the one whose race is open, and the one pointed at. */
  #chosen: number | undefined;
  #cursor: number | undefined;
  #drawn: { inputs: unknown[]; tally: Tally; piles: Piles } | undefined;
  readonly #races = new Job<Race>(this);
  readonly #more = new Fold(this);

  protected override read(reading: ShufflesReading): void {
    const settings = readSettings(reading) ?? this.#settings;
    const chosen = reading.get("chosen", settings);
    this.#settings = settings;
    this.#chosen = chosen === undefined ? undefined : chosen - settings.seed;
    this.#cursor = undefined;
    this.#races.run(Object.values(settings), runRaces(settings));
  }

  protected override view(): TemplateResult {
    const { n, selector } = this.#settings;
    const { failure } = this.#races;
    const form = this.form(this.#edit);
    const resize = this.form((changes) => this.#edit({ ...changes, i: undefined, j: undefined }));
    return html`<div class="stack">
      <div class="row choices unprinted">
        <span class="row">Players ${switches(resize, "n", "Players", n, FIELD_SIZES)}</span>
        <span class="row"><label for="selector">Selector</label> ${menu(form, "selector", selector, selectorOptions())}</span>
        <span class="muted">${SELECTORS[selector].hint}</span>
        ${this.minimal ? nothing : message(form, "selector")}
      </div>
      ${failure ? html`<p class="error" role="alert">${failure}</p>` : this.#scene()}
      ${this.#ownCourt()}
      ${this.minimal ? nothing : this.#fields(form)}
    </div>`;
  }

  protected override exports(): Exports {
    const { n, i, j, selector, seed } = this.#settings;
    const data = (): Table => [
      ["n", "i", "j", "selector", "seed", "yao", "a1", "saving"],
      ...this.#races.results.map(([yao, a1], at) => [
        n,
        i,
        j,
        selector,
        seed + at,
        yao,
        a1,
        yao - a1,
      ]),
    ];
    return { figures: [{ name: "Shuffles", selector: ".scene", data }], extraHeight: 60 };
  }

  #scene(): TemplateResult {
    const { n, i, j, seed } = this.#settings;
    const { results, state } = this.#races;
    const inputs = [results, this.width];
    if (!sameItems(inputs, this.#drawn?.inputs ?? [])) {
      const found = tally(n, i, j, results.flat());
      this.#drawn = found && { inputs, tally: found, piles: pile(found.columns, this.width) };
    }
    if (!this.#drawn) return html`<p class="muted waiting">Shuffling…</p>`;
    const { tally: found, piles } = this.#drawn;
    const wanted = this.#cursor ?? this.#chosen ?? found.typical;
    const marked = wanted < results.length ? wanted : found.typical;
    const race = raceInWords(seed + marked, results[marked] as Race);
    const order = found.columns.flatMap(({ shuffles }) => shuffles);
    const { x, y } = piles.places[marked] ?? { x: 0, y: 0 };
    return html`<div class="stack scene" aria-busy=${state === "running"}>
        ${score(found)} ${setting(this.#settings)}
        <svg class="piles" viewBox="0 0 ${this.width} ${HEIGHT}" role="slider" tabindex="0"
          aria-label="The shuffles, in order of saving" aria-valuemin="1" aria-valuemax=${order.length}
          aria-valuenow=${order.indexOf(marked) + 1} aria-valuetext=${race}
          @pointermove=${(event: PointerEvent) => this.#point(this.#nearest(event))}
          @pointerleave=${() => this.#point(undefined)}
          @click=${(event: MouseEvent) => this.#open(this.#nearest(event))}
          @keydown=${(event: KeyboardEvent) => this.#pressed(event, order, marked)}>
          ${piles.drawing} ${svg`<circle class="ring" cx=${x} cy=${y} r=${Math.max(5, 0.62 * piles.pitch)} />`}
        </svg>
        <p class="conclusion" aria-live=${state === "running" ? "off" : "polite"}>${averages(found)}</p>
      </div>
      <p class="row unprinted">
        <button type="button" @click=${() => this.#open(marked)}>Watch the ringed one</button>
        <span class="muted marked">It is ${race}.${marked === found.typical ? " That is typical." : ""} Or choose any dot.</span>
      </p>`;
  }

  #fields(form: Form): TemplateResult {
    const settings = this.#settings;
    this.#more.open ||= Object.keys(ATTRIBUTES).some(
      (key) => key !== "selector" && this.errors.has(key),
    );
    const fields = html`<div class="row inline-fields">
      ${sizeFields(form, settings)}
      <label for="trials">Shuffles</label>${textInput(form, "trials", settings.trials)}
      <label for="seed">First seed</label>${textInput(form, "seed", settings.seed)}
      ${["trials", "seed", "chosen"].map((key) => message(form, key))}
    </div>`;
    return html`<div class="closing">${this.#more.render("More controls", fields)} ${this.tools()}</div>`;
  }

  /** The attributes of a court that shows one shuffle's race. */
  #raceOf(shuffle: number): Changes {
    const { n, i, j, selector, seed } = this.#settings;
    return { n, i, j, scheme: "a1", selector, seed: seed + shuffle, race: true };
  }

  /** With no court named, the chosen race opens here. */
  #ownCourt(): unknown {
    if (this.#chosen === undefined || this.linkedCourt) return nothing;
    const { n, i, j, selector, seed } = this.#raceOf(this.#chosen);
    return keyed(
      `${n} ${i} ${j} ${selector} ${seed}`,
      html`<mediocre-court n=${n} i=${i} j=${j} selector=${selector} seed=${seed} race selection="folded"
        controls="minimal" theme=${this.texts.theme ?? nothing}></mediocre-court>`,
    );
  }

  #nearest(event: MouseEvent): number | undefined {
    return pick(event, this.width, this.#drawn?.piles.places ?? [], REACH);
  }

  #point(shuffle: number | undefined): void {
    this.#cursor = shuffle;
    this.requestUpdate();
  }

  #pressed(event: KeyboardEvent, order: number[], marked: number): void {
    const at = order.indexOf(marked);
    const leap = Math.ceil(order.length / 10);
    const moves = {
      ArrowLeft: -1,
      ArrowDown: -1,
      ArrowRight: 1,
      ArrowUp: 1,
      PageDown: -leap,
      PageUp: leap,
      Home: -at,
      End: order.length,
    };
    const move = moves[event.key as keyof typeof moves];
    if (move === undefined && event.key !== "Enter") return;
    event.preventDefault();
    if (move === undefined) this.#open(marked);
    else this.#point(order[Math.max(0, Math.min(order.length - 1, at + move))]);
  }

  #open(shuffle: number | undefined): void {
    if (shuffle === undefined) return;
    this.set({ chosen: this.#settings.seed + shuffle });
    this.loadCourt({ ...this.#raceOf(shuffle), order: undefined });
    this.linkedCourt?.scrollIntoView({ block: "nearest" });
  }

  readonly #edit = (changes: Changes): void => this.set({ ...changes, chosen: undefined });
}

define("mediocre-shuffles", Shuffles);
