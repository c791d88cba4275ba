// Keeps players where they are from one picture to the next, unless a result moves them.
import type { Edge } from "../engine/engine.js";
import { GAP } from "./blocks.js";
import { type Layout, type Point, routeBetween } from "./layout.js";

/** In pixels: the grid of places that are tried for a part that has to move. */
const GRID = 8;

interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** Players who are joined by lines, and where they are. */
interface Part {
  cards: Map<number, Point>;
  routes: Layout["routes"];
}

function partsOf({ cards, routes }: Layout): Part[] {
  const partOf = cards.map(
    (card, player): Part => ({ cards: new Map([[player, card]]), routes: [] }),
  );
  for (const route of routes) {
    const [one, other] = route.edge.map((player) => partOf[player]) as [Part, Part];
    if (one !== other) {
      for (const [player, card] of other.cards) {
        one.cards.set(player, card);
        partOf[player] = one;
      }
      one.routes.push(...other.routes);
    }
    one.routes.push(route);
  }
  return [...new Set(partOf)];
}

/** The part with its players at their old places, if each new line joins neighbouring rows there and crosses no other. */
function unmoved({ cards, routes }: Part, before: Layout, oldParts: Part[]): Part | undefined {
  const [first = 0] = cards.keys();
  const old = oldParts.find((part) => part.cards.has(first)) as Part;
  if (old.cards.size !== cards.size || [...cards.keys()].some((each) => !old.cards.has(each)))
    return undefined;
  const rows = [...new Set([...old.cards.values()].map(({ y }) => Math.round(y)))].sort(
    (a, b) => a - b,
  );
  const rowOf = (player: number): number => rows.indexOf(Math.round(old.cards.get(player)?.y ?? 0));
  const routeOf = (edge: Edge): Layout["routes"] => {
    const known = old.routes.filter((route) => String(route.edge) === String(edge));
    if (known.length > 0) return known;
    const [top, foot] = routeBetween(before, edge);
    const crosses = ({ points }: { points: Point[] }): boolean =>
      points.some(
        ({ x, y }, at) =>
          Math.abs(y - top.y) < 1 && (x - top.x) * ((points[at + 1]?.x ?? foot.x) - foot.x) < 0,
      );
    const fits = rowOf(edge[1]) - rowOf(edge[0]) === 1 && !old.routes.some(crosses);
    return fits ? [{ edge, points: [top, foot] }] : [];
  };
  const kept = routes.flatMap(({ edge }) => routeOf(edge));
  return kept.length === routes.length ? { cards: old.cards, routes: kept } : undefined;
}

function moved({ cards, routes }: Part, by: Point): Part {
  const move = ({ x, y }: Point): Point => ({ x: x + by.x, y: y + by.y });
  return {
    cards: new Map([...cards].map(([player, card]) => [player, move(card)])),
    routes: routes.map(({ edge, points }) => ({ edge, points: points.map(move) })),
  };
}

/**
 * The picture `after`, in which every part that the latest results have not changed is where it was
 * `before`. A part that has changed takes the nearest free room. It is `undefined` if there is none.
 */
export function staying(
  before: Layout,
  after: Layout,
  width: number,
  cardWidth: number,
): Layout | undefined {
  if (Math.abs(before.scale - after.scale) > 1e-6) return undefined;
  const [across, down] = [cardWidth + GAP, after.cardHeight + GAP].map(
    (size) => (size * after.scale) / 2,
  ) as [number, number];
  const boxOf = ({ cards, routes }: Part): Box => {
    const xs = [...cards.values(), ...routes.flatMap(({ points }) => points)].map(({ x }) => x);
    const ys = [...cards.values()].map(({ y }) => y);
    return {
      left: Math.min(...xs) - across,
      right: Math.max(...xs) + across,
      top: Math.min(...ys) - down,
      bottom: Math.max(...ys) + down,
    };
  };
  const oldParts = partsOf(before);
  const parts = partsOf(after).map((part) => [part, unmoved(part, before, oldParts)] as const);
  const placed = parts.flatMap(([, kept]) => kept ?? []);
  // With no one to stay for, the picture is best as it was laid out.
  if (placed.every((part) => boxOf(part).bottom > after.bench)) return undefined;
  for (const [part] of parts.filter(([, kept]) => !kept)) {
    const [box, taken] = [boxOf(part), placed.map(boxOf)];
    let best: { by: Point; walk: number } | undefined;
    for (let x = -box.left; x <= width - box.right; x += GRID) {
      for (let y = -box.top; y <= after.bench - box.bottom; y += GRID) {
        const covers = (other: Box): boolean =>
          box.left + x < other.right &&
          box.right + x > other.left &&
          box.top + y < other.bottom &&
          box.bottom + y > other.top;
        if (taken.some(covers)) continue;
        let walk = 0;
        for (const [player, card] of part.cards) {
          const was = before.cards[player] as Point;
          walk += (card.x + x - was.x) ** 2 + (card.y + y - was.y) ** 2;
        }
        if (!best || walk < best.walk) best = { by: { x, y }, walk };
      }
    }
    if (!best) return undefined;
    placed.push(moved(part, best.by));
  }
  const places = new Map(placed.flatMap(({ cards }) => [...cards]));
  const cards = after.cards.map((_, player) => places.get(player) as Point);
  return { ...after, cards, routes: placed.flatMap(({ routes }) => routes) };
}

/**
 * Pairs while they are being played. Each waits, from the start, in the room that it will have in the
 * picture `paired`. `played` has the results so far.
 */
export function duringPairing(paired: Layout, played: Edge[]): Layout {
  const { scale, cardHeight } = paired;
  const hasPlayed = ({ edge }: { edge: Edge }): boolean =>
    played.some((each) => String(each) === String(edge));
  const apart = ((cardHeight + 1) * scale) / 2;
  const cards = [...paired.cards];
  for (const { edge } of paired.routes.filter((route) => !hasPlayed(route))) {
    const [upper, lower] = edge.map((player) => paired.cards[player]) as [Point, Point];
    const middle = (upper.y + lower.y) / 2;
    cards[Math.min(...edge)] = { x: upper.x, y: middle - apart };
    cards[Math.max(...edge)] = { x: upper.x, y: middle + apart };
  }
  return { ...paired, cards, routes: paired.routes.filter(hasPlayed) };
}
