// Reading α off the chart, by pointer and by keyboard.
import type { Comparison } from "../../engine/engine.js";
import type { Chart } from "./chart.js";

const THOUSAND = 1000;
/** A corner this many pixels from the pointer catches it. */
const PULL = 3;

export class Cursor {
  readonly least = 1 / THOUSAND;
  readonly most: number;
  readonly corners: number[];

  constructor({ segments, schemeCorners, yaoCorners }: Comparison) {
    this.most = Math.floor((segments.at(-1)?.alpha[1] ?? 0) * THOUSAND) / THOUSAND;
    this.corners = [...schemeCorners, ...yaoCorners].map(([alpha]) => alpha).sort((a, b) => a - b);
  }

  isCorner(alpha: number): boolean {
    return this.corners.some((corner) => Math.abs(corner - alpha) < 1e-9);
  }

  /** The nearest corner or hundredth if one is close, and otherwise the nearest thousandth. */
  atPointer(event: MouseEvent, chart: Chart): number {
    const target = event.currentTarget as HTMLElement;
    const box = target.getBoundingClientRect();
    const x = ((event.clientX - box.left) / box.width) * target.clientWidth;
    const alpha = chart.alphaAt(x);
    const distance = (other: number): number => Math.abs(chart.x(other) - x);
    const [near] = [...this.corners, Math.round(alpha * 100) / 100].sort(
      (a, b) => distance(a) - distance(b),
    );
    return this.#clamp(
      near !== undefined && distance(near) <= PULL ? near : Math.round(alpha * THOUSAND) / THOUSAND,
    );
  }

  /** Where a key leads from `alpha`, if it is one of ours. */
  afterKey(
    { key, shiftKey }: Pick<KeyboardEvent, "key" | "shiftKey">,
    alpha: number,
  ): number | undefined {
    const parts = shiftKey ? THOUSAND : 100;
    const up = (Math.floor(alpha * parts + 1e-6) + 1) / parts;
    const down = (Math.ceil(alpha * parts - 1e-6) - 1) / parts;
    const moves: Partial<Record<string, number>> = {
      ArrowRight: up,
      ArrowUp: up,
      ArrowLeft: down,
      ArrowDown: down,
      PageUp: this.corners.find((corner) => corner > alpha + 1e-9) ?? this.most,
      PageDown: this.corners.findLast((corner) => corner < alpha - 1e-9) ?? this.least,
      Home: this.least,
      End: this.most,
    };
    const to = moves[key];
    return to === undefined ? undefined : this.#clamp(to);
  }

  #clamp(alpha: number): number {
    return Math.max(this.least, Math.min(this.most, alpha));
  }
}
