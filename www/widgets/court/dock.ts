// The bar under the picture, with the controls that move it and the verdict. It stays at the foot
// of a screen that is too short for the whole court.
import { html, nothing, type TemplateResult } from "lit";

/** One that is `resting` keeps its own place, so that it does not cover a figure that is only scrolled past. */
export function dock(controls: TemplateResult, verdict: string, resting: boolean): TemplateResult {
  return html`<div class="dock ${resting ? "resting" : ""}" @click=${uncover}>
    ${controls} ${verdict ? html`<p class="verdict">${verdict}</p>` : nothing}
  </div>`;
}

/** A browser places what is sticky without regard to a transform, so on a scaled slide it lands on the picture. */
export function canStick(widget: Element): boolean {
  for (let outer: Element | null = widget; outer; outer = outer.parentElement) {
    if (getComputedStyle(outer).transform !== "none") return false;
  }
  return true;
}

/** Scrolls the narration out from under a dock that is stuck, if the picture can stay in view too. */
function uncover({ currentTarget }: Event): void {
  const { top, bottom } = (
    (currentTarget as Element).parentElement as Element
  ).getBoundingClientRect();
  const hidden = bottom - innerHeight;
  if (hidden > 0 && hidden <= top) scrollBy(0, hidden);
}
