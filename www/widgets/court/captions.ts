// What stands around the picture: the count, the key, and what is known of a selected player.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { type Form, menu, message, type Option } from "../../kit/fields.js";
import { listed, number } from "../../words/format.js";
import type { Replay } from "./replay.js";
import { type Show, title } from "./show.js";

export function score(show: Show, replay: Replay, step: number): TemplateResult {
  const { matches } = replay.at(step);
  const percent = (count: number): string => `${(100 * count) / show.longest}%`;
  const bound = show.bounds.worstCase;
  return html`<div class="score">
    <h3 class="scheme">${title(replay)}</h3>
    <p><b class="count">${number(matches)}</b> ${matches === 1 ? "match" : "matches"}</p>
    <div class="bar">
      <div class="fill" .style=${`width: ${percent(matches)}`}></div>
      <div class="needle" .style=${`left: ${percent(bound)}`}></div>
    </div>
    <p class="muted bound"><span .style=${`flex-basis: calc(${percent(bound)} - 3.5em)`}></span><span>lower bound ${number(bound)}${bound > show.bounds.always ? ", worst case" : ""}</span></p>
  </div>`;
}

export function key(show: Show, step: number, lit: boolean): TemplateResult {
  const item = (kind: string, text: string): TemplateResult =>
    html`<span><i class="swatch ${kind}"></i>${text}</span>`;
  const cards = show.style === "cards";
  const shortlisting = show.lanes.some(
    (replay, lane) => replay.at(show.laneStep(lane, step)).focus?.type === "shortlist",
  );
  if (!lit && show.lanes.some((replay, lane) => replay.floor(show.laneStep(lane, step)))) {
    return html`<p class="key muted ${show.style}">
      ${item("centre", "a centre")} ${item("above", "above it")} ${item("below", "below it")}
      <span>${cards ? "Lines and ↑↓ counts" : "Lines"} show only the results that the factory keeps</span>
    </p>`;
  }
  return html`<p class="key muted ${show.style}">
    ${
      lit
        ? html`${item("above", "known to be better")} ${item("below", "known to be worse")}`
        : html`${item("pool", "in the pool")} ${cards ? html`<span>↑2 ↓5: two known above, five below</span>` : html`<span>A dot rises as it is known to beat more</span>`}`
    }
    ${shortlisting && !lit ? item("shortlist", "may be the pivot") : nothing}
    <span>${cards ? "A line runs down from winner to loser" : "Lines are matches"}</span>
    ${!cards && step === show.last ? html`<span>Height is now true rank</span>` : nothing}
  </p>`;
}

export function inspector(
  form: Form,
  show: Show,
  step: number,
  selected: number | undefined,
): TemplateResult {
  const { roster } = show;
  const options = (): Option[] => [
    ["", "No one"],
    ...Array.from({ length: roster.n }, (_, player): Option => [player, roster.name(player)]),
  ];
  const side = (players: number[]): string =>
    players.length > 0
      ? `${listed(
          players.map((player) => roster.name(player)),
          9,
        )}`
      : "no one";
  const known = show.lanes.map((replay, lane) => {
    const around = replay.spotlight(show.laneStep(lane, step), selected);
    if (!around) return nothing;
    return html`<p class="known">${selected === undefined ? "The proof for" : nothing} <b>${roster.name(around.player)}${show.race ? ` (${title(replay)})` : ""}</b>
      ▲ ${number(around.above.length)} above: ${side(around.above)}.
      ▼ ${number(around.below.length)} below: ${side(around.below)}.</p>`;
  });
  return html`<div class="row inspector">
    <label for="player">Who is above and below</label>
    ${guard([roster, selected, form.errors.has("player")], () => menu(form, "player", selected ?? "", options()))}
    ${selected === undefined ? html`<span class="muted">or click a player</span>` : nothing}
    ${message(form, "player")} ${known}
  </div>`;
}
