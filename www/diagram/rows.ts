// Gives each node of a connected Hasse diagram a row. Row numbers grow downwards.

export interface Node {
  players: number[];
  row: number;
  above: Node[];
  below: Node[];
}

type Direction = 1 | -1;

function ahead(node: Node, direction: Direction): Node[] {
  return direction > 0 ? node.below : node.above;
}

/** Moves a node one row, and with it everyone who would be in the way. */
function push(node: Node, direction: Direction): void {
  node.row += direction;
  for (const next of ahead(node, direction)) if (next.row === node.row) push(next, direction);
}

/** Sets rows so that every edge points down, and edges are short. In a tree all span one row. */
export function assignRows(nodes: Node[]): void {
  for (const node of nodes) node.row = 0;
  for (let moved = true; moved; ) {
    moved = false;
    for (const node of nodes) {
      const row = Math.max(0, ...node.above.map((upper) => upper.row + 1));
      moved ||= row !== node.row;
      node.row = row;
    }
  }
  drawTogether(nodes);
  while (nodes.some((node) => shorten(node, 1) || shorten(node, -1)));
}

/** Grows a spanning tree of one-row edges, moving the tree whenever its next edge is slack. */
function drawTogether(nodes: Node[]): void {
  const tree = new Set(nodes.slice(0, 1));
  while (tree.size < nodes.length) {
    let best: { next: Node; slack: number; direction: Direction } | undefined;
    for (const node of tree) {
      for (const direction of [1, -1] as const) {
        for (const next of ahead(node, direction)) {
          const slack = (next.row - node.row) * direction - 1;
          if (!tree.has(next) && (!best || slack < best.slack)) best = { next, slack, direction };
        }
      }
    }
    if (!best) return;
    for (const node of tree) node.row += best.slack * best.direction;
    tree.add(best.next);
  }
}

/** Pushes a node if that shortens more edges than it lengthens. */
function shorten(start: Node, direction: Direction): boolean {
  const moving = new Set([start]);
  let gain = 0;
  for (const node of moving) {
    gain += (node.below.length - node.above.length) * direction;
    for (const next of ahead(node, direction)) {
      if (next.row === node.row + direction) moving.add(next);
    }
  }
  if (gain > 0) push(start, direction);
  return gain > 0;
}

/** Leaves at most `capacity` players in a row, by pushing the rest away from the busiest node. */
export function limitRows(nodes: Node[], capacity: number): void {
  const degree = (node: Node): number => node.above.length + node.below.length;
  const hub = nodes.reduce((best, node) => (degree(node) > degree(best) ? node : best));
  const centre = hub.row;
  for (const direction of [1, -1] as const) {
    // Edges that fan out from one node share a lane, so their far ends are the cheapest to move.
    const cost = (node: Node): number => {
      const behind = ahead(node, direction > 0 ? -1 : 1);
      const shared = behind.map((from) => 1 / ahead(from, direction).length);
      return shared.reduce((sum, share) => sum + share, 0) + 0.02 * ahead(node, direction).length;
    };
    for (let row = direction > 0 ? centre : centre - 1; ; row += direction) {
      if (!nodes.some((node) => (node.row - row) * direction >= 0)) break;
      const members = nodes.filter((node) => node.row === row);
      members.sort((a, b) => Number(b === hub) - Number(a === hub) || cost(b) - cost(a));
      let seated = 0;
      for (const node of members) {
        const fits = seated === 0 || seated + node.players.length <= capacity;
        if (fits) seated += node.players.length;
        else push(node, direction);
      }
    }
  }
}
