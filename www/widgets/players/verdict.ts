// A mediocre player of a list, with the proof.
import { html, nothing, type TemplateResult } from "lit";
import { catalogue, type Edge, sortingBound, type Verdict } from "../../engine/engine.js";
import type { Table } from "../../share/exports.js";
import { clipped, counted, number, ordinal } from "../../words/format.js";

const MOST_LISTED = 100;

/** If a person was the umpire, the true rank and the ties are not known. */
export interface Finding extends Partial<Verdict> {
  player: number;
  comparisons: number;
  names: string[];
  lines: number[];
  /** As they were written; empty if a person was the umpire. */
  scores: string[];
}

export function proofTable({ proof, names, lines }: Finding): Table {
  const rows = (proof?.matches ?? []).map((match) =>
    match.flatMap((player) => [names[player] ?? "", lines[player] ?? 0]),
  );
  return [["winner", "winner_line", "loser", "loser_line"], ...rows];
}

function ties({ hasTies, levelWithAnswer = 0 }: Finding): string {
  if (!hasTies) return "";
  const shared =
    levelWithAnswer > 0
      ? `${counted(levelWithAnswer, "other")} ${levelWithAnswer === 1 ? "has" : "have"} the same score. `
      : "";
  return `${shared}Of equal scores the later line counts as better, so “better” here means “no worse”.`;
}

/** `more` stands between the answer and its proof. */
export function verdict(
  finding: Finding,
  { i, j }: { i: number; j: number },
  more?: unknown,
): TemplateResult {
  const { player, comparisons, rank, proof, names, lines, scores } = finding;
  const name = (who: number): string => clipped(names[who] ?? "", 60);
  const side = (
    title: string,
    kind: string,
    links: Edge[],
  ): TemplateResult => html`<div class=${kind}>
    <h4>${title}</h4>
    <ul tabindex="0" aria-label=${title}>
      ${links.slice(0, MOST_LISTED).map(([winner, loser]) => (kind === "above" ? html`<li><b>${name(winner)}</b> beat ${name(loser)}</li>` : html`<li><b>${name(loser)}</b> lost to ${name(winner)}</li>`))}
      ${links.length > MOST_LISTED ? html`<li class="muted">and ${number(links.length - MOST_LISTED)} more, which Share saves as CSV</li>` : nothing}
    </ul>
  </div>`;
  const [unit, units] = scores.length > 0 ? ["match", "matches"] : ["question", "questions"];
  const facts = [
    `line ${number(lines[player] ?? 0)}`,
    scores[player] && `score ${scores[player]}`,
    rank && `${ordinal(rank)} of ${number(names.length)}`,
  ];
  return html`<div class="stack verdict">
    <div role="status">
      <p class="answer">★ <b>${name(player)}</b> <span class="muted">${facts.filter(Boolean).join(", ")}</span></p>
      <p>Found in <b>${counted(comparisons, unit, units)}</b>. Sorting all ${number(names.length)} would need at least
        <b>${number(sortingBound(names.length))}</b> in the worst case. ${i + j === 0 ? "With no one ruled out at the top or the bottom, anyone will do." : ties(finding)}</p>
    </div>
    ${more}
    ${
      proof
        ? html`<div class="proof">
            ${side(`▲ ${number(i)} proved better`, "above", proof.matches.slice(0, i))}
            ${side(`▼ ${number(j)} proved worse`, "below", proof.matches.slice(i))}
          </div>`
        : html`<p class="muted">The proof is kept only for lists of up to ${number(catalogue().mostTracedPlayers)}.</p>`
    }
  </div>`;
}
