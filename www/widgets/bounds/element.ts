import { html, nothing, type TemplateResult } from "lit";
import type { Reading } from "../../attributes/reading.js";
import { readSidesUpTo, SIDES } from "../../attributes/sides.js";
import { catalogue, lowerBounds, type Scheme, subsetSize } from "../../engine/engine.js";
import { message, textInput } from "../../kit/fields.js";
import { Job } from "../../kit/job.js";
import { define, styles, Widget } from "../../kit/widget.js";
import type { Exports, Table } from "../../share/exports.js";
import boundsStyles from "./bounds.css";
import { allOptima, conclusion, coverage, grid, optimaOf } from "./table.js";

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
        optimum ? `for ${coverage(optimum)}` : "",
        "scheme-optimal",
        optimum?.comparisons,
      ],
      ["Yao", worstCase("yao"), "scheme-yao", yao],
      ["A1", worstCase("a1"), "scheme-a1", a1],
    ];
  }

  protected override view(): TemplateResult {
    const { i, j } = this.#sides;
    const bars = this.#bars();
    const { failure } = this.#worst;
    const form = this.form();
    const longest = Math.max(1, ...bars.map((bar) => bar[3] ?? 0));
    const chart = html`<div class="stack bars">
      <h3>Matches for (${i}, ${j})</h3>
      <dl>${bars.map(
        ([
          label,
          note,
          kind,
          matches,
        ]) => html`<dt class=${kind}><b>${label}</b> <span class="muted">${note}</span></dt>
          <dd class=${kind}><i .style=${`width: ${(84 * (matches ?? 0)) / longest}%`}></i><b>${matches ?? "…"}</b></dd>`,
      )}</dl>
      <p class="muted">Yao and A1 select by tournament. Their worst cases are over every possible ranking.</p>
      ${failure ? html`<p class="error" role="alert">${failure}</p>` : nothing}
    </div>`;
    const table = grid([i, j], catalogue().mostWorstCaseSum, (i, j) => this.set({ i, j }));
    if (this.minimal) return html`<div class="bounds">${chart} <div>${table}</div></div>`;
    const field = (key: "i" | "j"): TemplateResult =>
      html`<label for=${key}><var>${key}</var></label>${textInput(form, key, this.#sides[key])}`;
    return html`<div class="bounds">
      <div class="stack">
        ${chart}
        <div class="row sizes unprinted">${field("i")} ${field("j")} ${this.tools()} ${message(form, "i")} ${message(form, "j")}</div>
      </div>
      <div class="stack">${table} ${conclusion()}</div>
    </div>`;
  }

  protected override exports(): Exports {
    const bars = (): Table => [
      ["what", "note", "matches"],
      ...this.#bars().map(([label, note, , matches]) => [label, note, matches ?? ""]),
    ];
    const optima = (): Table => [
      ["i", "j", "first_n", "last_n", "optimum"],
      ...allOptima().map(({ i, j, from, to, comparisons }) => [
        i,
        j,
        from,
        to ?? "none",
        comparisons ?? "unsettled",
      ]),
    ];
    return {
      figures: [{ name: "Bounds", selector: ".bars", data: bars }],
      tables: { Optima: optima },
    };
  }
}

define("mediocre-bounds", Bounds);
