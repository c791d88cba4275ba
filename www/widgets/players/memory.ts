// An umpire's recent sets of answers. A new list, a fresh start or a loaded file sets the last one aside.
import type { LitElement, ReactiveController } from "lit";
import type { Edge } from "../../engine/engine.js";
import { readSaved, type Saved, writeSaved } from "./answers.js";

const MOST_SETS = 20;

function sameNames(a: Saved, names: string[]): boolean {
  return a.names.length === names.length && a.names.every((name, at) => name === names[at]);
}

/** The answers that are about two of `names`, as positions in them. */
function carriedOver({ names: before, answers }: Saved, names: string[]): Edge[] {
  const places = new Map(names.map((name, at) => [name, at]));
  const moved = answers.map((pair) => pair.map((player) => places.get(before[player] ?? "")));
  return moved.filter((pair): pair is Edge => !pair.includes(undefined));
}

export class Memory implements ReactiveController {
  /** The latest first. */
  sets: Saved[] = [];
  /** Whether the browser kept the last change. A sandbox or a setting may forbid it. */
  stored = true;

  /** People have answers under this key, so it can never change. */
  readonly #key: string;

  constructor(private readonly host: LitElement) {
    const place = host.id || [...document.querySelectorAll(host.localName)].indexOf(host);
    this.#key = `mediocre-answers ${location.pathname} ${place}`;
    this.#reload();
    host.addController(this);
  }

  hostConnected(): void {
    addEventListener("storage", this.#changedElsewhere);
  }

  hostDisconnected(): void {
    removeEventListener("storage", this.#changedElsewhere);
  }

  readonly #changedElsewhere = (): void => {
    this.#reload();
    this.host.requestUpdate();
  };

  /** Takes up what the browser holds, which another tab may have changed. */
  #reload(): void {
    try {
      this.sets = localStorage.getItem(this.#key)?.split("\n").map(readSaved) ?? [];
    } catch {
      // What is here already is the best there is.
    }
  }

  /** The answers for a list: its own, or else the most that carry over. `left` of those do not. */
  recall(names: string[]): { answers: Edge[]; left: number } {
    const own = this.sets.find((set) => sameNames(set, names));
    const [best] = (own ? [own] : this.sets)
      .map((set) => ({ set, answers: carriedOver(set, names) }))
      .sort((a, b) => b.answers.length - a.answers.length);
    const answers = best?.answers ?? [];
    return {
      answers,
      left: best && answers.length > 0 ? best.set.answers.length - answers.length : 0,
    };
  }

  /** Answers for this very list that were set aside. */
  earlier(names: string[]): Saved | undefined {
    return this.sets.filter((set) => sameNames(set, names))[1];
  }

  /** `saved` takes the place of the latest answers for its list, which are kept only if `aside`. */
  keep(saved: Saved, aside = false): void {
    const replaced = aside ? undefined : this.sets.find((set) => sameNames(set, saved.names));
    const text = writeSaved(saved);
    const others = this.sets.filter(
      (set) => set !== replaced && set.answers.length > 0 && writeSaved(set) !== text,
    );
    this.sets = [saved, ...others].slice(0, MOST_SETS);
    try {
      localStorage.setItem(this.#key, this.sets.map(writeSaved).join("\n"));
      this.stored = true;
    } catch {
      this.stored = false;
    }
  }
}
