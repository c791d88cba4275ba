// Up to 64 players, as cards with names in a Hasse diagram.

import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { courtLines } from "../../diagram/chalk.js";
import { cardHeightIn, fitRoom, layOut, type Point, type Room } from "../../diagram/layout.js";
import { between, type Frame, mixPoints, pathThrough, squeezed } from "../../diagram/tween.js";
import type { BySide, Edge } from "../../engine/engine.js";
import { ordinal } from "../../words/format.js";
import { cardStyles } from "../layout/figures.js";
import { fitFloor } from "../layout/floor.js";
import type { Replay, Role } from "../replay.js";
import type { Sizing } from "./sizing.js";
import {
  BENCH_LABEL,
  type Highlight,
  type Host,
  highlight,
  type Moment,
  type View,
} from "./view.js";

/** In less time than this, in milliseconds, players go straight to their places. */
const TIME_TO_MEET = 380;
const PLAIN_MOVE = 650;
/** The shares of a match's time by which the players have met, finished, and moved on. */
const MET = 0.28;
const DECIDED = 0.56;
const PARTED = 0.9;

interface Motion {
  start: number;
  time: number;
  from: Frame;
  meeting?: { frame: Frame; players: Edge } | undefined;
  to: Frame;
  step: number;
  height: number;
}

export class CardsView implements View {
  readonly height: number;
  readonly #labels: string[];
  readonly #room: Room;
  #motion: Motion | undefined;

  constructor(
    private readonly replay: Replay,
    { labels, room, height }: Sizing,
    private readonly host: Host,
  ) {
    this.#labels = labels;
    this.#room = room;
    this.height = height;
  }

  render(moment: Moment): TemplateResult {
    const { replay } = this;
    const { width, cardWidth, slim } = this.#room;
    const motion = this.#aim(moment);
    const { frame, rally, decided } = this.#pose(motion);
    // Until a match is decided, the picture knows only what it knew before.
    const step = decided ? moment.step : moment.step - 1;
    const lit = highlight(replay, step, moment.selected);
    const { event } = replay.at(moment.step);
    const playing = event.type === "match" ? [event.winner, event.loser] : [];
    const roles = replay.roles(step);
    const floor = replay.floor(step);
    const centres = floor?.trees.shelf.map(({ players: [centre = 0] }) => centre) ?? [];
    const known = floor?.known ?? replay.known(step);
    const wasted = (lit?.isProof && replay.outcome.payoff?.wasted) || [];
    const { height } = moment;
    return html`<svg class="cards ${lit ? "lit" : ""} ${slim ? "slim" : ""}" viewBox="0 0 ${width} ${height}" role="img"
      aria-label="The players, with the stronger of each match above the weaker"
      @click=${() => this.host.select(undefined)}>
      ${frame.zones ? factory(frame, centres, cardWidth) : svg`<path class="chalk" d=${courtLines(width, frame.bench)} />`}
      ${frame.bench < height - 1 ? bench(width, height, frame) : nothing}
      ${edges(frame, lit, decided ? playing : [], wasted)}
      ${frame.cards.map((centre, player) => {
        // On a factory's floor the zones say who is in the pool.
        const role = floor && roles[player] === "pool" ? "plain" : (roles[player] ?? "plain");
        const standing = lit ? lit.standings.get(player) : floor?.tints[player];
        const classes = [
          role,
          standing,
          wasted.includes(player) && "wasted",
          playing.includes(player) && "playing",
        ];
        const choose = (click: Event): void => {
          click.stopPropagation();
          this.host.select(player === moment.selected ? undefined : player);
        };
        const note = this.#note(step, known, player, role, lit);
        return svg`<g class="card ${classes.filter(Boolean).join(" ")}" @click=${choose}
          transform="translate(${centre.x.toFixed(1)} ${centre.y.toFixed(1)}) scale(${frame.scale.toFixed(3)})">
          <title>${replay.roster.name(player)}</title>
          <rect x=${-cardWidth / 2} y=${-frame.cardHeight / 2} width=${cardWidth} height=${frame.cardHeight} rx=${slim ? 5 : 7} />
          <text class="name" y=${slim ? 4.6 : -1.5}>${this.#labels[player]}</text>
          <text class="note ${note.length > 6 ? "long" : ""}" y="10.5">${note}</text>
        </g>`;
      })}
      ${rally ? svg`<circle class="ball" cx=${rally.x} cy=${rally.y} r=${4.5 * frame.scale} />` : nothing}
    </svg>`;
  }

  /** The second line of a card. */
  #note(
    step: number,
    { above, below }: BySide<ArrayLike<number>>,
    player: number,
    role: Role,
    lit: Highlight | undefined,
  ): string {
    const standing = lit?.standings.get(player);
    const sign = standing && { above: "▲", below: "▼", centre: lit?.isProof ? "★" : "" }[standing];
    const { replay } = this;
    if (step === replay.last) return `${sign ?? ""} ${ordinal(replay.ranks[player] ?? 0)}`.trim();
    const payoff = lit?.isProof ? replay.outcome.payoff : undefined;
    if (payoff?.wasted.includes(player)) return "wasted";
    const isFree = payoff?.free.includes(player) || payoff?.own.includes(player);
    if (sign && isFree) return `${sign} free`;
    if (sign) return `${sign} ${{ above: "better", below: "worse", centre: "found" }[standing]}`;
    const {
      above: tooStrong = [],
      below: tooWeak = [],
      outside = [],
    } = replay.floor(step)?.trees ?? {};
    const isOut = [...tooStrong, ...tooWeak, ...outside].some(({ players }) =>
      players.includes(player),
    );
    if (role === "benched" || isOut) return "–";
    return above[player] || below[player] ? `↑${above[player]} ↓${below[player]}` : "?";
  }

  /** Starts a new motion if the step has changed, from wherever the players now are. */
  #aim({ step, time, height }: Moment): Motion {
    const last = this.#motion;
    const { replay } = this;
    if (last?.step === step) {
      if (last.height !== height) this.#motion = this.#resized(last, height);
      return this.#motion as Motion;
    }
    const { event, matches } = replay.at(step);
    let meeting: Motion["meeting"];
    const isNext = last && last.step < step && replay.at(last.step).matches === matches - 1;
    if (event.type === "match" && isNext && time >= TIME_TO_MEET) {
      const players: Edge = [event.winner, event.loser];
      // Two who are already related cannot share a row, and a spider on the shelf stays there.
      const apart = replay.floor(step) ? replay.at(step).task === "sort" : replay.isForegone(step);
      meeting = { frame: this.#layOut(step - 1, height, apart ? undefined : players), players };
    }
    const to = this.#layOut(step, height);
    const from = last ? squeezed(this.#pose(last).frame, height / last.height) : to;
    const taken = last ? (meeting ? time : Math.min(time, PLAIN_MOVE)) : 0;
    this.#motion = { start: performance.now(), time: taken, from, meeting, to, step, height };
    return this.#motion;
  }

  /** The same motion in a picture of another height, such as one that has made room for a verdict. */
  #resized(motion: Motion, height: number): Motion {
    const ratio = height / motion.height;
    const { from, meeting, step } = motion;
    return {
      ...motion,
      from: squeezed(from, ratio),
      meeting: meeting && { ...meeting, frame: squeezed(meeting.frame, ratio) },
      to: this.#layOut(step, height),
      height,
    };
  }

  #layOut(step: number, height: number, meeting?: Edge): Frame {
    const { replay } = this;
    const room = this.#room;
    const floor = replay.floor(step, meeting);
    if (!floor) {
      const picture = { ...replay.picture(step), meeting };
      return layOut(picture, fitRoom(picture, room, height), height);
    }
    const styles = cardStyles(room.cardWidth, meeting, room.slim);
    const layout = fitFloor(floor, [room.width, height], room.scale, styles);
    return { ...layout, cardHeight: cardHeightIn(room), bench: height };
  }

  #pose({ start, time, from, meeting, to }: Motion): {
    frame: Frame;
    decided: boolean;
    rally?: Point;
  } {
    const t = time > 0 ? (performance.now() - start) / time : 1;
    if (t >= PARTED) return { frame: to, decided: true };
    this.host.nextFrame();
    const { cardWidth } = this.#room;
    if (!meeting) return { frame: between(from, to, t / PARTED, cardWidth), decided: true };
    const { frame, players } = meeting;
    if (t < MET) return { frame: between(from, frame, t / MET, cardWidth), decided: false };
    if (t >= DECIDED)
      return {
        frame: between(frame, to, (t - DECIDED) / (PARTED - DECIDED), cardWidth),
        decided: true,
      };
    // Three strokes, the last by the winner.
    const strokes = (3 * (t - MET)) / (DECIDED - MET);
    const [a, b] = players.map((player) => frame.cards[player]) as [Point, Point];
    const inset = Math.min(
      0.45,
      ((cardWidth / 2 + 3) * frame.scale) / Math.hypot(a.x - b.x, a.y - b.y),
    );
    const { x, y } = mixPoints(a, b, inset + (1 - 2 * inset) * (1 - Math.abs((strokes % 2) - 1)));
    const lift = 12 * frame.scale * Math.abs(Math.sin(Math.PI * strokes));
    return { frame, decided: false, rally: { x, y: y - lift } };
  }
}

function edges(
  frame: Frame,
  lit: Highlight | undefined,
  latest: number[],
  wasted: number[],
): SVGTemplateResult[] {
  const proving = new Set(lit?.certificate.matches.map(String));
  const drawn = frame.routes.map(({ edge, points, opacity = 1 }) => {
    const side = lit?.standings.get(edge[0]) === "above" ? "above" : "below";
    const kind = proving.has(String(edge)) ? side : String(edge) === String(latest) ? "latest" : "";
    const unused = edge.some((player) => wasted.includes(player)) ? "unused" : "";
    return {
      kind,
      path: svg`<path class="edge ${kind} ${unused}" opacity=${opacity} d=${pathThrough(points)} />`,
    };
  });
  // Lines that share a lane overlap, so the marked ones go on top.
  return drawn.sort((a, b) => Number(!!a.kind) - Number(!!b.kind)).map(({ path }) => path);
}

/** The zones, and between neighbouring centres the sign that orders them. */
function factory(
  { zones = [], cards, scale, cardHeight }: Frame,
  shelf: number[],
  cardWidth: number,
): SVGTemplateResult {
  const signs = shelf.slice(1).map((weaker, at) => {
    const [a, b] = [cards[shelf[at] ?? 0], cards[weaker]] as [Point, Point];
    // Where the shelf wraps, the sign ends the row.
    const wraps = b.y - a.y > 2 * cardHeight * scale;
    if (!wraps && (Math.abs(a.y - b.y) > 1 || b.x - a.x < (cardWidth + 12) * scale)) return nothing;
    const x = wraps ? a.x + (cardWidth / 2 + 7) * scale : (a.x + b.x) / 2;
    return svg`<text class="sign" x=${x} y=${a.y + 5}>&gt;</text>`;
  });
  return svg`${zones.map(
    ({
      label,
      x,
      y,
      width,
      height,
    }) => svg`<rect class="zone" x=${x} y=${y} width=${width} height=${height} rx="7" />
      <text class="zone-label" x=${x + 7} y=${y + 14}>${label}</text>`,
  )} ${signs}`;
}

function bench(width: number, height: number, frame: Frame): SVGTemplateResult {
  return svg`<rect class="bench" y=${frame.bench} width=${width} height=${height - frame.bench} />
    <text class="bench-label" x=${width / 2} y=${frame.bench + 14 * frame.scale} .style=${`font-size: ${12 * frame.scale}px`}>${BENCH_LABEL}</text>`;
}
