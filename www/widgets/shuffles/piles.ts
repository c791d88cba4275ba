// One dot for each shuffle, piled by how many matches A1 saved on it.
import { type SVGTemplateResult, svg } from "lit";
import type { Point } from "../../diagram/layout.js";
import type { Column } from "../../engine/engine.js";
import { number } from "../../words/format.js";

/** In pixels. */
const TOP = 10;
const UNDER_FLOOR = 44;
export const USUAL_HEIGHT = 224;
const MARGIN = 8;
const LARGEST_DOT = 16;
const ROOM_FOR_TICK = 34;
const ROOM_FOR_LABEL = 400;

export interface Piles {
  /** Each shuffle's place, and the room that its dot has. */
  places: Point[];
  pitch: number;
  drawing: SVGTemplateResult;
}

function colourOf({ least }: Column): string {
  return least > 0 ? "scheme-a1" : least < 0 ? "scheme-yao" : "tie";
}

function signed(saving: number): string {
  return saving > 0 ? `+${number(saving)}` : number(saving).replace("-", "−");
}

/** The number of dots in a row that lets them be largest, and the room that each then has. */
function pack(tallest: number, room: number, floor: number): [across: number, pitch: number] {
  let best: [number, number] = [1, 0];
  for (let across = 1; across <= tallest && room / across > best[1]; across++) {
    const pitch = Math.min(LARGEST_DOT, room / across, (floor - TOP) / Math.ceil(tallest / across));
    if (pitch > best[1]) best = [across, pitch];
  }
  return best;
}

/** A tick for the tie, and for the far end of every so many columns from there. */
function ticks(
  columns: Column[],
  x: (saving: number) => number,
  breadth: number,
  floor: number,
): SVGTemplateResult[] {
  const tie = columns.findIndex(({ least }) => least === 0);
  const every = [1, 2, 5, 10].find((each) => each * breadth >= ROOM_FOR_TICK) ?? 10;
  return columns.flatMap(({ least, most }, at) => {
    const saving = least < 0 ? least : most;
    const isAtEnd = least !== most && (at === 0 || at === columns.length - 1);
    if ((at - tie) % every !== 0 || isAtEnd) return [];
    return svg`<text x=${x(saving)} y=${floor + 17}>${signed(saving)}</text>`;
  });
}

export function pile(columns: Column[], width: number, height: number): Piles {
  const floor = height - UNDER_FLOOR;
  // The axis is even. A tie has a column of its own, which is narrower than those that hold several savings.
  const span = ({ least, most }: Column): number => most - least + 1;
  const unit = (width - 2 * MARGIN) / columns.reduce((sum, column) => sum + span(column), 0);
  const at = (saving: number): number => MARGIN + (saving - (columns[0]?.least ?? 0) + 0.5) * unit;
  const widest = Math.max(...columns.map(span));
  const tallest = Math.max(...columns.map(({ shuffles }) => shuffles.length));
  const [most, pitch] = pack(tallest, 0.88 * widest * unit, floor);
  const places: Point[] = [];
  const piles = columns.map((column) => {
    const toFit = Math.ceil(column.shuffles.length / Math.floor((floor - TOP) / pitch + 1e-9));
    const across = Math.max(1, toFit, Math.floor((most * span(column)) / widest));
    const left = at((column.least + column.most) / 2) - (across * pitch) / 2;
    const dots = column.shuffles.map((shuffle, seat) => {
      const x = left + ((seat % across) + 0.5) * pitch;
      const y = floor - 1 - (Math.floor(seat / across) + 0.5) * pitch;
      places[shuffle] = { x, y };
      return svg`<circle cx=${x.toFixed(1)} cy=${y.toFixed(1)} r=${(0.42 * pitch).toFixed(2)} />`;
    });
    return svg`<g class="pile ${colourOf(column)}">${dots}</g>`;
  });
  const drawing = svg`${piles}
    <path class="axis" d="M${MARGIN} ${floor}H${width - MARGIN}" />
    ${ticks(columns, at, widest * unit, floor)}
    <text x=${width / 2} y=${height - 6}>${width < ROOM_FOR_LABEL ? "Matches that A1 saves. A dot is one shuffle." : "Matches that A1 saves on Yao. Each dot is one shuffle."}</text>`;
  return { places, pitch, drawing };
}
