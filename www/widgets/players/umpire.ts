// A person as the umpire: the question, undo, and keeping the answers.
import { html, type LitElement, nothing, type ReactiveController, type TemplateResult } from "lit";
import type { Sides } from "../../attributes/sides.js";
import { type Certificate, type Edge, nextQuestion, type Turn } from "../../engine/engine.js";
import { filePicker } from "../../lists/box.js";
import { download } from "../../share/files.js";
import { clipped, counted, number } from "../../words/format.js";
import { MOST_JUDGED, MOST_SAVED_BYTES, readSaved, type Saved, writeSaved } from "./answers.js";
import type { Memory } from "./memory.js";
import { type Finding, verdict } from "./verdict.js";

type Question = Exclude<Turn, Certificate>;

/** What is being judged. `i` and `j` are as they were typed. */
export interface Task extends Omit<Saved, "answers"> {
  lines: number[];
  sides: Sides;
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

export class Umpire implements ReactiveController {
  /** Set once there is an answer. */
  finding: Finding | undefined;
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

  render({ lines, sides, ...task }: Task): TemplateResult {
    const { names, seed } = task;
    const { memory } = this;
    const { answers, left } = memory.recall(names);
    const earlier = memory.earlier(names);
    const key = JSON.stringify([names.length, sides, seed, answers]);
    if (this.#latest?.key !== key) {
      const turn = nextQuestion(names.length, sides.i, sides.j, seed, answers.flat());
      this.#latest = { key, turn };
    }
    const { turn } = this.#latest;
    const keep = (kept: Edge[], aside = false): void =>
      this.#keep({ ...task, answers: kept }, aside);
    if ("pair" in turn) {
      const [first, second] = turn.pair;
      this.#choose = (side) => keep([...answers, side === 0 ? [first, second] : [second, first]]);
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

    return html`<div class="stack umpire">
      ${"pair" in turn ? this.#question(turn, names, answers.length) : verdict(this.finding as Finding, sides)}
      <div class="row actions">
        <button type="button" class="undo" aria-disabled=${idle} @click=${() => idle || keep(answers.slice(0, -1))}>Undo</button>
        <button type="button" aria-disabled=${idle} @click=${() => idle || keep([], true)}>Start again</button>
        <button type="button" @click=${() => download("mediocre-answers.json", writeSaved({ ...task, answers }))}>Save answers</button>
        ${this.loader()}
        ${earlier ? html`<button type="button" @click=${() => this.#keep(earlier, true)}>Bring back ${counted(earlier.answers.length, "earlier answer")}</button>` : nothing}
      </div>
      ${left > 0 ? html`<p class="muted">Set aside: ${counted(left, "answer")} about names that are no longer in the list. Restore the list to have them back.</p>` : nothing}
      ${memory.stored ? nothing : html`<p class="muted">This page may not store anything, so a reload will lose your answers. Save them to a file.</p>`}
    </div>`;
  }

  loader(): TemplateResult {
    return html`${filePicker("Load answers", ".json,application/json", this.load)}
      ${this.#refusal ? html`<p class="error" role="alert">${this.#refusal}</p>` : nothing}`;
  }

  readonly load = async (file: File): Promise<void> => {
    try {
      if (file.size > MOST_SAVED_BYTES)
        throw new Error("it is too large to be a file of saved answers");
      const saved = readSaved(await file.text());
      this.#keep(saved, true);
      this.open(saved);
    } catch (error) {
      this.#refusal = `${clipped(file.name, 40)} was not loaded: ${(error as Error).message}. Your answers are as they were.`;
      this.host.requestUpdate();
    }
  };

  #keep(saved: Saved, aside: boolean): void {
    this.memory.keep(saved, aside);
    this.#refusal = "";
    this.host.requestUpdate();
  }

  #question({ pair, remaining, atMost }: Question, names: string[], asked: number): TemplateResult {
    const option = (
      side: 0 | 1,
    ): TemplateResult => html`<button type="button" @click=${() => this.#choose?.(side)}>
      <span>${clipped(names[pair[side]] ?? "", 120)}</span><kbd aria-hidden="true">${side === 0 ? "←" : "→"}</kbd></button>`;
    const rest = atMost
      ? `At most ${counted(remaining, "question")}`
      : `About ${counted(remaining, "question")}`;
    return html`<div class="stack question" role="group" aria-label="Which is better?">
      <div class="row"><h3>Which is better?</h3>
        <p class="muted remaining">${asked} answered. ${rest} to go.</p></div>
      <div class="options">${option(0)} ${option(1)}</div>
      <p class="unseen" aria-live="polite">${names[pair[0]]}, or ${names[pair[1]]}?</p>
    </div>`;
  }
}
