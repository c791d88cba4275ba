// The fields that choose how the run is played and shown.
import { html, nothing, type TemplateResult } from "lit";
import { catalogue } from "../../../engine/engine.js";
import { type Form, menu, message, type Option, switches, textInput } from "../../../kit/fields.js";
import { rival } from "../../../runs/show.js";
import { ORDERS, orderOptions } from "../../../words/orders.js";
import { SCHEMES, shortName } from "../../../words/schemes.js";
import { SELECTORS, selectorOptions } from "../../../words/selectors.js";
import type { Request } from "../runner.js";

/** Whether to race, and whether to fold selection. */
export function viewing(form: Form, { instance, race }: Request): TemplateResult {
  return html`<div class="row viewing">
    ${switches(form, "race", "View", race, [
      [false, "One run"],
      [true, `Race Yao and ${shortName(rival(instance))}`],
    ])}
    ${switches(form, "selection", "Selection", form.texts.selection?.trim() ?? "shown", [
      ["shown", "Every match"],
      ["folded", "Selection as one step"],
    ])}
    ${message(form, "race")} ${message(form, "selection")}
  </div>`;
}

export function setup(form: Form, { instance, list }: Request): TemplateResult {
  const { scheme, selector, groupSize, seed, order } = instance;
  const choice = (
    key: string,
    label: string,
    value: Option[0],
    options: Option[],
  ): TemplateResult =>
    html`<label for=${key}>${label}</label>${menu(form, key, value, options)}${message(form, key)}`;
  const hint = (text: string): TemplateResult => html`<p class="muted hint">${text}</p>`;
  const schemes = catalogue().schemes.map((each): Option => [each, SCHEMES[each].name]);
  const groupSizes = [...new Set([2, 4, 8, 16, 32, 64, groupSize])].map(
    (each): Option => [each, String(each)],
  );
  const grouped = scheme === "hyperpairs" || form.errors.has("groupSize");

  return html`<div class="panel fields">
    ${choice("scheme", "Scheme", scheme, schemes)}
    ${hint("The method as a whole: whom to take, and what to do before selecting.")}
    ${grouped ? choice("groupSize", "Groups of", groupSize, groupSizes) : nothing}
    ${choice("selector", "Selector", selector, selectorOptions())}
    ${hint(`How one exact rank is found. ${SELECTORS[selector].hint}`)}
    ${list && !form.errors.has("order") ? nothing : choice("order", "Order", order, orderOptions())}
    ${list ? nothing : hint(ORDERS[order].hint)}
    <label for="seed">Seed</label>
    <div class="pair">
      ${textInput(form, "seed", seed)}
      <button type="button" @click=${() => form.set({ seed: 1 + Math.floor(Math.random() * 99_999) })}>New seed</button>
    </div>
    ${message(form, "seed")}
    ${hint("The number of a shuffle. The same seed always gives the same run.")}
  </div>`;
}
