// Where the named players stand: a pure function of what is known and of the room there is.
import type { Edge } from "../engine/engine.js";
import { settle, untangle } from "./arrange.js";
import { type Block, buildBlocks, GAP, type Graph, rowWidth } from "./blocks.js";

export const CARD_HEIGHT = 32;
/** A slim card has a name and no note, so that more rows fit. */
export const SLIM_HEIGHT = 18;
const MARGIN = 7;
/** Between clusters. Groups stand further apart, so that they can be seen to be groups. */
const CLUSTER_GAP = { plain: 9, grouped: 18 };
const BENCH_LABEL = 20;
/** Between rows: the least that leaves edges visible, a comfortable gap, and the most. */
const ROW_GAP = { least: 12, comfortable: 22, most: 56 };
const SLIM_ROW_GAP = { least: 7, comfortable: 16, most: 44 };
/** Scales come from a ladder of this ratio, so that most steps keep the same one. */
const RUNG = 0.9;
const MOST_STRETCH = 2.2;

export interface Picture extends Graph {
  n: number;
  /** So many neighbours stand together until they have played. */
  groupSize: number;
}

export interface Room {
  /** In pixels. */
  width: number;
  /** Pixels to a card unit. */
  scale: number;
  /** In card units. */
  cardWidth: number;
  slim?: boolean;
}

export interface Point {
  x: number;
  y: number;
}

/** A labelled rectangle, in pixels. */
export interface Zone {
  label: string;
  x: number;
  y: number;
  width: number;
  height: number;
}

/** In pixels. */
export interface Layout {
  /** Each player's centre. */
  cards: Point[];
  /** Smaller than the room's, if the picture would not fit otherwise. */
  scale: number;
  /** In card units. */
  cardHeight: number;
  routes: { edge: Edge; points: Point[] }[];
  /** The top of the bench, where those who take no part sit; the bottom edge if there are none. */
  bench: number;
  /** The parts of a factory, which stand in for the court while one is at work. */
  zones?: Zone[] | undefined;
}

/** Blocks that stand close together. */
interface Cluster {
  blocks: Block[];
  width: number;
}

interface Plan {
  shelves: { clusters: Cluster[]; rows: number }[];
  rows: number;
  width: number;
  bench: { columns: number; height: number };
}

function gapOf({ groupSize }: Picture): number {
  return groupSize > 1 ? CLUSTER_GAP.grouped : CLUSTER_GAP.plain;
}

function cluster(blocks: Block[], groupSize: number, room: number): Cluster[] {
  const groupOf = ({ players }: Block): number[] =>
    players.map((each) => Math.floor(each / groupSize));
  const clusters: Cluster[] = [];
  for (const block of blocks) {
    const last = clusters.at(-1);
    const together = [...(last?.blocks ?? []), block];
    if (last && new Set(together.flatMap(groupOf)).size === 1 && rowWidth(together) <= room) {
      Object.assign(last, { blocks: together, width: rowWidth(together) });
    } else {
      clusters.push({ blocks: [block], width: block.width });
    }
  }
  return clusters;
}

/** Breaks the clusters into as few lines as possible, of about equal width. */
function shelve(clusters: Cluster[], room: number, gap: number): Cluster[][] {
  const wrap = (width: number): Cluster[][] => {
    const lines: Cluster[][] = [];
    for (const each of clusters) {
      const line = lines.at(-1);
      if (line && rowWidth([...line, each], gap) <= width) line.push(each);
      else lines.push([each]);
    }
    return lines;
  };
  const fewest = wrap(room).length;
  let width = room;
  while (fewest > 1 && width > 0 && wrap(width - 10).length === fewest) width -= 10;
  return wrap(width);
}

export function cardHeightIn({ slim }: Pick<Room, "slim">): number {
  return slim ? SLIM_HEIGHT : CARD_HEIGHT;
}

/** From one row to the next. */
function pitchIn(room: Room, gap: keyof typeof ROW_GAP): number {
  return cardHeightIn(room) + (room.slim ? SLIM_ROW_GAP : ROW_GAP)[gap];
}

function plan(picture: Picture, { width, scale, cardWidth, slim }: Room): Plan {
  const room = Math.max(width / scale - 2 * MARGIN, cardWidth);
  const blocks = buildBlocks(picture, cardWidth, room);
  const shelves = shelve(cluster(blocks, picture.groupSize, room), room, gapOf(picture)).map(
    (clusters) => ({
      clusters,
      rows: Math.max(...clusters.flatMap((each) => each.blocks.map((block) => block.rows.length))),
    }),
  );
  const benched = picture.n - picture.size;
  const lines = Math.ceil(benched / Math.floor((room + GAP) / (cardWidth + GAP)));
  return {
    shelves,
    rows: shelves.reduce((sum, shelf) => sum + shelf.rows, 0),
    width: Math.max(room, ...blocks.map((block) => block.width)),
    bench: {
      columns: Math.ceil(benched / lines),
      height: lines && BENCH_LABEL + lines * (cardHeightIn({ slim }) + GAP),
    },
  };
}

/** The height in pixels at which the picture is comfortable. Far cheaper than laying it out. */
export function comfortableHeight(picture: Picture, room: Room): number {
  const { rows, width, bench } = plan(picture, room);
  const scale = room.width / (width + 2 * MARGIN);
  return Math.ceil((rows * pitchIn(room, "comfortable") + bench.height) * scale);
}

function scaleOf({ rows, bench, width }: Plan, room: Room, height: number): number {
  return Math.min(
    room.width / (width + 2 * MARGIN),
    height / (rows * pitchIn(room, "least") + bench.height),
  );
}

/**
 * The room, at the scale that gives the picture its largest cards within `height`. At a smaller scale
 * more cards share a row, so the rows that are left may be drawn larger.
 */
export function fitRoom(picture: Picture, room: Room, height: number): Room & { drawn: number } {
  let best = { ...room, drawn: 0 };
  for (let scale = room.scale; scale > best.drawn; scale *= RUNG) {
    const tried = { ...room, scale };
    const drawn = Math.min(scale, scaleOf(plan(picture, tried), tried, height));
    if (drawn > best.drawn) best = { ...tried, drawn };
  }
  return best;
}

/** The room, at the scale at which none of the picture's rows has to be broken. */
export function unbroken(picture: Picture, room: Room): Room {
  const blocks = buildBlocks(picture, room.cardWidth, Number.POSITIVE_INFINITY);
  const widest = Math.max(...blocks.map((block) => block.width)) + 2 * MARGIN + 1;
  return { ...room, scale: Math.min(room.scale, room.width / widest) };
}

/** A diagram widens into spare room by a factor of up to `mostStretch`. */
export function layOut(
  picture: Picture,
  room: Room,
  height: number,
  mostStretch = MOST_STRETCH,
): Layout {
  const planned = plan(picture, room);
  const { shelves, rows, bench } = planned;
  const scale = scaleOf(planned, room, height);
  const cardHeight = cardHeightIn(room);
  const width = room.width / scale - 2 * MARGIN;
  const field = height / scale - bench.height;
  const pitch = Math.min(pitchIn(room, "most"), field / rows);
  const point = (x: number, y: number): Point => ({ x: (MARGIN + x) * scale, y: y * scale });
  const layout: Layout = { cards: [], scale, cardHeight, routes: [], bench: field * scale };

  const air = (field - rows * pitch) / (shelves.length + 1);
  let bottom = 0;
  for (const { clusters, rows: depth } of shelves) {
    bottom += air + depth * pitch;
    // Diagrams widen into spare room. Players who have yet to play stay as close as they are.
    const blocks = clusters.flatMap((each) => each.blocks);
    const stretchy = rowWidth(
      blocks.filter((block) => block.rows.length > 1),
      0,
    );
    const spare = width - rowWidth(clusters, gapOf(picture));
    const stretch = Math.min(mostStretch, 1 + (0.85 * spare) / (stretchy || 1));
    const between = (spare - stretchy * (stretch - 1)) / (clusters.length + 1);
    let left = between;
    for (const { blocks } of clusters) {
      for (const block of blocks) {
        const across = block.width * (block.rows.length > 1 ? stretch : 1);
        untangle(block);
        settle(block, across);
        const [x0, y0] = [left, bottom - (block.rows.length - 0.5) * pitch];
        draw(block, layout, (x, row) => point(x0 + x, y0 + row * pitch));
        left += across + GAP;
      }
      left += between + gapOf(picture) - GAP;
    }
  }

  const seat = room.cardWidth + GAP;
  for (let at = 0; at < picture.n - picture.size; at++) {
    const x = width / 2 + ((at % bench.columns) - (bench.columns - 1) / 2) * seat;
    const y = field + BENCH_LABEL + Math.floor(at / bench.columns) * (cardHeight + GAP);
    layout.cards[picture.size + at] = point(x, y + cardHeight / 2);
  }
  return layout;
}

export function draw(block: Block, layout: Layout, point: (x: number, row: number) => Point): void {
  const centres = new Map(
    block.rows.flatMap((cells, row) =>
      cells.map((cell) => {
        for (const player of cell.players) layout.cards[player] = point(cell.x, row);
        return [cell, point(cell.x, row)] as const;
      }),
    ),
  );
  const half = (layout.cardHeight / 2) * layout.scale;
  for (const { edge, lanes } of block.routes) {
    const stops = [
      layout.cards[edge[0]],
      ...lanes.map((lane) => centres.get(lane)),
      layout.cards[edge[1]],
    ];
    const points = (stops as Point[]).flatMap(({ x, y }) => [
      { x, y: y - half },
      { x, y: y + half },
    ]);
    layout.routes.push({ edge, points: points.slice(1, -1) });
  }
}

/** From the foot of the winner's card to the head of the loser's. */
export function routeBetween(
  { cards, scale, cardHeight }: Pick<Layout, "cards" | "scale" | "cardHeight">,
  edge: Edge,
): [Point, Point] {
  return edge.map((player, end) => {
    const { x, y } = cards[player] as Point;
    return { x, y: y + (0.5 - end) * cardHeight * scale };
  }) as [Point, Point];
}
