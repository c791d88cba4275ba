// Pictures between two layouts of the named players.
import type { Edge } from "../engine/engine.js";
import { type Layout, type Point, routeBetween } from "./layout.js";
import { sidestep, squeezePast } from "./sidestep.js";

export interface Frame extends Layout {
  routes: { edge: Edge; points: Point[]; opacity?: number }[];
  /** For each card on the move, the share of its size at which it covers no other. */
  shrinking?: number[];
  /** In pixels: the room above the picture that a court takes. The rest is measured from below it. */
  top?: number;
}

/** A movement that starts and ends gently. */
export function eased(share: number): number {
  const t = Math.max(0, Math.min(1, share));
  return t * t * (3 - 2 * t);
}

function mix(a: number, b: number, t: number): number {
  return a + (b - a) * t;
}

export function mixPoints(a: Point, b: Point, t: number): Point {
  return { x: mix(a.x, b.x, t), y: mix(a.y, b.y, t) };
}

/** An edge's route in a layout; a straight line, unseen, where the layout lacks it. */
function routeIn(frame: Frame, edge: Edge): { points: Point[]; opacity: number } {
  const found = frame.routes.find(({ edge: [a, b] }) => a === edge[0] && b === edge[1]);
  if (found) return { points: found.points, opacity: found.opacity ?? 1 };
  return { points: routeBetween(frame, edge), opacity: 0 };
}

/** The point at `share` of the way along a line, counting its stretches as equal. */
function along(points: Point[], share: number): Point {
  const at = share * (points.length - 1);
  const whole = Math.min(Math.floor(at), points.length - 2);
  return mixPoints(points[whole] as Point, points[whole + 1] as Point, at - whole);
}

/** A frame that is `ratio` times as tall, for a picture whose height changes as it moves. */
export function squeezed(frame: Frame, ratio: number): Frame {
  const moved = <Place extends Point>(place: Place): Place => ({ ...place, y: place.y * ratio });
  return {
    ...frame,
    cards: frame.cards.map(moved),
    scale: frame.scale * Math.min(1, ratio),
    bench: frame.bench * ratio,
    top: (frame.top ?? 0) * ratio,
    zones: frame.zones?.map((zone) => ({ ...moved(zone), height: zone.height * ratio })),
    routes: frame.routes.map((route) => ({ ...route, points: route.points.map(moved) })),
  };
}

export function between(from: Frame, to: Frame, progress: number, cardWidth: number): Frame {
  if (progress >= 1) return to;
  const t = eased(progress);
  const visible = [...from.routes, ...to.routes].filter(({ opacity = 1 }) => opacity > 0.05);
  const edges = new Map(visible.map(({ edge }) => [String(edge), edge]));
  const scale = mix(from.scale, to.scale, t);
  const { cardHeight } = to;
  const size = { x: (cardWidth + 1) * scale, y: (cardHeight + 1) * scale };
  const cards = sidestep(from.cards, to.cards, t, size);
  return {
    cards,
    scale,
    cardHeight,
    shrinking: squeezePast(from.cards, to.cards, cards, {
      x: cardWidth * scale,
      y: cardHeight * scale,
    }),
    top: mix(from.top ?? 0, to.top ?? 0, t),
    bench: mix(from.bench, to.bench, t),
    zones: to.zones?.map((zone, at) => {
      const was = from.zones?.[at] ?? zone;
      return { ...zone, y: mix(was.y, zone.y, t), height: mix(was.height, zone.height, t) };
    }),
    routes: [...edges.values()].map((edge) => {
      const [a, b] = [routeIn(from, edge), routeIn(to, edge)];
      const length = Math.max(a.points.length, b.points.length);
      const points = Array.from({ length }, (_, at) => {
        const share = at / (length - 1);
        return mixPoints(along(a.points, share), along(b.points, share), t);
      });
      [points[0], points[length - 1]] = routeBetween({ cards, scale, cardHeight }, edge);
      return { edge, points, opacity: mix(a.opacity, b.opacity, t) };
    }),
  };
}

/** Leaves and enters each point steeply, and never strays above or below its ends. */
export function pathThrough(points: Point[]): string {
  const at = (x: number, y: number): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
  return points
    .map(({ x, y }, index) => {
      const last = points[index - 1];
      if (!last) return `M${at(x, y)}`;
      const lead = 0.45 * (y - last.y);
      return `C${at(last.x, last.y + lead)} ${at(x, y - lead)} ${at(x, y)}`;
    })
    .join("");
}

/** The SVG transform that puts a player's card in its place. */
export function placeCard({ cards, scale, shrinking }: Frame, player: number): string {
  const { x, y } = cards[player] as Point;
  return `translate(${x.toFixed(1)} ${y.toFixed(1)}) scale(${(scale * (shrinking?.[player] ?? 1)).toFixed(3)})`;
}
