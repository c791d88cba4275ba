// The game's Hasse diagram, whose cards are buttons.

import { html, svg, type TemplateResult } from "lit";
import { courtLines } from "../../diagram/chalk.js";
import {
  CARD_HEIGHT,
  comfortableHeight,
  fitRoom,
  layOut,
  type Picture,
  type Room,
} from "../../diagram/layout.js";
import { between, type Frame, pathThrough, placeCard, squeezed } from "../../diagram/tween.js";
import { type Certificate, diagram, type Edge, inPairs } from "../../engine/engine.js";
import { prefersStillness } from "../../kit/controllers/animator.js";
import type { Entry } from "../../kit/legend.js";
import type { Roster } from "../../words/roster.js";

const CARD_WIDTH = 46;
/** So many need only a low court. */
const FEW_PLAYERS = 5;
/** Milliseconds. */
const MOVE = 450;

/** The scales of whole cards on a board of a fixed size. */
const LARGEST_SCALE = 1.8;
const SMALLEST_SCALE = 0.7;

export const LEGEND: Entry[] = [
  ["the answer", { shape: "square", fill: "scheme" }],
  ["proved better", { shape: "square", fill: "above", line: "above-line" }],
  ["proved worse", { shape: "square", fill: "below", line: "below-line" }],
  ["↑2 ↓1 means two known above and one below"],
  ["A line runs down from winner to loser"],
];

export interface Scene {
  roster: Roster;
  results: Edge[];
  width: number;
  /** With none, the board takes the height that it needs. */
  height?: number;
  picked: number | undefined;
  hinted: number[];
  proof: Certificate | undefined;
  press(player: number): void;
}

/** On a board too low for whole cards, they go without their notes. */
function roomFor(picture: Picture, room: Room, height: number): Room {
  const whole = fitRoom(picture, room, height);
  return whole.drawn >= SMALLEST_SCALE ? whole : fitRoom(picture, { ...room, slim: true }, height);
}

export class Board {
  #motion:
    | { key: string; start: number; from: Frame; to: Frame; width: number; height: number }
    | undefined;

  constructor(private readonly nextFrame: () => void) {}

  render(scene: Scene): TemplateResult {
    const { roster, results, width, height: given, picked, hinted, proof, press } = scene;
    const { n } = roster;
    const { above, below, edges: ends } = diagram(n, results.flat());
    const key = `${n} ${width} ${given} ${results}`;
    if (this.#motion?.key !== key) {
      const picture = { n, size: n, groupSize: 1, edges: inPairs(ends) };
      const scale = given ? LARGEST_SCALE : width < 500 ? 1.1 : 1.35;
      const room: Room = { width, scale, cardWidth: CARD_WIDTH };
      const least = n <= FEW_PLAYERS ? 240 : width < 500 ? 300 : 360;
      const height = given ?? Math.max(least, Math.ceil(0.85 * comfortableHeight(picture, room)));
      const to = layOut(picture, roomFor(picture, room, height), height);
      const last = this.#motion;
      const moves = last?.to.cards.length === n && last.width === width && !prefersStillness();
      this.#motion = {
        key,
        start: performance.now(),
        from: moves ? squeezed(this.#frame(), height / last.height) : to,
        to,
        width,
        height,
      };
    }
    const frame = this.#frame();
    const { height } = this.#motion;
    const slim = frame.cardHeight < CARD_HEIGHT;
    const standing = (player: number): string => {
      if (proof?.player === player) return "centre";
      return (["above", "below"] as const).find((side) => proof?.[side].includes(player)) ?? "";
    };
    const edgeKind = (edge: Edge): string => {
      if (!proof) return String(edge) === String(results.at(-1)) ? "latest" : "";
      if (!proof.matches.map(String).includes(String(edge))) return "";
      return standing(edge[0]) === "above" ? "above" : "below";
    };
    // Behind a single row of players, the centre line would look like their results.
    const chalk = courtLines(width, height, false);
    return html`<svg class="cards ${proof ? "lit" : ""} ${slim ? "slim" : ""}" viewBox="0 0 ${width} ${height}" role="group" aria-label="The players">
      <path class="chalk" d=${chalk} />
      ${frame.routes.map(({ edge, points, opacity = 1 }) => svg`<path class="edge ${edgeKind(edge)}" opacity=${opacity} d=${pathThrough(points)} />`)}
      ${frame.cards.map((_, player) => {
        const keyed = (event: KeyboardEvent): void => {
          if (event.key !== "Enter" && event.key !== " ") return;
          event.preventDefault();
          press(player);
        };
        const beaten = frame.routes
          .filter(({ edge }) => edge[0] === player)
          .map(({ edge }) => roster.name(edge[1]));
        const label = `${roster.name(player)}: ${above[player]} known above, ${below[player]} below${beaten.length > 0 ? `; beat ${beaten.join(", ")}` : ""}`;
        return svg`<g class="card ${player === picked ? "pivot" : standing(player)} ${hinted.includes(player) ? "playing" : ""}"
          role="button" tabindex="0" aria-pressed=${player === picked} aria-label=${label}
          @click=${() => press(player)} @keydown=${keyed}
          transform=${placeCard(frame, player)}>
          <rect x=${-CARD_WIDTH / 2} y=${-frame.cardHeight / 2} width=${CARD_WIDTH} height=${frame.cardHeight} rx="7" />
          <text class="name" y=${slim ? 4.6 : -1.5}>${roster.name(player)}</text>
          <text class="note" y="10.5">${above[player] || below[player] ? `↑${above[player]} ↓${below[player]}` : "?"}</text>
        </g>`;
      })}
    </svg>`;
  }

  #frame(): Frame {
    const { start, from, to } = this.#motion as { start: number; from: Frame; to: Frame };
    const progress = from === to ? 1 : (performance.now() - start) / MOVE;
    if (progress < 1) this.nextFrame();
    return between(from, to, progress, CARD_WIDTH);
  }
}
