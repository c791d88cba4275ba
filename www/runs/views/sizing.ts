// How large the cards of a run are, and whether they have room for a note under the name.

import { comfortableHeight, fitRoom, type Room } from "../../diagram/layout.js";
import { roomForCourt } from "../layout/cards.js";
import { cardStyles } from "../layout/figures.js";
import { fitFloor, planFloor, type Style } from "../layout/floor.js";
import type { Replay } from "../replay.js";

/** In card units, as in diagram.css: the size of a name on a whole card, and on a slim one. */
const NAME_SIZE = { whole: 12, slim: 13.5 };
const NARROWEST_CARD = { whole: 46, slim: 36 };
/** Steps at which a run is sampled. One that needs more room is drawn a little smaller. */
const SAMPLES = 24;
/** A factory's run that is taller than this is drawn tighter, to share a screen with its narration. */
const FLOOR_HEIGHT = 520;
/** In a fitted picture: the largest scale, and how much larger one step may be than the tightest. */
const LARGEST_SCALE = 2;
const MOST_ZOOM = 1.3;
/** In pixels. Smaller names are of no use. */
const SMALLEST_NAME = 7.5;

export interface Sizing {
  labels: string[];
  /** For each step the cards are as large as fits, up to this room's scale. */
  room: Room;
  /** In pixels: enough for the whole run. */
  height: number;
}

function sampled(replay: Replay): number[] {
  const steps = Array.from({ length: SAMPLES + 1 }, (_, at) => (at * replay.last) / SAMPLES);
  return [...new Set(steps.map(Math.round))];
}

function cards(replay: Replay, width: number, font: string, slim: boolean): Omit<Sizing, "height"> {
  const kind = slim ? "slim" : "whole";
  const labels = replay.roster.labels(width < 500 ? 8 : 12);
  const context = document.createElement("canvas").getContext("2d");
  if (context) context.font = `600 ${NAME_SIZE[kind]}px ${font}`;
  const lengths = labels.map((label) => context?.measureText(label).width ?? 9 * label.length);
  const cardWidth = Math.max(
    NARROWEST_CARD[kind],
    Math.ceil(Math.max(...lengths)) + (slim ? 5 : 8),
  );
  return { labels, room: { width, scale: LARGEST_SCALE, cardWidth, slim } };
}

/** For a picture that may be as tall as it likes. It has room for `steps`. */
export function sizeFreely(
  replay: Replay,
  width: number,
  font: string,
  steps = sampled(replay),
): Sizing {
  const { n } = replay.instance;
  const { labels, room } = cards(replay, width, font, false);
  // As large as leaves room for half the players in a row, within reason.
  const roomy = width / ((room.cardWidth + 12) * Math.max(6, n / 2));
  const [least, most] = n > 24 ? [0.9, 1.1] : [1, 1.3];
  room.scale = Math.min(most, Math.max(least, roomy));
  const tightest = cardStyles(room.cardWidth).at(-1) as Style;
  const heights = steps.map((step) => {
    const floor = replay.floor(step);
    const needed = floor
      ? planFloor(floor, width, room.scale, tightest).height
      : comfortableHeight(replay.picture(replay.afterPairing(step)), room);
    const squeezed = Math.max(FLOOR_HEIGHT, Math.ceil(0.82 * needed));
    return (
      roomForCourt(replay, step, width) + (replay.factory ? Math.min(needed, squeezed) : needed)
    );
  });
  return { labels, room, height: Math.max(width < 500 ? 240 : 330, ...heights) };
}

/**
 * For pictures of a fixed size, which all get the same cards. Those are slim if whole ones would have
 * names smaller than `legible`. It is `undefined` if there is no room for names at all.
 */
export function sizeToFit(
  replays: Replay[],
  { width, height }: { width: number; height: number },
  font: string,
  legible: number,
): Sizing | undefined {
  for (const slim of [false, true]) {
    const { labels, room } = cards(replays[0] as Replay, width, font, slim);
    // Larger cards would break up the rows of even a small proof.
    room.scale = Math.min(LARGEST_SCALE, Math.max(1.15, width / (6 * (room.cardWidth + 12))));
    const styles = cardStyles(room.cardWidth, slim).slice(-1);
    const scaleAt = (replay: Replay, step: number): number => {
      const floor = replay.floor(step);
      const left = height - roomForCourt(replay, step, width, height);
      if (floor) return fitFloor(floor, [width, left], room.scale, styles).scale;
      return fitRoom(replay.picture(replay.afterPairing(step)), room, left).drawn;
    };
    const scales = replays.flatMap((replay) =>
      sampled(replay).map((step) => scaleAt(replay, step)),
    );
    const tightest = Math.min(...scales);
    const name = tightest * NAME_SIZE[slim ? "slim" : "whole"];
    if (name < (slim ? SMALLEST_NAME : legible)) continue;
    return { labels, room: { ...room, scale: Math.min(room.scale, MOST_ZOOM * tightest) }, height };
  }
  return undefined;
}
