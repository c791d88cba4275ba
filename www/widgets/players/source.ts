// Where the list comes from: typed, pasted, or in a file.
import { html, nothing, type TemplateResult } from "lit";
import { checkSize, decode } from "../../../js/list/decode.js";
import type { Changes } from "../../attributes/reading.js";
import { filePicker, listBox } from "../../lists/box.js";
import { MOST_LINKED_CHARACTERS } from "../../share/linking.js";
import { clipped } from "../../words/format.js";
import type { Saved } from "./answers.js";
import { NEW_LIST } from "./settings.js";

const EXAMPLES = {
  "Try scores":
    "Name,Rating\nAda,1840\nBo,1725\nCleo,1990\nDev,1610\nEli,1800\nFay,2105\nGus,1555\nHana,1925\nIvo,1680\nJin,1770\nKai,2030\nLea,1490",
  "Try judging": "Apple\nBanana\nCherry\nFig\nGrape\nKiwi\nLemon\nMango\nOrange\nPeach\nPear\nPlum",
};

const ENCODINGS = [
  ["windows-1252", "Western"],
  ["windows-1250", "Central European"],
  ["windows-1251", "Cyrillic"],
  ["windows-1253", "Greek"],
  ["windows-1254", "Turkish"],
  ["macintosh", "Old Mac"],
  ["shift_jis", "Japanese"],
  ["gb18030", "Simplified Chinese"],
  ["big5", "Traditional Chinese"],
  ["euc-kr", "Korean"],
];

export class Source {
  /** About a file that was refused. */
  #refusal = "";
  /** A file whose encoding was a guess, kept so that another can be chosen. */
  #guessed: { bytes: Uint8Array; note: string } | undefined;

  constructor(
    private readonly set: (changes: Changes) => void,
    private readonly changed: () => void,
    private readonly loadAnswers: (file: File) => Promise<void> | undefined,
  ) {}

  /** Puts the list that some saved answers are about in the widget. */
  readonly open = ({ names, i, j, seed }: Saved): void => {
    // Quoted and read as one column, a name stays itself whatever it holds.
    const quoted = (name: string): string =>
      /["`]|^sep=/i.test(name) ? `"${name.replaceAll('"', '""')}"` : name;
    this.#give(names.map(quoted).join("\n"), true);
    this.set({ i, j, seed, name: 0, score: "none", delimiter: "none", header: false });
  };

  readonly dragged = (event: DragEvent): void => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  };

  readonly dropped = (event: DragEvent): void => {
    const [file] = event.dataTransfer?.files ?? [];
    if (!file) return;
    event.preventDefault();
    void this.#take(file);
  };

  render(text: string): TemplateResult {
    const guessed = this.#guessed;
    const recode = ({ target }: Event): void => {
      if (guessed)
        this.set({ players: decode(guessed.bytes, (target as HTMLSelectElement).value).text });
    };
    return html`<label for="players"><b>Paste a list, or drop a file here</b></label>
      ${listBox(text, this.#give)}
      <div class="row actions">
        ${filePicker("Choose a file", "", this.#take)}
        ${text ? nothing : Object.entries(EXAMPLES).map(([label, example]) => html`<button type="button" @click=${() => this.#give(example, true)}>${label}</button>`)}
      </div>
      ${text.length > MOST_LINKED_CHARACTERS ? html`<p class="muted">A list this long is not kept in the address, so a reload will not bring it back.</p>` : nothing}
      ${this.#refusal ? html`<p class="error" role="alert">${this.#refusal}</p>` : nothing}
      ${guessed ? html`<p class="muted">${guessed.note} <select aria-label="Encoding" @change=${recode}>${ENCODINGS.map(([label, name]) => html`<option value=${label}>${name}</option>`)}</select></p>` : nothing}`;
  }

  readonly #give = (players: string, fresh: boolean): void => {
    this.#refusal = "";
    this.#guessed = undefined;
    this.set({ players: players || undefined, ...((fresh || !players) && NEW_LIST) });
  };

  readonly #take = async (file: File): Promise<void> => {
    if (/\.json$/i.test(file.name)) return this.loadAnswers(file);
    try {
      checkSize(file.size);
      const bytes = new Uint8Array(await file.arrayBuffer());
      const { text, guess } = decode(bytes);
      if (!/\S/.test(text)) throw new Error("It is empty.");
      this.#give(text, true);
      this.#guessed = guess ? { bytes, note: guess } : undefined;
    } catch (error) {
      this.#refusal = `${clipped(file.name, 40)} was not read. ${(error as Error).message}`;
    }
    this.changed();
  };
}
