// The sliders for n, i and j.
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Sizes } from "../../engine/engine.js";
import { type Form, message, textInput } from "../../kit/fields.js";
import { MOST_PLAYERS, neededFor } from "./place.js";

const LABELS = { n: "Players", i: "Not in the top", j: "Not in the bottom" };
const MOST = { n: MOST_PLAYERS, i: 20, j: 40 };

/** A slider never makes an error. A stricter target brings the players whom A1 needs for it. */
function slid(sizes: Sizes, key: keyof Sizes, to: number): Sizes {
  const { n, i, j }: Sizes = { ...sizes, [key]: to };
  if (key !== "n") return { n: Math.max(n, Math.min(MOST_PLAYERS, neededFor({ n, i, j }))), i, j };
  const fewer = Math.min(i, n - 1);
  return { n, i: fewer, j: Math.min(j, n - 1 - fewer) };
}

export function sliders(form: Form<keyof Sizes | "seed">, sizes: Sizes): TemplateResult {
  const row = (key: keyof Sizes): TemplateResult => {
    const moved = ({ target }: Event): void =>
      form.set({ ...slid(sizes, key, (target as HTMLInputElement).valueAsNumber) });
    // No slider reaches so far that the other end would have no room among the most players.
    const most =
      key === "n" ? MOST.n : Math.min(MOST[key], MOST_PLAYERS - 1 - sizes[key === "i" ? "j" : "i"]);
    return html`<label for=${key}>${LABELS[key]} <var>${key}</var></label>
      <input type="range" aria-label="Slider for ${key}" min=${key === "n" ? 2 : 0} max=${most}
        .value=${live(String(sizes[key]))} @input=${moved} />
      ${textInput(form, key, sizes[key])} ${message(form, key)}`;
  };
  return html`<div class="fields sliders">${(["n", "i", "j"] as const).map(row)} ${message(form, "seed")}</div>`;
}
