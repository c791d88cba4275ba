// Where each card and each ball stands at a step.

import type { Point } from "../../diagram/layout.js";
import { eased } from "../../diagram/tween.js";
import type { Size } from "../../kit/measure.js";
import { type Fate, hasReached, type Life, type Step, treeOf } from "./life.js";

/** A column and a row, counted from the place of the tree's centre. */
export type Cell = [column: number, row: number];

// biome-ignore format: each line is half of the tree
/** By seat: the whole tree, and then the grafted pairs. Every winner is above its loser, and no lines cross. */
const BUILT: Cell[] = [
  [0, 0], [0, 1], [1, -2], [1, -1], [2, -1], [2, 0], [3, -2], [3, -1],
  [2, 2], [2, 3], [1, 1], [1, 2], [3, 1], [3, 2], [4, 0], [4, 1],
  [-1, -1], [-1, 1], [-3, 1], [-2, 2],
];
// biome-ignore format: each line is a pair
/** A grafted pair before it plays, after its own match, and once the weaker has played the centre. */
const ARRIVING: [Cell, Cell][][] = [
  [[[-3, 0], [-2, 0]], [[-2.5, -0.5], [-2.5, 0.5]], [[-2.5, -0.5], [-1, 1]]],
  [[[-3, -2], [-2, -2]], [[-3, -0.5], [-3, 0.5]], [[-3, -0.5], [-2, 1]]],
];
// biome-ignore format: each line is a part of the spider
/** The seats that move when the spider is finished: its own, and the two that make way for them. */
const FINISHED: Record<number, Cell> = {
  16: [-2.8, -1], 2: [-1.6, -1], 4: [-0.4, -1], 6: [-0.4, -2],
  0: [-1.6, 0],
  18: [-2.8, 1], 19: [-2.8, 2], 17: [-1.6, 1], 1: [-0.4, 1],
  3: [1, 0], 7: [3, 0],
};
/** The seats of the tree, from left to right in the two rows where they wait. */
const WAITING = [0, 2, 4, 6, 10, 8, 12, 14];

/**
 * The players in the order of their seats. The centre has seat 0, and the player whom a seat met in
 * round r has the seat 2^r after it. The grafted pairs follow, each with its winner first.
 */
export function seating({ centre, matches, joins }: Life): number[] {
  const seat = (player: number, rounds: number): number[] => {
    const met = matches.filter((edge) => edge.includes(player)).slice(0, rounds);
    return [player, ...met.flatMap(([a, b], round) => seat(a === player ? b : a, round))];
  };
  const pairs = matches.slice(joins).filter((edge) => !edge.includes(centre));
  return [...seat(centre, Math.log2(joins + 1)), ...pairs.flat()];
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value) / values.length;
}

/** By seat. */
function cellsAt(life: Life, step: number): Cell[] {
  const players = seating(life);
  const played = (life.steps[step] as Step).fates.length;
  const built = (seat: number): Cell => BUILT[seat] as Cell;
  const waiting = (seat: number): Cell => {
    const place = WAITING.indexOf(seat & ~1);
    const isSecond = (players[seat] as number) > (players[seat ^ 1] as number);
    return [2 * (place % 4) - 3 + Number(isSecond), place < 4 ? -1 : 2.25];
  };
  return players.map((player, seat): Cell => {
    if (hasReached(life, step, "spider")) {
      const [column, row] = FINISHED[seat] ?? built(seat);
      const isFreed = column < 0 && row > 0 && hasReached(life, step, "recycle");
      return [column, row + Number(isFreed)];
    }
    if (seat > life.joins) {
      // Each pair plays three matches.
      const pair = (seat - life.joins - 1) >> 1;
      const own = Math.max(0, played - life.joins - 3 * pair);
      return ARRIVING[pair]?.[own]?.[seat % 2] ?? built(seat);
    }
    if (played >= life.joins) return built(seat);
    const tree = treeOf(life, played, player).map((member) => players.indexOf(member));
    if (tree.length === 1) return waiting(seat);
    // The centre's half waits at the left, out of the way of the other.
    if (tree.length > 4) return [built(seat)[0] - (tree.includes(0) ? 3 : 0), built(seat)[1]];
    // A smaller tree stands in the columns where its players waited.
    const shift = mean(tree.map((each) => waiting(each)[0] - built(each)[0]));
    const row = tree.length === 2 ? waiting(seat)[1] + (seat % 2) - 0.5 : built(seat)[1];
    return [built(seat)[0] + Math.round(shift), row];
  });
}

/** A movement to step `at` from the step beside it, of which `share` is done. */
export interface Moment {
  at: number;
  from: number;
  share: number;
}

export function still(at: number): Moment {
  return { at, from: at, share: 1 };
}

/** Cards go up or down first, and then across, which keeps neighbours clear of each other. */
export function cellsBetween(life: Life, { at, from, share }: Moment): Cell[] {
  if (from > at) return cellsBetween(life, { at: from, from: at, share: 1 - share });
  const before = cellsAt(life, from);
  const [down, across] = [eased(share / 0.55), eased((share - 0.35) / 0.65)];
  return cellsAt(life, at).map(([column, row], seat) => {
    const [x, y] = before[seat] as Cell;
    return [x + (column - x) * across, y + (row - y) * down];
  });
}

/** The share of a column that a card takes at most, and of a row. */
const CARD_SHARE: Size = { width: 0.9, height: 0.58 };
/** The count's lines, from the top. The kept matches take two. */
const LINES = { kept: 0, returned: 1.7, trimmed: 3.9, discarded: 4.9, freed: 5.9, dismissed: 7.2 };
const BALLS_A_LINE = 10;

/** In the drawing's own units. */
export interface Plan extends Size {
  court: Size;
  card: Size;
  /** From the foot of one card to the head of one in the next row. */
  gap: number;
  /** The count, and the height of one of its lines. */
  tally: Point & Size & { line: number; ball: number };
  at(cell: Cell): Point;
  ball(row: Fate | "dismissed", place: number): Point;
}

/** The count stands beside the court or under it, whichever lets them be drawn larger. */
export function planFor(room: Size): Plan {
  const fit = (width: number, height: number): number =>
    Math.min(room.width / width, room.height / height, 1.12);
  const isBeside = fit(640, 240) >= fit(320, 430);
  const scale = isBeside ? fit(640, 240) : fit(320, 430);
  const [width, height] = [room.width / scale, room.height / scale];
  const court = isBeside ? { width: width - 310, height } : { width, height: 0.51 * height };
  const [x, y] = isBeside ? [court.width + 10, 0] : [0, court.height + 6];
  const [line, ball] = [(height - y) / 10.6, 14];
  const tally = { x, y, width: width - x, height: height - y, line, ball };
  const [column, row] = [(court.width - 10) / 8, (court.height - 4) / 6];
  const card = {
    width: Math.min(46, CARD_SHARE.width * column),
    height: Math.min(26, CARD_SHARE.height * row),
  };
  const firstBall = x + Math.min(tally.width - (BALLS_A_LINE - 0.4) * ball, 190);
  return {
    width,
    height,
    court,
    card,
    gap: row - card.height,
    tally,
    at: ([across, down]) => ({ x: 5 + (across + 3.5) * column, y: 2 + (down + 2.5) * row }),
    ball: (name, place) => ({
      x: firstBall + (place % BALLS_A_LINE) * ball,
      y: y + (LINES[name] + 0.55) * line + Math.floor(place / BALLS_A_LINE) * ball,
    }),
  };
}
