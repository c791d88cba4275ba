// Where the chart puts a number of spare players, and a number of matches.
import type { Series } from "./series.js";

/** In pixels: the room for the axes' labels. */
export const LEFT = 56;
const BOTTOM = 44;
/** In pixels: the worst case's own band, and the cut below it. */
const WORST_BAND = 60;
const CUT = 12;
/** In pixels: the room for a label above the highest mean, and below the lowest. */
const LABEL_ROOM = 26;

/** The matches that the mean's band spans. It is the same for every i and j, so that savings compare. */
const SPAN = 0.16;
const TICKS_PER_MATCH = 20;

export interface Band {
  top: number;
  bottom: number;
}

export interface Scale {
  x(spares: number): number;
  /** For a mean. */
  y(matches: number): number;
  worstY: number;
  /** One for each line, with the scale cut between them; or just one, if the lines coincide. */
  bands: Band[];
  floor: number;
  /** The round numbers of matches in the mean's band. */
  ticks: number[];
}

export function scaleOf({ points, first, last }: Series, width: number, height: number): Scale {
  const isCut = first.mean < first.worst;
  const floor = height - BOTTOM;
  const top = isCut ? WORST_BAND + CUT : 0;
  const middle = (first.mean + last.mean) / 2;
  const pixelsPerMatch = Math.max(1, floor - top - 2 * LABEL_ROOM) / SPAN;
  const y = (matches: number): number => (top + floor) / 2 - (matches - middle) * pixelsPerMatch;
  const nearest = Math.round(middle * TICKS_PER_MATCH);
  const ticks = [-2, -1, 0, 1, 2]
    .map((step) => (nearest + step) / TICKS_PER_MATCH)
    .filter((tick) => tick >= 0 && y(tick) > top + 6 && y(tick) < floor - 6);
  return {
    x: (spares) => LEFT + ((spares + 0.5) * (width - LEFT)) / points.length,
    y,
    worstY: isCut ? WORST_BAND / 2 : y(first.worst),
    bands: [...(isCut ? [{ top: 0, bottom: WORST_BAND }] : []), { top, bottom: floor }],
    floor,
    ticks,
  };
}
