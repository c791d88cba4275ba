// Cards that would pass through each other step aside. One that is only waiting never does.
import type { Point } from "./layout.js";

/** In card sizes: the circle that two passing cards keep between their centres. */
const CLEARANCE = 1.42;
const ROUNDS = 4;

function isWalking(start: Point, end: Point): boolean {
  return Math.hypot(end.x - start.x, end.y - start.y) > 0.01;
}

/**
 * Where the cards are at `t`, from 0 to 1, on their way from `from` to `to`. Lengths are measured in
 * card sizes here, so two cards overlap when they differ by less than 1 on both axes.
 */
export function sidestep(from: Point[], to: Point[], t: number, size: Point): Point[] {
  const walkers = to.map((end, player) => {
    const start = from[player] ?? end;
    const way = { x: (end.x - start.x) / size.x, y: (end.y - start.y) / size.y };
    const origin = { x: start.x / size.x, y: start.y / size.y };
    return {
      origin,
      way,
      walks: Number(isWalking(start, end)),
      x: origin.x + t * way.x,
      y: origin.y + t * way.y,
    };
  });
  // Each pair passes on one side for the whole of the move, or the cards would jump.
  const passes = walkers.flatMap((a, at) =>
    walkers.slice(at + 1).flatMap((b) => {
      const gap = { x: a.origin.x - b.origin.x, y: a.origin.y - b.origin.y };
      const length = Math.hypot(a.way.x - b.way.x, a.way.y - b.way.y);
      const ahead = { x: (a.way.x - b.way.x) / length, y: (a.way.y - b.way.y) / length };
      const closest = -(gap.x * ahead.x + gap.y * ahead.y);
      const miss = gap.y * ahead.x - gap.x * ahead.y;
      if (!(closest > 0 && closest < length && Math.abs(miss) < CLEARANCE)) return [];
      const side = miss < 0 ? -1 : 1;
      // No wider than leaves the two where they belong at either end.
      const reach = Math.min(CLEARANCE, closest, length - closest);
      return [{ a, b, ahead, aside: { x: -ahead.y * side, y: ahead.x * side }, reach }];
    }),
  );
  for (let round = 0; round < ROUNDS; round++) {
    for (const { a, b, ahead, aside, reach } of passes) {
      const along =
        ((a.origin.x - b.origin.x + t * (a.way.x - b.way.x)) * ahead.x +
          (a.origin.y - b.origin.y + t * (a.way.y - b.way.y)) * ahead.y) /
        reach;
      if (Math.abs(along) >= 1) continue;
      // In full while the two are abreast, and easing off as they draw clear.
      const urgency = Math.min(1, ((1 - Math.abs(along)) * CLEARANCE) / (CLEARANCE - 1));
      const needed = (Math.abs(aside.x) + Math.abs(aside.y)) * urgency;
      const apart = (a.x - b.x) * aside.x + (a.y - b.y) * aside.y;
      const push = Math.max(0, needed - Math.max(apart, 0)) / (a.walks + b.walks || 1);
      a.x += a.walks * push * aside.x;
      a.y += a.walks * push * aside.y;
      b.x -= b.walks * push * aside.x;
      b.y -= b.walks * push * aside.y;
    }
  }
  // No one steps out beyond the outermost cards, where the picture may end.
  const across = [...from, ...to].map(({ x }) => x);
  const [left, right] = [Math.min(...across), Math.max(...across)];
  return walkers.map(({ x, y }) => ({
    x: Math.max(left, Math.min(right, x * size.x)),
    y: y * size.y,
  }));
}

/** In a crowd there may be no way round. This gives the share of its size at which each card, `now`, is clear of the rest. */
export function squeezePast(from: Point[], to: Point[], now: Point[], size: Point): number[] {
  const walks = to.map((end, player) => isWalking(from[player] ?? end, end));
  return now.map((card, player) => {
    if (!walks[player]) return 1;
    const room = now.map(({ x, y }, other) => {
      const apart = Math.max(Math.abs(card.x - x) / size.x, Math.abs(card.y - y) / size.y);
      return other === player ? 1 : walks[other] ? apart : 2 * apart - 1;
    });
    return Math.max(0, Math.min(...room));
  });
}
