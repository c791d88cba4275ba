// Up to 2,000 players, as dots on a canvas.

import { html, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { courtLines } from "../../diagram/chalk.js";
import { pick } from "../../diagram/pick.js";
import type { Floor, Tint, Tree } from "../../engine/engine.js";
import { Memo } from "../../kit/memo.js";
import type { Repaintable } from "../../share/exports.js";
import { MOST_NAMED } from "../../words/roster.js";
import { type DotLayout, layOutDots } from "../layout/dots.js";
import type { Replay, Role } from "../replay.js";
import { Pen, paintOf } from "./pen.js";
import {
  BENCH_LABEL,
  type Highlight,
  type Host,
  highlight,
  type Moment,
  type View,
} from "./view.js";

/** Milliseconds in which a dot covers about two thirds of what is left of its way. */
const GLIDE = 70;
/** So many pixels from a dot is still a click on it. */
const REACH = 14;
/** In pixels. */
const ARRIVED = 0.3;
/** Lines are most of a frame's cost. While dots move, a sample of them stands for all. */
const MOVING_LINES_A_PIXEL = 0.85;

interface Scene {
  layout: DotLayout;
  edges: ArrayLike<number>;
  /** Those who are not lit. */
  byRole: Record<Role, number[]>;
  /** The parts of spiders, unless someone is lit. */
  byTint: Record<Tint, number[]>;
  lit: Highlight | undefined;
}

/** In order of winner, so that the sample of lines drawn does not change as trees move about. */
function keptEdges({ trees }: Floor): number[] {
  const edges = Object.values<Tree[]>({ ...trees }).flatMap((place) =>
    place.flatMap((tree) => tree.edges),
  );
  return edges.sort((a, b) => a[0] - b[0]).flat();
}

export class DotsView implements View {
  readonly height: number;
  readonly #scene = new Memo<Scene>();
  /** Where the dots are now, on their way to the scene's layout. */
  #now: { x: Float32Array; y: Float32Array; time: number } | undefined;

  constructor(
    private readonly replay: Replay,
    private readonly width: number,
    private readonly host: Host,
  ) {
    this.height = replay.factory ? 560 : width < 500 ? 380 : 440;
  }

  render(moment: Moment): TemplateResult {
    // A new callback on each render makes Lit call it each time.
    const draw = (canvas?: Element): void => {
      if (canvas) queueMicrotask(() => this.#draw(canvas as HTMLCanvasElement, moment));
    };
    return html`<canvas role="img" ${ref(draw)} .style=${`aspect-ratio: ${this.width} / ${moment.height}`}
      aria-label="The players as dots, higher the more they are known to have beaten"
      @click=${this.#pick}></canvas>`;
  }

  readonly #pick = (click: MouseEvent): void => {
    const now = this.#now;
    const dots = Array.from(now?.x ?? [], (x, player) => ({ x, y: now?.y[player] ?? 0 }));
    this.host.select(pick(click, this.width, dots, REACH));
  };

  #sceneAt({ step, selected, height }: Moment): Scene {
    const { replay } = this;
    return this.#scene.of([step, selected, height], () => {
      const layout = layOutDots(replay, step, this.width, height);
      const lit = highlight(replay, step, selected);
      const byRole: Scene["byRole"] = {
        benched: [],
        plain: [],
        pool: [],
        shortlist: [],
        pivot: [],
      };
      const byTint: Scene["byTint"] = { centre: [], above: [], below: [] };
      const floor = replay.floor(step);
      const tints = lit ? undefined : floor?.tints;
      replay.roles(step).forEach((role, player) => {
        const tint = tints?.[player];
        if (tint) byTint[tint].push(player);
        else if (!lit?.standings.has(player))
          byRole[floor && role === "pool" ? "plain" : role].push(player);
      });
      const edges =
        lit?.certificate.matches.flat() ?? (floor && keptEdges(floor)) ?? replay.known(step).edges;
      return { layout, edges, byRole, byTint, lit };
    });
  }

  /** Moves the dots on by one frame, and says whether they have further to go. */
  #glide(to: DotLayout, atOnce: boolean): boolean {
    const time = performance.now();
    this.#now ??= { x: to.x.slice(), y: to.y.slice(), time };
    const share = atOnce ? 1 : 1 - Math.exp(-Math.min(time - this.#now.time, 40) / GLIDE);
    let farthest = 0;
    for (const axis of ["x", "y"] as const) {
      const places = this.#now[axis];
      to[axis].forEach((target, player) => {
        const left = (target - (places[player] ?? 0)) * (1 - share);
        places[player] = Math.abs(left) < ARRIVED ? target : target - left;
        farthest = Math.max(farthest, Math.abs(left));
      });
    }
    this.#now.time = time;
    if (farthest >= ARRIVED) this.host.nextFrame();
    return farthest >= ARRIVED;
  }

  #draw(canvas: Repaintable, moment: Moment): void {
    const context = canvas.getContext("2d");
    if (!context) return;
    const { width } = this;
    const { height } = moment;
    // A slide or a projector may have scaled it up.
    const enlarged = Math.max(
      1,
      Math.round((4 * canvas.getBoundingClientRect().width) / width) / 4,
    );
    const density = Math.min(devicePixelRatio * enlarged, 2);
    const pixels = { width: Math.round(width * density), height: Math.round(height * density) };
    if (canvas.width !== pixels.width || canvas.height !== pixels.height)
      Object.assign(canvas, pixels);
    const scene = this.#sceneAt(moment);
    const moving = this.#glide(scene.layout, moment.time === 0);
    context.setTransform(density, 0, 0, density, 0, 0);
    context.clearRect(0, 0, width, height);
    this.#paint(context, canvas, moment, moving);
    canvas.repaint = (other) => this.#paint(other, canvas, moment, false);
  }

  #paint(
    context: CanvasRenderingContext2D,
    canvas: HTMLElement,
    moment: Moment,
    moving: boolean,
  ): void {
    const { width, replay } = this;
    const { height } = moment;
    const scene = this.#sceneAt(moment);
    const style = getComputedStyle(canvas);
    const paint = paintOf(canvas);
    const { x, y } = (moving && this.#now) || scene.layout;
    const pen = new Pen(context, x, y, paint);
    const { radius, bench, zones } = scene.layout;

    context.strokeStyle = paint("chalk");
    context.lineWidth = 3;
    if (!zones) context.stroke(new Path2D(courtLines(width, bench)));
    context.font = `12px ${style.fontFamily}`;
    for (const zone of zones ?? []) pen.zone(zone);
    context.textAlign = "center";
    context.fillStyle = paint("panel");
    context.fillRect(0, bench, width, height - bench);
    context.fillStyle = paint("muted");
    context.fillText(BENCH_LABEL, width / 2, bench + 15);

    const { lit, byRole, byTint, edges } = scene;
    // Fainter the more there are, so that together they shade the court and do not blot it.
    const opacity = zones && !lit ? 0.45 : Math.min(0.35, 4.5 / Math.sqrt(edges.length));
    const skip = moving ? Math.ceil(edges.length / 2 / (MOVING_LINES_A_PIXEL * width)) || 1 : 1;
    pen.lines(edges, "edge", opacity * Math.sqrt(skip), skip);
    pen.marks(byRole.benched, "dot", 0.7 * radius, "border");
    pen.marks(byRole.plain, "dot", (lit ? 0.6 : 0.85) * radius, lit ? "border" : "muted");
    pen.marks(byRole.pool, "square", radius, "scheme");
    pen.marks(byRole.shortlist, "square", 1.1 * radius, "ink");
    pen.marks(lit?.certificate.above ?? byTint.above, "up", 1.15 * radius, "above-line");
    pen.marks(lit?.certificate.below ?? byTint.below, "down", 1.15 * radius, "below-line");
    pen.marks(byTint.centre, "dot", 1.3 * radius + 0.5, "scheme");

    const { match } = moment;
    if (match) {
      pen.lines(match, "ink", 1);
      pen.marks(match, "dot", radius + 1.5, "ink");
      // These players have names, for which there was no room, and the narration uses them.
      for (const player of replay.instance.n <= MOST_NAMED ? match : []) {
        if (!byRole.pivot.includes(player))
          pen.label(player, replay.roster.name(player), radius + 4, width, height);
      }
    }
    for (const player of lit ? [lit.certificate.player] : byRole.pivot) {
      pen.marks([player], "dot", radius + 6, "paper");
      pen.marks([player], "dot", radius + 4, "scheme");
      pen.label(
        player,
        `${lit?.isProof ? "★ " : ""}${replay.roster.name(player)}`,
        radius + 9,
        width,
        height,
      );
    }
  }
}
