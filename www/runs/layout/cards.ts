// Where the named players of a run stand at one step.
import {
  cardHeightIn,
  fitRoom,
  type Layout,
  layOut,
  type Room,
  unbroken,
} from "../../diagram/layout.js";
import { duringPairing, staying } from "../../diagram/stay.js";
import type { Frame } from "../../diagram/tween.js";
import type { Replay } from "../replay.js";
import { courtHeight } from "../views/tennis.js";
import { cardStyles } from "./figures.js";
import { fitFloor } from "./floor.js";

/** More players than this need the room for their names, so their court is at most so many pixels high. */
const CROWD = { players: 24, court: 52 };
/** To keep its rows whole, a proof may shrink to this share of its size, or of a scale that is large enough. */
const LEAST_FOR_WHOLE_ROWS = 0.76;
const LARGE_ENOUGH = 1.2;

/** The room that the court takes at the top of a picture. At the end it gives way to the proof. */
export function roomForCourt(replay: Replay, step: number, width: number, height?: number): number {
  if (replay.at(step).line === "proof") return 0;
  return Math.min(
    courtHeight(width, height),
    replay.instance.n > CROWD.players ? CROWD.court : width,
  );
}

/** `before` is what was drawn a moment ago, if the run has only gone on from there. */
export function layOutCards(
  replay: Replay,
  step: number,
  room: Room,
  whole: number,
  before?: Layout,
): Frame {
  const { width, cardWidth } = room;
  const top = roomForCourt(replay, step, width, whole);
  const height = whole - top;
  const floor = replay.floor(step);
  if (floor) {
    const layout = fitFloor(floor, [width, height], room.scale, cardStyles(cardWidth, room.slim));
    return { ...layout, cardHeight: cardHeightIn(room), bench: height, top };
  }
  const paired = replay.afterPairing(step);
  const picture = replay.picture(paired);
  const largest = fitRoom(picture, room, height);
  // A proof is clearer with its rows whole, so its cards give up some size for that.
  const plain = top === 0 ? fitRoom(picture, unbroken(picture, room), height) : largest;
  const fitted =
    plain.drawn >= LEAST_FOR_WHOLE_ROWS * Math.min(largest.drawn, LARGE_ENOUGH) ? plain : largest;
  if (paired > step) {
    const played = replay.picture(step).edges;
    return { ...duringPairing(layOut(picture, fitted, height), played), top };
  }
  const isLastPair = replay.at(step).line === "pairing" && picture.groupSize === 2;
  const mayStay =
    before && !before.zones && top > 0 && !isLastPair && replay.at(step).event.type !== "subset";
  const kept = mayStay && staying(before, layOut(picture, fitted, height, 1), width, cardWidth);
  return { ...(kept || layOut(picture, fitted, height)), top };
}
