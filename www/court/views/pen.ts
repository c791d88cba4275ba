// Draws marks, lines and labels at players' places on a canvas.

/** Gives the colour of that name in the theme. */
export type Paint = (name: string) => string;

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
    for (const player of players) {
      const [x, y] = [this.x[player] ?? 0, this.y[player] ?? 0];
      if (shape === "square") {
        context.fillRect(x - size, y - size, 2 * size, 2 * size);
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

  /** Beside the player, on the side with more room. */
  label(player: number, text: string, distance: number, width: number): void {
    const { context } = this;
    const [x, y] = [this.x[player] ?? 0, this.y[player] ?? 0];
    const length = Math.min(context.measureText(text).width, width / 2 - distance - 14);
    const centre = x + (x < width / 2 ? 1 : -1) * (distance + length / 2 + 6);
    context.fillStyle = this.paint("scheme");
    context.beginPath();
    context.roundRect(centre - length / 2 - 6, y - 10, length + 12, 20, 6);
    context.fill();
    context.fillStyle = this.paint("paper");
    context.fillText(text, centre, y + 4, length);
  }
}
