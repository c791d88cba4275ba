// The spider on its court, beside the count.

import { html, nothing, svg, type TemplateResult } from "lit";
import type { Point } from "../../diagram/layout.js";
import { eased, mixPoints, pathThrough } from "../../diagram/tween.js";
import type { Edge } from "../../engine/engine.js";
import type { Size } from "../../kit/measure.js";
import { type Cell, cellsBetween, type Moment, type Plan, planFor, seating } from "./layout.js";
import { count, type Fate, hasReached, type Life, SPENT, type Step } from "./life.js";
import { tally } from "./tally.js";
import { ROSTER } from "./words.js";

/** A long line turns in the gap under its winner, and so passes between the cards. */
function route(winner: Point, loser: Point, { card, gap }: Plan): string {
  const foot = { x: winner.x, y: winner.y + card.height / 2 };
  const head = { x: loser.x, y: loser.y - card.height / 2 };
  return pathThrough([foot, { x: head.x, y: Math.min(head.y, foot.y + gap) }, head]);
}

function isCut(fate: Fate | undefined): boolean {
  return fate === "trimmed" || fate === "freed";
}

/** They are drawn for the earlier step of a move, so that no card passes over one. */
function notes(life: Life, at: number, plan: Plan): TemplateResult {
  const note = (kind: string, cell: Cell, text: string): TemplateResult =>
    svg`<text class=${kind} x=${plan.at(cell).x} y=${plan.at(cell).y + 4.5}>${text}</text>`;
  const [from, to] = [plan.at([-3.4, -2.42]), plan.at([0.2, 0.42])];
  const dismissal = svg`<rect class="dismissed" x=${from.x} y=${from.y} width=${to.x - from.x} height=${to.y - from.y} rx="8" />
    ${note("warning", [-2.15, -2], "Dismissed")}`;
  return svg`<g class="notes">
    ${hasReached(life, at, "spider") ? note("remark", [2.5, -0.8], "Back for re-use") : nothing}
    ${hasReached(life, at, "dismiss") ? dismissal : nothing}
  </g>`;
}

export function picture(life: Life, moment: Moment, room: Size): TemplateResult {
  const { at, from, share } = moment;
  const arrival = from < at ? eased(share) : 1;
  const plan = planFor(room);
  const { card, court } = plan;
  const step = life.steps[at] as Step;
  const { event, fates, roles } = step;
  const players = seating(life);
  const points = cellsBetween(life, moment).map(plan.at);
  const ends = (edge: Edge): [Point, Point] =>
    edge.map((player) => points[players.indexOf(player)]) as [Point, Point];
  const latest = event.type === "match" ? life.matches[fates.length - 1] : undefined;

  const lines = fates.map((fate, match) => {
    const edge = life.matches[match] as Edge;
    // A cut line is shown for one step. The last ones stay, since the division counts them.
    if (fate === "trimmed" && isCut(life.steps[at - 1]?.fates[match])) return nothing;
    const isNew = edge === latest;
    return svg`<path class="edge ${isCut(fate) ? "unused" : isNew ? "latest" : fate}"
      opacity=${isNew ? arrival : 1} d=${route(...ends(edge), plan)} />`;
  });
  const cards = players.map((player, seat) => {
    const isLate = seat > life.joins;
    if (isLate && !hasReached(life, at, "hyperpair")) return nothing;
    const { x, y } = points[seat] as Point;
    return svg`<g class="card ${roles[player] ?? ""} ${latest?.includes(player) ? "playing" : ""}"
      opacity=${isLate && event.type === "hyperpair" ? arrival : 1} transform="translate(${x.toFixed(1)} ${y.toFixed(1)})">
      <rect x=${-card.width / 2} y=${-card.height / 2} width=${card.width} height=${card.height} rx="6" />
      <text class="name" y="4.2">${ROSTER.name(player)}</text>
    </g>`;
  });
  const source = latest ? mixPoints(...ends(latest), 0.5) : plan.at([0, 0]);
  const label = `The spider’s players, with each winner above its loser. Matches: ${count(step, "kept")} kept, ${count(step, "returned")} saved for re-use, ${count(step, ...SPENT)} spent. Players dismissed: ${step.dismissed.length}.`;
  return html`<svg class="spider cards" width=${room.width} height=${room.height} viewBox="0 0 ${plan.width} ${plan.height}" role="img" aria-label=${label}>
    <rect class="turf" width=${court.width} height=${court.height} rx="10" />
    ${notes(life, share < 1 ? Math.min(at, from) : at, plan)} ${lines} ${cards} ${tally(life, moment, plan, source)}
  </svg>`;
}
