// The matches of each scheme as a bar. The rivals' stand from the start, as the scores to beat.
import { nothing, type SVGTemplateResult, svg } from "lit";
import { number } from "../../words/format.js";
import { SCHEMES } from "../../words/schemes.js";
import type { Moment, Story } from "./story.js";

/** In pixels. */
const HEADING = 28;
const ROW = 23;
const THICKNESS = 19;
const NAME_ROOM = 34;
const COUNT_ROOM = 46;
const PRAISE_ROOM = NAME_ROOM + COUNT_ROOM + 90;
/** A part of a bar that is shorter than this has no room for its name. */
const NAMED_FROM = 44;

export const BARS_HEIGHT = HEADING + 3 * ROW;

export function bars(
  { scores, winner }: Story,
  { spent, isOver }: Moment,
  width: number,
): SVGTemplateResult {
  const scale = (width - NAME_ROOM - COUNT_ROOM) / Math.max(...scores.map(({ played }) => played));
  const rows = scores.map(({ scheme, played }, row) => {
    const parts: [name: string, played: number][] = scheme === "a2" ? spent : [["", played]];
    let total = 0;
    const drawn = parts.map(([name, count]) => {
      const [x, length] = [NAME_ROOM + total * scale, count * scale];
      total += count;
      const label = length > 3 * NAMED_FROM ? `${name}: ${number(count)}` : name;
      return svg`<rect x=${x} width=${Math.max(0, length - 1.5)} height=${THICKNESS} rx="3" />
        ${name && length > NAMED_FROM ? svg`<text class="part" x=${x + length / 2} y="14">${label}</text>` : nothing}`;
    });
    const { name, colour } = SCHEMES[scheme];
    const isPraised = isOver && scheme === winner.scheme && total * scale < width - PRAISE_ROOM;
    return svg`<g class="bar ${colour}" transform="translate(0 ${HEADING + row * ROW})">
      <text y="15">${name}</text> ${drawn}
      <text class="played" x=${NAME_ROOM + total * scale + 4} y="15">${number(total)}${isPraised ? ", the fewest" : ""}</text>
    </g>`;
  });
  return svg`<text y="20">Matches, on the very same players</text> ${rows}`;
}
