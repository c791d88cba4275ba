// The players as a field of dots, column by column in their true order.
import { type SVGTemplateResult, svg } from "lit";
import { eased } from "../../diagram/tween.js";
import type { Size } from "../../kit/measure.js";
import { number } from "../../words/format.js";
import type { Moment, Story } from "./story.js";

/** In pixels: the room for the labels over the dots, and for those under them. */
const OVER = 24;
const UNDER = 30;
/** How many of the latest matches are drawn as lines. */
const RAYS = 14;
/** The share of its beat after which the guess is known. Until then the sample is playing. */
const GUESSED = 0.75;

type Side = "above" | "below";

class Grid {
  readonly rows: number;
  /** In pixels, from one dot to the next. */
  readonly across: number;
  readonly down: number;

  constructor(count: number, { width, height }: Size) {
    this.rows = Math.max(1, Math.round(Math.sqrt((count * height) / width)));
    this.across = width / Math.ceil(count / this.rows);
    this.down = height / this.rows;
  }

  x(place: number): number {
    return (Math.floor(place / this.rows) + 0.5) * this.across;
  }

  y(place: number): number {
    return OVER + ((place % this.rows) + 0.5) * this.down;
  }

  point(place: number): string {
    return `${this.x(place).toFixed(1)} ${this.y(place).toFixed(1)}`;
  }

  /** The corners, from the top down, of the border between `place` and those before it. */
  border(place: number): string[] {
    const left = this.x(place) - this.across / 2;
    const right = left + this.across;
    const turn = this.y(place) - this.down / 2;
    return [
      `${right} ${OVER}`,
      `${right} ${turn}`,
      `${left} ${turn}`,
      `${left} ${OVER + this.rows * this.down}`,
    ];
  }

  /** One path for them all, since thousands of circles would be slow to change on every frame. */
  dots(kind: string, places: number[], size: number): SVGTemplateResult {
    return svg`<path class="dots ${kind}" stroke-width=${size * Math.min(this.across, this.down)}
      d=${places.map((place) => `M${this.point(place)}h.01`).join("")} />`;
  }
}

function firstPart(all: number[], share: number): number[] {
  return all.slice(0, Math.floor(share * all.length));
}

export function crowd(
  { instance: { i, j }, taken }: Story,
  { now, done }: Moment,
  { width, height }: Size,
): SVGTemplateResult {
  const grid = new Grid(taken, { width, height: height - OVER - UNDER });
  const isNarrow = width < 620;
  const { candidate, passed } = now;
  const sample = firstPart([...new Set(now.draws)], done.Sample);
  const isGuessed = done.Guess > GUESSED;
  const checked = firstPart(now.swept, done.Check);
  const on = (side: Side, places: number[]): number[] =>
    places.filter((place) => (side === "above" ? place < candidate : place > candidate));

  const sides = (["above", "below"] as const).map((side) => {
    const [sampled, swept] = [on(side, sample), on(side, checked)];
    const [needed, known] = [side === "above" ? i : j, sampled.length + swept.length];
    const mark = known >= needed ? " ✓" : done.Check === 1 ? " ✕" : "";
    return svg`${grid.dots(side, swept, 0.62)} ${grid.dots(side, sampled, 0.95)}
      <text class="tally ${side}" x=${side === "above" ? 0 : width} y=${height - 11}>${number(known)} ${side}${isNarrow ? "" : `, ${number(needed)} needed`}${mark}</text>`;
  });
  const rays = done.Check < 1 ? checked.slice(-RAYS) : [];
  const verdict = done.Check < 1 ? "the guess" : passed ? "mediocre" : "missed";
  const [x, y] = [grid.x(candidate), grid.y(candidate)];
  const grown = eased((done.Guess - GUESSED) / (1 - GUESSED));
  const guess = svg`<g class="guess ${verdict === "missed" ? "missed" : ""}" opacity=${grown}>
    <path class="rays" d=${rays.map((place) => `M${x} ${y}L${grid.point(place)}`).join("")} />
    <path d="M${x} ${y}V${height - 22}" /> <circle cx=${x} cy=${y} r=${24 - 16 * grown} />
    <rect x=${x - 38} y=${height - 26} width="76" height="21" rx="10.5" />
    <text x=${x} y=${height - 11}>${verdict}</text>
  </g>`;

  const middle = (grid.x(i) + grid.x(taken - j)) / 2;
  return svg`
    <path class="band" d="M${[...grid.border(i), ...grid.border(taken - j).reverse()].join("L")}Z" />
    <text y="15">${isNarrow ? "top" : "the top"} ${number(i)}</text>
    <text class="band-label" x=${middle} y="15">${isNarrow ? "will do" : "anyone here will do"}</text>
    <text class="end" x=${width} y="15">${isNarrow ? "bottom" : "the bottom"} ${number(j)}</text>
    ${grid.dots("everyone", [...Array(taken).keys()], 0.45)}
    ${
      isGuessed
        ? [sides, guess]
        : svg`${grid.dots("sampled", sample, 0.95)}
          <text y=${height - 11}>← stronger</text> <text class="end" x=${width} y=${height - 11}>weaker →</text>
          <text class="middle" x=${width / 2} y=${height - 11}>A dot is a player</text>`
    }`;
}
