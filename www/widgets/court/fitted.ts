// The court in a frame or on a screen of a fixed size.
import { html, nothing, type TemplateResult } from "lit";
import type { Playback } from "../../kit/controllers/playback.js";
import type { Form } from "../../kit/fields.js";
import type { Fitted } from "../../kit/layouts.js";
import type { Size } from "../../kit/measure.js";
import { transport } from "../../kit/transport.js";
import { algorithms } from "../../runs/algorithm.js";
import type { Lanes, Scene } from "../../runs/lanes.js";
import { lastingLegend } from "../../runs/legend.js";
import { verdict } from "../../runs/verdict.js";
import { SCHEMES } from "../../words/schemes.js";

/** From this width, full screen has a column for the steps, the verdict and the legend. */
const ROOM_FOR_NOTES = 800;
const NOTES_WIDTH = 250;
const NOTES_GAP = 16;
/** In pixels before scaling: the smallest name that is easy to read nearby, and from the back of a room. */
const LEGIBLE = { framed: 10, projected: 15 };

export interface Stage {
  lanes: Lanes;
  scene: Scene;
  form: Form;
  playback: Playback;
  /** What is said above the picture, if anything. */
  status: unknown;
  /** Whether a long run is under way, so that the picture is an older one. */
  isBusy: boolean;
  isJudged: boolean;
  projected: boolean;
  room: Size;
  width: number;
  picture: Size | undefined;
}

export function fittedCourt(stage: Stage): Fitted {
  const { lanes, scene, room, picture, projected, width } = stage;
  const { show, step } = scene;
  const hasNotes = projected && width >= ROOM_FOR_NOTES;
  const legible = LEGIBLE[projected ? "projected" : "framed"];
  const lanesWidth = hasNotes ? width - NOTES_WIDTH - NOTES_GAP : width;
  const pictures = lanes.fitted(scene, lanesWidth, { room, picture, legible });
  const legend = show.style === "counts" ? nothing : lastingLegend(show, lanes.look, !hasNotes);
  const judgement = stage.isJudged
    ? html`<p class="verdict" tabindex="0">${verdict(show)}</p>`
    : nothing;
  const steps = projected
    ? html`<div class="steps" tabindex="0">${algorithms(show, step)}</div>`
    : nothing;
  const notes = (): TemplateResult =>
    html`<div class="notes" .style=${`width: ${NOTES_WIDTH}px`}>${steps} ${judgement} ${legend}</div>`;
  const figure = html`${stage.status}
    <div class="theatre ${hasNotes ? "noted" : ""} ${stage.isJudged ? "judged" : ""}" ?inert=${stage.isBusy}
      .style=${`column-gap: ${NOTES_GAP}px`}>
      ${pictures} ${hasNotes ? notes() : [judgement, steps]}
    </div>
    <div .style=${`width: ${lanesWidth}px`}>${transport(stage.form, stage.playback, lanesWidth < 600 ? "least" : "jumps")}</div>`;
  return {
    figure,
    colour: SCHEMES[show.own.outcome.scheme].colour,
    foot: hasNotes ? nothing : legend,
    leavesCorner: hasNotes,
  };
}
