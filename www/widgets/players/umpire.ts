// A person as the umpire: the question, undo, and keeping the answers.
import { html, type LitElement, nothing, type ReactiveController, type TemplateResult } from "lit";
import type { Sides } from "../../attributes/sides.js";
import { type Edge, nextQuestion, type Turn } from "../../engine/engine.js";
import { filePicker } from "../../lists/box.js";
import { download } from "../../share/files.js";
import { clipped, counted, listed, number } from "../../words/format.js";
import { MOST_JUDGED, MOST_SAVED_BYTES, readSaved, type Saved, writeSaved } from "./answers.js";
import type { Exhibit } from "./exhibits.js";
import type { Memory } from "./memory.js";
import { display, question } from "./question.js";
import { type Finding, verdict } from "./verdict.js";

/** What is being judged. `i` and `j` are as they were typed. */
export interface Task extends Omit<Saved, "answers" | "prints"> {
  lines: number[];
  sides: Sides;
  aliases: string[][];
  /** For each player, if they are files. */
  exhibits: Exhibit[] | undefined;
  /** The names that have no file, and the button that chooses files. */
  missing: string[];
  picker: TemplateResult;
}

/** Why a person cannot be the umpire of this list. It is empty if they can. */
export function whyNotJudged(names: string[], lines: number[]): string {
  if (names.length > MOST_JUDGED) {
    return `You can judge up to ${MOST_JUDGED} names, and this list has ${number(names.length)}.`;
  }
  const repeat = names.findIndex((name, at) => names.indexOf(name) < at);
  if (repeat < 0) return "";
  return `Line ${lines[repeat]} repeats “${clipped(names[repeat] ?? "", 30)}”. To be judged, each name must be different.`;
}

function filesWanted(
  missing: string[],
  files: number,
  answers: number,
  picker: TemplateResult,
): TemplateResult {
  const request =
    missing.length === files
      ? `These ${number(files)} players are files, which a page cannot keep. Drop or choose the same files again to go on.`
      : `Still missing: ${listed(
          missing.map((name) => clipped(name, 40)),
          6,
        )}. Add them, or take their names off the list.`;
  const comfort =
    answers > 0 ? `You have given ${counted(answers, "answer")} so far, and none is lost.` : "";
  return html`<div class="stack empty"><p role="status">${request} ${comfort}</p>${picker}</div>`;
}

export class Umpire implements ReactiveController {
  /** Set once there is an answer. */
  finding: Finding | undefined;
  /** The names of the list, if it is one of files that have yet to be chosen again. */
  awaited: string[] = [];
  /** Takes the answer to the question on show: 0 for the left, 1 for the right. */
  #choose: ((side: 0 | 1) => void) | undefined;
  #refusal = "";
  #latest: { key: string; turn: Turn } | undefined;
  /** Whether the focus was on a question when it was last drawn. */
  #hadFocus = false;

  constructor(
    private readonly host: LitElement,
    private readonly memory: Memory,
    /** Puts a saved list in the widget. */
    private readonly open: (saved: Saved) => void,
  ) {
    host.addController(this);
  }

  /** The last answer takes its buttons away. The focus should stay in the widget. */
  hostUpdated(): void {
    const root = this.host.shadowRoot;
    if (this.#hadFocus && !root?.activeElement) root?.querySelector<HTMLElement>(".undo")?.focus();
    this.#hadFocus = !!root?.activeElement?.closest(".question");
  }

  /** Until the next `render`, there is no question to answer and no finding. */
  standDown(): void {
    this.#choose = undefined;
    this.finding = undefined;
    this.awaited = [];
  }

  readonly pressed = (event: KeyboardEvent): void => {
    const side = ({ ArrowLeft: 0, ArrowRight: 1 } as const)[event.key];
    const elsewhere = (event.target as Element).matches("input, select, textarea, .scrolls, ul");
    if (side === undefined || elsewhere || event.altKey || !this.#choose) return;
    event.preventDefault();
    this.answer(side, event);
  };

  /** A key held down must not answer questions that no one has read. */
  answer(side: 0 | 1, { repeat }: KeyboardEvent): void {
    if (!repeat) this.#choose?.(side);
  }

  render({ lines, sides, aliases, exhibits, missing, picker, ...rest }: Task): TemplateResult {
    const { names, seed } = rest;
    const { memory } = this;
    // After a reload the files are gone, and only the saved answers know that there were any.
    const prints =
      exhibits?.map(({ print }) => print) ?? memory.setsFor({ names, aliases })[0]?.prints;
    const task = { ...rest, prints };
    const entrants = { names, aliases, prints };
    const { answers, left } = memory.recall(entrants);
    const [own, earlier] = memory.setsFor(entrants);
    if (exhibits && !own?.prints) memory.keep({ ...task, answers }, own);
    const key = JSON.stringify([names.length, sides, seed, answers]);
    if (this.#latest?.key !== key) {
      const turn = nextQuestion(names.length, sides.i, sides.j, seed, answers.flat());
      this.#latest = { key, turn };
    }
    const { turn } = this.#latest;
    const keep = (kept: Edge[], aside = false): void =>
      this.#keep({ ...task, answers: kept }, aside ? undefined : memory.setsFor(entrants)[0]);
    const lacksFiles = !!prints && !exhibits;
    this.awaited = lacksFiles ? names : [];
    if ("pair" in turn) {
      const [first, second] = turn.pair;
      const choose = (side: 0 | 1): void =>
        keep([...answers, side === 0 ? [first, second] : [second, first]]);
      this.#choose = lacksFiles ? undefined : choose;
    } else {
      this.finding = {
        player: turn.player,
        comparisons: answers.length,
        proof: turn,
        names,
        lines,
        scores: [],
      };
    }
    const idle = answers.length === 0;
    const found = "pair" in turn ? undefined : exhibits?.[turn.player];
    const shown = !("pair" in turn)
      ? verdict(this.finding as Finding, sides, found && display(names[turn.player] ?? "", found))
      : lacksFiles
        ? filesWanted(missing, names.length, answers.length, picker)
        : question(turn, names, exhibits, answers.length, (side) => this.#choose?.(side));

    return html`<div class="stack umpire">
      ${shown}
      <div class="row actions">
        <button type="button" class="undo" aria-disabled=${idle} @click=${() => idle || keep(answers.slice(0, -1))}>Undo</button>
        <button type="button" aria-disabled=${idle} @click=${() => idle || keep([], true)}>Start again</button>
        <button type="button" @click=${() => download("mediocre-answers.json", writeSaved({ ...task, answers }))}>Save answers</button>
        ${this.loader()}
        ${earlier ? html`<button type="button" @click=${() => this.#keep(earlier)}>Bring back ${counted(earlier.answers.length, "earlier answer")}</button>` : nothing}
      </div>
      ${left > 0 ? html`<p class="muted">Set aside: ${counted(left, "answer")} about ${exhibits ? "files that are missing or have changed. Drop the earlier files" : "names that are no longer in the list. Restore the list"} to have them back.</p>` : nothing}
      ${memory.unread > 0 ? html`<p class="muted">This browser also holds ${counted(memory.unread, "set")} of answers that this version cannot read, and leaves as found.</p>` : nothing}
      ${memory.stored ? nothing : html`<p class="muted">This page may not store anything, so a reload will lose your answers. Save them to a file.</p>`}
    </div>`;
  }

  loader(): TemplateResult {
    return html`${filePicker("Load answers", ".json,application/json", ([file]) => file && this.load(file))}
      ${this.#refusal ? html`<p class="error" role="alert">${this.#refusal}</p>` : nothing}`;
  }

  readonly load = async (file: File): Promise<void> => {
    try {
      if (file.size > MOST_SAVED_BYTES)
        throw new Error("it is too large to be a file of saved answers");
      const saved = readSaved(await file.text());
      this.#keep(saved);
      this.open(saved);
    } catch (error) {
      this.#refusal = `${clipped(file.name, 40)} was not loaded: ${(error as Error).message}. Your answers are as they were.`;
      this.host.requestUpdate();
    }
  };

  #keep(saved: Saved, replaced?: Saved): void {
    this.memory.keep(saved, replaced);
    this.#refusal = "";
    this.host.requestUpdate();
  }
}
