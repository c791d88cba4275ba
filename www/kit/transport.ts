// Play, pause, step, jump and scrub.
import { html, nothing, svg, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { number } from "../words/format.js";
import { type Mark, type Playback, SPEEDS } from "./controllers/playback.js";
import { type Form, menu, message, type Option, textInput } from "./fields.js";

const ICONS = {
  play: "M4 2l10 6-10 6z",
  pause: "M3 2h4v12H3zM9 2h4v12H9z",
  again: "M8 2a6 6 0 1 1-6 6h2a4 4 0 1 0 4-4v2.5L4 3l4-3z",
  back: "M11 2l1.5 1.5L8 8l4.5 4.5L11 14 5 8z",
  on: "M5 2L3.5 3.5 8 8l-4.5 4.5L5 14l6-6z",
  earlier: "M2 3h2v10H2zM14 3v10L5 8z",
  later: "M12 3h2v10h-2zM2 3v10l9-5z",
};

function icon(name: keyof typeof ICONS): TemplateResult {
  return html`<svg viewBox="0 0 16 16" aria-hidden="true">${svg`<path d=${ICONS[name]} />`}</svg>`;
}

/** The fields for the step and the speed. */
export function position(form: Form<"step" | "speed">, playback: Playback): TemplateResult {
  const speeds = SPEEDS.map((each): Option => [each, `${each}×`]);
  return html`<div class="row position">
      <label for="step">Step</label> ${textInput(form, "step", playback.step)}
      <span class="muted">of ${number(playback.timeline.last)}</span>
      <label for="speed">Speed</label> ${menu(form, "speed", playback.speed, speeds)}
    </div>
    ${message(form, "step")} ${message(form, "speed")}`;
}

/**
 * `least` has Play, a step each way and the timeline. `jumps` adds the previous and the next phase, and
 * `full` adds the fields of `position`.
 */
type Extent = "least" | "jumps" | "full";

export function transport(
  form: Form<"step" | "speed">,
  playback: Playback,
  extent: Extent,
): TemplateResult {
  const { step, playing, toggle } = playback;
  const { marks, stops, last } = playback.timeline;
  const seek = (to: number): void => form.set({ step: to });
  // Not `disabled`, which would drop the keyboard's focus at either end.
  const jump = (name: keyof typeof ICONS, label: string, to: number): TemplateResult =>
    html`<button type="button" aria-label=${label} title=${label} aria-disabled=${to === step}
      @click=${() => to === step || seek(to)}>${icon(name)}</button>`;
  const current = marks.findLast((mark) => mark.step <= step);
  const [action, picture] = playing
    ? (["Pause", "pause"] as const)
    : step >= playback.finale
      ? (["Replay", "again"] as const)
      : (["Play", "play"] as const);
  const pressed = (event: KeyboardEvent): void => {
    if (event.key !== "ArrowLeft" && event.key !== "ArrowRight") return;
    const to = playback.beside(step, event.key === "ArrowLeft" ? -1 : 1);
    // At either end the key is left for a deck, which may go to another slide.
    if (to === step) return;
    event.preventDefault();
    seek(to);
  };
  const jumps = extent !== "least";
  // While it plays, the narration is too quick to be read out. Whoever started it hears the phases.
  return html`<div class="transport ${extent}">
    <p class="unseen phase" aria-live="polite">${playing ? current?.label : ""}</p>
    <div class="buttons" @keydown=${pressed}>
      ${jumps ? jump("earlier", "Previous phase", stops.findLast((stop) => stop < step) ?? 0) : nothing}
      ${jump("back", "Previous step", playback.beside(step, -1))}
      <button type="button" class="primary" @click=${toggle}>${icon(picture)} ${action}</button>
      ${jump("on", "Next step", playback.beside(step, 1))}
      ${jumps ? jump("later", "Next phase", stops.find((stop) => stop > step) ?? last) : nothing}
    </div>
    ${extent === "full" ? position(form, playback) : nothing}
    ${scrubber(playback, current, seek)}
  </div>`;
}

/** Steps that are folded away take no room on it. The phases' names are buttons. */
function scrubber(
  { step, timeline: { marks, kept, last } }: Playback,
  current: Mark | undefined,
  seek: (step: number) => void,
): TemplateResult {
  const place = (of: number): number => kept?.findLastIndex((each) => each <= of) ?? of;
  const percent = (of: number): string => `${(100 * place(of)) / place(last)}%`;
  const moved = (event: Event): void => {
    const to = (event.target as HTMLInputElement).valueAsNumber;
    seek(kept?.[to] ?? to);
  };
  const phase = (mark: Mark, at: number): TemplateResult => {
    const name = html`<button type="button" aria-current=${mark === current} @click=${() => seek(mark.step)}>${mark.label}</button>`;
    const length = place(marks[at + 1]?.step ?? last) - place(mark.step);
    return html`<div .style=${`flex-grow: ${length}`}>${name}</div>`;
  };
  return html`<div class="scrubber">
    <div class="track" .style=${`--_done: ${percent(step)}`}>
      ${marks.map((mark) => (mark.step > 0 ? html`<i .style=${`left: ${percent(mark.step)}`}></i>` : nothing))}
    </div>
    <input type="range" aria-label="Timeline" min="0" max=${place(last)} .value=${live(String(place(step)))}
      aria-valuetext="Step ${step} of ${last}: ${current?.label}" @input=${moved} />
    <div class="phases">${marks.map(phase)}</div>
  </div>`;
}
