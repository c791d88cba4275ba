// The legend of the court's picture.

import type { TemplateResult } from "lit";
import { type Entry, legend, type Mark } from "../kit/legend.js";
import { SCHEMES } from "../words/schemes.js";
import type { Show } from "./show.js";
import type { Step } from "./steps.js";

/** How the players are drawn. */
export type Look = "cards" | "slim" | "dots";

type Kind = "above" | "below" | "pool" | "shortlist" | "centre";

const ON_CARDS: Record<Kind, Mark> = {
  above: { shape: "square", fill: "above", line: "above-line" },
  below: { shape: "square", fill: "below", line: "below-line" },
  pool: { shape: "square", line: "scheme" },
  shortlist: { shape: "square", line: "scheme", dashed: true },
  centre: { shape: "square", fill: "scheme" },
};
const ON_DOTS: Record<Kind, Mark> = {
  above: { shape: "up", fill: "above-line" },
  below: { shape: "down", fill: "below-line" },
  pool: { shape: "square", fill: "scheme" },
  shortlist: { shape: "square", fill: "ink" },
  centre: { shape: "dot", fill: "scheme" },
};
const PLAYER: Mark = { shape: "dot", fill: "muted" };
const PLAYING: Mark = { shape: "square", fill: "ball", line: "border" };
const WASTED: Mark = { shape: "square", line: "error", dashed: true };

const WIN: Mark = { shape: "dot", fill: "ball", line: "border" };

export const BRIEF_LEGEND: Entry[] = [
  ["a win", WIN],
  ["above", ON_CARDS.above],
  ["below", ON_CARDS.below],
  ["wasted", WASTED],
];

/** A mark in the scheme's colour stands once for each lane, since those of a race differ. */
function marksOf({ lanes }: Show, look: Look): (kind: Kind) => Mark[] {
  const colours = lanes.map(({ outcome }) => SCHEMES[outcome.scheme].colour.replace("scheme-", ""));
  return (kind) => {
    const mark = (look === "dots" ? ON_DOTS : ON_CARDS)[kind];
    const paint = (["fill", "line"] as const).find((each) => mark[each] === "scheme");
    return paint ? colours.map((colour) => ({ ...mark, [paint]: colour })) : [mark];
  };
}

function wastes(show: Show, look: Look): boolean {
  return look !== "dots" && !!show.own.outcome.payoff?.wasted.length;
}

function lines({ own }: Show): string {
  return own.isFolded && own.outcome.payoff
    ? "A line runs down from better to worse, and may stand for several matches"
    : "A line runs down from winner to loser";
}

/** What is to be seen at `step`. */
export function entriesAt(
  show: Show,
  look: Look,
  step: number,
  selected: number | undefined,
): Entry[] {
  const lit = show.isOver(step) || selected !== undefined;
  const marks = marksOf(show, look);
  const now = show.lanes.map((replay, lane) => replay.at(show.laneStep(lane, step)));
  const any = (holds: (step: Step) => unknown): boolean => now.some(holds);
  if (!lit && show.lanes.some((replay, lane) => replay.floor(show.laneStep(lane, step)))) {
    return [
      ["a centre", ...marks("centre")],
      ["above it", ...marks("above")],
      ["below it", ...marks("below")],
      [
        `${look === "cards" ? "Lines and ↑↓ counts" : "Lines"} show only the results that the factory keeps`,
      ],
    ];
  }
  const dots = look === "dots";
  const isTinted = lit || (!dots && any(({ event }) => event.type === "selecting"));
  return [
    dots && ["a player", PLAYER],
    lit && [selected === undefined ? "the answer" : "chosen", ...marks("centre")],
    isTinted && !lit && ["a win", WIN],
    isTinted && ["known to be better", ...marks("above")],
    isTinted && ["known to be worse", ...marks("below")],
    lit && show.isOver(step) && wastes(show, look) && ["wasted: side unknown", WASTED],
    !lit && any(({ pool }) => pool) && ["in the pool", ...marks("pool")],
    !lit &&
      any(({ focus }) => focus?.type === "shortlist") && [
        "may be the pivot",
        ...marks("shortlist"),
      ],
    !lit &&
      look === "cards" &&
      any(({ matches }) => matches > 0) && ["↑2 ↓5 means two known above and five below"],
    !lit && dots && ["A dot rises as it is known to beat more"],
    [lines(show)],
    dots && step === show.last && ["Height is now true rank"],
  ];
}

/** A legend that serves for the whole run, so that it keeps its size. One that is `brief` has few remarks. */
export function lastingLegend(show: Show, look: Look, brief: boolean): TemplateResult {
  const marks = marksOf(show, look);
  const dots = look === "dots";
  const isListed = ({ steps }: Show["own"]): boolean =>
    steps.some(({ focus }) => focus?.type === "shortlist");
  return legend([
    dots && ["a player", PLAYER],
    !dots && !brief && ["playing", PLAYING],
    ["in the pool", ...marks("pool")],
    !brief && show.lanes.some(isListed) && ["may be the pivot", ...marks("shortlist")],
    [brief ? "better" : "known to be better", ...marks("above")],
    [brief ? "worse" : "known to be worse", ...marks("below")],
    wastes(show, look) && ["wasted", WASTED],
    !brief && [
      show.own.factory ? "the answer, or a spider's centre" : "the answer, or a pivot",
      ...marks("centre"),
    ],
    !brief && look === "cards" && ["↑2 ↓5 means two known above and five below"],
    dots && ["A dot rises as it is known to beat more"],
    !brief && [lines(show)],
  ]);
}
