// The worst case and the least mean, against the number of spare players.
import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { type Band, LEFT, type Scale, scaleOf } from "./scale.js";
import type { Point, Series } from "./series.js";
import { description, rounded } from "./words.js";

/** In pixels, from a line to the baseline of a label. */
const ABOVE = -11;
const BELOW = 20;
/** In pixels: the room that the label of a mean needs. */
const VALUE_WIDTH = 46;

function axes({ points, first }: Series, scale: Scale, width: number): SVGTemplateResult {
  const { x, y, bands, floor, ticks, worstY } = scale;
  const tick = (matches: number, at: number): SVGTemplateResult =>
    svg`<path class="grid" d="M${LEFT} ${at}H${width}" />
      <text class="end" x=${LEFT - 10} y=${at + 4}>${matches.toFixed(2)}</text>`;
  const cut = (at: number): SVGTemplateResult =>
    svg`<path class="axis" d="M${LEFT - 6} ${at + 3}l12 -6" />`;
  const band = ({ top, bottom }: Band): SVGTemplateResult =>
    svg`<path class="band" d="M${LEFT} ${top}H${width}V${bottom}H${LEFT}z" />
      <path class="axis" d="M${LEFT} ${top}V${bottom}" />`;
  const [upper, lower] = bands;
  return svg`
    ${bands.map(band)}
    ${upper && lower ? [cut(upper.bottom), cut(lower.top), tick(first.worst, worstY)] : nothing}
    ${ticks.map((matches) => tick(matches, y(matches)))}
    <text class="end strong" x=${LEFT - 4} y=${floor + 19}>Spares</text>
    <text class="end" x=${LEFT - 4} y=${floor + 38}>Players</text>
    ${points.map(
      ({ n, spares }) => svg`<text class="strong" x=${x(spares)} y=${floor + 19}>${spares}</text>
        <text x=${x(spares)} y=${floor + 38}>${n}</text>`,
    )}`;
}

/** The table's worst cases are level, as `tests/rust/mean/table.rs` checks, so they share one height. */
function worstLine({ points, last }: Series, { x, worstY, bands }: Scale): SVGTemplateResult {
  const labels = svg`<text class="name outlined" x=${x(0) - 6} y=${worstY + ABOVE}>Worst case</text>
    ${points.map(({ spares, worst }) => svg`<text class="value outlined" x=${x(spares)} y=${worstY + BELOW}>${worst}</text>`)}`;
  return svg`<g class="worst">
    ${bands.length > 1 ? labels : nothing}
    <path class="line" d="M${x(0)} ${worstY}H${x(last.spares)}" />
    ${points.map(({ spares }) => svg`<rect x=${x(spares) - 5} y=${worstY - 5} width="10" height="10" />`)}
  </g>`;
}

function meanLine(series: Series, { x, y, bands }: Scale): SVGTemplateResult {
  const { points, first, last, saving } = series;
  const path = `M${points.map(({ spares, mean }) => `${x(spares)} ${y(mean)}`).join("L")}`;
  const level = y(first.mean);
  const right = x(last.spares);
  const saved = svg`<path class="saving" d="${path}V${level}z" />
    <path class="level" d="M${x(0)} ${level}H${right}" />
    <text class="value outlined end" x=${right + 6} y=${level + ABOVE}>${rounded(saving)} saved</text>`;
  const column = x(1) - x(0);
  // Only a level line has so many points that their labels are crowded.
  const isCrowded = saving === 0 && column < VALUE_WIDTH;
  const labelled = points.filter(({ spares }) => !isCrowded || spares % 2 === 1);
  const value = ({ spares, mean }: Point): SVGTemplateResult => {
    // A falling line would run through a label that stood right under its first point.
    const shift = spares === 0 && saving > 0 ? Math.max(-20, (VALUE_WIDTH - column) / 2) : 0;
    return svg`<text class="value outlined" x=${x(spares) + shift} y=${y(mean) + BELOW}>${rounded(mean)}</text>`;
  };
  return svg`<g class="mean">
    ${saving > 0 ? saved : nothing}
    <text class="name outlined" x=${x(0) - 6} y=${level + ABOVE}>${bands.length > 1 ? "Mean" : "Worst case and mean"}</text>
    ${labelled.map(value)}
    <path class="line" d=${path} />
    ${points.map(({ spares, mean }) => svg`<circle cx=${x(spares)} cy=${y(mean)} r="5" />`)}
  </g>`;
}

export function chart(series: Series, width: number, height: number): TemplateResult {
  const scale = scaleOf(series, width, height);
  return html`<svg class="lines drawing" viewBox="0 0 ${width} ${height}" role="img" aria-label=${description(series)}>
    ${axes(series, scale, width)} ${worstLine(series, scale)} ${meanLine(series, scale)}
  </svg>`;
}
