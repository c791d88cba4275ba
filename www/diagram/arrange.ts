// Orders the cells of each row so that few edges cross, and then spaces them so that edges are steep.
import { type Block, type Cell, GAP } from "./blocks.js";
import { spread } from "./spread.js";

const STARTS = 10;
const SWEEPS = 6;
const SETTLING_PASSES = 16;

function renumber(row: Cell[]): void {
  // Centred, so that rows of different lengths pull on each other fairly.
  for (const [place, cell] of row.entries()) cell.x = (place + 0.5) / row.length;
}

function meanX(cells: Cell[], otherwise: number): number {
  return cells.length > 0 ? cells.reduce((sum, cell) => sum + cell.x, 0) / cells.length : otherwise;
}

/** Crossings between the edges of `left` and those of `right`, on one side of their row. */
function crossingsOn(side: "above" | "below", left: Cell, right: Cell): number {
  let count = 0;
  for (const a of left[side]) for (const b of right[side]) count += Number(a.x > b.x);
  return count;
}

function crossings(rows: Cell[][]): number {
  let count = 0;
  for (const row of rows) {
    row.forEach((left, place) => {
      for (const right of row.slice(place + 1)) count += crossingsOn("below", left, right);
    });
  }
  return count;
}

/** Moves each cell of a row, in turn, to the place where it crosses least. */
function sift(row: Cell[]): void {
  const between = (left: Cell, right: Cell): number =>
    crossingsOn("above", left, right) + crossingsOn("below", left, right);
  for (const cell of [...row]) {
    const from = row.indexOf(cell);
    row.splice(from, 1);
    let cost = 0;
    const costs = [0, ...row.map((other) => (cost += between(other, cell) - between(cell, other)))];
    const least = Math.min(...costs);
    row.splice(costs[from] === least ? from : costs.indexOf(least), 0, cell);
  }
  renumber(row);
}

/** The order in which a depth-first walk from `start` meets the cells. It untangles any path. */
function walk(rows: Cell[][], start: Cell): void {
  const seen = new Set<Cell>();
  const visit = (cell: Cell): void => {
    if (seen.has(cell)) return;
    cell.x = seen.size;
    seen.add(cell);
    [...cell.below, ...cell.above].forEach(visit);
  };
  visit(start);
  for (const row of rows) row.sort((a, b) => a.x - b.x);
}

/**
 * The first start is the players' own order, and later ones count only if strictly better. So the
 * picture depends on the diagram alone, and yet changes little from one step to the next.
 */
export function untangle({ rows }: Block): void {
  const cards = rows.flat().filter((cell) => cell.players.length > 0);
  const copy = (): Cell[][] => rows.map((row) => [...row]);
  let best = { rows: copy(), crossings: Number.POSITIVE_INFINITY };
  for (let start = 0; start < STARTS && best.crossings > 0; start++) {
    if (start > 0)
      walk(rows, cards[Math.floor(((start - 1) * cards.length) / (STARTS - 1))] as Cell);
    rows.forEach(renumber);
    for (let sweep = 0; sweep <= SWEEPS && best.crossings > 0; sweep++) {
      const count = crossings(rows);
      if (count < best.crossings) best = { rows: copy(), crossings: count };
      const down = sweep % 2 === 0;
      const inTurn = down ? rows : rows.toReversed();
      for (const row of inTurn) {
        for (const cell of row) cell.x = meanX(down ? cell.above : cell.below, cell.x);
        renumber(row.sort((a, b) => a.x - b.x));
      }
      for (const row of [...inTurn.toReversed(), ...inTurn]) sift(row);
    }
  }
  rows.splice(0, rows.length, ...best.rows);
  rows.forEach(renumber);
  // Of a picture and its mirror image, take the one with earlier players to the left.
  const lean = cards.reduce((sum, cell) => sum + (cell.x - 0.5) * (cell.players[0] ?? 0), 0);
  if (lean < 0) for (const row of rows) row.reverse();
}

/** Gives each cell its centre, within `width`, which is at least the block's own. */
export function settle({ rows, width: tight }: Block, width: number): void {
  const stretch = 1 + 0.8 * (width / tight - 1);
  const place = (row: Cell[], wanted: (cell: Cell) => number): void => {
    const half = (at: number): number => (row.at(at)?.width ?? 0) / 2;
    const gaps = row.slice(1).map((_, at) => (half(at) + GAP + half(at + 1)) * stretch);
    const centres = spread(row.map(wanted), gaps, half(0), width - half(-1));
    for (const [at, cell] of row.entries()) cell.x = centres[at] ?? 0;
  };
  for (const row of rows) place(row, () => width / 2);
  for (let pass = 0; pass < SETTLING_PASSES; pass++) {
    for (const row of pass % 2 === 0 ? rows : rows.toReversed()) {
      place(row, (cell) => {
        const neighbours = [...cell.above, ...cell.below];
        // A lane follows its own continuation, so that long edges run straight.
        const lanes =
          cell.players.length > 0 ? [] : neighbours.filter((next) => !next.players.length);
        return meanX(lanes.length > 0 ? lanes : neighbours, cell.x);
      });
    }
  }
  const cells = rows.flat();
  const left = Math.min(...cells.map((cell) => cell.x - cell.width / 2));
  const right = Math.max(...cells.map((cell) => cell.x + cell.width / 2));
  for (const cell of cells) cell.x += (width - left - right) / 2;
}
