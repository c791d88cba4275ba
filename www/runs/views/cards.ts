// Up to 64 players, as cards with names in a Hasse diagram.

import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import type { Point, Room } from "../../diagram/layout.js";
import { between, type Frame, pathThrough, placeCard, squeezed } from "../../diagram/tween.js";
import type { BySide } from "../../engine/engine.js";
import { ordinal } from "../../words/format.js";
import { layOutCards, roomForCourt } from "../layout/cards.js";
import type { Replay, Role } from "../replay.js";
import type { Sizing } from "./sizing.js";
import { type Match, tennisCourt } from "./tennis.js";
import {
  BENCH_LABEL,
  type Highlight,
  type Host,
  highlight,
  type Moment,
  type View,
} from "./view.js";

/** In less time than this, in milliseconds, a match has no rally. */
const TIME_TO_RALLY = 380;
const PLAIN_MOVE = 650;
/** The shares of a match's time by which it is decided, and its players are in their new places. */
const DECIDED = 0.58;
const SETTLED = 0.92;

interface Motion {
  start: number;
  time: number;
  from: Frame;
  /** If there is a rally, where the players stand until it ends. */
  waiting?: Frame | undefined;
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
    const { frame, rally } = this.#pose(motion);
    const decided = rally === undefined;
    // Until a match is decided, the picture knows only what it knew before.
    const step = decided ? moment.step : moment.step - 1;
    const lit = highlight(replay, step, moment.selected);
    const playing: number[] = moment.match ?? [];
    const { ruledOut, wins } = replay.selectionSoFar(step);
    const roles = replay.roles(step);
    const floor = replay.floor(step);
    const centres = floor?.trees.shelf.map(({ players: [centre = 0] }) => centre) ?? [];
    const known = floor?.known ?? replay.known(step);
    const wasted = (lit?.isProof && replay.outcome.payoff?.wasted) || [];
    const { height } = moment;
    const { top = 0 } = frame;
    return html`<svg class="cards ${lit ? "lit" : ""} ${slim ? "slim" : ""}" viewBox="0 0 ${width} ${height}" role="img"
      aria-label="The players, with the stronger of each match above the weaker"
      @click=${() => this.host.select(undefined)}>
      ${top > 0 ? this.#court(moment, top, rally) : nothing}
      <g transform="translate(0 ${top})">
      ${frame.zones ? factory(frame, centres, cardWidth) : nothing}
      ${frame.bench < height - top - 1 ? bench(width, height - top, frame) : nothing}
      ${edges(frame, lit, decided ? playing : [], wasted)}
      ${frame.cards.map((_, player) => {
        // On a factory's floor the zones say who is in the pool.
        const isPlain = (floor && roles[player] === "pool") || ruledOut.has(player);
        const role = isPlain ? "plain" : (roles[player] ?? "plain");
        const standing = lit
          ? lit.standings.get(player)
          : (floor?.tints[player] ?? ruledOut.get(player));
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
          transform=${placeCard(frame, player)}>
          <title>${replay.roster.name(player)}</title>
          <rect x=${-cardWidth / 2} y=${-frame.cardHeight / 2} width=${cardWidth} height=${frame.cardHeight} rx=${slim ? 5 : 7} />
          <text class="name" y=${slim ? 4.6 : -1.5}>${this.#labels[player]}</text>
          <text class="note ${note.length > 6 ? "long" : ""}" y="10.5">${note}</text>
          ${balls(wins[player] ?? 0, cardWidth, -frame.cardHeight / 2)}
        </g>`;
      })}
      </g>
    </svg>`;
  }

  /** It slides away as the proof takes its room. */
  #court({ match, height }: Moment, top: number, rally: number | undefined): SVGTemplateResult {
    const { width } = this.#room;
    const full = roomForCourt(this.replay, 0, width, height);
    const name = (player: number): string => this.#labels[player] ?? "";
    const played: Match | undefined = match && {
      names: [name(Math.min(...match)), name(Math.max(...match))],
      winner: match[0] < match[1] ? 0 : 1,
      rally,
    };
    return svg`<g transform="translate(0 ${top - full})">${tennisCourt(width, full, played)}</g>`;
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
  #aim({ step, time, height, match }: Moment): Motion {
    const last = this.#motion;
    const { replay } = this;
    if (last?.step === step && last.height === height) return last;
    const played = last && replay.at(step).matches - replay.at(last.step).matches;
    const goesOn = last?.height === height && last.step < step && (played ?? 0) <= 1;
    const to = layOutCards(replay, step, this.#room, height, goesOn ? last.to : undefined);
    const resized = (frame: Frame): Frame => squeezed(frame, height / (last?.height ?? height));
    if (last?.step === step) {
      // The same motion goes on in a picture of another height, such as one that has made room for a verdict.
      this.#motion = {
        ...last,
        from: resized(last.from),
        waiting: last.waiting && resized(last.waiting),
        to,
        height,
      };
      return this.#motion;
    }
    const waiting =
      last && match && played === 1 && time >= TIME_TO_RALLY ? resized(last.to) : undefined;
    const from = last ? resized(this.#pose(last).frame) : to;
    const taken = last ? (waiting ? time : Math.min(time, PLAIN_MOVE)) : 0;
    this.#motion = { start: performance.now(), time: taken, from, waiting, to, step, height };
    return this.#motion;
  }

  #pose({ start, time, from, waiting, to }: Motion): { frame: Frame; rally?: number } {
    const t = time > 0 ? (performance.now() - start) / time : 1;
    if (t >= SETTLED) return { frame: to };
    this.host.nextFrame();
    const { cardWidth } = this.#room;
    if (!waiting) return { frame: between(from, to, t / SETTLED, cardWidth) };
    // Any who were still on their way from the step before arrive early in the rally.
    if (t < DECIDED)
      return { frame: between(from, waiting, (3 * t) / DECIDED, cardWidth), rally: t / DECIDED };
    return { frame: between(waiting, to, (t - DECIDED) / (SETTLED - DECIDED), cardWidth) };
  }
}

/** A ball for each win, along the top of a card. */
function balls(wins: number, cardWidth: number, y: number): SVGTemplateResult[] {
  const pitch = Math.min(6.5, (cardWidth - 8) / wins);
  return Array.from(
    { length: wins },
    (_, at) => svg`<circle class="win" cx=${(at - (wins - 1) / 2) * pitch} cy=${y - 1} r="2.7" />`,
  );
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
