// The two bills, as stacked bars.
import { html, nothing, type TemplateResult } from "lit";
import type { Bill, Bills } from "../../engine/engine.js";
import { decimal } from "../../words/format.js";
import { SCHEMES } from "../../words/schemes.js";

/** In pixels: the room for a total, after the longest bar, and the least in which a part is named. */
const TOTAL_WIDTH = 70;
const ROOM_FOR_WORD = 92;

/** `most` is the cost that would fill the width. */
export function bars(both: Bills, most: number, width: number): TemplateResult {
  const pixels = (matches: number): number => (matches / most) * (width - TOTAL_WIDTH);
  const part = (kind: "pairing" | "selecting", bill: Bill): unknown => {
    const length = pixels(bill[kind]);
    if (length === 0) return nothing;
    return html`<span class=${kind} .style=${`width: ${length}px`}>${length < ROOM_FOR_WORD ? "" : kind} ${decimal(bill[kind], 1)}</span>`;
  };
  const row = (scheme: "yao" | "a1"): TemplateResult => {
    const bill = both[scheme];
    const selecting = `${decimal(bill.pool, 1)} in the pool × a price of ${decimal(bill.price, 2)}`;
    const sum = bill.pairing > 0 ? `${decimal(bill.pairing, 1)} pairs + (${selecting})` : selecting;
    return html`<div class=${SCHEMES[scheme].colour}>
      <p><b class="scheme">${SCHEMES[scheme].name}</b> ${sum}</p>
      <p class="bill">${part("pairing", bill)}${part("selecting", bill)}<b>${decimal(bill.total, 1)}</b></p>
    </div>`;
  };
  return html`${row("yao")} ${row("a1")}`;
}
