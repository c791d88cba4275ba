// The game's Hasse diagram, whose cards are buttons.
import { html, svg, type TemplateResult } from "lit";
import { courtLines } from "../../diagram/chalk.js";
import { CARD_HEIGHT, comfortableHeight, layOut, type Room } from "../../diagram/layout.js";
import { between, type Frame, pathThrough } from "../../diagram/tween.js";
import { type Certificate, diagram, type Edge, inPairs } from "../../engine/engine.js";
import type { Roster } from "../../words/roster.js";

const CARD_WIDTH = 46;
/** So many need only a low court. */
const FEW_PLAYERS = 5;
/** Milliseconds. */
const MOVE = 450;

export interface Scene {
  roster: Roster;
  results: Edge[];
  width: number;
  picked: number | undefined;
  hinted: number[];
  proof: Certificate | undefined;
  press(player: number): void;
}

export class Board {
  #motion: { key: string; start: number; from: Frame; to: Frame; height: number } | undefined;

  constructor(private readonly redraw: () => void) {}

  render({ roster, results, width, picked, hinted, proof, press }: Scene): TemplateResult {
    const { n } = roster;
    const { above, below, edges: ends } = diagram(n, results.flat());
    const key = `${n} ${width} ${results}`;
    if (this.#motion?.key !== key) {
      const picture = { n, size: n, groupSize: 1, edges: inPairs(ends) };
      const room: Room = { width, scale: width < 500 ? 1.1 : 1.35, cardWidth: CARD_WIDTH };
      const least = n <= FEW_PLAYERS ? 240 : width < 500 ? 300 : 360;
      const height = Math.max(least, Math.ceil(0.85 * comfortableHeight(picture, room)));
      const to = layOut(picture, room, height);
      const moves =
        this.#motion?.to.cards.length === n &&
        !matchMedia("(prefers-reduced-motion: reduce)").matches;
      this.#motion = {
        key,
        start: performance.now(),
        from: moves ? this.#frame() : to,
        to,
        height,
      };
    }
    const frame = this.#frame();
    const { height } = this.#motion;
    const standing = (player: number): string =>
      proof?.player === player
        ? "centre"
        : proof?.above.includes(player)
          ? "above"
          : proof?.below.includes(player)
            ? "below"
            : "";
    const edgeKind = (edge: Edge): string => {
      if (!proof) return String(edge) === String(results.at(-1)) ? "latest" : "";
      return !proof.matches.map(String).includes(String(edge))
        ? ""
        : standing(edge[0]) === "above"
          ? "above"
          : "below";
    };
    // Behind a single row of players, the centre line would look like their results.
    const chalk = courtLines(width, height, false);
    return html`<svg class="cards ${proof ? "lit" : ""}" viewBox="0 0 ${width} ${height}" role="group" aria-label="The players">
      <path class="chalk" d=${chalk} />
      ${frame.routes.map(({ edge, points, opacity = 1 }) => svg`<path class="edge ${edgeKind(edge)}" opacity=${opacity} d=${pathThrough(points)} />`)}
      ${frame.cards.map(({ x, y }, player) => {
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
          transform="translate(${x.toFixed(1)} ${y.toFixed(1)}) scale(${frame.scale.toFixed(3)})">
          <rect x=${-CARD_WIDTH / 2} y=${-CARD_HEIGHT / 2} width=${CARD_WIDTH} height=${CARD_HEIGHT} rx="7" />
          <text class="name" y="-1.5">${roster.name(player)}</text>
          <text class="note" y="10.5">${above[player] || below[player] ? `↑${above[player]} ↓${below[player]}` : "?"}</text>
        </g>`;
      })}
    </svg>`;
  }

  #frame(): Frame {
    const { start, from, to } = this.#motion as { start: number; from: Frame; to: Frame };
    const progress = from === to ? 1 : (performance.now() - start) / MOVE;
    if (progress < 1) requestAnimationFrame(this.redraw);
    return between(from, to, progress, CARD_WIDTH);
  }
}
