// The court on which each match is played, seen from the side. It stands above the diagram, so that
// no one has to make way for the two who meet.
import { nothing, type SVGTemplateResult, svg } from "lit";
import type { Point } from "../../diagram/layout.js";

/** In pixels: the line for the players' names. */
const NAMES = 17;
/** Lengths on the court run from −1 to 1, and depths from 0 at the far side to 1 at the near. */
const BASELINE = 0.86;
const SERVICE_LINE = 0.54;
const TRAMLINE = 0.13;

export interface Match {
  /** The names of the players on the left and on the right. */
  names: [string, string];
  winner: 0 | 1;
  /** From 0 to 1 while the ball is in play. It is `undefined` once the match is over. */
  rally: number | undefined;
}

/** The height of the court in a picture of this size. */
export function courtHeight(width: number, height = Number.POSITIVE_INFINITY): number {
  return Math.round(Math.max(46, Math.min(118, 0.27 * width, 0.33 * height)));
}

/** `height` is that of the court alone. */
export function tennisCourt(width: number, height: number, match?: Match): SVGTemplateResult {
  const tall = height - NAMES;
  const half = Math.min(0.44 * width, 2.5 * height);
  const ground = (along: number, depth: number, lift = 0): Point => ({
    x: width / 2 + along * half * (0.84 + 0.16 * depth),
    y: NAMES + tall * (0.3 + 0.66 * depth - lift),
  });
  const path = (...points: Point[]): string =>
    `M${points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;
  const box = (end: number, side: number): string =>
    `${path(ground(-end, side), ground(end, side), ground(end, 1 - side), ground(-end, 1 - side))}z`;
  const centreLine = path(ground(-SERVICE_LINE, 0.5), ground(SERVICE_LINE, 0.5));
  // From straight ahead the net would be only a line, so it is turned a little.
  const turn = (0.17 * tall) / half;
  const net = [
    ground(turn, -0.05),
    ground(turn, -0.05, 0.3),
    ground(-turn, 1.03, 0.33),
    ground(-turn, 1.03),
  ];
  const player = (side: 0 | 1, { names, winner, rally }: Match): SVGTemplateResult => {
    const facing = side === 0 ? 1 : -1;
    const { x, y } = ground(-facing * BASELINE, 0.55);
    const outcome = rally !== undefined ? "" : side === winner ? "won" : "lost";
    // The loser serves, and the winner returns half-way through the rally.
    const swing =
      rally === undefined ? 0 : Math.max(0, 1 - 5 * Math.abs(rally - (side === winner ? 0.5 : 0)));
    return svg`<g class="contender ${outcome}">
      <text x=${width / 2 - facing * half} y="15" text-anchor=${side === 0 ? "start" : "end"}>${names[side]}${outcome === "won" && half > 90 ? " wins" : ""}</text>
      <g transform="translate(${x} ${y}) scale(${(facing * tall) / 62} ${tall / 62})">${figure(outcome, swing)}</g>
    </g>`;
  };
  const ball = ({ winner, rally = 0 }: Match): SVGTemplateResult => {
    const stroke = (2 * rally) % 1;
    const towardsWinner = rally < 0.5 ? -0.74 + 1.48 * stroke : 0.74 - 1.8 * stroke;
    const along = winner === 1 ? towardsWinner : -towardsWinner;
    // The return goes wide of the loser, and comes down in the corner.
    const [depth, fall] = rally < 0.5 ? [0.55, 0] : [0.55 + 0.3 * stroke, 0.26 * stroke];
    const shadow = ground(along, depth);
    const { x, y } = ground(along, depth, 0.28 + 1.3 * stroke * (1 - stroke) - fall);
    const radius = Math.max(3, 0.055 * tall);
    return svg`<ellipse class="shadow" cx=${shadow.x} cy=${shadow.y} rx=${radius} ry=${0.4 * radius} />
      <circle class="ball" cx=${x} cy=${y} r=${radius} />`;
  };
  return svg`<path class="surface" d=${box(1, 0)} />
    <path class="markings" d=${box(1, 0) + box(1, TRAMLINE) + box(SERVICE_LINE, TRAMLINE) + centreLine} />
    <path class="net" d=${path(...net)} />
    ${match ? [player(0, match), player(1, match)] : nothing}
    ${match?.rally === undefined ? nothing : ball(match)}`;
}

/** A player about 38 units tall, who faces right with their feet at the origin. */
function figure(outcome: string, swing: number): SVGTemplateResult {
  const arm = outcome === "won" ? -34 : outcome === "lost" ? 68 : 22 - 55 * swing;
  const head = outcome === "lost" ? { x: 3.5, y: -29.5 } : { x: 0.5, y: -32.5 };
  return svg`<ellipse class="shadow" rx="9" ry="2.2" />
    <path class="limb" d="M-5 0L-2 -13M6 0L2 -13M-2 -25${outcome === "won" ? "l-7 -9" : "l-5 9"}" />
    <g transform="translate(2 -24) rotate(${arm})">
      <path class="limb" d="M0 0h10" /><ellipse class="racket" cx="16" rx="5.5" ry="3.8" />
    </g>
    <rect class="shirt" x="-4.5" y="-27.5" width="9" height="16" rx="3.5" />
    <circle class="head" cx=${head.x} cy=${head.y} r="4.6" />`;
}
