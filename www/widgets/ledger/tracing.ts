// The two bills stood on end at α. As α moves, their tops draw the two curves.
import { html, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Bill, bills, papersCurves } from "../../engine/engine.js";
import { writeAlpha } from "../../words/alpha.js";
import { SCHEMES } from "../../words/schemes.js";
import { MOST_COST } from "./settings.js";

/** In pixels. */
const MARGINS = { left: 34, right: 18, top: 26, bottom: 62 };
const USUAL_HEIGHT = 278;
const BAR = 11;
const HALF_THUMB = 12;

const MOST_ALPHA = 1 / 3;
export const SLIDER = { least: 0.01, most: 0.33 };

export function tracing(
  alpha: number,
  width: number,
  move: (alpha: number) => void,
  height = USUAL_HEIGHT,
): TemplateResult {
  const floor = height - MARGINS.bottom;
  const track = floor + 14;
  const all = papersCurves();
  const drawnSoFar = all.filter((segment) => segment.alpha[0] < alpha);
  const now = bills(1, alpha);
  const x = (of: number): number =>
    MARGINS.left + (of / MOST_ALPHA) * (width - MARGINS.left - MARGINS.right);
  const y = (cost: number): number => floor - (cost / MOST_COST) * (floor - MARGINS.top);
  const pen = (scheme: "yao" | "a1", bill: Bill, left: number): SVGTemplateResult => {
    const curve = scheme === "yao" ? "yao" : "scheme";
    const points = drawnSoFar.map((segment) => `${x(segment.alpha[0])} ${y(segment[curve][0])}`);
    const rest = all
      .filter((segment) => segment.alpha[1] > alpha)
      .map((segment) => `${x(segment.alpha[1])} ${y(segment[curve][1])}`);
    const here = `${x(alpha)} ${y(bill.total)}`;
    const block = (kind: string, from: number, to: number): SVGTemplateResult =>
      svg`<rect class=${kind} x=${left} y=${y(to)} width=${BAR} height=${y(from) - y(to)} />`;
    return svg`<g class=${SCHEMES[scheme].colour}>
      <path class="to-come" d="M${[here, ...rest].join("L")}" />
      <path class="curve" d="M${[...points, here].join("L")}" />
      ${block("pairing", 0, bill.pairing)} ${block("selecting", bill.pairing, bill.total)}</g>`;
  };
  const grip = `top: ${track - HALF_THUMB}px; left: ${x(SLIDER.least) - HALF_THUMB}px;
    width: ${x(SLIDER.most) - x(SLIDER.least) + 2 * HALF_THUMB}px`;
  return html`<div class="slider">
    <svg class="drawing" viewBox="0 0 ${width} ${height}" role="img" aria-label="The two costs, drawn from α = 0 up to α = ${writeAlpha(alpha)}">
      <text class="axis" x="0" y="14">All the matches ÷ n</text>
      ${[0, 1, 2].map((cost) => svg`<path class="grid" d="M${MARGINS.left} ${y(cost)}H${x(MOST_ALPHA)}" /><text x=${MARGINS.left - 20} y=${y(cost) + 4}>${cost}</text>`)}
      ${pen("a1", now.a1, x(alpha) - BAR)} ${pen("yao", now.yao, x(alpha))}
      <rect class="rail" x=${x(0)} y=${track - 2} width=${x(MOST_ALPHA) - x(0)} height="4" />
      ${[0, 0.1, 0.2, 0.3].map((tick) => svg`<text x=${x(tick)} y=${track + 24}>${tick}</text>`)}
      <text x=${width / 2} y=${height - 5}>α, the share ruled out at the top</text>
      <circle class="thumb" cx=${x(alpha)} cy=${track} r="9" />
    </svg>
    <input class="grip" type="range" aria-label="Slider for α" min=${SLIDER.least} max=${SLIDER.most} step="0.01"
      .style=${grip} .value=${live(String(alpha))}
      @input=${(event: Event) => move((event.target as HTMLInputElement).valueAsNumber)} />
  </div>`;
}
