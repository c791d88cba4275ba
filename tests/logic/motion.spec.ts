// How the named players move from one step to the next.
import { expect, test } from "@playwright/test";
import { between } from "../../www/diagram/tween.js";
import { layOutCards } from "../../www/runs/layout/cards.js";
import { loadEngine, showOf } from "../support/shows.js";

test.beforeAll(loadEngine);

const WIDE = { width: 806, scale: 1.1, cardWidth: 46 };
const NARROW = { width: 336, scale: 1, cardWidth: 36, slim: true };

/** The picture at each step, as a reader who plays the run from its start sees it. */
function framesOf(replay, room, height) {
  const frames = [];
  for (const step of replay.steps.keys())
    frames.push(layOutCards(replay, step, room, height, frames.at(-1)));
  return frames;
}

function moversAt(frames, step) {
  const [before, after] = [frames[step - 1].cards, frames[step].cards];
  return [...after.keys()].filter(
    (player) =>
      Math.hypot(after[player].x - before[player].x, after[player].y - before[player].y) > 0.01,
  );
}

function covering({ cards, scale, cardHeight, shrinking }, { cardWidth }) {
  const size = (player) => shrinking?.[player] ?? 1;
  return cards.filter((a, one) =>
    cards.slice(0, one).some((b, other) => {
      const reach = (scale * (size(one) + size(other))) / 2 - 1e-6;
      return (
        size(one) * size(other) > 0 &&
        Math.abs(a.x - b.x) < cardWidth * reach &&
        Math.abs(a.y - b.y) < cardHeight * reach
      );
    }),
  );
}

test("while pairs are played only those two move, the winner up and the loser down", () => {
  for (const settings of [{}, { n: 11, j: 6 }, { n: 30, i: 9, j: 5 }, { n: 64, i: 16, j: 31 }]) {
    for (const room of [WIDE, NARROW]) {
      const [replay] = showOf(settings, false, true).lanes;
      const frames = framesOf(replay, room, 480);
      const pairs = [...replay.steps.entries()].filter(
        ([, { event }]) => event.phase === "pairing",
      );
      expect(pairs.length).toBeGreaterThan(4);
      for (const [step, { event }] of pairs) {
        expect(moversAt(frames, step).toSorted()).toEqual([event.winner, event.loser].toSorted());
        const { cards } = frames[step];
        expect(cards[event.winner].y).toBeLessThan(cards[event.loser].y);
      }
    }
  }
});

test("no one moves during a folded selection, or for a match in another part of the diagram", () => {
  for (const replay of showOf({ n: 20, i: 5, j: 9, selector: "dor-zwick", seed: 2 }, true, true)
    .lanes) {
    const frames = framesOf(replay, NARROW, 356);
    const steps = [...replay.steps.keys()].filter(
      (step) => replay.at(step).event.type === "selecting",
    );
    expect(steps.length).toBeGreaterThan(15);
    expect(steps.flatMap((step) => moversAt(frames, step))).toEqual([]);
  }
  const [replay] = showOf({}).lanes;
  const frames = framesOf(replay, WIDE, 420);
  // Kai and Lea are the last pair, and wait for four matches of the knockout.
  for (const step of [9, 10, 11, 12])
    expect(moversAt(frames, step).filter((player) => player >= 10)).toEqual([]);
});

test("no card covers another, at rest or on its way", () => {
  for (const settings of [
    {},
    { n: 24, j: 15, scheme: "hyperpairs" },
    { n: 20, i: 5, j: 9, scheme: "yao", selector: "quickselect" },
    { n: 35, i: 17, j: 17, scheme: "yao", selector: "spp" },
    { n: 64, i: 16, j: 31 },
  ]) {
    for (const room of [WIDE, NARROW]) {
      const frames = framesOf(showOf(settings).lanes[0], room, 520);
      const covered = frames
        .slice(1)
        .flatMap((to, step) =>
          [0.15, 0.3, 0.5, 0.7, 0.85, 1]
            .filter((t) => covering(between(frames[step], to, t, room.cardWidth), room).length > 0)
            .map((t) => step + t),
        );
      expect(covered, JSON.stringify([settings, room])).toEqual([]);
    }
  }
});
