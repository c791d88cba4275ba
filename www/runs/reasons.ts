// Why a step matters, and what it has gained. It follows the step's sentence from `narration.ts`.

import type { Edge, Payoff } from "../engine/engine.js";
import { counted, listed, number } from "../words/format.js";
import { SCHEMES } from "../words/schemes.js";
import type { Replay } from "./replay.js";
import type { Of } from "./steps.js";

/** The words for a run in groups. A mirrored run has everything upside down. */
const UPRIGHT = {
  member: "winner",
  near: "stronger",
  far: "weaker",
  side: "below",
  other: "above",
};
const MIRRORED = {
  member: "loser",
  near: "weaker",
  far: "stronger",
  side: "above",
  other: "below",
};

/** So many results of a proof are read out for each side. */
const MOST_TOLD = 12;

/** The parts of a sum are long, so a comma stands before the last too. */
const withCommas = new Intl.ListFormat("en-US");

function wordsFor({ mirrored }: Of<"subset">): typeof UPRIGHT {
  return mirrored ? MIRRORED : UPRIGHT;
}

function capital(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function taking({ instance }: Replay, subset: Of<"subset">): string {
  if (subset.size === 1) return "";
  if (subset.groupSize === 1) return SCHEMES[subset.scheme].narration.whyTaken?.(instance) ?? "";
  const group = subset.groupSize === 2 ? "pair" : "group";
  return `Only one of each ${group} will go on, and will stand for the whole ${group}.`;
}

function pairing(replay: Replay, at: number, subset: Of<"subset">, match: Of<"match">): string {
  const { roster } = replay;
  const { above, below } = replay.known(at);
  const { side } = wordsFor(subset);
  const [member, partner] = subset.mirrored
    ? [match.loser, match.winner]
    : [match.winner, match.loser];
  const carried = (subset.mirrored ? above : below)[member] ?? 0;
  const who = carried > 1 ? `${number(carried)} others come` : `${roster.name(partner)} comes`;
  return `If ${roster.name(member)} ends up ${side} the answer, ${who} along for nothing.`;
}

function selection(subset: Of<"subset">, { players }: Of<"pool">): string {
  const costly = "Finding one exact rank is called selection, and it is the costly part.";
  if (subset.groupSize === 1) return `${costly} Everyone who was taken is in it.`;
  return `${costly} Only ${number(players.length)} of the ${number(subset.size)} are in it.`;
}

/** What becomes of the partners of those who leave the pool. */
function leaving(subset: Of<"subset">, { players, side }: Of<"dismiss">): string {
  const { groupSize, size } = subset;
  const words = wordsFor(subset);
  const partnersOf = (player: number): number =>
    Math.min(groupSize, size - (player - (player % groupSize))) - 1;
  const count = players.reduce((sum, player) => sum + partnersOf(player), 0);
  if (count === 0) return "";
  const partners = count === 1 ? "Their partner" : `Their ${number(count)} partners`;
  if (side === words.side) {
    return `${partners} ${count === 1 ? "is" : "are"} ${side} the answer too, for nothing.`;
  }
  return `${partners} could be on either side of the answer, and ${count === 1 ? "is" : "are"} wasted.`;
}

/** How the long side of the proof adds up, and who is wasted. */
function addingUp(replay: Replay, subset: Of<"subset">, payoff: Payoff, name: string): string {
  const { own, free, wasted } = payoff;
  const { member, near, far, side, other } = wordsFor(subset);
  const [few, many] = subset.mirrored
    ? [payoff.weaker, payoff.stronger]
    : [payoff.stronger, payoff.weaker];
  const needed = subset.mirrored ? replay.instance.i : replay.instance.j;
  // One who had a bye is in the pool without a match.
  const bye = subset.size % subset.groupSize === 1 ? subset.size - 1 : undefined;
  const members = (players: number[], kind: string): string =>
    counted(players.length, `${kind} ${players.some((each) => each === bye) ? "player" : member}`);
  const parts: [size: number, text: string][] = [
    [many.length, members(many, far)],
    [
      free.length,
      `${counted(free.length, "partner")} who ${free.length === 1 ? "comes" : "come"} free with them`,
    ],
    [own.length, `${name}'s own ${own.length === 1 ? "partner" : counted(own.length, "partner")}`],
  ];
  const present = parts.filter(([size]) => size > 0);
  const total = many.length + free.length + own.length;
  const sum =
    present.length > 1
      ? `: ${present.map(([size]) => number(size)).join(" + ")} = ${number(total)}`
      : "";
  const spare = total > needed ? `, and ${number(needed)} would do` : "";
  const are = (count: number): string => (count === 1 ? "is" : "are");
  const sentences = [
    few.length > 0 && `${capital(other)} ${are(few.length)} ${members(few, near)}.`,
    total > 0 &&
      `${capital(side)} ${are(total)} ${withCommas.format(present.map(([, text]) => text))}${sum}${spare}.`,
    wasted.length > 0 &&
      `The ${counted(wasted.length, "partner")} of those ${other} ${are(wasted.length)} wasted.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

function proof(replay: Replay, subset: Of<"subset"> | undefined, player: number): string {
  const { i, j } = replay.instance;
  const { payoff } = replay.outcome;
  if (payoff && subset && subset.groupSize > 1 && subset.size > 1) {
    return addingUp(replay, subset, payoff, replay.roster.name(player));
  }
  return `The matches played prove that at least ${number(i)} ${i === 1 ? "is" : "are"} better and at least ${number(j)} ${j === 1 ? "is" : "are"} worse.`;
}

/** It is empty where the step's own sentence says all. */
export function reason(replay: Replay, at: number): string {
  const { event, subset, line, factory } = replay.at(at);
  if (event.type === "answer") return proof(replay, subset, event.player);
  if (!subset) return "";
  switch (event.type) {
    case "subset":
      return taking(replay, subset);
    case "match":
      return event.phase === "pairing" ? pairing(replay, at, subset, event) : "";
    case "pool": {
      const isMain = replay.outcome.payoff && line === "selection" && !replay.at(at - 1).pool;
      return isMain && event.players.length > 1 ? selection(subset, event) : "";
    }
    case "dismiss":
      return factory ? "" : leaving(subset, event);
    case "selected":
      return replay.outcome.payoff && line === "selection"
        ? "Those matches are not drawn. The new lines show what they have proved."
        : "";
    default:
      return "";
  }
}

/** For a reader who cannot see the picture: the results that prove the answer, by name. It is empty until there is one. */
export function proofInWords(replay: Replay, at: number): string {
  const proof = replay.provingMatches(at);
  if (!proof || proof.matches.length === 0) return "";
  const { roster, instance } = replay;
  const name = roster.name(proof.player);
  const side = (players: number[], results: Edge[], than: string): string => {
    const told = results.map(
      ([winner, loser]) => `${roster.name(winner)} beat ${roster.name(loser)}`,
    );
    const are = players.length === 1 ? "is" : "are";
    return told.length > 0
      ? `${number(players.length)} ${are} ${than} than ${name}, because ${listed(told, MOST_TOLD)}. `
      : "";
  };
  return (
    side(proof.above, proof.matches.slice(0, instance.i), "better") +
    side(proof.below, proof.matches.slice(instance.i), "worse")
  );
}
