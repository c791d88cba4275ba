// The fields for α and for the assumptions behind the curves.
import { html, nothing, type TemplateResult } from "lit";
import { catalogue, type Model } from "../../engine/engine.js";
import { type Form, message, type Option, switches, textInput } from "../../kit/fields.js";
import { writeAlpha } from "../../words/alpha.js";
import { GROUP_SIZES } from "./settings.js";

export const MODEL_KEYS = ["alpha", "groupSize", "cap", "tuned"] as const;

export function modelPanel(
  form: Form,
  model: Model,
  alpha: number,
  hasCourt: boolean,
): TemplateResult {
  const choice = (
    key: keyof Model,
    label: string,
    options: Option[],
    hint: string,
  ): TemplateResult =>
    html`<span>${label}</span>
      <div class="row">${switches(form, key, label, model[key], options)} <span class="muted">${hint}</span></div>
      ${message(form, key)}`;
  const plain = (values: number[]): Option[] => values.map((value) => [value, String(value)]);
  const onOff: Option[] = [
    [true, "On"],
    [false, "Off"],
  ];
  return html`<div class="panel fields model">
      <label for="alpha"><var>α</var></label>
      ${textInput(form, "alpha", writeAlpha(alpha), { mode: "text" })} ${message(form, "alpha")}
      ${choice("groupSize", "Groups of", plain(GROUP_SIZES), "A1 plays pairs. Larger groups play knockouts.")}
      ${choice("cap", "Cap", plain(catalogue().caps), "The highest price of selection, which is that of a median.")}
      ${choice("tuned", "Tuning", onOff, "Whether selection tries two sizes of knockout, and takes the cheaper.")}
    </div>
    <p class="muted unprinted">A dot on a curve marks a corner, where it changes slope. Page Up and Page Down go
      from one to the next. ${hasCourt ? "A click on the chart, or Enter, loads that α on the court." : nothing}</p>`;
}
