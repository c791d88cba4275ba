// The question: the fields for n, i and j, and the ladder that draws them.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Changes } from "../../../attributes/reading.js";
import type { Sides } from "../../../attributes/sides.js";
import { ladder } from "../../../diagram/ladder.js";
import { type Sizes, scaled } from "../../../engine/engine.js";
import { type Form, message, sizeLabel, textInput } from "../../../kit/fields.js";
import type { Show } from "../../../runs/show.js";
import { number } from "../../../words/format.js";
import { MOST_DRAWN } from "../../../words/roster.js";
import { SCHEMES } from "../../../words/schemes.js";
import type { Request } from "../runner.js";
import { ATTRIBUTES, DEFAULTS, fitted } from "../settings.js";

export const SIZE_KEYS = ["n", "i", "j"] as const;

/** Where the slider for n stops: every size with names, then some with dots. */
const SIZES = [
  ...Array.from({ length: 64 }, (_, at) => at + 1),
  80,
  100,
  150,
  200,
  300,
  500,
  750,
  1000,
  1500,
  2000,
];

const LADDER_HEIGHT = 264;

export interface Room {
  width: number;
  /** Whether it stands beside the picture, and so has the height for an upright ladder. */
  beside: boolean;
}

export class Target {
  /** The sizes from before the reader began to change n, and the i and j that this has left. */
  #resized: { from: Sizes; to: Sides } | undefined;

  render(
    form: Form,
    request: Request,
    show: Show,
    step: number,
    { width, beside }: Room,
  ): TemplateResult {
    const { instance, list } = request;
    const { n, i, j } = instance;
    const revealed = step === show.last && show.instance.n === n;
    const found = show.lanes.flatMap(({ outcome: { rank, scheme } }): [number, string][] =>
      revealed && rank ? [[rank, SCHEMES[scheme].colour]] : [],
    );
    const holder = (rank: number): string => show.roster.name(show.own.ranks.indexOf(rank));
    const from = this.#chosenAt(instance);
    const resize = (changes: Changes, to: Sides = instance): void => {
      this.#resized = { from, to };
      form.set(changes);
    };
    const slid = (event: Event): void => {
      const size = SIZES[(event.target as HTMLInputElement).valueAsNumber] ?? n;
      const sides = fitted(size, i, j);
      resize({ n: size, ...sides }, sides);
    };
    const field = (key: keyof Sizes, set = form.set): TemplateResult =>
      html`<div class="size">${sizeLabel(key)}${textInput({ ...form, set }, key, instance[key], { disabled: key === "n" && !!list })}</div>`;
    const intoView = (event: Event): void => {
      // A phone's keyboard takes half the screen. What is left goes to the picture below.
      if (beside || !matchMedia("(pointer: coarse)").matches) return;
      if ((event.target as HTMLInputElement).type === "text")
        (event.currentTarget as Element).scrollIntoView();
    };
    return html`<div class="target">
      <div class="sizes ${n > MOST_DRAWN ? "long" : ""}" @focusin=${intoView}>
        ${field("n", resize)}
        <input class="unprinted" type="range" aria-label="Slider for n" aria-valuetext=${n} min="0" max=${SIZES.length - 1}
          .value=${live(String(SIZES.findLastIndex((each) => each <= n)))} ?disabled=${!!list} @input=${slid} />
        ${field("i")} ${field("j")}
      </div>
      ${SIZE_KEYS.map((key) => message(form, key))}
      ${list ? nothing : offer(form, from, instance)}
      ${ladder({
        ...instance,
        width,
        height: beside ? LADDER_HEIGHT : undefined,
        nameAt: revealed ? holder : () => "?",
        found,
        move: (sides) => form.set({ ...(!list && { n }), ...sides }),
      })}
    </div>`;
  }

  /** The sizes for which i and j were chosen. They differ from `now` if only n has changed since. */
  #chosenAt(now: Sizes): Sizes {
    const to = this.#resized?.to;
    if (to?.i !== now.i || to.j !== now.j) this.#resized = undefined;
    return this.#resized?.from ?? now;
  }
}

/** Offers the target of `from` at the n that is asked for, even one too small for the present i and j. */
function offer(form: Form, from: Sizes, now: Sizes): TemplateResult | typeof nothing {
  const text = form.texts.n ?? String(DEFAULTS.n);
  const n = ATTRIBUTES.n().parse(text.trim(), text);
  if (n === undefined || n === from.n) return nothing;
  const sizes = scaled(from.n, from.i, from.j, n);
  if (sizes.i === now.i && sizes.j === now.j) return nothing;
  return html`<button type="button" class="offer" @click=${() => form.set({ ...sizes })}>
    Scale the target to <var>i</var> = ${number(sizes.i)}, <var>j</var> = ${number(sizes.j)}</button>`;
}
