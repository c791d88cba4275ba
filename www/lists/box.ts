// The box into which a list is typed or pasted, and the button that chooses a file.
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

/** A text box with more than this takes seconds to lay out, so a longer list stays out of it. */
const MOST_SHOWN = 50_000;

export function filePicker(
  label: string,
  accept: string,
  take: (files: File[]) => void,
  multiple = false,
): TemplateResult {
  const picked = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    const files = [...(input.files ?? [])];
    if (files.length > 0) take(files);
    // So that the same file can be chosen again.
    input.value = "";
  };
  const ask = ({ target }: Event): void =>
    ((target as Element).nextElementSibling as HTMLElement).click();
  return html`<button type="button" @click=${ask}>${label}</button><input type="file" hidden ?multiple=${multiple} accept=${accept} aria-label=${label} @change=${picked} />`;
}

/** `give` hears whether the text is a new list, or an edit of the present one. */
export function listBox(
  text: string,
  give: (text: string, fresh: boolean) => void,
): TemplateResult {
  const long = text.length > MOST_SHOWN;
  let replacing = long;
  const before = ({ target }: Event): void => {
    const { selectionStart, selectionEnd, value } = target as HTMLTextAreaElement;
    replacing = selectionEnd - selectionStart === value.length;
  };
  const pasted = (event: ClipboardEvent): void => {
    const box = event.target as HTMLTextAreaElement;
    const more = event.clipboardData?.getData("text") ?? "";
    const whole = box.selectionStart === 0 && box.selectionEnd === box.value.length;
    if (!whole && more.length <= MOST_SHOWN) return;
    event.preventDefault();
    give(box.value.slice(0, box.selectionStart) + more + box.value.slice(box.selectionEnd), whole);
  };
  const hint = long
    ? "The list is too long to show here. Paste or drop another to replace it."
    : "Ada,1840\nBo,1725\nCleo,1990\n\nor names alone, one to a line";
  return html`<textarea id="players" rows="7" spellcheck="false" placeholder=${hint} .value=${live(long ? "" : text.replace(/\r\n?/g, "\n"))}
    @beforeinput=${before} @paste=${pasted} @input=${({ target }: Event) => give((target as HTMLTextAreaElement).value, replacing)}></textarea>`;
}
