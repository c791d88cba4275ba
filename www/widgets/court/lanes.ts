// The pictures of a show, side by side in a race, each with its narration.
import { html, type TemplateResult } from "lit";
import { SCHEMES } from "../../words/schemes.js";
import { score } from "./captions.js";
import { narrate } from "./narration.js";
import { reason } from "./reasons.js";
import { MATCH_TIME, type Show } from "./show.js";
import { CardsView } from "./views/cards.js";
import { CountsView } from "./views/counts.js";
import { DotsView } from "./views/dots.js";
import type { Host, View, ViewClass } from "./views/view.js";

const VIEWS: Record<Show["style"], ViewClass> = {
  cards: CardsView,
  dots: DotsView,
  counts: CountsView,
};
/** Narrower than this, only a race of few players fits side by side. */
const ROOM_FOR_TWO = 600;
const FEW_PLAYERS = 24;
/** A picture taller than this may run off the screen, so its narration stands above it. */
const TALL = 400;
/** About the height that a phone's keyboard leaves for the picture. */
const ABOVE_KEYBOARD = 240;

export interface Scene {
  show: Show;
  step: number;
  speed: number;
  width: number;
  selected: number | undefined;
  playing: boolean;
}

export class Lanes {
  #built: { show: Show; width: number; views: View[] } | undefined;

  constructor(private readonly host: Host) {}

  render({ show, step, speed, width, selected, playing }: Scene): TemplateResult {
    const fits = width >= ROOM_FOR_TWO || show.instance.n <= FEW_PLAYERS;
    const gap = width < ROOM_FOR_TWO ? 10 : 28;
    const columns = fits ? show.lanes.length : 1;
    if (this.#built?.show !== show || this.#built.width !== width) {
      const each = Math.floor((width - (columns - 1) * gap) / columns);
      const views = show.lanes.map((replay) => new VIEWS[show.style](replay, each, this.host));
      this.#built = { show, width, views };
    }
    const { views } = this.#built;
    const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
    // A step taken by hand is never hurried, however long the run.
    const time = still ? 0 : (playing ? Math.min(MATCH_TIME, show.duration(step)) : 1400) / speed;
    const size = width / columns < 240 ? "tiny" : width / columns < 560 ? "narrow" : "";
    const tallest = Math.max(...views.map((view) => view.height));
    return html`<div class="lanes" .style=${`grid-template-columns: repeat(${columns}, minmax(0, 1fr)); column-gap: ${gap}px`}>
      ${show.lanes.map((replay, lane) => {
        const view = views[lane] as View;
        const at = show.laneStep(lane, step);
        const height = columns > 1 ? tallest : view.height;
        return html`<div class="lane ${SCHEMES[replay.outcome.scheme].colour} ${size} ${replay.factory ? "wordy" : ""} ${tallest > TALL ? "tall" : ""}">
          ${score(show, replay, at)}
          <div class="picture" .style=${`--_above-keyboard: ${Math.min(1, ABOVE_KEYBOARD / height)}`}>${view.render({ step: at, time, selected, height })}</div>
          <p class="narration" aria-live=${playing ? "off" : "polite"}>${narrate(replay, at)}
            <span class="reason">${size === "tiny" ? "" : reason(replay, at)}</span></p>
        </div>`;
      })}
    </div>`;
  }
}
