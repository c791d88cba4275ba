// What the game says to the student.
import { html, nothing, type TemplateResult } from "lit";
import { counted, goal, matches, ordinal } from "../../words/format.js";
import type { Standing } from "./standing.js";

export const RULES = html`<div class="panel stack">
  <p>The adversary has no ranking in mind. It gives whichever result draws the game out longest, and never contradicts itself.</p>
  <p>You win by naming a player with <var>i</var> known above and <var>j</var> known below.
    <span class="muted">↑2&nbsp;↓1 means two above and one below. The score is par ÷ matches, times the share of the matches that were not hinted.</span></p>
</div>`;

/** How the game stands, when no one is picked or named. */
function progress({ results, roster, par, needed, ...sizes }: Standing): string {
  const [winner, loser] = results.at(-1) ?? [];
  if (needed === 0 && winner === undefined)
    return "With i = j = 0 anyone will do. Pick a player, and name them.";
  if (winner === undefined || loser === undefined) {
    return `Find a player who is ${goal(sizes)}. Pick two to play a match; the adversary decides who wins. Par is ${par}.`;
  }
  const over = results.length + needed - par;
  const outlook =
    needed === 0
      ? "Someone is now proved mediocre. Pick that player, and name them."
      : over > 0
        ? `The best that you can do now is ${over} over par.`
        : "Par is still within reach.";
  return `${roster.name(winner)} beats ${roster.name(loser)}. ${outlook}`;
}

function victory({ results, hints, par, score }: Standing, name: string): string {
  const over = results.length - par;
  const against =
    over === 0
      ? "That is par: no strategy can promise fewer"
      : `That is ${Math.abs(over)} ${over > 0 ? "over" : "under"} par`;
  const help = hints > 0 ? `, with ${counted(hints, "hint")}` : "";
  if (hints > 0 && hints >= results.length) {
    return `${name} is mediocre, proved in ${matches(results.length)}. ${against}. Start again to try it unaided, for a score.`;
  }
  return `${name} is mediocre, proved in ${matches(results.length)}. ${against}. Score ${Math.round(100 * score)}%${help}.`;
}

function defeat({ i, j }: Standing, name: string, place: number): string {
  const [end, size] = place < i ? ["top", i] : ["bottom", j];
  const where = size === 1 ? `at the very ${end}` : `in the ${end} ${size}`;
  return `${name} is not proved mediocre. The ranking below fits every result, and puts ${name} ${ordinal(place + 1)}: ${where}. Play on.`;
}

export function commentary(standing: Standing): string {
  const { named, ranking, roster } = standing;
  if (named === undefined) return progress(standing);
  const name = roster.name(named);
  return ranking ? defeat(standing, name, ranking.indexOf(named)) : victory(standing, name);
}

export function tally(
  { results, par }: Standing,
  best: number | undefined,
  isPractice: boolean,
): TemplateResult {
  const note = isPractice ? "practice" : best && `best ${Math.round(100 * best)}%`;
  return html`<p><b class="count">${results.length}</b> <span class="muted">par ${par}</span>
    ${note ? html`<span class="muted best">${note}</span>` : nothing}</p>`;
}

export function refutation({ n, i, j, named, roster, ranking }: Standing): unknown {
  if (!ranking) return nothing;
  return html`<ol class="refutation" aria-label="A ranking that fits every result, the best first">
    ${ranking.map((player, place) => {
      const [kind, sign] = place < i ? ["above", "▲"] : place >= n - j ? ["below", "▼"] : ["", ""];
      return html`<li class="${kind} ${player === named ? "named" : ""}"><span>${sign} ${ordinal(place + 1)}</span> ${roster.name(player)}</li>`;
    })}
  </ol>`;
}
