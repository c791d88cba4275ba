// What the opening says. It uses no word that a new reader has yet to meet.
import { html, type TemplateResult } from "lit";
import type { Sizes } from "../../engine/engine.js";
import type { Replay } from "../../runs/replay.js";
import type { Show } from "../../runs/show.js";
import { counted, decimal, matches } from "../../words/format.js";
import { costsAt } from "./chart.js";
import { alphaOf, neededFor } from "./place.js";

/** In pixels: the width of a side whose captions have room to repeat the target. */
const ROOM_FOR_WHY = 310;

/** What one side is doing. It changes seldom, so that it can be read while the race goes on. */
export function caption(replay: Replay, step: number, width: number): string {
  const { line, pool } = replay.at(step);
  const { outcome, roster, firstSubset } = replay;
  const isPaired = firstSubset?.groupSize === 2;
  const { i, j } = replay.instance;
  const why = width < ROOM_FOR_WHY ? "" : `, with ${i} above and ${j} below`;
  if (line === "proof") return `${roster.name(outcome.player ?? 0)} will do${why}.`;
  if (!pool) return isPaired ? "Pairs everyone off." : "Takes as few as it can.";
  if (!isPaired && width >= ROOM_FOR_WHY)
    return `Searches ${counted(pool.players.length, "player")}: ${i} + 1 + ${j} is enough.`;
  const who = !isPaired ? "player" : firstSubset.mirrored ? "loser" : "winner";
  return `Searches ${width >= ROOM_FOR_WHY ? "only " : ""}${counted(pool.players.length, who)}.`;
}

/** The task while the race is on, and then its score. */
export function headline(show: Show, step: number): TemplateResult {
  const { i, j } = show.instance;
  if (!show.isOver(step)) {
    return html`Find someone with at least <span class="above">${i} above</span> and <span class="below">${j} below</span>.`;
  }
  const a1 = show.own.outcome.comparisons;
  const yao = show.yao?.outcome.comparisons ?? a1;
  if (show.walkover)
    return html`<b class="scheme scheme-yao">Yao</b> runs alone, in ${matches(yao)}.`;
  const [paired, plain] = [
    html`<b class="scheme scheme-a1">A1</b>`,
    html`<b class="scheme scheme-yao">Yao</b>`,
  ];
  if (a1 === yao) return html`${paired} and ${plain} draw, with ${matches(a1)} each.`;
  if (a1 < yao) return html`${paired} wins: ${matches(a1)} to ${plain}’s ${yao}.`;
  return html`${plain} wins this one: ${matches(yao)} to ${paired}’s ${a1}.`;
}

export function aboutPlace(sizes: Sizes): string {
  const alpha = alphaOf(sizes);
  if (alpha === undefined) {
    return `This target has no place on the curves. Pairing wastes some players, so A1 would need ${neededFor(sizes)}, and there are only ${sizes.n}.`;
  }
  const { scheme, yao } = costsAt(alpha);
  return `The curves show the most that each method can need. Here that is ${decimal(scheme, 3)} matches a player for A1, and ${decimal(yao, 3)} for Yao. A small race will differ.`;
}
