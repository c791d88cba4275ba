import { expect, test } from "@playwright/test";
import { CARD_HEIGHT, comfortableHeight, layOut } from "../../www/diagram/layout.js";
import { spread } from "../../www/diagram/spread.js";
import { between } from "../../www/diagram/tween.js";
import { layOutDots } from "../../www/runs/layout/dots.js";
import { cardStyles } from "../../www/runs/layout/figures.js";
import { fitFloor, planFloor } from "../../www/runs/layout/floor.js";
import { everyMethod, loadEngine, showOf } from "../support/shows.js";
import { slowUnless } from "../support/slow.js";

test.beforeAll(loadEngine);

const CARD_WIDTH = 46;
const ROOMS = [
  { width: 336, scale: 1, cardWidth: CARD_WIDTH },
  { width: 806, scale: 1.3, cardWidth: CARD_WIDTH },
];
const FIGURES = [{}, { n: 11, j: 6 }, { n: 24, j: 15, scheme: "hyperpairs" }];

function pairs(items) {
  return items.flatMap((a, at) => items.slice(at + 1).map((b) => [a, b]));
}

/** Pairs of cards that overlap by more than `slack` of their size. */
function overlaps({ cards, scale }, slack = 0) {
  const [width, height] = [CARD_WIDTH, CARD_HEIGHT].map((size) => size * scale * (1 - slack));
  return pairs(cards).filter(
    ([a, b]) => Math.abs(a.x - b.x) < width && Math.abs(a.y - b.y) < height,
  ).length;
}

function stretches({ routes }) {
  return routes.flatMap(({ points }) => points.slice(1).map((end, at) => [points[at], end]));
}

function crossings(layout) {
  return pairs(stretches(layout)).filter(
    ([[a, b], [c, d]]) => Math.abs(a.y - c.y) < 0.01 && (a.x - c.x) * (b.x - d.x) < -0.01,
  ).length;
}

function faults(layout, picture, width, height) {
  const [halfWidth, halfHeight] = [CARD_WIDTH, CARD_HEIGHT].map(
    (size) => (size * layout.scale) / 2 - 0.01,
  );
  const outside = ({ x, y }) =>
    !(x >= halfWidth && x <= width - halfWidth && y >= halfHeight && y <= height - halfHeight);
  // A stretch stays within the box of its two ends.
  const hidden = ([a, b]) =>
    layout.cards.some(
      ({ x, y }) =>
        Math.max(a.x, b.x) > x - halfWidth &&
        Math.min(a.x, b.x) < x + halfWidth &&
        b.y > y - halfHeight &&
        a.y < y + halfHeight,
    );
  return Object.entries({
    "a player has no place": layout.cards.filter(Boolean).length !== picture.n,
    "an edge has no route": layout.routes.length !== picture.edges.length,
    "cards overlap": overlaps(layout) > 0,
    "a card is outside": layout.cards.some(outside),
    "an edge does not run down": stretches(layout).some(([a, b]) => b.y <= a.y),
    "an edge runs behind a card": stretches(layout).some(hidden),
    "the cards are tiny": layout.scale < 0.75,
  }).flatMap(([fault, found]) => (found ? [fault] : []));
}

for (const [n, i, j, stride, isQuick = false] of [
  [1, 0, 0, 1, true],
  [12, 2, 7, 1],
  [12, 2, 7, 4, true],
  [33, 10, 6, 3],
  [64, 5, 28, 9],
  [64, 31, 32, 17],
]) {
  test(
    `(${i}, ${j}) of ${n} is readable, for every method, in strides of ${stride}`,
    slowUnless(isQuick),
    () => {
      const found = [];
      const seen = new Set();
      for (const method of everyMethod()) {
        const [replay] = showOf({ n, i, j, ...method }).lanes;
        // Many methods fall back to the same run.
        const run =
          String(replay.picture(replay.last).edges) +
          replay.size(1) +
          replay.at(1).subset?.groupSize;
        if (seen.has(run)) continue;
        seen.add(run);
        for (let step = replay.last; step >= 0; step -= stride) {
          const picture = replay.picture(step);
          for (const room of ROOMS) {
            const height = comfortableHeight(picture, room);
            const wrong = faults(layOut(picture, room, height), picture, room.width, height);
            if (wrong.length > 0) found.push({ ...method, step, width: room.width, wrong });
          }
        }
      }
      expect(found).toEqual([]);
    },
  );
}

const SPIDERS = { n: 35, i: 17, j: 17, scheme: "yao", selector: "spp" };
const FACTORIES = [
  SPIDERS,
  { ...SPIDERS, n: 64, i: 31, j: 32, order: "spoiler" },
  { n: 60, i: 49, j: 10, scheme: "yao", selector: "dor-zwick" },
  { n: 64, i: 8, j: 40, scheme: "a1", selector: "dor-zwick" },
];

function floorAt(replay, step, { width }) {
  const picture = replay.floor(step);
  const styles = cardStyles(CARD_WIDTH);
  const { height } = planFloor(picture, width, 0.9, styles.at(-1));
  return { ...fitFloor(picture, [width, height], 0.9, styles), height, picture };
}

for (const [settings, stride] of [[SPIDERS, 1], ...FACTORIES.map((each) => [each, 5])]) {
  test(
    `a factory's floor is readable: ${Object.values(settings).join(", ")}, in strides of ${stride}`,
    slowUnless(settings === SPIDERS && stride > 1),
    () => {
      const found = [];
      const [replay] = showOf(settings).lanes;
      for (const step of [...replay.steps.keys()].filter((step) => replay.floor(step))) {
        if (step % stride > 0) continue;
        for (const room of ROOMS) {
          const layout = floorAt(replay, step, room);
          const edges = { length: replay.floor(step).ledger.kept };
          const wrong = faults(layout, { n: settings.n, edges }, room.width, layout.height);
          const housed = ({ x, y }) =>
            layout.zones.some(
              (zone) =>
                x > zone.x &&
                x < zone.x + zone.width &&
                y > zone.y + 30 &&
                y < zone.y + zone.height,
            );
          if (!layout.cards.every(housed)) wrong.push("a card is in no zone, or on a label");
          if (wrong.length > 0) found.push({ ...settings, step, width: room.width, wrong });
        }
      }
      expect(found).toEqual([]);
    },
  );
}

test("spiders stand in order, with their centres level and no legs crossed", () => {
  const [replay] = showOf(SPIDERS).lanes;
  const step = replay.steps.findIndex(({ event }) => event.type === "excess");
  const layout = floorAt(replay, step, ROOMS[1]);
  const centres = replay
    .floor(step)
    .trees.shelf.map(({ players: [centre] }) => layout.cards[centre]);
  expect(centres.length).toBeGreaterThan(4);
  expect(centres).toEqual(centres.toSorted((a, b) => a.x - b.x));
  expect(new Set(centres.map(({ y }) => y.toFixed(2))).size).toBe(1);
  expect(crossings(layout)).toBe(0);
});

test("the paper's figures end with no crossed edges", () => {
  for (const figure of FIGURES) {
    const [replay] = showOf(figure).lanes;
    for (const room of ROOMS)
      expect(crossings(layOut(replay.picture(replay.last), room, 500))).toBe(0);
  }
  const tangle = {
    n: 4,
    size: 4,
    groupSize: 1,
    edges: [
      [0, 2],
      [0, 3],
      [1, 2],
      [1, 3],
    ],
  };
  expect(crossings(layOut(tangle, ROOMS[0], 300))).toBe(1);
});

test("two cards that swap places go round each other, without a jump", () => {
  const [left, right] = [
    { x: 50, y: 100 },
    { x: 150, y: 100 },
  ];
  const [from, to] = [
    [left, right],
    [right, left],
  ].map((cards) => ({ cards, scale: 1, cardHeight: CARD_HEIGHT, bench: 200, routes: [] }));
  const frames = Array.from({ length: 1001 }, (_, tick) =>
    between(from, to, tick / 1000, CARD_WIDTH),
  );
  const path = [from, ...frames].map(({ cards }) => cards[0]);
  const moves = path.slice(1).map(({ x, y }, at) => Math.hypot(x - path[at].x, y - path[at].y));
  expect(frames.filter((frame) => overlaps(frame) > 0)).toEqual([]);
  expect(Math.max(...moves)).toBeLessThan(3);
  expect(frames.at(-1)).toBe(to);
});

for (const settings of [
  { n: 65, i: 1, j: 1 },
  { n: 218, i: 50, j: 100 },
  { n: 2000, i: 500, j: 999 },
  { n: 2000, i: 999, j: 1000, selector: "spp" },
  { n: 900, i: 50, j: 700, selector: "dor-zwick" },
]) {
  test(
    `dots stay on the court and apart: ${Object.values(settings).join(", ")}`,
    slowUnless(settings.n < 2000),
    () => {
      const [replay] = showOf(settings).lanes;
      for (const step of [0, 1, replay.last >> 3, replay.last >> 1, replay.last - 1, replay.last]) {
        for (const [width, height] of [
          [336, 380],
          [806, 440],
        ]) {
          const { x, y, radius } = layOutDots(replay, step, width, height);
          const dots = Array.from(x, (each, at) => ({ x: each, y: y[at] }));
          expect(
            dots.filter((dot) => !(dot.x > 0 && dot.x < width && dot.y > 0 && dot.y < height)),
          ).toEqual([]);
          const touching = (a, at) =>
            dots.some(
              (b, other) => other > at && (a.x - b.x) ** 2 + (a.y - b.y) ** 2 < (2 * radius) ** 2,
            );
          expect(dots.filter(touching)).toEqual([]);
        }
      }
    },
  );
}

test("spread moves points as little as the gaps and bounds allow", () => {
  expect(spread([0, 10, 20], [5, 5], 0, 100)).toEqual([0, 10, 20]);
  expect(spread([50, 50, 50, 90], [10, 10, 10], 0, 100)).toEqual([40, 50, 60, 90]);
  expect(spread([0, 0, 100, 100], [10, 10, 10], 5, 95)).toEqual([5, 15, 85, 95]);
});
