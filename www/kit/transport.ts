// Play, pause, step, jump and scrub.
import { html, nothing, svg, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { number } from "../words/format.js";
import { type Form, menu, message, textInput } from "./fields.js";
import { type Playback, SPEEDS } from "./playback.js";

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

/** `minimal` leaves out all but the buttons and the timeline. */
export function transport(
  form: Form<"step" | "speed">,
  playback: Playback,
  minimal: boolean,
): TemplateResult {
  const { step, speed, playing, toggle } = playback;
  const { marks, stops, last } = playback.timeline;
  const seek = (to: number): void => form.set({ step: to });
  // Not `disabled`, which would drop the keyboard's focus at either end.
  const jump = (name: keyof typeof ICONS, label: string, to: number): TemplateResult => {
    const stuck = to < 0 || to > last || to === step;
    return html`<button type="button" aria-label=${label} title=${label} aria-disabled=${stuck}
      @click=${() => stuck || seek(to)}>${icon(name)}</button>`;
  };
  const current = marks.findLast((mark) => mark.step <= step);
  const [action, picture] = playing
    ? (["Pause", "pause"] as const)
    : step === last
      ? (["Replay", "again"] as const)
      : (["Play", "play"] as const);
  const position = html`<div class="row position">
      <label for="step">Step</label> ${textInput(form, "step", step)}
      <span class="muted">of ${number(last)}</span>
      <label for="speed">Speed</label>
      ${menu(
        form,
        "speed",
        speed,
        SPEEDS.map((each) => [each, `${each}×`]),
      )}
    </div>
    ${message(form, "step")} ${message(form, "speed")}`;
  const pressed = (event: KeyboardEvent): void => {
    const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!move) return;
    event.preventDefault();
    seek(Math.max(0, Math.min(last, step + move)));
  };
  // While it plays, the narration is too quick to be read out. Whoever started it hears the phases.
  return html`<div class="transport">
    <p class="unseen phase" aria-live="polite">${playing ? current?.label : ""}</p>
    <div class="buttons" @keydown=${pressed}>
      ${jump("earlier", "Previous phase", stops.findLast((stop) => stop < step) ?? 0)}
      ${jump("back", "Previous step", step - 1)}
      <button type="button" class="primary" @click=${toggle}>${icon(picture)} ${action}</button>
      ${jump("on", "Next step", step + 1)}
      ${jump("later", "Next phase", stops.find((stop) => stop > step) ?? last)}
    </div>
    ${minimal ? nothing : position}
    <div class="scrubber">
      <div class="track" .style=${`--_done: ${(100 * step) / last}%`}>
        ${marks.map((mark) => (mark.step > 0 ? html`<i .style=${`left: ${(100 * mark.step) / last}%`}></i>` : nothing))}
      </div>
      <input type="range" aria-label="Timeline" min="0" max=${last} .value=${live(String(step))}
        aria-valuetext="Step ${step} of ${last}: ${current?.label}"
        @input=${(event: Event) => seek((event.target as HTMLInputElement).valueAsNumber)} />
      <div class="phases">
        ${marks.map(
          (
            mark,
            at,
          ) => html`<span .style=${`flex-grow: ${(marks[at + 1]?.step ?? last) - mark.step}`}>
            <button type="button" aria-current=${mark === current}
              @click=${() => seek(mark.step)}>${mark.label}</button>
          </span>`,
        )}
      </div>
    </div>
  </div>`;
}
