// The two curves, with a marker that can be dragged. They are drawn by hand, so that the first screen
// need not wait for the chart library.
import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { pointerIn } from "../../diagram/pick.js";
import { costs, PAPERS_MODEL, papersCurves, type Sizes } from "../../engine/engine.js";
import type { Size } from "../../kit/measure.js";
import { moveFor } from "../../kit/slider.js";
import { sizesOf } from "../../words/format.js";
import { alphaOf, placesFor } from "./place.js";

/** In pixels, around the plot. */
const MARGIN = { left: 30, right: 14, top: 30, bottom: 52 };
const MOST_ALPHA = 1 / 3;
const COSTS = { least: 0.94, most: 2.42 };
/** The α at which the curves are named. */
const NAMED_AT = 0.3;

type Curve = "scheme" | "yao";

/** With no one ruled out at the top, both schemes play one knockout. */
export function costsAt(alpha: number): Record<Curve, number> {
  return alpha > 0 ? costs(alpha, PAPERS_MODEL) : { scheme: 1, yao: 1 };
}

export function chart(
  sizes: Sizes,
  { width, height }: Size,
  move: (to: Sizes) => void,
): TemplateResult {
  const [right, floor] = [width - MARGIN.right, height - MARGIN.bottom];
  const x = (alpha: number): number => MARGIN.left + (alpha / MOST_ALPHA) * (right - MARGIN.left);
  const y = (cost: number): number =>
    floor - ((cost - COSTS.least) / (COSTS.most - COSTS.least)) * (floor - MARGIN.top);
  const points = (curve: Curve): string[] =>
    papersCurves().map(
      (segment) => `${x(segment.alpha[1]).toFixed(1)} ${y(segment[curve][1]).toFixed(1)}`,
    );
  const name = (curve: Curve, text: string, offset: number): SVGTemplateResult =>
    svg`<text class="name outlined" x=${x(NAMED_AT)} y=${y(costsAt(NAMED_AT)[curve]) + offset}><tspan class="symbol">c</tspan><tspan dy="4" class="subscript">${text}</tspan></text>`;
  const marker = (at: number): SVGTemplateResult => {
    const { scheme, yao } = costsAt(at);
    return svg`<path class="stem" d="M${x(at)} ${floor}V${y(yao)}" />
      <circle class="point scheme-yao" cx=${x(at)} cy=${y(yao)} r="5" />
      <circle class="point scheme-a1" cx=${x(at)} cy=${y(scheme)} r="5" />
      <g class="marker" transform="translate(${x(at)} ${floor})"><circle r="11" /><path d="M-7.5 -8q7 8 0 16M7.5 -8q-7 8 0 16" /></g>`;
  };

  const alpha = alphaOf(sizes);
  const places = placesFor(sizes.n);
  const nearest = (to: number): number =>
    Math.max(1, Math.min(places.length, Math.round(to * sizes.n))) - 1;
  const goTo = (place: Sizes | undefined): void => {
    if (place && sizesOf(place) !== sizesOf(sizes)) move(place);
  };
  const dragged = (event: PointerEvent): void => {
    const drawing = event.currentTarget as Element;
    // A finger that lands on the chart may be about to scroll, so it waits for a drag or a tap.
    if (event.type === "pointerdown") drawing.setPointerCapture(event.pointerId);
    if (event.type === "pointerdown" || !drawing.hasPointerCapture(event.pointerId)) return;
    const share = (pointerIn(event, width).x - MARGIN.left) / (right - MARGIN.left);
    goTo(places[nearest(share * MOST_ALPHA)]);
  };
  const pressed = (event: KeyboardEvent): void => {
    const by = moveFor(event.key, 3, places.length);
    if (by === undefined) return;
    event.preventDefault();
    goTo(places[nearest((nearest(alpha ?? MOST_ALPHA) + 1 + by) / sizes.n)]);
  };
  return html`<svg class="curves drawing" viewBox="0 0 ${width} ${height}" role="slider" tabindex="0"
    aria-label="The target’s place on the curves" aria-valuemin="0" aria-valuemax=${MOST_ALPHA}
    aria-valuenow=${alpha ?? MOST_ALPHA} aria-valuetext=${sizesOf(sizes)}
    @pointerdown=${dragged} @pointermove=${dragged} @pointerup=${dragged} @keydown=${pressed}>
    <text class="title" y="19">Matches per player, in a huge crowd</text>
    ${[1, 1.5, 2].map((cost) => svg`<path class="grid" d="M${x(0)} ${y(cost)}H${right}" /><text class="end" x=${x(0) - 6} y=${y(cost) + 4}>${cost}</text>`)}
    <path class="saving" d="M${[...points("yao"), ...points("scheme").reverse()].join("L")}z" />
    <g class="scheme-yao"><path class="curve" d="M${points("yao").join("L")}" />${name("yao", "Yao", -20)}</g>
    <g class="scheme-a1"><path class="curve" d="M${points("scheme").join("L")}" />${name("scheme", "A1", 22)}</g>
    <path class="rail" d="M${x(0)} ${floor}H${right}" />
    ${places.map(({ n, i }) => svg`<circle class="stop" cx=${x(i / n)} cy=${floor} r="2" />`)}
    ${[0, 10, 20, 30].map((tick) => svg`<text x=${x(tick / 100)} y=${floor + 28}>${tick}%</text>`)}
    <text x=${width / 2} y=${height - 6}>Ruled out at the ${sizes.i > sizes.j ? "bottom" : "top"}. Drag the ball.</text>
    ${alpha === undefined ? nothing : marker(alpha)}
  </svg>`;
}
