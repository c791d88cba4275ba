// What the shuffles show, in words.
import { html, type TemplateResult } from "lit";
import type { Tally } from "../../engine/engine.js";
import { counted, decimal, matches, number } from "../../words/format.js";
import { SELECTORS } from "../../words/selectors.js";
import type { Race } from "./races.js";
import type { Settings } from "./settings.js";

export function score({ wins, ties, losses }: Tally): TemplateResult {
  return html`<p class="tally">
    <span class="scheme scheme-yao">A1 loses <b>${number(losses)}</b></span>
    <span class="muted">ties <b>${number(ties)}</b></span>
    <span class="scheme scheme-a1">A1 wins <b>${number(wins)}</b></span>
  </p>`;
}

export function setting({ n, i, j, selector }: Settings): TemplateResult {
  return html`<p class="muted setting">${number(n)} players, ${number(i)} above and ${number(j)} below, selector ${SELECTORS[selector].name}</p>`;
}

export function averages({ wins, ties, losses, yao, a1, pairs, spared }: Tally): string {
  // A gap of under half a per cent is too small to call.
  const isClose = Math.abs(yao - a1) <= yao / 200;
  const pays = isClose ? "makes little difference" : a1 < yao ? "pays" : "does not pay";
  const effect = `${spared < 0 ? "adds" : "saves"} ${decimal(Math.abs(spared), 1)}`;
  return `Here pairing ${pays}: it costs ${matches(pairs)}, and ${effect} in selection. Over ${counted(wins + ties + losses, "shuffle")} A1 averages ${decimal(a1, 1)} matches, and Yao ${decimal(yao, 1)}.`;
}

export function raceInWords(seed: number, [yao, a1]: Race): string {
  return `shuffle no. ${number(seed)}, where Yao plays ${number(yao)} and A1 plays ${number(a1)}`;
}
