// The players whom a scheme takes, each in the part that they play in its proof.
import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import type { Sizes, Take } from "../../engine/engine.js";
import { counted, number } from "../../words/format.js";
import { SCHEMES } from "../../words/schemes.js";

type Part = "above" | "answer" | "below" | "wasted" | "unused";

const PARTS: Record<Part, [sign: string, meaning: string]> = {
  above: ["▲", "above the answer"],
  answer: ["★", "the answer"],
  below: ["▼", "below it"],
  wasted: ["×", "wasted"],
  unused: ["", "not needed"],
};

/** In pixels: the most room for a player, the least in which one has a sign, and the pool's margin. */
const LARGEST = 36;
const ROOM_FOR_SIGN = 14;
const MARGIN = 3;

/** A member of the pool, and their partner if they have one. */
type Column = [member: Part, partner?: Part | undefined];

/** From the strongest member of the pool to the weakest. If i > j, losers form A1's pool. */
function columnsOf({ i, j }: Sizes, { pool, pairs }: Take): Column[] {
  const [near, far]: [Part, Part] = i > j ? ["below", "above"] : ["above", "below"];
  const few = Math.min(i, j);
  const columns = Array.from({ length: pool }, (_, at): Column => {
    const member = at < few ? near : at === few ? "answer" : far;
    const partner = at < few ? "wasted" : far;
    return [member, at < pairs ? partner : undefined];
  });
  return i > j ? columns.reverse() : columns;
}

function token(part: Part, x: number, y: number, pitch: number): SVGTemplateResult {
  const sign = svg`<text x=${x} y=${y + 0.14 * pitch} font-size=${0.4 * pitch}>${PARTS[part][0]}</text>`;
  return svg`<g class="token ${part}"><circle cx=${x} cy=${y} r=${0.4 * pitch} />${pitch < ROOM_FOR_SIGN ? nothing : sign}</g>`;
}

export function squad(
  scheme: "yao" | "a1",
  sizes: Sizes,
  take: Take,
  width: number,
  largest = LARGEST,
): TemplateResult {
  const { name, colour } = SCHEMES[scheme];
  const { n, i, j } = sizes;
  const pitch = Math.min(largest, (width - 4 * MARGIN) / n);
  const height = (scheme === "yao" ? 1 : 2.3) * pitch + 2 * MARGIN;
  const rows = [MARGIN + pitch / 2, height - MARGIN - pitch / 2];
  const [poolRow = 0, partnerRow = 0] = i > j ? rows.reverse() : rows;
  const x = (column: number): number => MARGIN + (column + 0.5) * pitch;
  const unused = Array.from({ length: Math.max(0, n - take.players) }, (_, at) =>
    token("unused", x(take.pool + at) + 2 * MARGIN, poolRow, pitch),
  );
  const short = take.players > n;
  const pool = `a pool of ${number(take.pool)}`;
  const detail = short
    ? `There are only ${number(n)}.`
    : take.pairs > 0
      ? `${counted(take.pairs, "pair")}, and ${pool}`
      : pool;
  return html`<div class="squad ${colour} ${short ? "short" : ""}">
    <p><b class="scheme">${name} ${short ? "would need" : "takes"} ${counted(take.players, "player")}${short ? "." : ":"}</b> ${detail}</p>
    <svg viewBox="0 0 ${width} ${height}" aria-hidden="true">
      <rect class="pool" x="1" y=${poolRow - pitch / 2 - MARGIN + 1} width=${take.pool * pitch + 2 * MARGIN - 2}
        height=${pitch + 2 * MARGIN - 2} rx=${pitch / 2} />
      ${columnsOf(sizes, take).map(([member, partner], at) => [
        partner && svg`<path class="pairing" d="M${x(at)} ${poolRow}V${partnerRow}" />`,
        partner && token(partner, x(at), partnerRow, pitch),
        token(member, x(at), poolRow, pitch),
      ])}
      ${unused}
    </svg>
  </div>`;
}

export function legend(): TemplateResult {
  const item = (part: Part): TemplateResult =>
    html`<span><svg viewBox="0 0 20 20" aria-hidden="true">${token(part, 10, 10, 22)}</svg>${PARTS[part][1]}</span>`;
  return html`<p class="row muted parts">${(Object.keys(PARTS) as Part[]).map(item)}</p>`;
}
