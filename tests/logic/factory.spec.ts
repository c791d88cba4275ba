import { expect, test } from "@playwright/test";
import { catalogue } from "../../www/engine/engine.js";
import { narrate } from "../../www/runs/narration.js";
import { verdict } from "../../www/runs/verdict.js";
import { loadEngine, showOf } from "../support/shows.js";
import { slowUnless } from "../support/slow.js";

test.beforeAll(loadEngine);

const SPIDERS = { n: 35, i: 17, j: 17, scheme: "yao", selector: "spp" };

function* everyFactory(sizes: number[][]) {
  for (const selector of ["spp", "dor-zwick"]) {
    for (const order of catalogue().orders) {
      for (const [n, i, j] of sizes) {
        for (const scheme of ["yao", "a1"])
          yield showOf({ n, i, j, scheme, selector, order }).lanes[0];
      }
    }
  }
}

for (const [kind, sizes, leastDismissals] of [
  [
    "small",
    [
      [1, 0, 0],
      [40, 19, 20],
    ],
    300,
  ],
  [
    "large",
    [
      [150, 12, 100],
      [150, 100, 20],
    ],
    500,
  ],
]) {
  test(
    `a ${kind} floor accounts for every match and every player, and agrees with the engine`,
    slowUnless(kind === "small"),
    () => {
      const wrong = [];
      let dismissals = 0;
      for (const replay of everyFactory(sizes)) {
        const start = replay.steps.findIndex(({ factory }) => factory);
        for (let step = start; replay.floor(step); step++) {
          const [floor, { event, matches }] = [replay.floor(step), replay.at(step)];
          const { kept, cut, discarded, sorting } = floor.ledger;
          const placed = Object.values(floor.trees)
            .flat()
            .flatMap(({ players }) => players);
          const ranks = floor.trees.shelf.map(({ players: [centre] }) => replay.ranks[centre]);
          const checks = {
            ledger: kept + cut + discarded + sorting === matches - replay.at(start).matches,
            players: placed.length === replay.instance.n && new Set(placed).size === placed.length,
            shelf: ranks.every((rank, at) => at === 0 || ranks[at - 1] < rank),
            excess:
              event.type !== "excess" ||
              floor.known[event.side === "above" ? "below" : "above"][event.centre] === event.known,
          };
          dismissals += event.type === "excess";
          for (const [name, holds] of Object.entries(checks)) {
            if (!holds) wrong.push({ name, step, ...replay.instance });
          }
        }
      }
      expect(wrong).toEqual([]);
      expect(dismissals).toBeGreaterThan(leastDismissals);
    },
  );
}

test("a step looks the same whether it is reached forwards or backwards", () => {
  const [replay] = showOf(SPIDERS).lanes;
  const look = (step) => replay.floor(step);
  const steps = [...replay.steps.keys()];
  expect(steps.toReversed().map(look).reverse()).toEqual(steps.map(look));
});

test("the story of the first spider, and of the first to go", () => {
  const [replay] = showOf(SPIDERS).lanes;
  expect(
    [4, 5, 7, 19, 20, 24, 27, 28, 29, 97, 98, 192].map((step) => narrate(replay, step)),
  ).toEqual([
    "A spider starts as a hyperpair of 16: trees of equal size are joined, centre against centre, so that the last centre has players in reserve on both sides.",
    "Bo beats Ada. They make a pair.",
    "Cleo beats Bo, which joins two pairs into a hyperpair of 4. At this size the loser is the centre, so that its reserve grows above.",
    "Bo beats Jin, which joins two hyperpairs into a hyperpair of 16. At this size the winner is the centre, so that its reserve grows below.",
    "The hyperpair is ready. Its centre, Bo, has 3 above and 3 below in reserve. Pairs from the stock now play that centre.",
    "The pair lands astride the centre. Its own edge is cut, and Rui and Quin become two short legs.",
    "The pair lands above the centre, as one long leg. One match placed both.",
    "Grafting stops at 3 above and 1 below, since the reserve might not cover another uneven pair. Pruning keeps Cleo above and Jin, Ivo and Ada below from the reserve, which makes 4 a side.",
    "Bo is the centre of a spider, with 4 on each side. 4 edges are cut, and the rest of the hyperpair returns to stock.",
    "Gus, the strongest centre, is above every lower half and every other centre: 19 in all. Of those still in the pool, the one sought has only 17 below.",
    "So Gus is too strong, and so is the half above it. These 2 leave the pool.",
    "That spider leaves nothing to recycle. One spider is all that is left, and its centre is the one sought.",
  ]);
});

test("the next phase stops at each turn in a spider's life", () => {
  expect(showOf(SPIDERS).stops.slice(0, 7)).toEqual([0, 2, 4, 20, 28, 29, 31]);
  expect(showOf({}).stops).toEqual(showOf({}).marks.map(({ step }) => step));
});

test("an adversary is named at the start and the end, and is not called the same players", () => {
  const show = showOf({ order: "mcilroy" });
  const [replay] = show.lanes;
  expect(narrate(replay, 0)).toContain("an adversary who makes up the ranking");
  expect(narrate(replay, replay.last)).toContain("settles on a ranking that fits every result");
  expect(verdict(show)).toContain("against this adversary");
});
