// Where the players stand when there are too many to name. Each keeps one column for the whole run,
// and rises or sinks with what is known about it. In the end it goes to its true rank.
// While a factory is at work, they stand on its floor instead.
import type { Zone } from "../../diagram/layout.js";
import { spread } from "../../diagram/spread.js";
import type { Replay } from "../replay.js";
import { DOT_STYLE } from "./figures.js";
import { fitFloor } from "./floor.js";

const MARGIN = 14;
const BENCH_LABEL = 20;

export interface DotLayout {
  x: Float32Array;
  y: Float32Array;
  radius: number;
  /** The top of the bench; the bottom edge if no one sits there. */
  bench: number;
  zones?: Zone[];
}

/**
 * From 0 at the top to 1 at the bottom. A player who is known to be stronger than another has more
 * below and fewer above, and so stands higher.
 */
function depth(above: number, below: number, size: number): number {
  const share = (above + 1) / (above + below + 2);
  const odds = Math.log((above + 1) / (below + 1)) / Math.log(size + 1);
  return 0.5 * share + 0.25 * (1 + odds);
}

/** Who is on the court, and how deep each wants to stand: anywhere at all, if `depths` is absent. */
function stand(replay: Replay, step: number): { size: number; depths?: number[] } {
  const { n } = replay.instance;
  if (step === 0) return { size: n };
  if (step === replay.last)
    return { size: n, depths: replay.ranks.map((rank) => (rank - 0.5) / n) };
  const { above, below } = replay.known(step);
  const size = replay.size(step);
  return {
    size,
    depths: Array.from(above, (count, player) => depth(count, below[player] ?? 0, size)),
  };
}

export function layOutDots(replay: Replay, step: number, width: number, height: number): DotLayout {
  const floor = replay.floor(step);
  if (floor) {
    // Trees take several times the room of their dots.
    const most = Math.min(18, Math.sqrt((0.2 * width * height) / replay.instance.n));
    const { cards, zones, scale } = fitFloor(floor, [width, height], most, [DOT_STYLE]);
    const [x, y] = (["x", "y"] as const).map((axis) =>
      Float32Array.from(cards, (dot) => dot[axis]),
    );
    return { x, y, radius: 0.36 * scale, bench: height, zones } as DotLayout;
  }
  const { n } = replay.instance;
  const { size, depths } = stand(replay, step);
  const across = width - 2 * MARGIN;
  // Dots may fill about a fifth of the court.
  const pitch = Math.min(20, Math.sqrt((0.2 * across * height) / n));
  // An even number keeps the two of a pair in neighbouring columns.
  const most = 2 * Math.floor(across / pitch / 2);
  const columns = Math.min(most, 2 * Math.ceil(size / Math.ceil(size / most) / 2));
  const benchRows = Math.ceil((n - size) / most);
  const bench = height - (benchRows && BENCH_LABEL + benchRows * pitch + MARGIN / 2);
  const [x, y] = [new Float32Array(n), new Float32Array(n)];

  for (let column = 0; column < columns; column++) {
    const stack: { player: number; y: number }[] = [];
    for (let player = column; player < size; player += columns) {
      const down = depths?.[player] ?? (stack.length + 0.5) / Math.ceil(size / columns);
      stack.push({ player, y: MARGIN + down * (bench - 2 * MARGIN) });
    }
    stack.sort((a, b) => a.y - b.y);
    const heights = spread(
      stack.map((dot) => dot.y),
      stack.map(() => pitch),
      MARGIN,
      bench - MARGIN,
    );
    stack.forEach(({ player }, at) => {
      x[player] = MARGIN + ((column + 0.5) * across) / columns;
      y[player] = heights[at] ?? 0;
    });
  }
  for (let seat = 0; seat < n - size; seat++) {
    x[size + seat] = MARGIN + (((seat % most) + 0.5) * across) / most;
    y[size + seat] = bench + BENCH_LABEL + (Math.floor(seat / most) + 0.5) * pitch;
  }
  return { x, y, radius: Math.min(6, 0.38 * pitch), bench };
}
