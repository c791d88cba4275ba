// Draws marks, lines and labels at players' places on a canvas.
import type { Zone } from "../../diagram/layout.js";

/** Gives the colour of that name in the theme. */
export type Paint = (name: string) => string;

const resolved = new Map<string, string>();

/** A host may set a colour that a canvas cannot read, so `element` lends its own to resolve each one. */
export function paintOf(element: HTMLElement): Paint {
  const style = getComputedStyle(element);
  // A host's colour, such as `CanvasText`, may have the same text in the light and in the dark.
  const lighting = `${style.colorScheme} ${matchMedia("(prefers-color-scheme: dark)").matches}`;
  return (name) => {
    const key = `${lighting} ${style.getPropertyValue(`--_${name}`)}`;
    if (!resolved.has(key)) {
      element.style.color = `var(--_${name})`;
      resolved.set(key, style.color);
    }
    return resolved.get(key) ?? "";
  };
}

export class Pen {
  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly x: Float32Array,
    private readonly y: Float32Array,
    private readonly paint: Paint,
  ) {}

  /** `ends` is one end, the other end, one end, …. About one line in `skip` is drawn, chosen by
   * its ends, so that the same ones are from frame to frame. */
  lines(ends: ArrayLike<number>, colour: string, opacity: number, skip = 1): void {
    const { context, x, y } = this;
    context.strokeStyle = this.paint(colour);
    context.globalAlpha = opacity;
    // One device pixel wide, a browser draws a line without building its outline.
    context.lineWidth = 1 / context.getTransform().a;
    for (let at = 0; at < ends.length; at += 2) {
      const [a, b] = [ends[at] ?? 0, ends[at + 1] ?? 0];
      if ((Math.imul(a * 2003 + b, 0x9e3779b1) >>> 16) % skip > 0) continue;
      context.beginPath();
      context.moveTo(x[a] ?? 0, y[a] ?? 0);
      context.lineTo(x[b] ?? 0, y[b] ?? 0);
      context.stroke();
    }
    context.globalAlpha = 1;
  }

  marks(
    players: number[],
    shape: "dot" | "square" | "up" | "down",
    size: number,
    colour: string,
  ): void {
    const { context } = this;
    context.fillStyle = this.paint(colour);
    // A dot only a few pixels across looks no different as a square, which is much quicker to fill.
    const speck = shape === "dot" && size * context.getTransform().a < 2;
    for (const player of players) {
      const [x, y] = [this.x[player] ?? 0, this.y[player] ?? 0];
      if (shape === "square" || speck) {
        const half = speck ? 0.8 * size : size;
        context.fillRect(x - half, y - half, 2 * half, 2 * half);
        continue;
      }
      context.beginPath();
      if (shape === "dot") context.arc(x, y, size, 0, 2 * Math.PI);
      else {
        const tip = shape === "up" ? -size : size;
        context.moveTo(x, y + tip);
        context.lineTo(x + size, y - tip);
        context.lineTo(x - size, y - tip);
      }
      context.fill();
    }
  }

  zone({ label, x, y, width, height }: Zone): void {
    const { context } = this;
    context.fillStyle = this.paint("chalk");
    context.beginPath();
    context.roundRect(x, y, width, height, 7);
    context.fill();
    context.fillStyle = this.paint("muted");
    context.textAlign = "start";
    context.fillText(label, x + 7, y + 14, width - 10);
  }

  /** Next to the player, wherever it hides the fewest others. */
  label(player: number, text: string, distance: number, width: number, height: number): void {
    const { context } = this;
    const [x0, y0] = [this.x[player] ?? 0, this.y[player] ?? 0];
    const length = Math.min(context.measureText(text).width, width / 2 - distance - 14);
    const half = length / 2 + 6;
    const inside = Math.max(half, Math.min(width - half, x0));
    const cost = ([x, y]: [number, number]): number =>
      x < half || x > width - half || y < 10 || y > height - 10
        ? Number.MAX_VALUE
        : this.x.filter(
            (each, at) => Math.abs(each - x) < half + 4 && Math.abs((this.y[at] ?? 0) - y) < 14,
          ).length;
    const places: [number, number][] = [
      [x0 + distance + half, y0],
      [x0 - distance - half, y0],
      [inside, y0 - distance - 10],
      [inside, y0 + distance + 10],
    ];
    const [centre, y] = places.reduce((best, place) => (cost(place) < cost(best) ? place : best));
    context.fillStyle = this.paint("scheme");
    context.beginPath();
    context.roundRect(centre - half, y - 10, 2 * half, 20, 6);
    context.fill();
    context.fillStyle = this.paint("paper");
    context.fillText(text, centre, y + 4, length);
  }
}
