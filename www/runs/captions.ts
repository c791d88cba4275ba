// What stands around the picture: the count, and what is known of a selected player.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { type Form, menu, message, type Option } from "../kit/fields.js";
import { listed, number } from "../words/format.js";
import type { Replay } from "./replay.js";
import { type Show, title } from "./show.js";

export function score(show: Show, replay: Replay, step: number): TemplateResult {
  const { matches } = replay.at(step);
  const percent = (count: number): string => `${(100 * count) / show.longest}%`;
  const least = show.bounds.always;
  // The pairs' share of the bar is paler, as it is in the ledger.
  const [first, second] = replay.outcome.stages;
  const paired = first?.phase === "pairing" ? Math.min(matches, second?.start ?? 0) : 0;
  const split = paired > 0 && matches > paired;
  // With no player to spare, Yao's scheme is nothing but its selector.
  const { n, i, j, scheme } = replay.instance;
  const isFactoryAlone = replay.factory && !show.race && scheme === "yao" && n === i + j + 1;
  return html`<div class="score">
    <h3 class="scheme">${isFactoryAlone ? "The factory" : title(replay)}</h3>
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
