// What the court is showing: one run or a race of two, along one line of steps.
import { type Instance, lowerBounds, type Outcome, type Scheme } from "../engine/engine.js";
import type { Mark, Timeline } from "../kit/controllers/playback.js";
import { MOST_DRAWN, MOST_NAMED, type Roster } from "../words/roster.js";
import { type Line, SCHEMES } from "../words/schemes.js";
import { Replay } from "./replay.js";

/** Milliseconds at normal speed. */
export const MATCH_TIME = 1600;
/** A race is for watching, not for reading. */
const RACE_MATCH_TIME = 800;
const READING_TIME = 4000;
/** A factory has many steps to read, and each is short. */
const FACTORY_READING_TIME = 2200;
/** The most that all the matches of a long run take together. */
const NAMED_RUN_TIME = 150_000;
const DOTS_RUN_TIME = 25_000;

const HEADLINES = new Set([
  "fallback",
  "subset",
  "sample",
  "pool",
  "selecting",
  "selected",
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
  readonly kept: number[] | undefined;
  readonly finale: number | undefined;
  readonly bounds: { always: number; worstCase: number };
  /** The chosen scheme's run, and Yao's on the same players if that is another. */
  readonly own: Replay;
  readonly yao: Replay | undefined;
  /** Whether Yao's rival gave way before it had played a match, so that the two runs are the same. */
  readonly walkover: boolean;
  /** In a drawn race, each lane's step at each step of the race. */
  readonly #paces: number[][] | undefined;

  constructor(
    instances: Instance[],
    outcomes: Outcome[],
    readonly roster: Roster,
    readonly race: boolean,
    isFolded = false,
  ) {
    const runs = outcomes.map(
      (outcome, at) => new Replay(instances[at] as Instance, outcome, roster, isFolded),
    );
    [this.own, this.yao] = runs as [Replay, Replay?];
    this.instance = this.own.instance;
    const { n, i, j } = this.instance;
    this.style = n <= MOST_NAMED ? "cards" : n <= MOST_DRAWN ? "dots" : "counts";
    const { cause } = this.own.outcome;
    this.walkover = !!cause && cause.type !== "tooManyAttempts";
    this.lanes = race && !this.walkover ? runs.toReversed() : [this.own];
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
      const label = line ? PHASES[line] : this.own.outcome.player === undefined ? "End" : "Proof";
      if (label && label !== this.marks.at(-1)?.label) this.marks.push({ step, label });
      const turning = !race && FACTORY_STOPS.has(this.own.at(step).event.type);
      if (turning || this.marks.at(-1)?.step === step) this.stops.push(step);
    }
    if (isFolded) {
      // A race still goes match for match.
      if (!race) this.kept = [...Array(this.last + 1).keys()].filter((step) => this.#isNews(step));
      // The proof is the point of a folded run, so playing ends on it.
      this.finale = this.last - 1;
    }
  }

  /** Whether a folded run stops at a step. */
  #isNews(step: number): boolean {
    const { event } = this.own.at(step);
    return step === 0 || (event !== this.own.at(step - 1).event && event.type !== "selecting");
  }

  laneStep(lane: number, step: number): number {
    const { last } = this.lanes[lane] as Replay;
    if (step >= this.last) return last;
    return this.#paces ? (this.#paces[lane]?.[step] ?? last - 1) : Math.min(step, last - 1);
  }

  duration(step: number): number {
    const { event, factory, matches } = this.own.at(this.laneStep(this.lanes.length - 1, step));
    const everyMatch = (this.style === "dots" ? DOTS_RUN_TIME : NAMED_RUN_TIME) / this.last;
    const quick = Math.min(MATCH_TIME, everyMatch);
    if (this.#paces) return step >= this.last - 1 ? READING_TIME : Math.min(RACE_MATCH_TIME, quick);
    if (factory && this.style === "cards")
      return event.type === "match" ? quick : FACTORY_READING_TIME;
    // The first pair's reason is new to the reader. Those that follow only repeat it.
    const isFirstPair = event.type === "match" && event.phase === "pairing" && matches === 1;
    return HEADLINES.has(event.type) || isFirstPair ? READING_TIME : quick;
  }

  /** The most matches that a bar must have room for. It includes Yao's, so that a saving shows. */
  get longest(): number {
    return Math.max(
      1,
      this.bounds.always,
      this.own.outcome.comparisons,
      this.yao?.outcome.comparisons ?? 0,
    );
  }

  /** Whether every lane has reached its proof, or failed. */
  isOver(step: number): boolean {
    return this.lanes.every(
      (replay, lane) => replay.at(this.laneStep(lane, step)).line === "proof",
    );
  }
}

/** The first event, each match, and the last event. */
function pace({ unfolded: steps, last }: Replay): number[] {
  const played = steps.flatMap(({ event }, step) => (event.type === "match" ? [step] : []));
  const ready = steps.findIndex(({ event }) => event.type !== "start");
  return [ready, ...played, last - 1];
}
