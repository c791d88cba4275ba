// The whole picture: a pure function of a step, and of how much of it has played.
import { html, type TemplateResult } from "lit";
import type { Size } from "../../kit/measure.js";
import { BARS_HEIGHT, bars } from "./bars.js";
import { crowd } from "./crowd.js";
import type { Story } from "./story.js";

/** In pixels. In less height than this the picture is scaled down, so that the dots keep their room. */
const LEAST_HEIGHT = 230;

export function picture(story: Story, step: number, share: number, room: Size): TemplateResult {
  const height = Math.max(room.height, LEAST_HEIGHT);
  const width = (room.width * height) / Math.max(1, room.height);
  const moment = story.moment(step, share);
  const upper = height - BARS_HEIGHT;
  return html`<svg class="picture" viewBox="0 0 ${width} ${height}" role="img"
    aria-label="The players as dots in their true order, and a bar for the matches of each scheme">
    ${crowd(story, moment, { width, height: upper })}
    <g transform="translate(0 ${upper})">${bars(story, moment, width)}</g>
  </svg>`;
}
