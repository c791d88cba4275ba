// The piles as a control: a ring marks one shuffle, which the pointer and the keys can move.
import { html, svg, type TemplateResult } from "lit";
import { pick } from "../../diagram/pick.js";
import type { Tally } from "../../engine/engine.js";
import { moveFor } from "../../kit/slider.js";
import type { Piles } from "./piles.js";

/** So many pixels from a dot is still a click on it. */
const REACH = 30;

export interface Drawn {
  tally: Tally;
  width: number;
  height: number;
  piles: Piles;
  /** The shuffles, in order of saving. */
  order: number[];
}

export interface Actions {
  point(shuffle: number | undefined): void;
  open(shuffle: number | undefined): void;
}

export function leapOf({ order }: Drawn): number {
  return Math.ceil(order.length / 10);
}

/** The shuffle that is so many places after `from`, in order of saving. */
export function along({ order }: Drawn, from: number, by: number): number | undefined {
  return order[Math.max(0, Math.min(order.length - 1, order.indexOf(from) + by))];
}

/** `description` is that of the `marked` shuffle. */
export function chart(
  drawn: Drawn,
  marked: number,
  description: string,
  { point, open }: Actions,
): TemplateResult {
  const { piles, order, width, height } = drawn;
  const { x, y } = piles.places[marked] ?? { x: 0, y: 0 };
  const nearest = (event: MouseEvent): number | undefined =>
    pick(event, width, piles.places, REACH);
  const pressed = (event: KeyboardEvent): void => {
    const move = moveFor(event.key, leapOf(drawn), order.length);
    if (move === undefined && event.key !== "Enter") return;
    event.preventDefault();
    if (move === undefined) open(marked);
    else point(along(drawn, marked, move));
  };
  return html`<svg class="piles drawing" viewBox="0 0 ${width} ${height}" role="slider" tabindex="0"
    aria-label="The shuffles, in order of saving" aria-valuemin="1" aria-valuemax=${order.length}
    aria-valuenow=${order.indexOf(marked) + 1} aria-valuetext=${description}
    @pointermove=${(event: PointerEvent) => point(nearest(event))} @pointerleave=${() => point(undefined)}
    @click=${(event: MouseEvent) => open(nearest(event))} @keydown=${pressed}>
    ${piles.drawing} ${svg`<circle class="ring" cx=${x} cy=${y} r=${Math.max(5, 0.62 * piles.pitch)} />`}
  </svg>`;
}
