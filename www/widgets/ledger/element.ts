import { html, nothing, type TemplateResult } from "lit";
import type { Reading } from "../../attributes/reading.js";
import { type Bills, bills } from "../../engine/engine.js";
import chartStyles from "../../kit/chart.css";
import type { Remote } from "../../kit/controllers/clicker.js";
import { message, switches, textInput } from "../../kit/fields.js";
import { type Fitted, fixedLines } from "../../kit/layouts.js";
import { legend } from "../../kit/legend.js";
import { define, styles, Widget } from "../../kit/widget.js";
import type { Exports, Labels, Table } from "../../share/exports.js";
import { writeAlpha } from "../../words/alpha.js";
import { decimal } from "../../words/format.js";
import { bars } from "./bars.js";
import { dial } from "./dial.js";
import ledgerStyles from "./ledger.css";
import { ATTRIBUTES, DEFAULTS, LEAST_PRICE, MOST_COST, MOST_PRICE, PLAYERS } from "./settings.js";
import { SLIDER, tracing } from "./tracing.js";

function outcome({ yao, a1 }: Bills): string {
  const saved = Number((yao.total - a1.total).toFixed(1));
  if (saved === 0) return "they break even";
  return saved > 0 ? `A1 saves ${saved}` : `A1 loses by ${-saved}`;
}

function atOnePrice(both: Bills): string {
  const { yao, a1 } = both;
  const fewer = yao.pool - a1.pool;
  return `Pairing costs ${decimal(a1.pairing, 1)} matches, and makes the pool ${decimal(fewer, 1)} smaller. At ${decimal(yao.price, 2)} each, those players would have cost ${decimal(yao.selecting - a1.selecting, 1)}. So ${outcome(both)}.`;
}

function atPapersPrices(both: Bills, alpha: number): string {
  const each = (total: number): string => decimal(total / PLAYERS, 3);
  return `At α\u00a0=\u00a0${writeAlpha(alpha)}, ${outcome(both)}. Divided by the ${PLAYERS} players, the totals are the heights of the curves: ${each(both.yao.total)} for Yao and ${each(both.a1.total)} for A1.`;
}

/** `<mediocre-ledger>`: what Yao and A1 each pay for pairing, and for selecting. */
export class LedgerWidget extends Widget<typeof ATTRIBUTES> {
  static override declared = ATTRIBUTES;
  static override styles = styles(chartStyles, ledgerStyles);

  #settings = DEFAULTS;

  protected override read(reading: Reading<typeof ATTRIBUTES>): void {
    const settings = reading.over(DEFAULTS);
    if (reading.errors.size === 0) this.#settings = settings;
  }

  get #bills(): Bills {
    const { alpha, price } = this.#settings;
    return bills(PLAYERS, alpha, price === "paper" ? undefined : price);
  }

  protected override view(): TemplateResult {
    return html`<div class="stack">
      <div class="stack scene">${this.#bars()} ${this.#slider()} ${this.#conclusion()}</div>
      ${this.minimal ? nothing : this.#fields()}
    </div>`;
  }

  protected override fitted(): Fitted {
    const { stretch } = this.fitter;
    const slider = this.#isAtPapersPrices
      ? html`<div class="stretch">${stretch && this.#slider(stretch.height)}</div>`
      : this.#slider();
    return {
      figure: html`<div class="scene ${this.#isAtPapersPrices ? "traced" : ""}">
        ${this.#bars()} ${slider} ${fixedLines(this.width < 560 ? 3 : 2, this.#conclusion())}
      </div>`,
      panel: this.minimal ? undefined : { label: "Controls", content: this.#fields() },
    };
  }

  /** A step moves the slider. */
  protected override remote(): Remote {
    const step = (direction: 1 | -1): void => {
      const { alpha, price } = this.#settings;
      const moved = (value: number, by: number, least: number, most: number): number =>
        Number(Math.max(least, Math.min(most, value + direction * by)).toFixed(2));
      if (price === "paper") this.set({ alpha: moved(alpha, 0.01, SLIDER.least, SLIDER.most) });
      else this.set({ price: moved(price, 0.25, LEAST_PRICE, MOST_PRICE) });
    };
    return { step };
  }

  get #isAtPapersPrices(): boolean {
    return this.#settings.price === "paper";
  }

  #bars(): TemplateResult {
    const both = this.#bills;
    const most = this.#isAtPapersPrices ? MOST_COST * PLAYERS : MOST_PRICE * both.yao.pool;
    return html`<p class="muted">The matches for ${PLAYERS} players, with the top ${decimal(both.i, 1)} and the bottom ${decimal(both.j, 1)} ruled out</p>
      ${bars(both, most, this.width)}`;
  }

  #slider(height?: number): TemplateResult {
    const { alpha, price } = this.#settings;
    if (price === "paper")
      return tracing(alpha, this.width, (to) => this.set({ alpha: to }), height);
    return dial(price, this.#bills.breakEven, this.width, (to) => this.set({ price: to }));
  }

  #conclusion(): TemplateResult {
    const both = this.#bills;
    const said = this.#isAtPapersPrices
      ? atPapersPrices(both, this.#settings.alpha)
      : atOnePrice(both);
    return html`<p class="conclusion" aria-live="polite">${said}</p>`;
  }

  #fields(): TemplateResult {
    const { alpha, price } = this.#settings;
    const form = this.form();
    return html`<div class="row inline-fields unprinted">
      <label for="alpha"><var>α</var> <span class="muted">top share</span></label>
      ${textInput(form, "alpha", writeAlpha(alpha), { mode: "text" })}
      ${switches(form, "price", "Prices", price, [
        [price === "paper" ? DEFAULTS.price : price, "One price for both"],
        ["paper", "The paper’s prices"],
      ])}
      ${message(form, "alpha")} ${message(form, "price")}
    </div>`;
  }

  protected override exports(): Exports {
    const both = this.#bills;
    const row = (scheme: "yao" | "a1"): Table[1] => {
      const { pairing, pool, price, selecting, total } = both[scheme];
      const values = [this.#settings.alpha, PLAYERS, pairing, pool, price, selecting, total];
      return [scheme, ...values.map((value) => Number(value.toFixed(10)))];
    };
    const heads = "scheme alpha n pairing pool price selecting total".split(" ");
    const data = (): Table => [heads, row("yao"), row("a1")];
    const labels = (): Labels => ({
      title: `What Yao and A1 pay: n = ${PLAYERS}, i = ${decimal(both.i, 1)}, j = ${decimal(both.j, 1)}`,
      details: `By formula, Yao plays ${decimal(both.yao.total, 1)} matches and A1 plays ${decimal(both.a1.total, 1)}.`,
      legend: legend([
        ["Yao", { shape: "square", fill: "yao" }],
        ["A1", { shape: "square", fill: "a1" }],
        ["The paler part is pairing, and the rest is selecting"],
      ]),
    });
    return { figures: [{ name: "Ledger", selector: ".scene", labels, data }] };
  }
}

define("mediocre-ledger", LedgerWidget);
