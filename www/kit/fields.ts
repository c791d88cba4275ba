// Form controls that write one attribute each, with its message beside it.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Changes, Texts } from "../attributes/reading.js";
import type { Sizes } from "../engine/engine.js";

/** `K` is the attributes that it may write. */
export interface Form<K extends string = string> {
  texts: Texts;
  errors: Map<string, string>;
  set(changes: Changes<K>): void;
}

/** Long enough that "1000000" is not run as 1, 10, 100, … on the way. */
const TYPING_PAUSE = 450;
const typing = new WeakMap<HTMLInputElement, ReturnType<typeof setTimeout>>();

function write(form: Form, key: string, value: Option[0] | undefined): void {
  form.set({ [key]: value });
}

export function message<K extends string>(
  form: Form<K>,
  key: NoInfer<K>,
): TemplateResult | typeof nothing {
  const error = form.errors.get(key);
  return error ? html`<p class="error" id="${key}-error" role="alert">${error}</p>` : nothing;
}

/** Plain text, not `type="number"`, which would hide what was typed when it is wrong. */
export function textInput<K extends string>(
  form: Form<K>,
  key: NoInfer<K>,
  value: string | number,
  { disabled = false, mode = "numeric" } = {},
): TemplateResult {
  const shown = disabled ? String(value) : (form.texts[key] ?? String(value));
  const typed = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    const commit = (): void => {
      if (input.value !== shown) write(form, key, input.value);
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
export function menu<K extends string>(
  form: Form<K>,
  key: NoInfer<K>,
  value: Option[0],
  options: Option[],
): TemplateResult {
  const wrong = form.errors.has(key);
  const written = form.texts[key]?.trim();
  // An attribute may spell its value in another way than the menu does.
  const isListed = options.some(([each]) => String(each) === written);
  const shown = written !== undefined && (wrong || isListed) ? written : String(value);
  const chosen = (event: Event): void => {
    write(form, key, (event.target as HTMLSelectElement).value || undefined);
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
export function switches<K extends string>(
  form: Form<K>,
  key: NoInfer<K>,
  label: string,
  value: Option[0],
  options: Option[],
): TemplateResult {
  return html`<div class="switches" role="group" aria-label=${label}>
    ${options.map(
      ([each, text]) => html`<button type="button" @click=${() => write(form, key, each)}
        aria-pressed=${!form.errors.has(key) && each === value}>${text}</button>`,
    )}
  </div>`;
}

const MEANINGS = { n: "players", i: "top", j: "bottom" };

export function sizeLabel(key: keyof typeof MEANINGS): TemplateResult {
  return html`<label for=${key}><var>${key}</var> <span class="muted">${MEANINGS[key]}</span></label>`;
}

/** The fields for n, i and j. */
export function sizeFields(form: Form<keyof Sizes>, sizes: Sizes): TemplateResult[] {
  return (["n", "i", "j"] as const).map(
    (key) => html`${sizeLabel(key)}${textInput(form, key, sizes[key])}${message(form, key)}`,
  );
}
