// The presets, and the fields that choose the run.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { catalogue, type Instance, type Sizes } from "../../../engine/engine.js";
import {
  type Form,
  menu,
  message,
  type Option,
  sizeLabel,
  switches,
  textInput,
} from "../../../kit/fields.js";
import { ORDERS, orderOptions } from "../../../words/orders.js";
import { SCHEMES, shortName } from "../../../words/schemes.js";
import { SELECTORS, selectorOptions } from "../../../words/selectors.js";
import type { Request } from "../runner.js";
import { DEFAULTS, fitted } from "../settings.js";
import { rival } from "../show.js";

const PRESETS: [label: string, Partial<Omit<Instance, "values">>][] = [
  ["Fig. 1, left", {}],
  ["Fig. 1, right", { n: 11, j: 6 }],
  ["Fig. 4", { n: 24, j: 15, scheme: "hyperpairs" }],
  ["Spiders", { n: 35, i: 17, j: 17, scheme: "yao", selector: "spp", seed: 353 }],
  ["2,000", { n: 2000, i: 500, j: 999, selector: "median-of-medians" }],
  ["A million", { n: 1e6, i: 450_000, j: 450_000, scheme: "a2", selector: "floyd-rivest" }],
];

/** Where the slider for n stops: every size with names, then some with dots. */
const SIZES = [
  ...Array.from({ length: 64 }, (_, at) => at + 1),
  80,
  100,
  150,
  200,
  300,
  500,
  750,
  1000,
  1500,
  2000,
];

export function presets(form: Form, { instance, race, list }: Request): TemplateResult {
  const buttons = PRESETS.map(([label, preset]) => {
    const settings = { ...DEFAULTS, ...preset };
    const { n, i, j, scheme } = settings;
    const chosen =
      !list &&
      instance.n === n &&
      instance.i === i &&
      instance.j === j &&
      instance.scheme === scheme;
    return html`<button type="button" aria-pressed=${chosen}
      title="${SCHEMES[scheme].name} on (${i}, ${j}) of ${n}"
      @click=${() => form.set({ ...settings, players: undefined })}>${label}</button>`;
  });
  return html`<div class="presets">
    <div class="row" role="group" aria-label="Presets">${buttons}</div>
    ${switches(form, "race", "View", race, [
      [false, "One run"],
      [true, `Race Yao and ${shortName(rival(instance))}`],
    ])}
    ${message(form, "race")}
  </div>`;
}

export function setup(form: Form, { instance, list }: Request): TemplateResult {
  const { n, i, j, scheme, selector, groupSize, seed, order } = instance;
  // A slider never makes an error: it moves the other two out of its way.
  const size = (
    key: keyof Sizes,
    [at, most]: [number, number],
    slide: (to: number) => Partial<Sizes>,
  ): TemplateResult => {
    const disabled = key === "n" && !!list;
    const moved = (event: Event): void => {
      form.set({ ...(!list && { n }), ...slide((event.target as HTMLInputElement).valueAsNumber) });
    };
    return html`${sizeLabel(key)}
      <div class="pair">
        ${textInput(form, key, instance[key], { disabled })}
        <input type="range" aria-label="Slider for ${key}" aria-valuetext=${instance[key]} min="0"
          max=${most} .value=${live(String(at))} ?disabled=${disabled} @input=${moved} />
      </div>
      ${message(form, key)}`;
  };
  const choice = (
    key: string,
    label: string,
    value: Option[0],
    options: Option[],
  ): TemplateResult =>
    html`<label for=${key}>${label}</label>${menu(form, key, value, options)}${message(form, key)}`;
  const groupSizes = [...new Set([2, 4, 8, 16, 32, 64, groupSize])];
  const grouped = scheme === "hyperpairs" || form.errors.has("groupSize");

  return html`<div class="fields">
    ${size("n", [SIZES.findLastIndex((each) => each <= n), SIZES.length - 1], (to) => {
      const chosen = SIZES[to] ?? n;
      return { n: chosen, ...fitted(chosen, i, j) };
    })}
    ${size("i", [i, n - 1], (to) => ({ i: to, j: Math.min(j, n - 1 - to) }))}
    ${size("j", [j, n - 1], (to) => ({ j: to, i: Math.min(i, n - 1 - to) }))}
    ${choice(
      "scheme",
      "Scheme",
      scheme,
      catalogue().schemes.map((each) => [each, SCHEMES[each].name]),
    )}
    ${
      grouped
        ? choice(
            "groupSize",
            "Groups of",
            groupSize,
            groupSizes.map((each) => [each, String(each)]),
          )
        : nothing
    }
    ${choice("selector", "Selector", selector, selectorOptions())}
    <p class="muted hint">${SELECTORS[selector].hint}</p>
    ${list && !form.errors.has("order") ? nothing : choice("order", "Order", order, orderOptions())}
    ${!list && ORDERS[order].hint ? html`<p class="muted hint">${ORDERS[order].hint}</p>` : nothing}
    <label for="seed">Seed</label>
    <div class="pair">
      ${textInput(form, "seed", seed)}
      <button type="button" @click=${() => form.set({ seed: 1 + Math.floor(Math.random() * 99_999) })}>New seed</button>
    </div>
    ${message(form, "seed")}
  </div>`;
}
