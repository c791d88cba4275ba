// Up to 2,000 players, as dots on a canvas.
import { html, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { type DotLayout, layOutDots } from "../layout/dots.js";
import type { Replay, Role } from "../replay.js";
import { type Paint, Pen } from "./pen.js";
import {
  BENCH_LABEL,
  courtLines,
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

interface Scene {
  key: string;
  layout: DotLayout;
  edges: Uint32Array;
  roles: Role[];
  lit: Highlight | undefined;
}

export class DotsView implements View {
  readonly height: number;
  #scene: Scene | undefined;
  /** Where the dots are now, on their way to the scene's layout. */
  #now: { x: Float32Array; y: Float32Array; time: number } | undefined;

  constructor(
    private readonly replay: Replay,
    private readonly width: number,
    private readonly host: Host,
  ) {
    this.height = width < 500 ? 380 : 440;
  }

  render(moment: Moment): TemplateResult {
    // A new callback on each render makes Lit call it each time.
    const draw = (canvas?: Element): void => {
      if (canvas) queueMicrotask(() => this.#draw(canvas as HTMLCanvasElement, moment));
    };
    return html`<canvas role="img" ${ref(draw)} style="aspect-ratio: ${this.width} / ${this.height}"
      aria-label="The players as dots, higher the more they are known to have beaten"
      @click=${this.#pick}></canvas>`;
  }

  readonly #pick = (click: MouseEvent): void => {
    const box = (click.target as Element).getBoundingClientRect();
    const x = ((click.clientX - box.left) / box.width) * this.width;
    const y = ((click.clientY - box.top) / box.height) * this.height;
    const distances = [...(this.#now?.x ?? [])].map((each, player) =>
      Math.hypot(each - x, (this.#now?.y[player] ?? 0) - y),
    );
    const least = Math.min(...distances);
    this.host.select(least <= REACH ? distances.indexOf(least) : undefined);
  };

  #stage({ step, selected }: Moment): Scene {
    const { replay } = this;
    const key = `${step} ${selected}`;
    if (this.#scene?.key !== key) {
      const known = replay.known(step);
      const layout = layOutDots(replay, step, this.width, this.height);
      const [roles, lit] = [replay.roles(step), highlight(replay, step, selected)];
      this.#scene = { key, layout, edges: known.edges, roles, lit };
    }
    return this.#scene;
  }

  #glide(to: DotLayout, atOnce: boolean): { x: Float32Array; y: Float32Array } {
    const time = performance.now();
    this.#now ??= { x: to.x.slice(), y: to.y.slice(), time };
    const share = atOnce ? 1 : 1 - Math.exp(-Math.min(time - this.#now.time, 40) / GLIDE);
    let farthest = 0;
    for (const axis of ["x", "y"] as const) {
      const places = this.#now[axis];
      to[axis].forEach((target, player) => {
        const left = (target - (places[player] ?? 0)) * (1 - share);
        places[player] = Math.abs(left) < 0.3 ? target : target - left;
        farthest = Math.max(farthest, Math.abs(left));
      });
    }
    this.#now.time = time;
    if (farthest >= 0.3) this.host.nextFrame();
    return this.#now;
  }

  #draw(canvas: HTMLCanvasElement, moment: Moment): void {
    const context = canvas.getContext("2d");
    if (!context) return;
    const [{ width, height, replay }, density] = [this, Math.min(devicePixelRatio, 2)];
    const pixels = { width: Math.round(width * density), height: Math.round(height * density) };
    if (canvas.width !== pixels.width || canvas.height !== pixels.height)
      Object.assign(canvas, pixels);
    const style = getComputedStyle(canvas);
    const paint: Paint = (name) => style.getPropertyValue(`--_${name}`);
    const scene = this.#stage(moment);
    const { x, y } = this.#glide(scene.layout, moment.time === 0);
    const pen = new Pen(context, x, y, paint);
    const { radius, bench } = scene.layout;

    context.setTransform(density, 0, 0, density, 0, 0);
    context.clearRect(0, 0, width, height);
    context.strokeStyle = paint("chalk");
    context.lineWidth = 3;
    context.stroke(new Path2D(courtLines(width, bench)));
    context.font = `12px ${style.fontFamily}`;
    context.textAlign = "center";
    context.fillStyle = paint("panel");
    context.fillRect(0, bench, width, height - bench);
    context.fillStyle = paint("muted");
    context.fillText(BENCH_LABEL, width / 2, bench + 15);

    const { lit, roles, edges } = scene;
    // Fainter the more there are, so that together they shade the court and do not blot it.
    pen.lines(
      lit ? lit.certificate.matches.flat() : edges,
      "edge",
      Math.min(0.35, 4.5 / Math.sqrt(edges.length)),
    );
    const having = (role: Role): number[] =>
      [...roles.keys()].filter((at) => roles[at] === role && !lit?.standings.has(at));
    pen.marks(having("benched"), "dot", 0.7 * radius, "border");
    pen.marks(having("plain"), "dot", (lit ? 0.6 : 0.85) * radius, lit ? "border" : "muted");
    pen.marks(having("pool"), "square", radius, "scheme");
    pen.marks(having("shortlist"), "square", 1.4 * radius, "ink");
    pen.marks(lit?.certificate.above ?? [], "up", 1.15 * radius, "above-line");
    pen.marks(lit?.certificate.below ?? [], "down", 1.15 * radius, "below-line");

    const { event } = replay.at(moment.step);
    if (event.type === "match") {
      pen.lines([event.winner, event.loser], "ink", 1);
      pen.marks([event.winner, event.loser], "dot", radius + 1.5, "ink");
    }
    for (const player of lit ? [lit.certificate.player] : having("pivot")) {
      pen.marks([player], "dot", radius + 6, "paper");
      pen.marks([player], "dot", radius + 4, "scheme");
      pen.label(
        player,
        `${lit?.isProof ? "★ " : ""}${replay.roster.name(player)}`,
        radius + 9,
        width,
      );
    }
  }
}
