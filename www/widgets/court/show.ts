// What the court is showing: one run or a race of two, along one line of steps.
import { type Instance, lowerBounds, type Outcome, type Scheme } from "../../engine/engine.js";
import type { Mark, Timeline } from "../../kit/playback.js";
import { matches, number } from "../../words/format.js";
import { facesAdversary } from "../../words/orders.js";
import { MOST_DRAWN, MOST_NAMED, type Roster } from "../../words/roster.js";
import { type Line, SCHEMES, shortName } from "../../words/schemes.js";
import { Replay } from "./replay.js";

/** Milliseconds at normal speed. */
const MATCH_TIME = 1600;
const READING_TIME = 2200;
/** The most that all the matches of a long run take together. */
const NAMED_RUN_TIME = 150_000;
const DOTS_RUN_TIME = 25_000;

const HEADLINES = new Set([
  "fallback",
  "subset",
  "sample",
  "pool",
  "sweep",
  "check",
  "answer",
  "stage",
  "reveal",
]);

/** The turning points in the life of a spider. */
const FACTORY_STOPS = new Set(["assemble", "hyperpair", "prune", "spider", "excess"]);

const PHASES: Partial<Record<Line, string>> = {
  start: "Start",
  subset: "Start",
  pairing: "Pairing",
  selection: "Selection",
  draw: "Sample",
  sample: "Sample",
  sweep: "Sweep",
};

/** Whom Yao races: the chosen scheme, or A1 if that is Yao's own. */
export function rival({ scheme }: Instance): Scheme {
  return scheme === "yao" ? "a1" : scheme;
}

/** The runs that a show needs: the chosen scheme, then Yao's on the same players. */
export function contestants(instance: Instance, race: boolean): Instance[] {
  if (instance.scheme === "yao" && !race) return [instance];
  return [
    { ...instance, scheme: rival(instance) },
    { ...instance, scheme: "yao" },
  ];
}

export function title({ instance, outcome }: Replay): string {
  const ran = SCHEMES[outcome.scheme].name;
  if (outcome.fallback) return `${ran}, in place of ${SCHEMES[instance.scheme].name}`;
  return instance.scheme === "auto" ? `${ran}, chosen by auto` : ran;
}

export class Show implements Timeline {
  readonly instance: Instance;
  readonly style: "cards" | "dots" | "counts";
  /** What is drawn, from left to right. */
  readonly lanes: Replay[];
  readonly last: number;
  readonly marks: Mark[] = [];
  /** The marks, and the turning points within a factory. */
  readonly stops: number[] = [];
  readonly bounds: { always: number; worstCase: number };
  readonly #own: Replay;
  readonly #yao: Replay | undefined;
  /** In a drawn race, each lane's step at each step of the race. */
  readonly #paces: number[][] | undefined;

  constructor(
    instances: Instance[],
    outcomes: Outcome[],
    readonly roster: Roster,
    readonly race: boolean,
  ) {
    const runs = outcomes.map(
      (outcome, at) => new Replay(instances[at] as Instance, outcome, roster),
    );
    [this.#own, this.#yao] = runs as [Replay, Replay?];
    this.instance = this.#own.instance;
    const { n, i, j } = this.instance;
    this.style = n <= MOST_NAMED ? "cards" : n <= MOST_DRAWN ? "dots" : "counts";
    this.lanes = race ? runs.toReversed() : [this.#own];
    const { connectivity, information } = lowerBounds(i, j);
    this.bounds = { always: connectivity, worstCase: Math.max(connectivity, information) };

    // A race goes match for match. Then comes a step for the proofs, and one for the ranking.
    this.#paces = race && this.style !== "counts" ? this.lanes.map(pace) : undefined;
    const lengths =
      this.#paces?.map((steps) => steps.length) ?? this.lanes.map((lane) => lane.last);
    this.last = Math.max(...lengths);
    for (let step = 0; step <= this.last; step++) {
      const lines = this.lanes.map((replay, lane) => replay.at(this.laneStep(lane, step)).line);
      // A race follows the phases of Yao's rival, and reaches the proof when both have.
      const line = lines.findLast((each) => each !== "proof");
      const label = line ? PHASES[line] : this.#own.outcome.player === undefined ? "End" : "Proof";
      if (label && label !== this.marks.at(-1)?.label) this.marks.push({ step, label });
      const turning = !race && FACTORY_STOPS.has(this.#own.at(step).event.type);
      if (turning || this.marks.at(-1)?.step === step) this.stops.push(step);
    }
  }

  laneStep(lane: number, step: number): number {
    const { last } = this.lanes[lane] as Replay;
    if (step >= this.last) return last;
    return this.#paces ? (this.#paces[lane]?.[step] ?? last - 1) : Math.min(step, last - 1);
  }

  duration(step: number): number {
    const { event, factory } = this.#own.at(step);
    const told =
      factory && this.style === "cards" ? event.type !== "match" : HEADLINES.has(event.type);
    if (this.#paces ? step >= this.last - 1 : told) return READING_TIME;
    return Math.min(
      MATCH_TIME,
      (this.style === "dots" ? DOTS_RUN_TIME : NAMED_RUN_TIME) / this.last,
    );
  }

  /** The most matches that a bar must have room for. */
  get longest(): number {
    return Math.max(
      1,
      this.bounds.worstCase,
      ...this.lanes.map((lane) => lane.outcome.comparisons),
    );
  }

  /** How the run compares with Yao's, and with the lower bound. */
  verdict(): string {
    const { scheme, comparisons, player } = this.#own.outcome;
    const name = shortName(scheme);
    if (player === undefined) return `${name} spent ${matches(comparisons)} for nothing.`;
    const yao = scheme === "yao" ? undefined : this.#yao?.outcome.comparisons;
    const where = facesAdversary(this.instance) ? "against this adversary" : "on these players";
    const sentences = [`${name} played ${matches(comparisons)}.`];
    if (this.#own.factory && scheme === "yao") {
      const each = comparisons / (this.instance.i + this.instance.j + 1);
      sentences.push(`That is ${each.toFixed(2)} for each player in the pool.`);
    }
    if (yao === comparisons) sentences.push(`Yao plays just as many ${where}.`);
    else if (yao !== undefined && yao > comparisons) {
      sentences.push(
        `Yao plays ${number(yao)} ${where}, so ${name} saves ${number(yao - comparisons)}.`,
      );
    } else if (yao !== undefined) {
      sentences.push(`Yao plays only ${number(yao)} ${where}, so ${name} loses here.`);
      sentences.push(`They are compared ${SCHEMES[scheme].compared}. One run can go either way.`);
    }
    if (Math.min(comparisons, yao ?? comparisons) < this.bounds.worstCase) {
      sentences.push(
        `The lower bound of ${number(this.bounds.worstCase)} is for the worst case: a lucky run may need only ${number(this.bounds.always)}.`,
      );
    }
    return sentences.join(" ");
  }
}

/** The first event, each match, and the last event. */
function pace({ steps, last }: Replay): number[] {
  const played = steps.flatMap(({ event }, step) => (event.type === "match" ? [step] : []));
  const ready = steps.findIndex(({ event }) => event.type !== "start");
  return [ready, ...played, last - 1];
}
