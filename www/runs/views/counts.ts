// Too many players to draw: the phases, with their players and matches.
import { html, nothing, type TemplateResult } from "lit";
import type { Phase } from "../../engine/engine.js";
import { counted, matches, number } from "../../words/format.js";
import { MOST_DRAWN } from "../../words/roster.js";
import type { Replay } from "../replay.js";
import type { Moment, View } from "./view.js";

const TITLES: Record<Phase, string> = {
  pairing: "Pairing",
  selection: "Selection from the pool",
  sample: "Selection from the sample",
  sweep: "Sweep",
};

export class CountsView implements View {
  readonly height = 0;

  constructor(private readonly replay: Replay) {}

  render({ step }: Moment): TemplateResult {
    const { steps, last, instance, outcome } = this.replay;
    const { n, i, j } = instance;
    const percent = (part: number, whole: number): string => `${(100 * part) / (whole || 1)}%`;
    const stages = steps.map(({ event }, at) => {
      if (event.type !== "stage") return nothing;
      const { phase, players, start } = event.stage;
      return html`<div class="stage ${at > step ? "to-come" : ""}">
        <p><b>${TITLES[phase]}</b> <span class="muted">among ${counted(players, "player")}</span></p>
        <p>${at > step ? "" : matches(event.played)}</p>
        <div class="bar"><div class="fill" .style=${`left: ${percent(start, outcome.comparisons)};
          width: ${percent(at > step ? 0 : event.played, outcome.comparisons)}`}></div></div>
      </div>`;
    });
    const rank = step === last ? outcome.rank : undefined;
    return html`<div class="counts stack">
      <p class="muted">Past ${number(MOST_DRAWN)} players the court counts, and does not draw.</p>
      ${stages}
      <div class="stage">
        <p><b>The true ranking</b> <span class="muted">best on the left</span></p>
        <p>${rank ? `★ rank ${number(rank)}` : ""}</p>
        <div class="ranking">
          <div class="above" .style=${`width: ${percent(i, n)}`}></div>
          <div class="below" .style=${`width: ${percent(j, n)}`}></div>
          ${rank ? html`<div class="needle" .style=${`left: ${percent(rank - 0.5, n)}`}></div>` : nothing}
        </div>
        <p class="muted">▲ top ${number(i)}</p>
        <p class="muted">▼ bottom ${number(j)}</p>
      </div>
    </div>`;
  }
}
