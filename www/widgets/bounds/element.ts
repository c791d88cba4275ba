import { html, nothing, type TemplateResult } from "lit";
import type { Reading } from "../../attributes/reading.js";
import { readSidesUpTo, SIDES } from "../../attributes/sides.js";
import { catalogue, lowerBounds, type Scheme, subsetSize } from "../../engine/engine.js";
import type { Remote } from "../../kit/controllers/clicker.js";
import { Job } from "../../kit/controllers/job.js";
import { message, textInput } from "../../kit/fields.js";
import type { Fitted } from "../../kit/layouts.js";
import { define, styles, Widget } from "../../kit/widget.js";
import type { Exports, Labels, Table } from "../../share/exports.js";
import boundsStyles from "./bounds.css";
import { status } from "./evidence.js";
import { allOptima, choosable, conclusion, coverage, grid, optimaOf } from "./table.js";

/** Links leave out what they like, so these can never change. */
const DEFAULTS = { i: 2, j: 7 };

type Bar = [label: string, note: string, kind: string, matches: number | undefined];

/** `<mediocre-bounds>`: the exact optimum, between the lower bounds and two schemes' worst cases. */
export class Bounds extends Widget<typeof SIDES> {
  static override declared = SIDES;
  static override styles = styles(boundsStyles);

  #sides = DEFAULTS;
  /** Yao's worst case, and then A1's. */
  readonly #worst = new Job<number>(this);

  protected override read(reading: Reading<typeof SIDES>): void {
    this.#sides = readSidesUpTo(reading, catalogue().mostWorstCaseSum, DEFAULTS) ?? this.#sides;
    const { i, j } = this.#sides;
    this.#worst.run([i, j], async function* (tasks) {
      yield [...(await tasks.worstCases(i, j))];
    });
  }

  #bars(): Bar[] {
    const { i, j } = this.#sides;
    const { connectivity, information } = lowerBounds(i, j);
    const [optimum] = optimaOf(i, j);
    const [yao, a1] = this.#worst.results;
    const worstCase = (scheme: Scheme): string =>
      `worst case, on ${subsetSize({ n: catalogue().mostPlayers, i, j, scheme })}`;
    return [
      ["Connectivity", "lower bound", "bound", connectivity],
      ["Information", "lower bound", "bound", information],
      [
        "The optimum",
        optimum ? `${status(optimum)} for ${coverage(optimum)}` : "",
        "scheme-optimal",
        optimum?.comparisons,
      ],
      ["Yao", worstCase("yao"), "scheme-yao", yao],
      ["A1", worstCase("a1"), "scheme-a1", a1],
    ];
  }

  protected override view(): TemplateResult {
    if (this.minimal)
      return html`<div class="bounds">${this.#chart()} <div>${this.#table()}</div></div>`;
    return html`<div class="bounds">
      <div class="stack">${this.#chart()} ${this.#fields()}</div>
      <div class="stack">${this.#table()} ${conclusion()}</div>
    </div>`;
  }

  protected override fitted(): Fitted {
    const figure = html`<div class="bounds">
      ${this.#chart()} <div class="optima" role="group" aria-label="The optima" tabindex="0">${this.#table()}</div>
    </div>`;
    const panel = { label: "Controls", content: [this.#fields(), conclusion()] };
    return { figure, panel: this.minimal ? undefined : panel };
  }

  /** A step goes along the table's rows. */
  protected override remote(): Remote {
    const step = (direction: 1 | -1): void => {
      const cells = choosable(catalogue().mostWorstCaseSum);
      const [few, many] = [this.#sides.i, this.#sides.j].sort((a, b) => a - b);
      const at = cells.findIndex(({ i, j }) => i === few && j === many);
      const next = cells[Math.max(0, at + direction)];
      if (next) this.set({ i: next.i, j: next.j });
    };
    return { step };
  }

  #chart(): TemplateResult {
    const { i, j } = this.#sides;
    const bars = this.#bars();
    const { failure } = this.#worst;
    const longest = Math.max(1, ...bars.map((bar) => bar[3] ?? 0));
    const row = ([label, note, kind, matches]: Bar): TemplateResult =>
      html`<dt class=${kind}><b>${label}</b> <span class="muted">${note}</span></dt>
        <dd class=${kind}><i .style=${`width: ${(84 * (matches ?? 0)) / longest}%`}></i><b>${matches ?? "…"}</b></dd>`;
    return html`<div class="stack bars">
      <h3>Matches for (${i}, ${j})</h3>
      <dl>${bars.map(row)}</dl>
      <p class="muted">Yao and A1 select by tournament. Their worst cases are over every possible ranking.</p>
      ${failure ? html`<p class="error" role="alert">${failure}</p>` : nothing}
    </div>`;
  }

  #table(): TemplateResult {
    const { i, j } = this.#sides;
    return grid([i, j], catalogue().mostWorstCaseSum, (i, j) => this.set({ i, j }));
  }

  #fields(): TemplateResult {
    const form = this.form();
    const field = (key: "i" | "j"): TemplateResult =>
      html`<label for=${key}><var>${key}</var></label>${textInput(form, key, this.#sides[key])}`;
    return html`<div class="row inline-fields unprinted">${field("i")} ${field("j")} ${message(form, "i")} ${message(form, "j")}</div>`;
  }

  protected override exports(): Exports {
    const bars = (): Table => [
      ["what", "note", "matches"],
      ...this.#bars().map(([label, note, , matches]) => [label, note, matches ?? ""]),
    ];
    const optima = (): Table => [
      ["i", "j", "first_n", "last_n", "optimum", "status"],
      ...allOptima().map((row) => [
        row.i,
        row.j,
        row.from,
        row.to ?? "none",
        row.comparisons ?? "unsettled",
        status(row),
      ]),
    ];
    const labels = (): Labels => ({
      title: `The bounds, the optimum, Yao and A1: i = ${this.#sides.i}, j = ${this.#sides.j}`,
      details:
        "Each bar is a number of matches in the worst case. Its note says for how many players.",
    });
    return {
      figures: [{ name: "Bounds", selector: ".bars", labels, data: bars }],
      tables: { Optima: optima },
    };
  }
}

define("mediocre-bounds", Bounds);
