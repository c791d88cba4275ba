// What stands around the picture: the count, the key, and what is known of a selected player.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { type Form, menu, message, type Option } from "../../kit/fields.js";
import { listed, number } from "../../words/format.js";
import type { Replay } from "./replay.js";
import { type Show, title } from "./show.js";
import type { Step } from "./steps.js";

export function score(show: Show, replay: Replay, step: number): TemplateResult {
  const { matches } = replay.at(step);
  const percent = (count: number): string => `${(100 * count) / show.longest}%`;
  const least = show.bounds.always;
  // The pairs' share of the bar is paler, as it is in the ledger.
  const [first, second] = replay.outcome.stages;
  const paired = first?.phase === "pairing" ? Math.min(matches, second?.start ?? 0) : 0;
  const split = paired > 0 && matches > paired;
  return html`<div class="score">
    <h3 class="scheme">${title(replay)}</h3>
    <p>${split ? html`<span class="muted sum">${number(paired)} pairing + ${number(matches - paired)} selecting =</span>` : nothing}
      <b class="count">${number(matches)}</b> ${matches === 1 ? "match" : "matches"}</p>
    <div class="bar">
      <div class="fill" .style=${`width: ${percent(matches)}`}></div>
      <div class="fill paired" .style=${`width: ${percent(paired)}`}></div>
      <div class="needle" .style=${`left: ${percent(least)}`}></div>
    </div>
    <p class="muted bound"><span .style=${`flex-basis: calc(${percent(least)} - 5.5em)`}></span><span>a proof needs at least ${number(least)}</span></p>
  </div>`;
}

export function key(show: Show, step: number, lit: boolean): TemplateResult {
  const item = (kind: string, text: string): TemplateResult =>
    html`<span><i class="swatch ${kind}"></i>${text}</span>`;
  const cards = show.style === "cards";
  const now = show.lanes.map((replay, lane) => replay.at(show.laneStep(lane, step)));
  const any = (holds: (step: Step) => unknown, shown: TemplateResult): unknown =>
    now.some(holds) ? shown : nothing;
  if (!lit && show.lanes.some((replay, lane) => replay.floor(show.laneStep(lane, step)))) {
    return html`<p class="key muted ${show.style}">
      ${item("centre", "a centre")} ${item("above", "above it")} ${item("below", "below it")}
      <span>${cards ? "Lines and ↑↓ counts" : "Lines"} show only the results that the factory keeps</span>
    </p>`;
  }
  const wastes = cards && show.isOver(step) && !!show.own.outcome.payoff?.wasted.length;
  const marks = lit
    ? html`${item("above", "known to be better")} ${item("below", "known to be worse")}
      ${wastes ? item("wasted", "wasted: side unknown") : nothing}`
    : html`${any(({ pool }) => pool, item("pool", "in the pool"))}
      ${any(({ focus }) => focus?.type === "shortlist", item("shortlist", "may be the pivot"))}
      ${cards ? any(({ matches }) => matches > 0, html`<span>↑2 ↓5 means two known above and five below</span>`) : html`<span>A dot rises as it is known to beat more</span>`}`;
  const lines =
    show.own.isFolded && show.own.outcome.payoff
      ? "A line runs down from better to worse. Selection's own matches are not drawn"
      : "A line runs down from winner to loser";
  return html`<p class="key muted ${show.style}">
    ${marks} <span>${lines}</span>
    ${!cards && step === show.last ? html`<span>Height is now true rank</span>` : nothing}
  </p>`;
}

/** The menu that selects a player, for those who cannot click one. */
export function inspector(
  form: Form,
  { roster }: Show,
  selected: number | undefined,
): TemplateResult {
  const options = (): Option[] => [
    ["", "No one"],
    ...Array.from({ length: roster.n }, (_, player): Option => [player, roster.name(player)]),
  ];
  return html`<div class="row inspector">
    <label for="player">Who is above and below</label>
    ${guard([roster, selected, form.errors.has("player")], () => menu(form, "player", selected ?? "", options()))}
    ${selected === undefined ? html`<span class="muted">or click a player</span>` : nothing}
    ${message(form, "player")}
  </div>`;
}

/** By name, those above and below the selected player, or else those in the proof. */
export function known(show: Show, step: number, selected: number | undefined): unknown {
  const { roster } = show;
  const side = (players: number[]): string => {
    const names = players.map((player) => roster.name(player));
    return listed(names, 9) || "no one";
  };
  return show.lanes.map((replay, lane) => {
    const around = replay.spotlight(show.laneStep(lane, step), selected);
    if (!around) return nothing;
    return html`<p class="known">${selected === undefined ? "The proof for" : nothing} <b>${roster.name(around.player)}${show.race ? ` (${title(replay)})` : ""}</b>
      ▲ ${number(around.above.length)} above: ${side(around.above)}.
      ▼ ${number(around.below.length)} below: ${side(around.below)}.</p>`;
  });
}
