// The target as a ladder of n ranks, with a grip for each of the two ends that are ruled out.
import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Sides } from "../attributes/sides.js";
import type { Sizes } from "../engine/engine.js";
import { clipped, number, ordinal } from "../words/format.js";
import { spread } from "./spread.js";

/** In pixels. The margin leaves room for half a grip. */
const MARGIN = 12;
const UPRIGHT_BREADTH = 130;
const FLAT_BREADTH = 26;
const LABEL_HEIGHT = 36;
const FLAT_HEIGHT = FLAT_BREADTH + 2 * MARGIN;
/** The least room for a rank in which its rung is drawn, and in which it is written on. */
const ROOM_FOR_RUNG = 4;
const ROOM_FOR_TEXT = 13;

export interface Ladder extends Sizes {
  width: number;
  /** With a height it stands upright, the best at the top. With none it lies flat, the best at the left. */
  height?: number | undefined;
  /** Who has a rank, where 1 is the best, once that is known. */
  nameAt?: ((rank: number) => string) | undefined;
  /** The ranks of the players who have been found, with the class that colours each. */
  found?: [rank: number, colour: string][] | undefined;
  move(sides: Sides): void;
}

interface Band {
  kind: "above" | "between" | "below";
  /** How many ranks come before it, and how many it has. */
  from: number;
  size: number;
  label: string;
}

function bandsOf({ n, i, j }: Sizes): Band[] {
  const between = n - i - j;
  const all: Band[] = [
    { kind: "above", from: 0, size: i, label: i === 1 ? "the best" : `top ${number(i)}` },
    {
      kind: "between",
      from: i,
      size: between,
      label: between === 1 ? "just one" : `any of ${number(between)}`,
    },
    { kind: "below", from: n - j, size: j, label: j === 1 ? "the worst" : `bottom ${number(j)}` },
  ];
  return all.filter(({ size }) => size > 0);
}

function fate({ kind }: Band): string {
  return kind === "between" ? "will do" : "ruled out";
}

export function ladder(settings: Ladder): TemplateResult {
  const { n, width, height, found = [] } = settings;
  const length = (height ?? width) - 2 * MARGIN;
  const pitch = length / n;
  const breadth = height ? Math.min(UPRIGHT_BREADTH, 0.42 * width) : FLAT_BREADTH;
  /** A piece of the ladder, which is never too thin to see. */
  const piece = (kind: string, from: number, size: number): SVGTemplateResult => {
    const along = MARGIN + from * pitch;
    const extent = Math.max(2, size * pitch);
    return height
      ? svg`<rect class=${kind} x=${MARGIN} y=${along} width=${breadth} height=${extent} />`
      : svg`<rect class=${kind} x=${along} y=${MARGIN} width=${extent} height=${breadth} />`;
  };
  const rungs = Array.from({ length: pitch < ROOM_FOR_RUNG ? 0 : n - 1 }, (_, at) => {
    const along = MARGIN + (at + 1) * pitch;
    return height ? `M${MARGIN} ${along}h${breadth}` : `M${along} ${MARGIN}v${breadth}`;
  });
  const bands = bandsOf(settings);
  const description = bands.map((band) => `${band.label} ${fate(band)}`).join(", ");
  return html`<div class="ladder ${height ? "upright" : "flat"}"
    .style=${`--_length: ${length - pitch}px; --_margin: ${MARGIN}px; --_breadth: ${breadth}px`}>
    <svg viewBox="0 0 ${width} ${height ?? FLAT_HEIGHT}" role="img" aria-label="The ranks from 1 to ${n}: ${description}">
      ${bands.map(({ kind, from, size }) => piece(kind, from, size))}
      <path class="rungs" d=${rungs.join("")} />
      ${piece("rails", 0, n)}
      ${found.map(([rank, colour]) => piece(`found ${colour}`, rank - 1, 1))}
      ${pitch < ROOM_FOR_TEXT ? nothing : ranks(settings, pitch, breadth)}
      ${height ? labelsBeside(bands, pitch, breadth, height) : nothing}
    </svg>
    ${height ? nothing : labelsBeneath(bands)}
    ${grip(settings, "i")} ${grip(settings, "j")}
  </div>`;
}

function ranks({ n, height, nameAt, found }: Ladder, pitch: number, breadth: number): unknown {
  return Array.from({ length: n }, (_, at) => {
    const rank = at + 1;
    const along = MARGIN + (at + 0.5) * pitch;
    const kind = found?.some(([each]) => each === rank) ? "rank lit" : "rank";
    if (!height) {
      return svg`<text class="${kind} centred" x=${along} y=${MARGIN + breadth / 2 + 4} font-size=${Math.min(12, 0.6 * pitch)}>${rank}</text>`;
    }
    if (!nameAt) {
      return svg`<text class="${kind} centred" x=${MARGIN + breadth / 2} y=${along + 4}>${ordinal(rank)}</text>`;
    }
    return svg`<text class=${kind} x=${MARGIN + 14} y=${along + 4}>${ordinal(rank)}</text>
      <text class="${kind} holder" x=${MARGIN + 52} y=${along + 4}>${clipped(nameAt(rank), 8)}</text>`;
  });
}

function labelsBeside(bands: Band[], pitch: number, breadth: number, height: number): unknown {
  const x = 2 * MARGIN + breadth + 6;
  const centres = spread(
    bands.map(({ from, size }) => MARGIN + (from + size / 2) * pitch),
    bands.map(() => LABEL_HEIGHT),
    LABEL_HEIGHT / 2,
    height - LABEL_HEIGHT / 2,
  );
  return bands.map((band, at) => {
    const y = centres[at] ?? 0;
    return svg`<text class="band" x=${x} y=${y - 2}>${band.label}</text>
      <text class="fate" x=${x} y=${y + 13}>${fate(band)}</text>`;
  });
}

function labelsBeneath(bands: Band[]): TemplateResult {
  const text = ({ kind, label }: Band): string =>
    kind === "between" ? `${label} will do` : `not ${label.replace(/^(?!the)/, "the ")}`;
  return html`<p class="fates" aria-hidden="true">${bands.map((band) => html`<span>${text(band)}</span>`)}</p>`;
}

/** A slider along one rail. It never makes an error: it pushes the other out of its way. */
function grip({ n, i, j, move }: Ladder, key: keyof Sides): TemplateResult {
  const moved = (event: Event): void => {
    const to = (event.target as HTMLInputElement).valueAsNumber;
    const room = n - 1 - to;
    move(key === "i" ? { i: to, j: Math.min(j, room) } : { i: Math.min(i, room), j: to });
  };
  return html`<input class="grip ${key}" type="range" aria-label="Slider for ${key}" min="0" max=${n - 1}
    .value=${live(String(key === "i" ? i : j))} @input=${moved} />`;
}
