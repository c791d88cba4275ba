// An umpire's recent sets of answers. A new list, a fresh start or a loaded file sets the last one aside.
import type { LitElement, ReactiveController } from "lit";
import { LIST_MARK } from "../../../js/list/rules.js";
import type { Edge } from "../../engine/engine.js";
import { readSaved, type Saved, writeSaved } from "./answers.js";

const MOST_SETS = 20;

/** The players who are being judged. */
export interface Entrants {
  names: string[];
  /** For each, the cells of its row. A set may have been saved when one of those was taken for the name. */
  aliases: string[][];
  prints?: string[] | undefined;
}

/** One line in the browser's storage. It has no `set` if it cannot be read. */
interface Line {
  text: string;
  set: Saved | undefined;
}

function parse(text: string): Line {
  try {
    return { text, set: readSaved(text) };
  } catch {
    // It may be damaged, or a later version may have written it.
    return { text, set: undefined };
  }
}

/** Gives the place among the entrants of each player of a set, if they are still there. */
function placer({ names, aliases, prints }: Entrants): (set: Saved) => (number | undefined)[] {
  const byName = new Map(names.map((name, at) => [name, at]));
  const byAlias = new Map<string, number | undefined>();
  for (const [at, cells] of aliases.entries()) {
    for (const cell of new Set(cells)) byAlias.set(cell, byAlias.has(cell) ? undefined : at);
  }
  return (set) => {
    const places = set.names.map((name, at) => {
      const place =
        byName.get(name) ?? byAlias.get(name) ?? byName.get(name.replace(LIST_MARK, ""));
      const isAnotherFile = prints && set.prints && prints[place ?? -1] !== set.prints[at];
      return isAnotherFile ? undefined : place;
    });
    // Two who were apart then must not become one now, or their answers could contradict each other.
    const taken = new Map(
      places.map((place, at) => [place, at]).reverse() as [number | undefined, number][],
    );
    return places.map((place, at) => (taken.get(place) === at ? place : undefined));
  };
}

export class AnswerStorage implements ReactiveController {
  /** Whether the browser kept the last change. A sandbox or a setting may forbid it. */
  stored = true;
  /** The latest first. */
  #lines: Line[] = [];

  /** People have answers under this key, so it can never change. */
  readonly #key: string;

  /** `changed` hears that another tab has changed what is stored. */
  constructor(
    host: LitElement,
    private readonly changed: () => void,
  ) {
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

  /** The latest first. */
  get sets(): Saved[] {
    return this.#lines.flatMap(({ set }) => set ?? []);
  }

  /** How many stored sets cannot be read. They are left as they are. */
  get unread(): number {
    return this.#lines.length - this.sets.length;
  }

  readonly #changedElsewhere = (): void => {
    this.#reload();
    this.changed();
  };

  /** Takes up what the browser holds, which another tab may have changed. */
  #reload(): void {
    try {
      this.#lines = (localStorage.getItem(this.#key) ?? "").split("\n").filter(Boolean).map(parse);
    } catch {
      // What is here already is the best there is.
    }
  }

  /** The sets for this very list, the latest first. */
  setsFor(entrants: Entrants): Saved[] {
    const placesOf = placer(entrants);
    const isSame = (set: Saved): boolean =>
      set.names.length === entrants.names.length &&
      placesOf(set).every((place, at) => place === at);
    return this.sets.filter(isSame);
  }

  /** The answers for a list: its own, or else the most that carry over. `left` of those do not. */
  recall(entrants: Entrants): { answers: Edge[]; left: number } {
    const placesOf = placer(entrants);
    const carriedOver = (set: Saved): Edge[] => {
      const places = placesOf(set);
      const moved = set.answers.map((pair) => pair.map((player) => places[player]));
      return moved.filter((pair): pair is Edge => !pair.includes(undefined));
    };
    const [own] = this.setsFor(entrants);
    const [best] = (own ? [own] : this.sets)
      .map((set) => ({ set, answers: carriedOver(set) }))
      .sort((a, b) => b.answers.length - a.answers.length);
    const answers = best?.answers ?? [];
    return {
      answers,
      left: best && answers.length > 0 ? best.set.answers.length - answers.length : 0,
    };
  }

  /** Makes `saved` the latest set. It takes the place of `replaced`, if that is given. */
  keep(saved: Saved, replaced?: Saved): void {
    const text = writeSaved(saved);
    const isKept = (set: Saved): boolean =>
      set !== replaced && set.answers.length > 0 && writeSaved(set) !== text;
    const others = this.sets.filter(isKept).slice(0, MOST_SETS - 1);
    this.#lines = [
      { text, set: saved },
      ...this.#lines.filter(({ set }) => !set || others.includes(set)),
    ];
    try {
      localStorage.setItem(this.#key, this.#lines.map((line) => line.text).join("\n"));
      this.stored = true;
    } catch {
      this.stored = false;
    }
  }
}
