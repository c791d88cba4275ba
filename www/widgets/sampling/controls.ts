// The presets and fields of `<mediocre-sampling>`.
import { html, type TemplateResult } from "lit";
import { type Form, menu, message, type Option, sizeFields, textInput } from "../../kit/fields.js";
import { selectorOptions } from "../../words/selectors.js";
import { DEFAULTS, type Settings } from "./settings.js";

const PRESETS: [label: string, Partial<Settings>][] = [
  ["It works", {}],
  ["It fails, and tries again", { seed: 2 }],
  ["20,000", { n: 20_000, i: 8000, j: 8000 }],
];

export const FIGURE_NAMES: Option[] = [
  ["line", "One run"],
  ["histogram", "Failures"],
  ["scaling", "Costs"],
];

export function presets(form: Form, settings: Settings): TemplateResult {
  const buttons = PRESETS.map(([label, preset]) => {
    const { n, i, j, seed } = { ...DEFAULTS, ...preset };
    const chosen = Object.entries({ n, i, j, seed }).every(
      ([key, value]) => settings[key as keyof Settings] === value,
    );
    return html`<button type="button" aria-pressed=${chosen} @click=${() => form.set({ n, i, j, seed })}>${label}</button>`;
  });
  return html`<div class="row presets" role="group" aria-label="Presets">${buttons}</div>`;
}

export function fields(form: Form, settings: Settings): TemplateResult {
  const field = (key: keyof Settings, label: string): TemplateResult =>
    html`<label for=${key}>${label}</label>${textInput(form, key, settings[key])}${message(form, key)}`;
  const selectors = selectorOptions().map(
    ([each, name]): Option => [each, each === "auto" ? "Deterministic" : name],
  );
  return html`<div class="panel fields">
    ${sizeFields(form, settings)} ${field("seed", "Seed")} ${field("trials", "Trials")}
    <label for="selector">Selector</label>${menu(form, "selector", settings.selector, selectors)}
    ${message(form, "selector")}
    <p class="muted hint">How A2 picks its candidate from the sample. The paper asks for a deterministic way.</p>
  </div>`;
}
