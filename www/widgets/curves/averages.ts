// A2's mean cost on the curves' own instances, measured by real runs.
import { html, type TemplateResult } from "lit";
import {
  a2Attempt,
  costs,
  instancesAlong,
  type Model,
  type Sizes,
  spread,
} from "../../engine/engine.js";
import type { Work } from "../../kit/controllers/job.js";
import type { Table } from "../../share/exports.js";
import { listed, number } from "../../words/format.js";
import { costSymbol, fourPlaces } from "./tables.js";

/** The counts hardly vary among a million players, so a few runs are enough there. */
const CROWDS = [
  { n: 2000, runs: 200 },
  { n: 1_000_000, runs: 3 },
];
/** The means lie nearly on a straight line, so a few values of α show it. */
const POINTS = 4;

/** The mean of A2's matches ÷ n. */
export interface Average {
  alpha: number;
  n: number;
  runs: number;
  mean: number;
}

/** At a small α there are too few spare players, and A2 would give way to Yao's scheme. */
function instancesWithRoom(n: number): Sizes[] {
  const all = instancesAlong(n, 2)
    .filter(({ i, j }) => a2Attempt(i, j).subset <= n)
    .sort((a, b) => a.i - b.i);
  const kept = Array.from({ length: POINTS }, (_, at) =>
    Math.round((at * (all.length - 1)) / (POINTS - 1)),
  );
  return all.filter((_, at) => kept.includes(at));
}

export const runAverages: Work<Average> = async function* (tasks) {
  for (const { n, runs } of CROWDS) {
    for (const sizes of instancesWithRoom(n)) {
      const counts = await tasks.matches(
        { ...sizes, scheme: "a2", selector: "dor-zwick", groupSize: 2, seed: 1, order: "random" },
        runs,
      );
      yield [{ alpha: sizes.i / n, n, runs, mean: spread(counts, n).mean }];
    }
  }
};

/** The averages for each n, from the smallest n up. */
export function linesOf(averages: Average[]): Average[][] {
  return CROWDS.map(({ n }) => averages.filter((each) => each.n === n));
}

/** The height at `alpha` of the line for the largest n, if it reaches there. */
export function averageAt(averages: Average[], alpha: number): number | undefined {
  const line = linesOf(averages).at(-1) ?? [];
  const to = line.find((each) => each.alpha >= alpha);
  const from = line.findLast((each) => each.alpha <= alpha);
  if (!from || !to) return undefined;
  return from.mean + ((to.mean - from.mean) * (alpha - from.alpha)) / (to.alpha - from.alpha || 1);
}

export function howMeasured(): string {
  const crowds = CROWDS.map(({ n, runs }) => `${runs} runs at n\u00a0=\u00a0${number(n)}`);
  return `A2’s points are the means of ${listed(crowds)}.`;
}

export function averagesData(averages: Average[], model: Model): Table {
  const rows = averages.map(({ alpha, n, runs, mean }) => {
    const { scheme, yao } = costs(alpha, model);
    return [alpha, n, runs, mean, scheme, yao].map((value) => Number(value.toFixed(10)));
  });
  return [["alpha", "n", "runs", "a2_mean", "c_a1", "c_yao"], ...rows];
}

export function averagesTable(averages: Average[], model: Model): TemplateResult {
  const heads = [html`<var>α</var>`, html`<var>n</var>`, "A2", costSymbol("A1"), costSymbol("Yao")];
  return html`<details class="fold counted">
    <summary>A2’s averages as a table</summary>
    <table>
      <caption>Matches ÷ n. ${howMeasured()}</caption>
      <thead><tr>${heads.map((head) => html`<th scope="col">${head}</th>`)}</tr></thead>
      <tbody>${averages.map(({ alpha, n, mean }) => {
        const { scheme, yao } = costs(alpha, model);
        return html`<tr><th scope="row">${alpha}</th><td>${number(n)}</td>
          ${[mean, scheme, yao].map((cost) => html`<td>${fourPlaces(cost)}</td>`)}</tr>`;
      })}</tbody>
    </table>
  </details>`;
}
