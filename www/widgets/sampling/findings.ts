// What the runs of A2 found, in words and in tables.
import { html, nothing, type TemplateResult } from "lit";
import type { Attempt, Bin } from "../../engine/engine.js";
import { number } from "../../words/format.js";
import { crossing, RIVALS, rivalName, SIZES, type Spread, STREAM_IS } from "./scaling.js";

const percents = new Intl.NumberFormat("en-GB", {
  style: "percent",
  minimumSignificantDigits: 3,
  maximumSignificantDigits: 3,
});

/** `failed` has the positions of those of the `trials` that failed. */
export function failureRates(attempt: Attempt, failed: number[], trials: number): TemplateResult {
  return html`<dl class="panel rates">
      <dt>Measured <span class="muted">${number(failed.length)} of ${number(trials)}</span></dt>
      <dd>${trials > 0 ? percents.format(failed.length / trials) : "–"}</dd>
      <dt>Exact <span class="muted">by formula</span></dt><dd>${attempt.failure < 1e-6 ? "< 0.0001%" : percents.format(attempt.failure)}</dd>
      <dt>The paper’s bound <span class="muted">2<var>m</var><sup>−¼</sup></span></dt><dd>${percents.format(attempt.bound)}</dd>
    </dl>
    <p class="muted">Each trial is a real first attempt, with the next seed. The curve is the exact
      distribution, and <var>m</var>&nbsp;=&nbsp;${number(attempt.subset)} is the size of the subset. The paper’s bound uses only
      the mean and the spread, which is why it is so loose.</p>`;
}

/** The first trial is the run on show, so it is passed over. */
export function nextFailure(failed: number[], watch: (trial: number) => void): unknown {
  const next = failed.find((trial) => trial > 0);
  if (next === undefined) return nothing;
  return html`<button type="button" @click=${() => watch(next)}>Watch the next failure ↑</button>`;
}

export function whoIsCheapest(spreads: Spread[], finished: boolean): TemplateResult {
  const aboutStream = html`<p><b class="scheme scheme-stream">Stream</b> is ${STREAM_IS}.</p>`;
  if (!finished)
    return html`<p class="summary">Running, up to ${number(SIZES.at(-1) ?? 0)} players…</p> ${aboutStream}`;
  const found = crossing(spreads);
  const [yao, a2, stream] = spreads.slice(-3).map(({ mean }) => mean.toFixed(2));
  const start = found
    ? html`A2 pays for its spare players, and begins to beat Yao at about <var>n</var>&nbsp;=&nbsp;${number(found.n)}.`
    : nothing;
  return html`<p class="summary">${start} At a million, Yao plays ${yao} times <var>i</var>&nbsp;+&nbsp;<var>j</var>, A2 ${a2}, and Stream ${stream}.</p>
    ${aboutStream}
    <p class="muted">Yao selects by Floyd–Rivest. Each point is the mean of 10 to 500 real
      runs. Each band holds the middle 80% of them.</p>`;
}

function table(summary: string, heads: string[], rows: string[][]): TemplateResult {
  return html`<details><summary>${summary}</summary><table>
    <thead><tr>${heads.map((head) => html`<th scope="col">${head}</th>`)}</tr></thead>
    <tbody>${rows.map(([first, ...rest]) => html`<tr><th scope="row">${first}</th>${rest.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody>
  </table></details>`;
}

export function binTable(bins: Bin[], trials: number): TemplateResult {
  const rows = bins.map(({ from, to, inside, count, chance }) => [
    to - from > 1 ? `${number(from + 1)}–${number(to)}` : number(to),
    inside ? "passes" : "fails",
    number(count),
    (chance * trials).toFixed(1),
  ]);
  return table("The histogram as a table", ["Rank", "Check", "Trials", "Expected"], rows);
}

export function spreadTable(spreads: Spread[]): TemplateResult {
  const rows = SIZES.map((n) => spreads.filter((each) => each.n === n)).flatMap(
    ([first, ...rest]) => {
      if (!first) return [];
      const cells = [first, ...rest].map(
        ({ mean, low, high }) => `${mean.toFixed(3)} (${low.toFixed(2)}–${high.toFixed(2)})`,
      );
      return [[number(first.n), number(first.runs), ...cells]];
    },
  );
  return table("The costs as a table", ["n", "Runs", ...RIVALS.map(rivalName)], rows);
}
