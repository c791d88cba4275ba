// The factory floor: a labelled zone for each part of the factory, filled with figures of trees.
import type { Point, Zone } from "../../diagram/layout.js";
import type { Edge, Floor, Places, Tree } from "../../engine/engine.js";

type Place = keyof Places;

/** A tree as drawn, measured from its own top left. */
export interface Figure {
  width: number;
  height: number;
  /** Each player's centre. */
  points: [player: number, Point][];
  routes: { edge: Edge; points: Point[] }[];
}

/** How players are drawn. Lengths are in the figures' unit. */
export interface Style {
  /** The width of a player. */
  size: number;
  gap: number;
  /** On the bench, and on the shelf, where it holds the sign that orders two spiders. */
  wideGap: number;
  figure(tree: Tree, room: number): Figure;
}

/** In pixels. */
export interface FloorLayout {
  cards: Point[];
  routes: Figure["routes"];
  zones: Zone[];
}

const LABELS: Record<Place, string> = {
  stock: "Stock",
  bench: "Workbench",
  shelf: "Shelf of spiders, the strongest centre first",
  above: "▲ Too strong",
  below: "▼ Too weak",
  outside: "Not in the pool",
};

/** In pixels. */
const MARGIN = 6;
const LABEL_HEIGHT = 20;
const ROOM_FOR_TWO = 520;
/** Scales come from a ladder of this ratio, so that most steps keep the same one. */
const RUNG = 0.93;

function isOnShow(place: Place): boolean {
  return place === "bench" || place === "shelf";
}

/** Figures one above another. */
interface Column {
  figures: Figure[];
  width: number;
  height: number;
  /** How far down it is that lines up with its neighbours. */
  anchor: number;
}

interface Line {
  columns: Column[];
  width: number;
  /** Its height on each side of the anchors. */
  over: number;
  under: number;
}

/** In the stock and on the bench, the largest trees come first. */
function inOrder(trees: Tree[], place: Place): Tree[] {
  if (place !== "stock" && place !== "bench") return trees;
  const tieBreak = ({ players }: Tree): number => (place === "bench" ? Math.min(...players) : 0);
  return trees.toSorted((a, b) => b.players.length - a.players.length || tieBreak(a) - tieBreak(b));
}

/** Breaks trees into lines. Spiders line up by their centres. In a tight zone, figures fill in beside taller ones. */
function flow(floor: Floor, place: Place, room: number, gap: number, style: Style): Line[] {
  const lines: Line[] = [];
  for (const tree of inOrder(floor.trees[place], place)) {
    const figure = style.figure(tree, room);
    const centre =
      place === "shelf"
        ? figure.points.find(([player]) => player === tree.players[0])?.[1]
        : undefined;
    let line = lines.at(-1);
    const last = line?.columns.at(-1);
    const stacked = (last?.height ?? 0) + style.gap + figure.height;
    if (gap === style.gap && line && last && figure.width <= last.width && stacked <= line.under) {
      last.figures.push(figure);
      last.height = stacked;
      continue;
    }
    if (!line || line.width + gap + figure.width > room) {
      line = { columns: [], width: -gap, over: 0, under: 0 };
      lines.push(line);
    }
    const anchor = centre?.y ?? 0;
    line.columns.push({ figures: [figure], width: figure.width, height: figure.height, anchor });
    line.width += gap + figure.width;
    line.over = Math.max(line.over, anchor);
    line.under = Math.max(line.under, figure.height - anchor);
  }
  return lines;
}

/** Zones that stand side by side, each with its share of the width. */
type Band = [Place, number][];

function bandsOf({ trees, strongShare }: Floor, isNarrow: boolean): Band[] {
  const strong = Math.max(0.3, Math.min(0.7, strongShare));
  const dismissed: Band = [
    ["above", strong],
    ["below", 1 - strong],
  ];
  const outside: Band[] = trees.outside.length > 0 ? [[["outside", 1]]] : [];
  // A narrow floor is taller than a phone's screen, so what matters most comes first.
  if (isNarrow) return [[["bench", 1]], [["shelf", 1]], [["stock", 1]], dismissed, ...outside];
  return [
    [
      ["stock", 0.36],
      ["bench", 0.64],
    ],
    [["shelf", 1]],
    dismissed,
    ...outside,
  ];
}

export interface FloorPlan {
  /** The least, in pixels. */
  height: number;
  /** Whether no figure is wider than its zone. */
  fits: boolean;
  place(height: number): FloorLayout;
}

/** `scale` is pixels to the figures' unit. A floor that `isNarrow` has most zones one above another. */
export function planFloor(
  floor: Floor,
  width: number,
  scale: number,
  style: Style,
  isNarrow = width < ROOM_FOR_TWO,
): FloorPlan {
  const bands = bandsOf(floor, isNarrow).map((shares) => {
    const zones = shares.map(([place, share]) => {
      const across = share * (width - (shares.length + 1) * MARGIN);
      const gap = isOnShow(place) ? style.wideGap : style.gap;
      const room = (across - (place === "shelf" ? 4 : 2) * MARGIN) / scale;
      const lines = flow(floor, place, room, gap, style);
      const depth = lines.reduce((sum, line) => sum + line.over + line.under + gap, -gap);
      return { place, across, gap, room, lines, depth: Math.max(0, depth) * scale };
    });
    const height = LABEL_HEIGHT + Math.max(...zones.map((zone) => zone.depth)) + MARGIN;
    // Spare height goes to the bench and the shelf, mostly to whichever holds more. On a narrow floor
    // it goes below them, so that they stay in sight.
    const shown = zones.some(({ place }) => (isNarrow ? place === "stock" : isOnShow(place)));
    return { zones, height, claim: shown ? height : 0 };
  });
  const least = bands.reduce((sum, band) => sum + band.height + MARGIN, MARGIN);
  const all = bands.flatMap((band) => band.zones);
  const fits = all.every(({ lines, room }) => lines.every((line) => line.width <= room + 0.01));

  const place = (height: number): FloorLayout => {
    const layout: FloorLayout = { cards: [], routes: [], zones: [] };
    const extra = Math.max(0, height - least) / bands.reduce((sum, band) => sum + band.claim, 0);
    let y = MARGIN;
    for (const band of bands) {
      const tall = band.height + band.claim * extra;
      let x = MARGIN;
      for (const { place, across, gap, room, lines, depth } of band.zones) {
        layout.zones.push({ label: LABELS[place], x, y, width: across, height: tall });
        const centred = isOnShow(place);
        const air = centred ? (tall - LABEL_HEIGHT - MARGIN - depth) / 2 : 0;
        const origin = { x: x + (across - room * scale) / 2, y: y + LABEL_HEIGHT + air };
        let top = 0;
        for (const line of lines) {
          // Where there is room, trees on show stand further apart.
          const spare = centred ? room - line.width : 0;
          const apart = Math.min(style.size, spare / (line.columns.length + 1));
          let left = (spare - apart * (line.columns.length - 1)) / 2;
          for (const column of line.columns) {
            let down = top + line.over - column.anchor;
            for (const figure of column.figures) {
              copy(
                figure,
                layout,
                { x: origin.x + left * scale, y: origin.y + down * scale },
                scale,
              );
              down += figure.height + style.gap;
            }
            left += column.width + gap + apart;
          }
          top += line.over + line.under + gap;
        }
        x += across + MARGIN;
      }
      y += tall + MARGIN;
    }
    return layout;
  };
  return { height: Math.ceil(least), fits, place };
}

function copy(figure: Figure, layout: FloorLayout, corner: Point, scale: number): void {
  const moved = ({ x, y }: Point): Point => ({ x: corner.x + x * scale, y: corner.y + y * scale });
  for (const [player, point] of figure.points) layout.cards[player] = moved(point);
  for (const { edge, points } of figure.routes) {
    layout.routes.push({ edge, points: points.map(moved) });
  }
}

/** The floor in the first of `styles` that fits; failing that, in the last, at less than `most` scale. */
export function fitFloor(
  floor: Floor,
  [width, height]: [number, number],
  most: number,
  styles: Style[],
): FloorLayout & { scale: number } {
  // A floor that is low as well as narrow has no room for its zones one above another.
  const hasHeight = (): boolean =>
    width < height || planFloor(floor, width, most, styles.at(-1) as Style, true).height <= height;
  const isNarrow = width < ROOM_FOR_TWO && hasHeight();
  for (let [scale, at] = [most, 0]; ; ) {
    const plan = planFloor(floor, width, scale, styles[at] as Style, isNarrow);
    if ((plan.fits && plan.height <= height) || scale < most / 20) {
      return { ...plan.place(height), scale };
    }
    const rungs = Math.floor(Math.log(height / plan.height) / Math.log(RUNG) / 2);
    if (at < styles.length - 1) at++;
    else scale *= RUNG ** Math.max(1, rungs);
  }
}
