// One tree of the factory, drawn in cards or in dots, with the stronger of each edge above.

import { settle, untangle } from "../../diagram/arrange.js";
import { type Block, buildBlocks, GAP } from "../../diagram/blocks.js";
import { cardHeightIn, draw, type Layout, type Point } from "../../diagram/layout.js";
import { spread } from "../../diagram/spread.js";
import type { Tree } from "../../engine/engine.js";
import type { Figure, Style } from "./floor.js";

/** From one row of cards to the next, in card heights: the most that there is room for is used. */
const CARD_PITCHES = [70 / 32, 58 / 32, 47 / 32];

function alone(player: number, width: number, height: number): Figure {
  return { width, height, points: [[player, { x: width / 2, y: height / 2 }]], routes: [] };
}

/** From the roomiest to the tightest. */
export function cardStyles(cardWidth: number, slim = false): Style[] {
  const height = cardHeightIn({ slim });
  return CARD_PITCHES.map((pitch) => cardStyle(cardWidth, height, pitch * height));
}

function cardStyle(cardWidth: number, cardHeight: number, pitch: number): Style {
  const figure = ({ players, edges }: Tree, room: number): Figure => {
    const [first = 0] = players;
    if (players.length === 1) return alone(first, cardWidth, cardHeight);
    const graph = { size: Math.max(...players) + 1, edges };
    const block = buildBlocks(graph, cardWidth, room).find((each) =>
      each.players.includes(first),
    ) as Block;
    // A large tree gets slack, so that its edges can run steeply, but leaves room for a pair beside it.
    const slack = players.length > 9 ? 0.3 * block.width : 0;
    const width = block.width + Math.max(0, Math.min(slack, room - block.width - 3.2 * cardWidth));
    untangle(block);
    settle(block, width);
    const layout: Layout = { cards: [], scale: 1, cardHeight, routes: [], bench: 0 };
    draw(block, layout, (x, row) => ({ x, y: cardHeight / 2 + row * pitch }));
    return {
      width,
      height: cardHeight + (block.rows.length - 1) * pitch,
      points: players.map((player) => [player, layout.cards[player] as Point]),
      routes: layout.routes,
    };
  };
  return { size: cardWidth, gap: GAP, wideGap: 18, figure };
}

/** From one row of dots to the next, where a dot with its air is 1. */
const DOT_PITCH = 2.2;

interface Dot extends Point {
  player: number;
  row: number;
  next: Dot[];
}

/** The rows of a tree from the top, each in the order of a depth-first walk. */
function rowsOf({ players, edges }: Tree): Dot[][] {
  const dots = new Map<number, Dot>(
    players.map((player) => [player, { player, row: 0, next: [], x: Number.NaN, y: 0 }]),
  );
  const steps = new Map<Dot, [Dot, number][]>([...dots.values()].map((dot) => [dot, []]));
  for (const edge of edges) {
    const [winner, loser] = edge.map((player) => dots.get(player)) as [Dot, Dot];
    steps.get(winner)?.push([loser, 1]);
    steps.get(loser)?.push([winner, -1]);
  }
  const rows = new Map<number, Dot[]>();
  const visit = (dot: Dot, row: number): void => {
    const onward = steps.get(dot);
    if (!onward) return;
    steps.delete(dot);
    dot.row = row;
    dot.next = onward.map(([next]) => next);
    rows.get(row)?.push(dot) ?? rows.set(row, [dot]);
    for (const [next, down] of onward) visit(next, row + down);
  };
  visit(dots.get(players[0] ?? 0) as Dot, 0);
  return [...rows].sort(([a], [b]) => a - b).map(([, row]) => row);
}

function dotFigure(tree: Tree, room: number): Figure {
  if (tree.players.length === 1) return alone(tree.players[0] ?? 0, 1, 1);
  const rows = rowsOf(tree);
  const widest = rows.reduce((best, row) => (row.length > best.length ? row : best));
  const width = Math.min(widest.length, room, 4 * Math.sqrt(tree.players.length));
  // A row too long for the width is staggered over several lines.
  const linesOf = (row: Dot[]): number =>
    row.length > width ? Math.ceil(row.length / (width - 1)) : 1;
  const from = rows.indexOf(widest);
  for (const row of [...rows.slice(from), ...rows.slice(0, from).reverse()]) {
    const wanted = row.map((dot, at) => {
      const placed = dot.next.filter((next) => !Number.isNaN(next.x));
      const sum = placed.reduce((total, next) => total + next.x, 0);
      return placed.length > 0 ? sum / placed.length : ((at + 0.5) * width) / row.length;
    });
    for (const [at, dot] of row.entries()) dot.x = wanted[at] ?? 0;
    row.sort((a, b) => a.x - b.x);
    const gaps = row.map(() => 1 / linesOf(row));
    const places = spread(
      row.map((dot) => dot.x),
      gaps,
      0.5,
      width - 0.5,
    );
    for (const [at, dot] of row.entries()) dot.x = places[at] ?? 0;
  }
  let top = 0.5;
  // Legs that fan out widely need length, to be seen as legs.
  const pitch = Math.max(DOT_PITCH, width / 10);
  for (const row of rows) {
    for (const [at, dot] of row.entries()) dot.y = top + (at % linesOf(row));
    top += linesOf(row) - 1 + pitch;
  }
  const points = rows.flat().map((dot): [number, Point] => [dot.player, dot]);
  return { width, height: top - pitch + 0.5, points, routes: [] };
}

/** Edges are straight between dots, so its figures have no routes. */
export const DOT_STYLE: Style = { size: 1, gap: 0.15, wideGap: 0.9, figure: dotFigure };
