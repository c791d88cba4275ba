// The algorithm in words, with this run's numbers, and the current step marked.
import { html, nothing, type TemplateResult } from "lit";
import { givingWay, SCHEMES } from "../words/schemes.js";
import { routine } from "./factory/routine.js";
import type { Replay } from "./replay.js";
import type { Show } from "./show.js";

export function algorithms(show: Show, step: number): TemplateResult {
  const each = show.lanes.map(
    (replay, lane) => html`<div class="stack ${SCHEMES[replay.outcome.scheme].colour}">
      <h3 class="scheme">The steps of ${SCHEMES[replay.outcome.scheme].name}</h3>
      ${algorithm(replay, show.laneStep(lane, step))}
    </div>`,
  );
  return html`<div class="panel stack algorithms">${each}</div>`;
}

function algorithm(replay: Replay, step: number): TemplateResult {
  const { instance, outcome } = replay;
  const { line: reached, subset } = replay.at(step);
  // A run that gives way to Yao has two schemes, one after the other.
  const { scheme, groupSize } = subset ?? replay.firstSubset ?? outcome;
  const steps = SCHEMES[scheme].steps({
    players: (phase) => outcome.stages.find((stage) => stage.phase === phase)?.players ?? 0,
    groupSize,
    mirrored: instance.i > instance.j,
  });
  steps.push([["proof"], html`Return that player.`]);
  const line = reached === "proof" && outcome.player === undefined ? "check" : reached;
  return html`<ol class="algorithm">
      ${steps.map(
        ([during, text]) =>
          html`<li aria-current=${during.includes(line) ? "step" : nothing}><span>${text}</span></li>`,
      )}
    </ol>
    ${routine(replay, step)}
    ${outcome.cause ? html`<p class="muted">${givingWay(instance.scheme, outcome.cause)}</p>` : nothing}`;
}
