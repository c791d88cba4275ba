// One real run of A2 in three beats, and what A1 and Yao play on the same players.
import { attemptsOf, type Try } from "../../diagram/attempts.js";
import { type Instance, observe } from "../../engine/engine.js";
import type { Mark, Timeline } from "../../kit/controllers/playback.js";
import { matches, number } from "../../words/format.js";
import { SCHEMES } from "../../words/schemes.js";

/** The paper's instance at α = ¼. It is just large enough for A2, which therefore takes nearly everyone. */
const SIZES = { n: 2000, i: 500, j: 999 };

const BEATS = ["Sample", "Guess", "Check"] as const;
type Beat = (typeof BEATS)[number];

export interface Score {
  scheme: "a2" | "a1" | "yao";
  played: number;
}

/** What has happened by some moment. */
export interface Moment {
  /** The attempt on show. */
  now: Try;
  /** How much of each of its beats has played, from 0 to 1. */
  done: Record<Beat, number>;
  /** A2's matches in each beat so far, earlier attempts included. */
  spent: [beat: Beat, played: number][];
  isOver: boolean;
}

export class Story implements Timeline {
  readonly instance: Instance;
  /** How many players A2 takes. */
  readonly taken: number;
  /** The final scores, with A2's first. */
  readonly scores: Score[];
  readonly last: number;
  readonly marks: Mark[];
  readonly stops: number[];
  readonly #tries: Try[];

  constructor(seed: number) {
    const instance: Instance = {
      ...SIZES,
      seed,
      scheme: "a2",
      selector: "dor-zwick",
      groupSize: 2,
      order: "random",
    };
    const { attempt, tries } = attemptsOf(instance);
    this.instance = instance;
    this.taken = attempt.subset;
    this.#tries = tries;
    this.scores = (["a2", "a1", "yao"] as const).map((scheme) => ({
      scheme,
      played: observe({ ...instance, scheme }, false).comparisons,
    }));
    const labels = ["Start", ...tries.flatMap(() => BEATS), "Scores"];
    this.marks = labels.map((label, step) => ({ step, label }));
    this.stops = [...labels.keys()];
    this.last = labels.length - 1;
  }

  get winner(): Score {
    return this.scores.reduce((best, each) => (each.played < best.played ? each : best));
  }

  duration(): number {
    return 5500;
  }

  /** `share` is how much of the step has played. */
  moment(step: number, share: number): Moment {
    const at = Math.min(this.#tries.length - 1, Math.floor(Math.max(0, step - 1) / BEATS.length));
    const doneIn = (attempt: number, beat: Beat): number => {
      const own = 1 + attempt * BEATS.length + BEATS.indexOf(beat);
      return own === step ? share : Number(own < step);
    };
    let before = 0;
    const spent = this.#tries.flatMap(({ selected, swept }, attempt): Moment["spent"] => {
      const guessing = selected - before;
      before = selected + swept.length;
      return [
        ["Guess", Math.floor(doneIn(attempt, "Guess") * guessing)],
        ["Check", Math.floor(doneIn(attempt, "Check") * swept.length)],
      ];
    });
    return {
      now: this.#tries[at] as Try,
      done: {
        Sample: doneIn(at, "Sample"),
        Guess: doneIn(at, "Guess"),
        Check: doneIn(at, "Check"),
      },
      spent,
      isOver: step === this.last,
    };
  }

  narrate(step: number): string {
    const { now } = this.moment(step, 1);
    switch (this.marks[step]?.label) {
      case "Sample":
        return `A2 picks ${number(new Set(now.draws).size)} players at random${now === this.#tries[0] ? "" : ", afresh"}. That takes no matches. The sample is a small copy of the crowd, so about a quarter of it lies in the band.`;
      case "Guess":
        return "Only the sample plays. A2 selects the one whose place in the sample matches the middle of the band. That player will probably do.";
      case "Check":
        return `Everyone outside the sample plays the guess, just once each. ${now.passed ? "If enough turn out to be above it, and enough below, that proves it mediocre." : "One side is too small: the guess missed the band, and A2 starts again."}`;
      case "Scores":
        return this.#verdict();
      default:
        return `A2 takes ${number(this.taken)} of the ${number(SIZES.n)} players. Here they stand in their true order, which A2 cannot see. It needs no exact rank: anyone in the green band will do.`;
    }
  }

  #verdict(): string {
    const [a2, a1, yao] = this.scores.map(({ played }) => played) as [number, number, number];
    const { scheme } = this.winner;
    const counts = `A2 played ${matches(a2)}, against ${number(a1)} for A1 and ${number(yao)} for Yao.`;
    return scheme === "a2"
      ? `${counts} Those two hunt for one exact rank, while A2 only has to hit the band.`
      : `${counts} This time A2 was unlucky, and ${SCHEMES[scheme].name} wins.`;
  }
}
