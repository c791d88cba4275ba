// One real run of A2, as scenes on a line of ranks.
import { type Attempts, attemptsOf, type Try } from "../../diagram/attempts.js";
import type { Attempt, Instance } from "../../engine/engine.js";
import type { Mark, Timeline } from "../../kit/controllers/playback.js";
import { counted, goal, matches, number, ordinal } from "../../words/format.js";

/** No more of a sample than this are drawn. */
export const MOST_DOTS = 260;

const PARTS = ["sample", "candidate", "sweep", "check"] as const;
export type Part = "start" | "subset" | (typeof PARTS)[number];

export interface Scene {
  part: Part;
  /** Which attempt, from 0. */
  at: number;
}

export class Film implements Timeline {
  readonly attempt: Attempt;
  readonly tries: Try[];
  readonly inSubset: Attempts["inSubset"];
  readonly last: number;
  readonly marks: Mark[];
  readonly stops: number[];

  constructor(readonly instance: Instance) {
    const { attempt, tries, inSubset } = attemptsOf(instance);
    this.attempt = attempt;
    this.tries = tries;
    this.inSubset = inSubset;
    this.last = 1 + PARTS.length * this.tries.length;
    this.stops = Array.from({ length: this.last + 1 }, (_, step) => step);
    // The first attempt has a mark for each part, and each later one a mark of its own.
    this.marks = this.stops.flatMap((step) => {
      const { part, at } = this.scene(step);
      if (at > 0) return part === "sample" ? [{ step, label: "Retry" }] : [];
      return [{ step, label: part.charAt(0).toUpperCase() + part.slice(1) }];
    });
  }

  scene(step: number): Scene {
    if (step < 2) return { part: step === 0 ? "start" : "subset", at: 0 };
    return {
      part: PARTS[(step - 2) % PARTS.length] ?? "check",
      at: Math.floor((step - 2) / PARTS.length),
    };
  }

  duration(): number {
    return 4200;
  }

  /** The matches played when `share` of a step is done. */
  matches(step: number, share: number): number {
    const { part, at } = this.scene(step);
    const before = this.tries[at - 1];
    const { selected, swept } = this.tries[at] as Try;
    const start = before ? before.selected + before.swept.length : 0;
    if (part === "candidate") return start + Math.floor(share * (selected - start));
    if (part === "sweep") return selected + Math.floor(share * swept.length);
    return part === "check" ? selected + swept.length : start;
  }

  narrate(step: number): string {
    const { part, at } = this.scene(step);
    const { n, i, j } = this.instance;
    const { subset, sample, above } = this.attempt;
    const { draws, candidate, swept, passed } = this.tries[at] as Try;
    const counts = `The candidate has ${number(candidate)} above and ${number(subset - 1 - candidate)} below, and needs ${number(i)} and ${number(j)}.`;
    switch (part) {
      case "start":
        return `${number(n)} players stand in their true order, which A2 cannot see. It wants one who is ${goal({ i, j })}.`;
      case "subset":
        return `A2 takes ${subset === n ? "all" : "any"} ${number(subset)} of them: i\u00a0+\u00a0j, and ${number(subset - i - j)} to spare. The spares open a window, and anyone in it will do.`;
      case "sample":
        return `${at > 0 ? `Attempt ${at + 1} draws a fresh sample` : "It draws a sample"} of ${number(sample)} at random, with ${counted(sample - new Set(draws).size, "repeat")}. That takes no matches.${sample > MOST_DOTS ? ` The first ${MOST_DOTS} are shown.` : ""}`;
      case "candidate":
        return `It selects the ${ordinal(above + 1)} best of the sample, as the candidate. If the sample is typical, that player is inside the window.`;
      case "sweep":
        return `The sample is already on its two sides. The other ${number(swept.length)} play the candidate, once each.`;
      case "check": {
        if (!passed)
          return `${counts} It missed the window, so ${step < this.last ? "A2 tries again" : "A2 gives way to Yao"}.`;
        const total = this.matches(step, 1);
        return `${counts} It is mediocre, after ${matches(total)}: ${(total / (i + j)).toFixed(2)} times i + j.`;
      }
    }
  }
}
