import { expect, test } from "@playwright/test";
import { floor, observe } from "../../www/engine/engine.js";
import { cellsBetween, planFor, seating, still } from "../../www/widgets/spider/layout.js";
import { count, follow, INSTANCE, SPENT } from "../../www/widgets/spider/life.js";
import { loadEngine } from "../support/shows.js";

test.beforeAll(loadEngine);

test("the spider's accounts agree with the factory's own ledger at every step", () => {
  const { steps, matches, centre } = follow(INSTANCE);
  const { trace } = observe(INSTANCE, true);
  const first = (type) => trace.findIndex((event) => event.type === type);
  const ledger = (at) => floor(INSTANCE, at + 1).ledger;
  const made = first("spider");
  const played = trace.slice(0, made).filter(({ type }) => type === "match");
  expect(matches).toEqual(played.map(({ winner, loser }) => [winner, loser]));

  for (const [index, step] of steps.entries()) {
    const at = first("assemble") + index;
    // The figure cuts when it prunes, which is one event before the ledger does.
    if (at > made || step.event.type === "prune") continue;
    expect(step.event).toEqual(trace[at]);
    expect([count(step, "kept", "returned"), count(step, "trimmed")]).toEqual([
      ledger(at).kept,
      ledger(at).cut,
    ]);
  }

  const end = steps.at(-1);
  const [before, after] = [ledger(first("excess")), ledger(first("recycle"))];
  expect(trace[first("excess")]).toMatchObject({ centre, side: "above" });
  expect(end.dismissed).toEqual(trace[first("dismiss")].players);
  expect(count(end, "freed")).toBe(after.cut - before.cut);
  expect(count(end, "discarded")).toBe(after.discarded - before.discarded);
  expect(count(end, "returned", ...SPENT)).toBe(matches.length);

  // A match that is said to be saved must be in the stock just after it is handed back.
  const stocked = [made, first("recycle")].flatMap((at) =>
    floor(INSTANCE, at + 1).trees.stock.flatMap(({ edges }) => edges.map(String)),
  );
  const saved = matches.filter((_, match) => end.fates[match] === "returned");
  expect(stocked).toEqual(expect.arrayContaining(saved.map(String)));
});

test("the spider has the shape that its layout is made for, with winners above losers", () => {
  const life = follow(INSTANCE);
  const grafts = life.steps.map(({ event }) => event).filter(({ type }) => type === "graft");
  expect([life.joins, ...grafts.map(({ above }) => above.length)]).toEqual([15, 1, 0]);
  const players = seating(life);
  for (const [at, { fates }] of life.steps.entries()) {
    const cells = cellsBetween(life, still(at));
    const row = (player) => cells[players.indexOf(player)][1];
    const drawn = life.matches.filter((_, match) => fates[match] && fates[match] !== "trimmed");
    expect(
      drawn.filter(([winner, loser]) => row(winner) >= row(loser)),
      `step ${at}`,
    ).toEqual([]);
  }
});

test("no card covers another or leaves the court, at rest or on the move", () => {
  const life = follow(INSTANCE);
  const plans = [planFor({ width: 312, height: 470 }), planFor({ width: 876, height: 330 })];
  const faults = [];
  for (let at = 1; at < life.steps.length; at++) {
    // The grafted pairs are drawn once the tree is whole.
    const drawn = at > life.joins ? undefined : life.joins + 1;
    for (let tenths = 0; tenths <= 10; tenths++) {
      const cells = cellsBetween(life, { at, from: at - 1, share: tenths / 10 }).slice(0, drawn);
      for (const { card, court, at: place } of plans) {
        const points = cells.map(place);
        for (const [seat, { x, y }] of points.entries()) {
          const covers = (other) =>
            Math.abs(other.x - x) < card.width && Math.abs(other.y - y) < card.height;
          const isInside =
            2 * Math.min(x, court.width - x) >= card.width &&
            2 * Math.min(y, court.height - y) >= card.height;
          if (!isInside || points.slice(0, seat).some(covers)) faults.push({ at, tenths, seat });
        }
      }
    }
  }
  expect(faults).toEqual([]);
});
