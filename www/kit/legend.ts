// The legend of a figure. Each mark is a drawing, so that a saved figure can copy it.
import { html, svg, type TemplateResult } from "lit";

const SHAPES = {
  dot: "M2 6a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
  square: "M1.5 1.5h9v9h-9z",
  up: "M6 1l5.5 10H.5z",
  down: "M6 11L.5 1h11z",
  line: "M0 6h12",
};

export interface Mark {
  shape: keyof typeof SHAPES;
  /** The names of colours in theme.css. */
  fill?: string;
  line?: string;
  dashed?: boolean;
}

/** An entry with no mark is a remark. One that is `false` is left out. */
export type Entry = readonly [text: string, ...marks: Mark[]] | false;

function swatch({ shape, fill, line, dashed }: Mark): TemplateResult {
  const paint = (name: string | undefined): string => (name ? `var(--_${name})` : "none");
  const style = `fill: ${paint(fill)}; stroke: ${paint(line)}; stroke-dasharray: ${dashed ? "3 1.5" : "none"}`;
  return html`<svg viewBox="0 0 12 12" aria-hidden="true">${svg`<path d=${SHAPES[shape]} .style=${style} />`}</svg>`;
}

export function legend(entries: Entry[]): TemplateResult {
  const items = entries.map((entry) =>
    entry ? html`<span>${(entry.slice(1) as Mark[]).map(swatch)}${entry[0]}</span>` : "",
  );
  return html`<p class="legend muted">${items}</p>`;
}
