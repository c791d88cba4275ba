// Stands in for a canvas's context, and turns what the court paints on it into SVG.

export function create(
  name: string,
  attributes: Record<string, string | number>,
  ...children: (Element | string)[]
): Element {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) {
    element.setAttribute(key, String(typeof value === "number" ? Number(value.toFixed(2)) : value));
  }
  for (const child of children) element.append(child);
  return element;
}

export function record(
  paint: (context: CanvasRenderingContext2D) => void,
  colour: (value: string) => string,
): Element[] {
  const drawn: Element[] = [];
  const ruler = document.createElement("canvas").getContext("2d");
  let path = "";
  const add = (command: string, ...numbers: number[]): void => {
    path += command + numbers.map((each) => Number(each.toFixed(2))).join(" ");
  };
  const context = {
    fillStyle: "",
    strokeStyle: "",
    globalAlpha: 1,
    lineWidth: 1,
    font: "",
    textAlign: "start",
    getTransform: () => new DOMMatrix(),
    measureText(text: string): TextMetrics | undefined {
      if (ruler) ruler.font = this.font;
      return ruler?.measureText(text);
    },
    beginPath(): void {
      path = "";
    },
    moveTo: (x: number, y: number) => add("M", x, y),
    lineTo: (x: number, y: number) => add("L", x, y),
    /** Always a whole circle. */
    arc(x: number, y: number, radius: number): void {
      add("M", x - radius, y);
      for (const way of [2, -2]) add("a", radius, radius, 0, 1, 0, way * radius, 0);
    },
    roundRect(x: number, y: number, width: number, height: number, radius: number): void {
      const across = width - 2 * radius;
      const down = height - 2 * radius;
      add("M", x + radius, y);
      for (const way of [1, -1]) {
        add("h", way * across);
        add("a", radius, radius, 0, 0, 1, way * radius, way * radius);
        add("v", way * down);
        add("a", radius, radius, 0, 0, 1, -way * radius, way * radius);
      }
    },
    fill(): void {
      drawn.push(create("path", { d: path, fill: colour(this.fillStyle) }));
    },
    /** A ready-made path cannot be read. The only one is the court's chalk, which is decoration. */
    stroke(readyMade?: Path2D): void {
      const style = {
        stroke: colour(this.strokeStyle),
        "stroke-width": this.lineWidth,
        opacity: this.globalAlpha,
      };
      if (!readyMade) drawn.push(create("path", { d: path, fill: "none", ...style }));
    },
    fillRect(x: number, y: number, width: number, height: number): void {
      drawn.push(create("rect", { x, y, width, height, fill: colour(this.fillStyle) }));
    },
    fillText(text: string, x: number, y: number, most = Number.POSITIVE_INFINITY): void {
      const [, size = "", family = ""] = /^(\S+) (.*)/.exec(this.font) ?? [];
      const textLength = Math.min(most, this.measureText(text)?.width ?? 0);
      const font = {
        "font-size": size,
        "font-family": family,
        textLength,
        lengthAdjust: "spacingAndGlyphs",
      };
      const anchor = this.textAlign === "center" ? "middle" : "start";
      drawn.push(
        create(
          "text",
          { x, y, ...font, "text-anchor": anchor, fill: colour(this.fillStyle) },
          text,
        ),
      );
    },
  };
  paint(context as unknown as CanvasRenderingContext2D);
  return drawn;
}
