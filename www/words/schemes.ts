// Everything that the page says about a scheme. A new one does not compile until it is here.
import { html, type TemplateResult } from "lit";
import type { Cause, Phase, Scheme, Sizes } from "../engine/engine.js";
import { counted, number } from "./format.js";

/** The line of an algorithm that is being carried out. */
export type Line = "start" | "subset" | "draw" | "check" | "proof" | Phase;

/** The numbers of one run. */
interface Facts {
  /** How many players take part in a phase. */
  players(phase: Phase): number;
  groupSize: number;
  /** Whether i > j. */
  mirrored: boolean;
}

/** An algorithm's steps, up to its answer. Each is marked as current during the lines that it lists. */
type Steps = [during: Line[], text: TemplateResult][];

/** What the court says of a sample, and of the candidate that it gives. */
export interface SampleNarration {
  /** Whether a player can be drawn twice. */
  repeats: boolean;
  drawn(players: number[], attempt: number, sizes: Sizes): string;
  /** Ends "Ada is the candidate, and plays". */
  opponents: string;
  /** Ends "The candidate plays", in a run that is too large to draw. */
  swept(players: string, matches: string): string;
  /** Follows a check that the candidate has failed. */
  failed: string;
}

/** What the court says of a scheme's own steps. The selector and the groups are narrated apart. */
interface Narration {
  /** Follows its name, where it takes its players. */
  takes(players: string): string;
  whyTaken?(sizes: Sizes): string;
  /** Follows the result of each match, if no selector chose it. */
  everyMatch?: string;
  /** Whom the selector picks, in a run that is too large to draw. */
  selected: string;
  /** Ends a run that has found no one. */
  noAnswer?: string;
  /** It is `null` for a scheme that draws no sample. */
  sample: SampleNarration | null;
}

interface SchemeWords {
  name: string;
  /** In a sentence, if that is shorter. */
  short?: string;
  /** The class that gives it its colour: see theme.css. */
  colour: `scheme-${"yao" | "a1" | "hyperpairs" | "a2" | "stream" | "optimal"}`;
  /** Ends "The claim is about its cost", for a run in which it loses to Yao. */
  compared: string;
  steps(facts: Facts): Steps;
  narration: Narration;
}

const i = html`<var>i</var>`;
const j = html`<var>j</var>`;
const IN_THE_WORST_CASE = "in the worst case, as n grows";
const ON_AVERAGE = "on average, as n grows";

function size({ players }: Facts, phase: Phase): string {
  return counted(players(phase), "player");
}

function pick({ mirrored }: Facts): TemplateResult {
  return html`Select the (${mirrored ? j : i} + 1)th ${mirrored ? "worst" : "best"}`;
}

function withoutSpares(facts: Facts, selection: TemplateResult): Steps {
  return [
    [["subset"], html`Take ${i} + ${j} + 1 = ${size(facts, "selection")}.`],
    [["selection"], selection],
  ];
}

function inGroups(facts: Facts): Steps {
  const { groupSize, mirrored } = facts;
  const [few, many] = mirrored ? [j, i] : [i, j];
  const groups = groupSize === 2 ? "pairs" : `groups of ${number(groupSize)}`;
  const count = html`${number(groupSize)}${few} + ${many} + 1 = ${size(facts, "pairing")}`;
  const alone = facts.players("pairing") === 1;
  const play = groupSize === 2 ? "Play each pair" : "Play a knockout in each group";
  const bye = facts.players("pairing") % groupSize === 1 ? " and the odd one out" : "";
  return [
    [["subset"], alone ? html`Take ${count}.` : html`Put ${count} in ${groups}.`],
    [["pairing"], html`${play}. The ${mirrored ? "losers" : "winners"}${bye} form the pool.`],
    [["selection"], html`${pick(facts)} of the pool.`],
  ];
}

function bySampling(otherwise: string): SchemeWords["steps"] {
  return (facts) => [
    [["subset"], html`Take ${i} + ${j} + 2(${i} + ${j})<sup>¾</sup> ≈ ${size(facts, "sweep")}.`],
    [["draw"], html`Draw a random sample of ${size(facts, "sample")}, repeats allowed.`],
    [["sample"], html`Select a candidate from the sample.`],
    [["sweep"], html`Play the candidate against the others.`],
    [["check"], html`Unless at least ${i} are above and ${j} below, ${otherwise}.`],
  ];
}

const BY_SELECTION: Narration = { takes: (who) => `takes ${who}`, selected: "one", sample: null };

const A2_NARRATION: Narration = {
  ...BY_SELECTION,
  noAnswer: "The one attempt failed, so there is no answer. A2 itself would draw a new sample.",
  sample: {
    repeats: true,
    drawn: (players, attempt) =>
      `${attempt > 1 ? `Attempt ${attempt}. ` : ""}${number(players.length)} names are drawn at random, with ${counted(players.length - new Set(players).size, "repeat")}.`,
    opponents: "everyone outside the sample",
    swept: (players, matches) => `those of the ${players} who are outside the sample: ${matches}`,
    failed: "The attempt fails.",
  },
};

const IN_GROUPS = { compared: IN_THE_WORST_CASE, steps: inGroups, narration: BY_SELECTION };
const A2 = { colour: "scheme-a2", compared: ON_AVERAGE, narration: A2_NARRATION } as const;

export const SCHEMES: Record<Scheme, SchemeWords> = {
  yao: {
    name: "Yao",
    colour: "scheme-yao",
    compared: IN_THE_WORST_CASE,
    steps: (facts) => withoutSpares(facts, html`${pick(facts)} of them.`),
    narration: {
      ...BY_SELECTION,
      whyTaken: ({ i, j }) =>
        `A proof needs no more: ${number(i)} above, ${number(j)} below and one between.`,
    },
  },
  a1: { ...IN_GROUPS, name: "A1", colour: "scheme-a1" },
  hyperpairs: { ...IN_GROUPS, name: "Hyperpairs", colour: "scheme-hyperpairs" },
  a2: { ...A2, name: "A2", steps: bySampling("draw again") },
  "a2-once": { ...A2, name: "A2, one attempt", short: "A2", steps: bySampling("fail") },
  stream: {
    name: "Stream",
    colour: "scheme-stream",
    compared: ON_AVERAGE,
    steps: (facts) => [
      [["subset", "draw"], html`Draw a random sample of ${size(facts, "sample")}.`],
      [["sample"], html`Select a candidate from the sample.`],
      [
        ["sweep", "check"],
        html`Play it against others, at random, until ${i} are above and ${j} below.`,
      ],
      [
        ["selection"],
        html`If one side fills far too fast, select a new candidate from that side, and go on.`,
      ],
    ],
    narration: {
      takes: (players) => `draws from ${players}, and will use no more than it must`,
      selected: "a better candidate",
      sample: {
        repeats: false,
        drawn: ({ length }, _, { i, j }) =>
          length > i + j
            ? `On so few players no smaller sample would pay. So it draws all ${number(length)} that it needs, and selects as Yao does.`
            : `${counted(length, "name")} ${length > 1 ? "are" : "is"} drawn at random, as the sample.`,
        opponents: "others, one at a time",
        swept: (players) => `${players} others`,
        failed: "One side is filling too fast.",
      },
    },
  },
  optimal: {
    name: "Optimal",
    colour: "scheme-optimal",
    compared: "in the worst case",
    steps: (facts) =>
      withoutSpares(
        facts,
        html`Play the match that an exact search found best, until someone has ${i} above and ${j} below.`,
      ),
    narration: {
      ...BY_SELECTION,
      everyMatch: "No other match would leave less to do in the worst case.",
    },
  },
  // It only chooses, and a run is shown as the scheme that it chose.
  auto: {
    name: "Auto",
    colour: "scheme-stream",
    compared: ON_AVERAGE,
    steps: () => [],
    narration: BY_SELECTION,
  },
};

export function shortName(scheme: Scheme): string {
  return SCHEMES[scheme].short ?? SCHEMES[scheme].name;
}

function why(cause: Cause): string {
  switch (cause.type) {
    case "tooFewPlayers":
      return `needs ${cause.needed} players`;
    case "tooSmallToSample":
      return `needs i + j to be at least ${cause.least}`;
    case "tooManyAttempts":
      return `failed ${cause.attempts} times`;
    case "tooLargeToSearch":
      return `needs i + j to be at most ${cause.most}`;
  }
}

/** Says why the scheme that was asked for did not run. It is empty if there is no cause. */
export function givingWay(asked: Scheme, cause: Cause | undefined): string {
  return cause ? `${shortName(asked)} ${why(cause)}, so Yao's scheme runs instead.` : "";
}
