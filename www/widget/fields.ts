// Form controls that write one attribute each, with its message beside it.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Texts } from "./reading.js";
import type { Changes } from "./widget.js";

export interface Form {
  texts: Texts;
  errors: Map<string, string>;
  set(changes: Changes): void;
}

/** Long enough that "1000000" is not run as 1, 10, 100, … on the way. */
const TYPING_PAUSE = 450;
const typing = new WeakMap<HTMLInputElement, ReturnType<typeof setTimeout>>();

export function message(form: Form, key: string): TemplateResult | typeof nothing {
  const error = form.errors.get(key);
  return error ? html`<p class="error" id="${key}-error" role="alert">${error}</p>` : nothing;
}

/** Plain text, not `type="number"`, which would hide what was typed when it is wrong. */
export function textInput(
  form: Form,
  key: string,
  value: string | number,
  { disabled = false, mode = "numeric" } = {},
): TemplateResult {
  const shown = disabled ? String(value) : (form.texts[key] ?? String(value));
  const typed = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    const commit = (): void => {
      if (input.value !== shown) form.set({ [key]: input.value });
    };
    clearTimeout(typing.get(input));
    if (event.type === "change") commit();
    else typing.set(input, setTimeout(commit, TYPING_PAUSE));
  };
  const wrong = form.errors.has(key);
  return html`<input id=${key} type="text" inputmode=${mode} autocomplete="off" spellcheck="false"
    .value=${shown} ?disabled=${disabled} aria-invalid=${wrong}
    aria-describedby=${wrong ? `${key}-error` : nothing} @input=${typed} @change=${typed} />`;
}

export type Option = readonly [value: string | number | boolean, label: string];

/** A menu. A wrong value shows as blank, so that choosing any option mends it. */
export function menu(form: Form, key: string, value: Option[0], options: Option[]): TemplateResult {
  const wrong = form.errors.has(key);
  const shown = form.texts[key]?.trim() ?? String(value);
  const chosen = (event: Event): void => {
    form.set({ [key]: (event.target as HTMLSelectElement).value || undefined });
  };
  return html`<select id=${key} aria-invalid=${wrong} @change=${chosen}
    aria-describedby=${wrong ? `${key}-error` : nothing}>
    ${wrong ? html`<option selected disabled hidden value="-"></option>` : nothing}
    ${options.map(
      ([each, label]) =>
        html`<option value=${each} .selected=${live(String(each) === shown)}>${label}</option>`,
    )}
  </select>`;
}

/** A row of buttons, one of which is down. */
export function switches(
  form: Form,
  key: string,
  label: string,
  value: Option[0],
  options: Option[],
): TemplateResult {
  return html`<div class="switches" role="group" aria-label=${label}>
    ${options.map(
      ([each, text]) => html`<button type="button" @click=${() => form.set({ [key]: each })}
        aria-pressed=${!form.errors.has(key) && each === value}>${text}</button>`,
    )}
  </div>`;
}
