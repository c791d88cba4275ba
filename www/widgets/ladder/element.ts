import { html, nothing, type TemplateResult } from "lit";
import type { Reading } from "../../attributes/reading.js";
import { QUARTER, readSizes, SIZES } from "../../attributes/sizes.js";
import ladderStyles from "../../diagram/ladder.css";
import { ladder } from "../../diagram/ladder.js";
import { type Sizes, type Takes, takes } from "../../engine/engine.js";
import type { Remote } from "../../kit/controllers/clicker.js";
import { sizeFields } from "../../kit/fields.js";
import { type Fitted, fixedLines } from "../../kit/layouts.js";
import { define, styles, Widget } from "../../kit/widget.js";
import type { Exports, Labels, Table } from "../../share/exports.js";
import { counted, number, ordinal, sizesOf } from "../../words/format.js";
import squadStyles from "./squads.css";
import { legend, squad } from "./squads.js";

/** More would be too small to draw in one row. */
const MOST_PLAYERS = 100;
/** From this width the ladder stands upright, beside the players. */
const ROOM_FOR_SIDE = 700;
const UPRIGHT = { width: 240, height: 344 };
const GAP = 20;
/** In pixels: what a fitted figure needs besides its rows of players, with the ladder flat and upright. */
const AROUND_ROWS = { flat: 290, upright: 170 };
/** The two squads are so many players tall. */
const ROWS = 3.3;

function sentence({ n, i, j }: Sizes, { yao, a1 }: Takes): string {
  const first = ordinal(i + 1);
  const who =
    i + j + 1 === n
      ? `Only the ${first} will do.`
      : `Anyone from ${first} to ${ordinal(n - j)} will do.`;
  const opening =
    i > j
      ? `${who} Since i > j, A1 works upside down: losers form its pool, and it wastes j.`
      : who;
  if (a1.players > n) {
    return `${opening} The target is too narrow for A1, which would waste ${counted(a1.extra, "player")} and has ${number(n - yao.players)} to spare.`;
  }
  if (a1.pairs === 0) return `${opening} There is no one to pair.`;
  const more =
    a1.extra > 0 ? `${counted(a1.extra, "more player")} than Yao` : "as many players as Yao";
  return `${opening} A1 takes ${more}, and selects among ${number(a1.pool)} where Yao selects among ${number(yao.pool)}.`;
}

/** `<mediocre-ladder>`: the target, and the players whom Yao and A1 each take for it. */
export class LadderWidget extends Widget<typeof SIZES> {
  static override declared = SIZES;
  static override styles = styles(ladderStyles, squadStyles);

  #sizes = QUARTER;

  protected override read(reading: Reading<typeof SIZES>): void {
    this.#sizes = readSizes(reading, MOST_PLAYERS) ?? this.#sizes;
  }

  protected override view(): TemplateResult {
    const sizes = this.#sizes;
    return html`<div class="stack">
      ${this.#scene()}
      ${this.minimal ? nothing : html`<div class="row inline-fields unprinted">${sizeFields(this.form(), sizes)}</div>`}
    </div>`;
  }

  protected override fitted(): Fitted {
    const content = html`<div class="panel fields">${sizeFields(this.form(), this.#sizes)}</div>`;
    return {
      figure: html`<div class="stretch">${this.fitter.stretch && this.#scene(this.fitter.stretch.height)}</div>`,
      panel: this.minimal ? undefined : { label: "Controls", content },
    };
  }

  /** A step moves the top grip. */
  protected override remote(): Remote {
    const step = (direction: 1 | -1): void => {
      const { n, j } = this.#sizes;
      const i = Math.max(0, Math.min(n - 1, this.#sizes.i + direction));
      this.set({ i, j: Math.min(j, n - 1 - i) });
    };
    return { step };
  }

  /** With no `height`, it takes what it needs. */
  #scene(height?: number): TemplateResult {
    const sizes = this.#sizes;
    const taken = takes(sizes.n, sizes.i, sizes.j);
    const beside = this.width >= ROOM_FOR_SIDE;
    const width = beside ? this.width - UPRIGHT.width - GAP : this.width;
    const room = beside ? { ...UPRIGHT, height: height ?? UPRIGHT.height } : { width };
    const columns = beside ? `${UPRIGHT.width}px minmax(0, 1fr)` : "minmax(0, 1fr)";
    const largest = height && (height - AROUND_ROWS[beside ? "upright" : "flat"]) / ROWS;
    const conclusion = html`<p class="conclusion" aria-live="polite">${sentence(sizes, taken)}</p>`;
    return html`<div class="scene" .style=${`grid-template-columns: ${columns}; column-gap: ${GAP}px`}>
      ${ladder({ ...sizes, ...room, move: (sides) => this.set({ ...sides }) })}
      <div class="stack">
        ${squad("yao", sizes, taken.yao, width, largest)} ${squad("a1", sizes, taken.a1, width, largest)} ${legend()}
        ${height ? fixedLines(3, conclusion) : conclusion}
      </div>
    </div>`;
  }

  protected override exports(): Exports {
    const { n, i, j } = this.#sizes;
    const data = (): Table => [
      ["scheme", "n", "i", "j", "players_needed", "pairs", "pool"],
      ...Object.entries(takes(n, i, j)).map(([scheme, take]) => [
        scheme,
        n,
        i,
        j,
        take.players,
        take.pairs,
        take.pool,
      ]),
    ];
    const labels = (): Labels => ({
      title: `The players whom Yao and A1 take: ${sizesOf(this.#sizes)}`,
      details:
        "The ladder is the true ranking. The outline holds each scheme's pool, and a line joins a pair.",
    });
    return { figures: [{ name: "Ladder", selector: ".scene", labels, data }] };
  }
}

define("mediocre-ladder", LadderWidget);
