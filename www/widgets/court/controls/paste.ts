// The box for a real list of players.

import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import type { Form } from "../../../kit/fields.js";
import { listReader, loadListReader } from "../../../lists/load.js";
import type { PlayerList } from "../../../lists/read.js";
import { MOST_LINKED_CHARACTERS } from "../../../share/linking.js";
import { counted } from "../../../words/format.js";
import type { Request } from "../runner.js";
import { type CourtReading, sizesForList } from "../settings.js";

const EXAMPLE = "Ada,1840\nBo,1725.5\nCleo,1990";

interface Parsed {
  text: string;
  list?: PlayerList;
  error?: string;
}

function parse(text: string): Parsed {
  return {
    text,
    ...(listReader?.tryReadList(text) ?? { error: "The reader of lists did not load." }),
  };
}

export class PasteBox {
  /** The last list in use. The box goes on holding its text, so that a preset loses none. */
  #parsed: Parsed | undefined;
  /** About text that was offered and refused. The court carries on meanwhile. */
  #refusal: string | undefined;

  /** Whether the reader of lists has been waited for, with or without success. */
  #waited = false;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly newReading: () => CourtReading,
  ) {}

  /** Whether `read` can be called with a list. If not, `then` is called once it can. */
  isReady(then: () => void): boolean {
    if (listReader || this.#waited) return true;
    void loadListReader().then(() => {
      this.#waited = true;
      then();
    });
    return false;
  }

  /** Reads the `players` attribute. */
  read(text: string | undefined): Parsed | undefined {
    if (text === undefined) return undefined;
    if (this.#parsed?.text !== text) this.#parsed = parse(text);
    return this.#parsed;
  }

  render(form: Form, { instance, list }: Request): TemplateResult {
    const makeUp = (): void => {
      this.#refusal = undefined;
      form.set({ players: undefined, n: instance.n });
    };
    const use = async (box: HTMLTextAreaElement | null): Promise<void> => {
      if (!listReader) await loadListReader();
      if (list && !box?.value.trim()) {
        makeUp();
        return;
      }
      const offered = parse(box?.value ?? "");
      this.#refusal = offered.error;
      this.host.requestUpdate();
      if (!offered.list) return;
      this.#parsed = offered;
      const n = offered.list.names.length;
      form.set({ players: offered.text, n, ...sizesForList(n, this.newReading(), instance) });
    };
    const submit = (event: SubmitEvent): void => {
      event.preventDefault();
      void use((event.target as HTMLFormElement).querySelector("textarea"));
    };
    const typed = (event: InputEvent): void => {
      if (event.inputType === "insertFromPaste") void use(event.target as HTMLTextAreaElement);
    };
    const error = this.#refusal ?? form.errors.get("players");
    const unlinked = (this.#parsed?.text.length ?? 0) > MOST_LINKED_CHARACTERS;
    return html`<form class="panel paste stack" @submit=${submit}>
      <label for="players"><b>Your own players</b>
        <span class="muted">paste name,score</span></label>
      <textarea id="players" rows="3" spellcheck="false" placeholder=${EXAMPLE} .value=${this.#parsed?.text ?? ""}
        aria-invalid=${!!error} aria-describedby=${error ? "players-error" : nothing}
        @input=${typed}></textarea>
      ${error ? html`<p class="error" id="players-error" role="alert">${error}</p>` : nothing}
      <div class="row">
        <button>Use these players</button>
        ${
          form.texts.players === undefined
            ? nothing
            : html`<button type="button" @click=${makeUp}>Use made-up players</button>`
        }
      </div>
      ${
        list
          ? html`<p class="muted" role="status">${counted(list.names.length, "player")} on the court. <b>${list.ranking}</b>
            ${list.notes.join(" ")}
            ${unlinked ? "The list is too long for a link, which will open with made-up players." : "A link to this page includes the list."}</p>`
          : nothing
      }
    </form>`;
  }
}
