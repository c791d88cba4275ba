// The slider for the price of selection. Its track shows who is cheaper on each side of the break-even.
import { html, nothing, svg, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { decimal } from "../../words/format.js";
import { LEAST_PRICE, MOST_PRICE } from "./settings.js";

/** In pixels. The margin is half a thumb. */
const MARGIN = 12;
const TRACK = 30;
const HEIGHT = 62;
const ROOM_FOR_LABEL = 104;

export function dial(
  price: number,
  breakEven: number,
  width: number,
  move: (price: number) => void,
): TemplateResult {
  const x = (of: number): number =>
    MARGIN + ((of - LEAST_PRICE) / (MOST_PRICE - LEAST_PRICE)) * (width - 2 * MARGIN);
  const stretch = (colour: string, from: number, to: number, label: string): unknown => {
    const text = svg`<text class="side" x=${(x(from) + x(to)) / 2} y=${TRACK - 16}>${label}</text>`;
    return svg`<g class=${colour}><rect class="selecting" x=${x(from)} y=${TRACK - 4} width=${x(to) - x(from)} height="8" />
      ${x(to) - x(from) < ROOM_FOR_LABEL ? nothing : text}</g>`;
  };
  const evenLabel = Math.max(x(breakEven), 52);
  const ticks = Array.from({ length: MOST_PRICE - LEAST_PRICE + 1 }, (_, at) => LEAST_PRICE + at);
  const clear = ticks.filter((tick) => Math.abs(x(tick) - evenLabel) > 64);
  return html`<div class="control">
    <p><b>The price of selection: ${decimal(price, 2)}</b> ${price === 1 ? "match" : "matches"} for each player in the pool</p>
    <div class="slider">
      <svg class="drawing" viewBox="0 0 ${width} ${HEIGHT}" role="img"
        aria-label="Yao is cheaper below a price of ${decimal(breakEven, 2)}, and A1 above it">
        ${stretch("scheme-yao", LEAST_PRICE, breakEven, "Yao is cheaper")}
        ${stretch("scheme-a1", breakEven, MOST_PRICE, "A1 is cheaper")}
        <path class="even" d="M${x(breakEven)} ${TRACK - 14}v28" />
        <text class="even-label" x=${evenLabel} y=${HEIGHT - 4}>break-even: ${decimal(breakEven, 2)}</text>
        ${clear.map((tick) => svg`<text x=${x(tick)} y=${HEIGHT - 4}>${tick}</text>`)}
        <circle class="thumb" cx=${x(price)} cy=${TRACK} r="9" />
      </svg>
      <input class="grip" type="range" aria-label="The price of selection" min=${LEAST_PRICE} max=${MOST_PRICE} step="0.05"
        .style=${`top: ${TRACK - MARGIN}px`} .value=${live(String(price))}
        @input=${(event: Event) => move((event.target as HTMLInputElement).valueAsNumber)} />
    </div>
  </div>`;
}
