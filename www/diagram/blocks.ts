// Turns each connected part of the diagram into rows of cells. An edge that passes through a row
// has a cell of its own there, a lane, so that no edge runs behind a card.
import type { Edge } from "../engine/engine.js";
import { assignRows, limitRows, type Node } from "./rows.js";

/** Lengths are in card units, which the final layout scales. */
export const GAP = 5;
const LANE_WIDTH = 2;

export interface Cell {
  /** None for a lane. */
  players: number[];
  width: number;
  /** Its place in its row while ordering, and its centre afterwards. */
  x: number;
  above: Cell[];
  below: Cell[];
}

export interface Block {
  players: number[];
  rows: Cell[][];
  width: number;
  /** The lanes that each edge passes through, from the top. */
  routes: { edge: Edge; lanes: Cell[] }[];
}

export interface Graph {
  /** The first so many players take part. */
  size: number;
  edges: Edge[];
}

export function rowWidth(row: { width: number }[], gap = GAP): number {
  return row.reduce((sum, { width }) => sum + width + gap, -gap);
}

/** The blocks, in the order of their first players. */
export function buildBlocks(graph: Graph, cardWidth: number, room: number): Block[] {
  const nodes = Array.from(
    { length: graph.size },
    (_, player): Node => ({ players: [player], row: 0, above: [], below: [] }),
  );
  const nodeOf = (player: number): Node => nodes[player] as Node;
  for (const [winner, loser] of graph.edges) {
    nodeOf(winner).below.push(nodeOf(loser));
    nodeOf(loser).above.push(nodeOf(winner));
  }
  const unplaced = new Set(nodes);
  const blocks: Block[] = [];
  for (const first of unplaced) {
    const part = new Set([first]);
    for (const member of part) {
      unplaced.delete(member);
      for (const next of [...member.above, ...member.below]) part.add(next);
    }
    const members = nodes.filter((each) => part.has(each));
    const edges = graph.edges.filter(([winner]) => part.has(nodeOf(winner)));
    blocks.push(fit(members, room, cardWidth, () => toCells(members, edges, nodeOf, cardWidth)));
  }
  return blocks;
}

/** Seats fewer to a row until the lanes fit too. If they never do, takes the narrowest. */
function fit(nodes: Node[], room: number, cardWidth: number, build: () => Block): Block {
  assignRows(nodes);
  const natural = nodes.map((node) => node.row);
  let best = build();
  const most = Math.floor((room + GAP) / (cardWidth + GAP));
  for (let capacity = most; best.width > room && capacity >= Math.min(most, 3); capacity--) {
    for (const [at, node] of nodes.entries()) node.row = natural[at] ?? 0;
    limitRows(nodes, capacity);
    const block = build();
    if (block.width < best.width) best = block;
  }
  return best;
}

function toCells(
  nodes: Node[],
  edges: Edge[],
  nodeOf: (player: number) => Node,
  cardWidth: number,
): Block {
  const used = [...new Set(nodes.map((node) => node.row))].sort((a, b) => a - b);
  const rows: Cell[][] = used.map(() => []);
  const cells = new Map<Node | string, Cell>();
  const cell = (key: Node | string, row: number, players: number[]): Cell => {
    const known = cells.get(key);
    if (known) return known;
    const made = {
      players,
      width: players.length > 0 ? cardWidth : LANE_WIDTH,
      x: 0,
      above: [],
      below: [],
    };
    cells.set(key, made);
    const cellsOfRow = rows[row] as Cell[];
    // A lane starts in the middle, so that a fan too wide for one row goes on through its own centre.
    cellsOfRow.splice(players.length > 0 ? cellsOfRow.length : cellsOfRow.length >> 1, 0, made);
    return made;
  };
  const rowOf = (player: number): number => used.indexOf(nodeOf(player).row);
  const card = (player: number): Cell =>
    cell(nodeOf(player), rowOf(player), nodeOf(player).players);
  const players = nodes.flatMap((node) => node.players);
  players.forEach(card);

  // Long edges share lanes with others from the same winner, or with others to the same loser, but
  // never both. So a line may fork, and every path along lines is still a true result.
  const long = edges.filter(([winner, loser]) => rowOf(loser) - rowOf(winner) > 1);
  const sharing = (edge: Edge, end: 0 | 1): number =>
    long.filter((other) => other[end] === edge[end]).length;
  const routes = edges.map((edge) => {
    const [winner, loser] = edge;
    const bundle = sharing(edge, 0) >= sharing(edge, 1) ? `from ${winner}` : `to ${loser}`;
    const lanes: Cell[] = [];
    for (let row = rowOf(winner) + 1; row < rowOf(loser); row++) {
      lanes.push(cell(`${bundle} in ${row}`, row, []));
    }
    [card(winner), ...lanes, card(loser)].reduce((upper, lower) => {
      if (!upper.below.includes(lower)) {
        upper.below.push(lower);
        lower.above.push(upper);
      }
      return lower;
    });
    return { edge, lanes };
  });
  return { players, rows, routes, width: Math.max(...rows.map((row) => rowWidth(row))) };
}
