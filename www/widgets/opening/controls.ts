// The sliders for n, i and j.

import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type Sizes, scaled } from "../../engine/engine.js";
import { type Form, message, textInput } from "../../kit/fields.js";
import { sizesOf } from "../../words/format.js";
import { MOST_PLAYERS, neededFor } from "./place.js";

const LABELS = { n: "Players", i: "Not in the top", j: "Not in the bottom" };
const MOST = { n: MOST_PLAYERS, i: 20, j: 60 };

export class Sliders {
  /** The sizes from before the reader began to slide n, so that rounding does not wear the target down. */
  #scaling: { from: Sizes; to: Sizes } | undefined;

  /** A slider never makes an error. The target grows with n, and a stricter one brings the players that A1 needs. */
  #slid(sizes: Sizes, key: keyof Sizes, value: number): Sizes {
    if (key !== "n") {
      const { n, i, j }: Sizes = { ...sizes, [key]: value };
      return { n: Math.max(n, Math.min(MOST_PLAYERS, neededFor({ n, i, j }))), i, j };
    }
    const last = this.#scaling;
    const from = last && sizesOf(last.to) === sizesOf(sizes) ? last.from : sizes;
    this.#scaling = { from, to: scaled(from.n, from.i, from.j, value) };
    return this.#scaling.to;
  }

  render(form: Form<keyof Sizes | "seed">, sizes: Sizes): TemplateResult {
    const row = (key: keyof Sizes): TemplateResult => {
      const moved = ({ target }: Event): void =>
        form.set({ ...this.#slid(sizes, key, (target as HTMLInputElement).valueAsNumber) });
      // No slider reaches so far that the other end would have no room among the most players.
      const most =
        key === "n"
          ? MOST.n
          : Math.min(
              Math.max(MOST[key], sizes[key]),
              MOST_PLAYERS - 1 - sizes[key === "i" ? "j" : "i"],
            );
      return html`<label for=${key}>${LABELS[key]} <var>${key}</var></label>
      <input type="range" aria-label="Slider for ${key}" min=${key === "n" ? 2 : 0} max=${most}
        .value=${live(String(sizes[key]))} @input=${moved} />
      ${textInput(form, key, sizes[key])} ${message(form, key)}`;
    };
    return html`<div class="fields sliders">${(["n", "i", "j"] as const).map(row)} ${message(form, "seed")}</div>`;
  }
}
