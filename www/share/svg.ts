// A part of a widget as a standalone SVG, just as it is on screen, with no style sheet to depend on.
import type { Repaintable } from "./exports.js";
import { create, record } from "./recorder.js";

/** In pixels: around the drawing, and between its parts. */
const MARGIN = 10;
const INHERITED =
  `fill fill-opacity stroke stroke-width stroke-opacity stroke-dasharray stroke-linecap
stroke-linejoin paint-order font-family font-size font-style font-weight letter-spacing text-anchor`.split(
    /\s/,
  );

/** Pixels on screen to pixels in the file. A slide may be scaled. */
interface Frame {
  box(rect: DOMRect): { x: number; y: number; width: number; height: number };
  colour(value: string): string;
}

/** Any colour as rgb(), the one form that every editor reads. */
function colourReader(): Frame["colour"] {
  const context = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  return (value) => {
    if (!context || !/^(color|okl|lab|lch)/.test(value)) return value;
    context.clearRect(0, 0, 1, 1);
    context.fillStyle = value;
    context.fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha = 0] = context.getImageData(0, 0, 1, 1).data;
    return `rgba(${red}, ${green}, ${blue}, ${(alpha / 255).toFixed(3)})`;
  };
}

/** A title is never displayed, and is still worth copying. */
function isHidden(element: Element): boolean {
  return element.matches("text") && getComputedStyle(element).display === "none";
}

/** Copies a drawing, with each style written out where it differs from its parent's. */
function copyDrawing(source: Element, frame: Frame, parent?: CSSStyleDeclaration): Element {
  const copy = source.cloneNode(false) as Element;
  const style = getComputedStyle(source);
  for (const name of ["class", "style", "role", "aria-hidden", "color", ...INHERITED])
    copy.removeAttribute(name);
  for (const name of INHERITED) {
    const value = style.getPropertyValue(name);
    // A colour that follows the text's is reported as that colour.
    if (value !== parent?.getPropertyValue(name)) copy.setAttribute(name, frame.colour(value));
  }
  if (style.opacity !== "1") copy.setAttribute("opacity", style.opacity);
  for (const child of source.childNodes) {
    if (child instanceof Text) copy.append(child.data);
    else if (child instanceof Element && !isHidden(child))
      copy.append(copyDrawing(child, frame, style));
  }
  return copy;
}

/** One `text` for each line into which the browser has broken a run of text. */
function copyText(node: Text, style: CSSStyleDeclaration, frame: Frame): Element[] {
  const lines: { text: string; x: number; y: number; right: number }[] = [];
  const range = document.createRange();
  for (const { 0: letter, index } of node.data.matchAll(/./gsu)) {
    range.setStart(node, index);
    range.setEnd(node, index + letter.length);
    const { x, y, width, height } = frame.box(range.getBoundingClientRect());
    const last = lines.at(-1);
    const baseline = y + 0.79 * height;
    if (width === 0) continue;
    if (last && Math.abs(last.y - baseline) < height / 2) last.text += letter;
    else if (letter.trim()) lines.push({ text: letter, x, y: baseline, right: 0 });
    if (letter.trim()) (lines.at(-1) as { right: number }).right = x + width;
  }
  const font = Object.fromEntries(
    INHERITED.filter((name) => name.startsWith("font")).map((name) => [
      name,
      style.getPropertyValue(name),
    ]),
  );
  // The length keeps a line in its place under another font.
  return lines.map(({ text, x, y, right }) =>
    create(
      "text",
      {
        x,
        y,
        textLength: right - x,
        lengthAdjust: "spacingAndGlyphs",
        fill: frame.colour(style.color),
        ...font,
      },
      text.trim(),
    ),
  );
}

function copy(node: Element, frame: Frame): Element[] {
  const style = getComputedStyle(node);
  if (style.display === "none" || node.matches(".unseen, .unprinted, button")) return [];
  const box = frame.box(node.getBoundingClientRect());
  const parts: Element[] = [];
  const rx = Math.min(Number.parseFloat(style.borderRadius) || 0, box.height / 2);
  if (style.backgroundColor !== "rgba(0, 0, 0, 0)") {
    parts.push(create("rect", { ...box, rx, fill: frame.colour(style.backgroundColor) }));
  }
  if (node instanceof SVGSVGElement) {
    const drawing = copyDrawing(node, frame);
    for (const [name, value] of Object.entries({ ...box, overflow: "visible" }))
      drawing.setAttribute(name, String(value));
    return [...parts, drawing];
  }
  if (node instanceof HTMLCanvasElement) {
    const drawn = record((context) => (node as Repaintable).repaint?.(context), frame.colour);
    return [...parts, create("svg", box, ...drawn)];
  }
  for (const child of node.childNodes) {
    if (child instanceof Element) parts.push(...copy(child, frame));
    else if (child instanceof Text) parts.push(...copyText(child, style, frame));
  }
  return parts;
}

export interface Drawing {
  text: string;
  width: number;
  height: number;
}

/** Copies `parts`, one under another. */
export function toSvg(parts: HTMLElement[], paper: string, title: string): Drawing {
  const colour = colourReader();
  let bottom = MARGIN;
  const groups = parts
    .filter((part) => part.offsetHeight > 0)
    .map((part) => {
      const whole = part.getBoundingClientRect();
      const scale = whole.width / part.offsetWidth;
      const box: Frame["box"] = ({ x, y, width, height }) => ({
        x: (x - whole.x) / scale,
        y: (y - whole.y) / scale,
        width: width / scale,
        height: height / scale,
      });
      const transform = `translate(${MARGIN} ${bottom})`;
      bottom += part.offsetHeight + MARGIN;
      return create("g", { transform }, ...copy(part, { box, colour }));
    });
  const width = Math.max(...parts.map((part) => part.offsetWidth)) + 2 * MARGIN;
  const height = bottom;
  const drawing = create(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}`, role: "img" },
    create("title", {}, title),
    create("rect", { width, height, fill: colour(paper) }),
    ...groups,
  );
  // XML cannot hold control characters or half of a surrogate pair, even as references.
  const text = new XMLSerializer()
    .serializeToString(drawing)
    .replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd");
  return { text, width, height };
}

/** At twice the size, to stay sharp on a slide. */
export async function toPng({ text, width, height }: Drawing): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
  await image.decode().catch(() => {
    throw new Error(
      "this page does not allow images from data: addresses. The SVG does not need them",
    );
  });
  const canvas = new OffscreenCanvas(2 * width, 2 * height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
