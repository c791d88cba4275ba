import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Reading } from "../../attributes/reading.js";
import { flag, whole } from "../../attributes/rules.js";
import { strategyFile } from "../../engine/engine.js";
import chartStyles from "../../kit/chart.css";
import type { Remote } from "../../kit/controllers/clicker.js";
import { Job, type Work } from "../../kit/controllers/job.js";
import { message, type Option, switches, textInput } from "../../kit/fields.js";
import innerCourtStyles from "../../kit/inner-court.css";
import { type Fitted, fixedLines } from "../../kit/layouts.js";
import { legend } from "../../kit/legend.js";
import { define, styles, Widget } from "../../kit/widget.js";
import { filePicker } from "../../lists/box.js";
import type { Exports, Labels, Table } from "../../share/exports.js";
import { download } from "../../share/files.js";
import { chart, LEGEND } from "./chart.js";
import { checkFile, checkStored, status, type Verdict } from "./checking.js";
import { FEWEST, mostPlayers, type Row, ringed, rowOf, rows } from "./rows.js";
import thirdStyles from "./third.css";
import { ABOUT_COURT, conclusion, emptySeats } from "./words.js";

const ATTRIBUTES = {
  n: () => whole(FEWEST, mostPlayers()),
  /** Whether the court is open. */
  watch: flag,
};

/** Links leave out what they like, so these can never change. */
const DEFAULTS = { n: 22, watch: false };

/** In pixels: the chart's height, unless it is fitted. */
const USUAL_HEIGHT = 300;

/** `<mediocre-third>`: the third best of n, between the published bounds, and the strategies for it. */
export class Third extends Widget<typeof ATTRIBUTES> {
  static override declared = ATTRIBUTES;
  static override styles = styles(chartStyles, innerCourtStyles, thirdStyles);

  #settings = DEFAULTS;
  readonly #check = new Job<Verdict>(this);

  protected override read(reading: Reading<typeof ATTRIBUTES>): void {
    const settings = reading.over(DEFAULTS);
    if (reading.errors.size === 0) this.#settings = settings;
    this.#check.keepOnlyFor([this.#row.seats]);
  }

  protected override view(): TemplateResult {
    return html`<div class="stack">
      ${this.#choices()}
      <div class="stack scene">
        ${this.#heading()} ${chart(this.#row, this.width, USUAL_HEIGHT, this.#choose)} ${this.#conclusion()}
      </div>
      ${this.#actions()}
      ${this.#settings.watch ? html`<p class="muted">${ABOUT_COURT}</p>` : nothing} ${this.#court()}
    </div>`;
  }

  protected override fitted(): Fitted {
    const panel = { label: "Controls", content: [this.#choices(), this.#actions()] };
    if (this.#settings.watch) {
      const foot = html`<button type="button" @click=${this.#toggleCourt}>Back to the chart</button>`;
      return { figure: html`<div class="stretch">${this.#court()}</div>`, foot };
    }
    const room = this.fitter.stretch;
    const figure = html`${this.#heading()}
      <div class="stretch">${room && chart(this.#row, room.width, room.height, this.#choose)}</div>
      ${fixedLines((room?.width ?? 0) < 560 ? 3 : 2, this.#conclusion())}`;
    return { figure, panel };
  }

  /** A step goes to the next ring. */
  protected override remote(): Remote {
    const step = (direction: 1 | -1): void => {
      const ahead = ringed().filter(({ n }) => Math.sign(n - this.#row.n) === direction);
      const next = ahead.at(direction === 1 ? 0 : -1);
      if (next) this.#choose(next.n);
    };
    return { step, toggle: this.#toggleCourt };
  }

  protected override exports(): Exports {
    const data = (): Table => [
      ["n", "lower_bound", "upper_bound", "best_found"],
      ...rows().map(({ n, lower, upper, found }) => [n, lower, upper, found]),
    ];
    const labels = (): Labels => ({
      title: `The third best of n players, for n from ${FEWEST} to ${mostPlayers()}`,
      details: "The bounds are from OEIS A360495. Each strategy is checked on every branch.",
    });
    return { figures: [{ name: "Third best", selector: ".scene", labels, data }] };
  }

  get #row(): Row {
    return rowOf(this.#settings.n);
  }

  #heading(): TemplateResult {
    return html`<div class="heading"><h3>Matches to find the third best, at worst</h3> ${legend(LEGEND)}</div>`;
  }

  #conclusion(): TemplateResult {
    return html`<p class="conclusion" aria-live="polite">${conclusion(this.#row)}</p>`;
  }

  #choices(): TemplateResult {
    const form = this.form();
    const sizes = ringed().map(({ n }): Option => [n, String(n)]);
    return html`<div class="row inline-fields unprinted">
      Players ${switches(form, "n", "Players", this.#row.n, sizes)}
      <span class="row"><label for="n" class="muted">or any number</label>${textInput(form, "n", this.#row.n)}</span>
      ${this.minimal ? nothing : [message(form, "n"), message(form, "watch")]}
    </div>`;
  }

  #actions(): TemplateResult {
    const { n, seats } = this.#row;
    const text = (): string => strategyFile(seats, 3) as string;
    const save = (): void => download(`third-of-${seats}.txt`, text(), "text/plain");
    const checkChosen = ([file]: File[]): void => this.#start(checkFile(file as File));
    return html`<div class="stack actions unprinted">
      <div class="row">
        <button type="button" aria-pressed=${this.#settings.watch} @click=${this.#toggleCourt}>Watch it</button>
        <button type="button" @click=${() => this.#start(checkStored(text))}>Check it</button>
        <button type="button" @click=${save}>Download it</button>
        ${filePicker("Check a file", ".txt,text/plain", checkChosen)}
      </div>
      ${seats > n ? html`<p class="muted">${emptySeats(this.#row)}</p>` : nothing}
      <p class="verdict" role="status">${status(this.#check)}</p>
    </div>`;
  }

  #court(): unknown {
    const { n, watch } = this.#settings;
    if (!watch) return nothing;
    return keyed(
      n,
      html`<mediocre-court n=${n} i="2" j=${n - 3} scheme="yao" selector="best-known"
        controls="minimal" theme=${this.texts.theme ?? nothing}></mediocre-court>`,
    );
  }

  #start(work: Work<Verdict>): void {
    this.#check.clear();
    this.#check.run([this.#row.seats], work);
  }

  readonly #choose = (n: number): void => this.set({ n: rowOf(n).n });

  readonly #toggleCourt = (): void => {
    this.set({ watch: this.#settings.watch ? undefined : true });
    // By the next frame the court has been drawn, and has its height.
    requestAnimationFrame(() =>
      this.renderRoot.querySelector("mediocre-court")?.scrollIntoView({ block: "nearest" }),
    );
  };
}

define("mediocre-third", Third);
