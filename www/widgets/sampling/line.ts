// The line of ranks: a pure function of a scene, and of how much of it has played.
import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import type { Try } from "../../diagram/attempts.js";
import { eased } from "../../diagram/tween.js";
import type { Entry } from "../../kit/legend.js";
import { number } from "../../words/format.js";
import { type Film, MOST_DOTS, type Scene } from "./film.js";

export const LINE_LEGEND: Entry[] = [
  ["A tick is a player, the best on the left"],
  ["a draw of the sample", { shape: "dot", fill: "ink" }],
  ["known to be above the candidate", { shape: "square", fill: "above-line" }],
  ["known to be below", { shape: "square", fill: "below-line" }],
];

const LINE_HEIGHT = 250;
/** The line is scaled to a given height, but no further than leaves it this much width to draw in. */
const LEAST_WIDTH = 330;
const LARGEST_SCALE = 1.4;
const MARGIN = 14;
/** The middle of the row of players, and half its height. */
const ROW = 140;
const HALF = 15;
/** Pixels for each player drawn. Where there are more players, a regular few stand for all. */
const TICK_ROOM = 2.5;

type Side = "above" | "below" | "unknown";

/** How far the picture has got through each part, from 0 to 1. */
function progress({ part }: Scene, share: number): Record<Scene["part"], number> {
  const order = ["start", "subset", "sample", "candidate", "sweep", "check"] as const;
  const done = order.map((each, at) => [
    each,
    each === part ? share : Number(at < order.indexOf(part)),
  ]);
  return Object.fromEntries(done);
}

/** `share` is how much of the step has played. */
export function lineOfRanks(
  film: Film,
  step: number,
  share: number,
  width: number,
  height?: number,
): TemplateResult {
  const scale = height ? Math.min(height / LINE_HEIGHT, width / LEAST_WIDTH, LARGEST_SCALE) : 1;
  return html`<svg class="line" viewBox="0 0 ${width / scale} ${LINE_HEIGHT}" role="img"
    aria-label="The players in their true order, the best on the left">${line(film, film.scene(step), share, width / scale)}</svg>`;
}

function line(film: Film, scene: Scene, share: number, width: number): SVGTemplateResult {
  const { n, i, j } = film.instance;
  const { subset } = film.attempt;
  const now = film.tries[scene.at] as Try;
  const done = progress(scene, share);
  const across = width - 2 * MARGIN;
  const x = (place: number): number => MARGIN + ((place + 0.5) / subset) * across;
  // The others leave first, and then the subset closes up.
  const leaving = eased(2 * done.subset);
  const closing = eased(2 * done.subset - 1);
  const size = n + (subset - n) * closing;
  const left = MARGIN + (i / size) * across;
  const right = width - MARGIN - (j / size) * across;

  const placed = new Set([
    ...(done.candidate > 0.6 ? now.draws : []),
    ...now.swept.slice(0, Math.floor(done.sweep * now.swept.length)),
  ]);
  placed.delete(now.candidate);
  const sideOf = (place: number): Side =>
    !placed.has(place) ? "unknown" : place < now.candidate ? "above" : "below";
  const above = [...placed].filter((place) => place < now.candidate).length;

  const ticks: Record<Side | "out", string> = { above: "", below: "", unknown: "", out: "" };
  const every = Math.ceil((n * TICK_ROOM) / across);
  film.inSubset.forEach((place, overall) => {
    const from = MARGIN + ((overall + 0.5) / n) * across;
    if (place === undefined) {
      if (overall % every === 0)
        ticks.out += `M${from.toFixed(1)} ${ROW - HALF + 40 * leaving}v${2 * HALF}`;
    } else if (place % every === 0) {
      const side = sideOf(place);
      const lift = { above: -7, below: 7, unknown: 0 }[side];
      ticks[side] +=
        `M${(from + (x(place) - from) * closing).toFixed(1)} ${ROW - HALF + lift}v${2 * HALF}`;
    }
  });

  return svg`
    <rect class="zone above" x=${MARGIN} y=${ROW - 26} width=${left - MARGIN} height="52" />
    <rect class="zone below" x=${right} y=${ROW - 26} width=${width - MARGIN - right} height="52" />
    <rect class="window" x=${left} y=${ROW - 26} width=${right - left} height="52" />
    ${Object.entries(ticks).map(
      ([side, path]) =>
        svg`<path class="ticks ${side}" d=${path} opacity=${side === "out" ? 1 - leaving : 1} />`,
    )}
    <text x=${MARGIN} y=${ROW + 42}>▲ top ${number(i)}</text>
    <text x=${width - MARGIN} y=${ROW + 42} text-anchor="end">▼ bottom ${number(j)}</text>
    <text class="window-label" x=${Math.max(112, Math.min(width - 138, (left + right) / 2))} y=${ROW + 42}>${closing < 1 ? "mediocre" : "window"}</text>
    ${dots(now, done, x, across)}
    ${film.tries.slice(0, scene.at).map(({ candidate }) => svg`<text class="missed" x=${x(candidate)} y=${ROW + 6}>✕</text>`)}
    ${done.candidate > 0.6 ? candidateMark(now, done, x(now.candidate), width) : nothing}
    ${meter("above", above, i, MARGIN, across / 2 - 8)}
    ${meter("below", placed.size - above, j, width / 2 + 8, across / 2 - 8)}`;
}

/** The sample, heaped above the line in the order drawn. */
function dots(
  { draws, candidate }: Try,
  done: Record<Scene["part"], number>,
  x: (place: number) => number,
  across: number,
): SVGTemplateResult[] {
  const shown = draws.slice(0, MOST_DOTS);
  const pitch = Math.max(4, Math.min(10, (1.6 * across) / shown.length));
  const heaps = new Map<number, number>();
  return shown.flatMap((place, at) => {
    const column = Math.floor(x(place) / pitch);
    const height = heaps.get(column) ?? 0;
    heaps.set(column, height + 1);
    const risen = eased((done.sample - (0.8 * at) / shown.length) / 0.2);
    if (risen === 0) return [];
    const y = ROW + (-34 - height * pitch) * risen;
    const side =
      done.candidate <= 0.6
        ? ""
        : place < candidate
          ? "above"
          : place > candidate
            ? "below"
            : "candidate";
    return [
      svg`<circle class="draw ${side}" cx=${(column + 0.5) * pitch} cy=${y} r=${0.44 * pitch} />`,
    ];
  });
}

function candidateMark(
  { passed }: Try,
  done: Record<Scene["part"], number>,
  x: number,
  width: number,
): SVGTemplateResult {
  const [kind, text] =
    done.check === 0
      ? ["", "candidate"]
      : passed
        ? ["", "✓ in the window"]
        : ["failed", "✕ missed"];
  const half = 9 + 3.8 * text.length;
  const centre = Math.max(half + 2, Math.min(width - half - 2, x));
  return svg`<g class="candidate-mark ${kind}">
    <path d="M${x} 30V${30 + (ROW - 4) * eased((done.candidate - 0.6) / 0.4)}" />
    <rect x=${centre - half} y="10" width=${2 * half} height="22" rx="6" />
    <text x=${centre} y="25.5">${text}</text>
  </g>`;
}

/** How many are known on one side, against how many must be. */
function meter(
  side: Side,
  known: number,
  needed: number,
  x: number,
  width: number,
): SVGTemplateResult {
  return svg`<text class="known" x=${x} y=${ROW + 76}>${number(known)}/${number(needed)} ${side}${known >= needed ? " ✓" : ""}</text>
    <rect class="trough" x=${x} y=${ROW + 84} width=${width} height="8" rx="4" />
    <rect class="level ${side}" x=${x} y=${ROW + 84} width=${width * (known >= needed ? 1 : known / needed)} height="8" rx="4" />`;
}
