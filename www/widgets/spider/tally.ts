// The running count: a ball for each match, in the row of its fate, and at the end the division.

import { svg, type TemplateResult } from "lit";
import type { Point } from "../../diagram/layout.js";
import { eased, mixPoints } from "../../diagram/tween.js";
import type { Moment, Plan } from "./layout.js";
import { count, type Life, SPENT, type Step } from "./life.js";
import { largeRun, price, ROWS } from "./words.js";

/** A ball that changes rows joins the end of its new one, so those who are there stay put. */
function placeOf({ steps }: Life, step: number, match: number, plan: Plan): Point | undefined {
  const { fates } = steps[step] as Step;
  const fate = fates[match];
  if (!fate) return undefined;
  const since = (each: number): number => steps.findIndex((one) => one.fates[each] === fate);
  const row = [...fates.keys()].filter((each) => fates[each] === fate);
  return plan.ball(fate, row.sort((a, b) => since(a) - since(b)).indexOf(match));
}

/** At the end a rule rises from the last player, against which each row of spent matches is measured. */
function division(step: Step, plan: Plan): TemplateResult {
  const { x, y, line } = plan.tally;
  const [left, baseline] = [x + 8, y + 9 * line + 5];
  if (step.event.type !== "total") {
    return svg`<text class="remark" x=${left} y=${baseline}>matches spent ÷ players dismissed = ?</text>`;
  }
  const players = step.dismissed.length;
  const [top, foot] = [plan.ball("trimmed", players - 0.5), plan.ball("dismissed", players - 0.5)];
  return svg`<path class="rule" d="M${top.x} ${top.y - 9}V${foot.y + 8}" />
    <text class="remark" x=${top.x - 34} y=${y + 3.5 * line + 4.5}>1 per player</text>
    <text class="division" x=${left} y=${baseline}>${count(step, ...SPENT)} spent ÷ ${players} players = ${price(step)} each</text>
    <text class="remark" x=${left} y=${baseline + line}>${largeRun()} each.</text>`;
}

/** A new ball comes from `source`, the middle of its line on the court. */
export function tally(
  life: Life,
  { at, from, share }: Moment,
  plan: Plan,
  source: Point,
): TemplateResult {
  const step = life.steps[at] as Step;
  const { x, y, width, line, ball } = plan.tally;
  const rows = (Object.keys(ROWS) as (keyof typeof ROWS)[]).map((row) => {
    const total = row === "dismissed" ? step.dismissed.length : count(step, row);
    const baseline = plan.ball(row, 0).y + 4.5;
    return svg`<text class="total" x=${x + 26} y=${baseline}>${total}</text>
      <text x=${x + 32} y=${baseline}>${ROWS[row]}</text>`;
  });
  const players = step.dismissed.map((player, place) => {
    const centre = plan.ball("dismissed", place);
    return svg`<g class="card ${step.roles[player]}"><rect x=${centre.x - 6} y=${centre.y - 7} width="12" height="14" rx="3" /></g>`;
  });
  const balls = step.fates.map((fate, match) => {
    const start = placeOf(life, from, match, plan) ?? source;
    const now = mixPoints(start, placeOf(life, at, match, plan) as Point, eased(share));
    return svg`<circle class="ball ${fate}" cx=${now.x} cy=${now.y} r=${0.4 * ball} />`;
  });
  return svg`<g class="tally">
    <rect class="spent" x=${x} y=${y + 2.9 * line} width=${width} height=${4.1 * line} rx="8" />
    <text class="heading" x=${x + 8} y=${y + 3.5 * line + 4.5}>Matches spent: ${count(step, ...SPENT)}</text>
    ${rows} ${players} ${balls} ${division(step, plan)}
  </g>`;
}
