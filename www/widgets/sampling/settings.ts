// The attributes of `<mediocre-sampling>`, read and checked.
import type { Reading } from "../../attributes/reading.js";
import { anySelector, oneOf, whole } from "../../attributes/rules.js";
import { readSides, SIDES } from "../../attributes/sides.js";
import { a2Attempt, catalogue, type Instance } from "../../engine/engine.js";
import { PLAYBACK } from "../../kit/controllers/playback.js";
import { number } from "../../words/format.js";

export type Settings = Pick<Instance, "n" | "i" | "j" | "seed" | "selector"> & { trials: number };

/** Links leave out what they like, so these can never change. */
export const DEFAULTS: Settings = { n: 240, i: 60, j: 60, seed: 1, selector: "auto", trials: 5000 };

export const FIGURES = ["line", "histogram", "scaling"] as const;

export const ATTRIBUTES = {
  n: () => whole(a2Attempt(0, catalogue().leastSampledSum).subset, catalogue().mostTracedPlayers),
  ...SIDES,
  seed: () => whole(0, 2 ** 32 - 1),
  selector: anySelector,
  trials: () => whole(1, 100_000),
  /** The one that a minimal or fitted widget shows. */
  figure: () => oneOf(FIGURES),
  ...PLAYBACK,
};
export type SamplingReading = Reading<typeof ATTRIBUTES>;

/** Leaves a message in `reading` unless A2 can run on these sizes. */
function checkRoom(reading: SamplingReading, n: number, i: number, j: number): void {
  const { leastSampledSum, mostTracedPlayers: most } = catalogue();
  const needed = i + j < leastSampledSum ? 0 : a2Attempt(i, j).subset;
  const when = `when i = ${number(i)} and j = ${number(j)}`;
  if (i + j < leastSampledSum) {
    reading.errors.set("j", `A2 needs i + j to be at least ${leastSampledSum}, not ${i + j}.`);
  } else if (needed > most) {
    reading.errors.set(
      "j",
      `A2 needs ${number(needed)} players ${when}, and the lab takes at most ${number(most)}.`,
    );
  } else if (needed > n) reading.refuse("n", whole(needed, most, when));
}

/** Settings that A2 can run with; `undefined` if any is wrong. */
export function readSettings(reading: SamplingReading): Settings | undefined {
  const { seed, selector, trials } = DEFAULTS;
  const { n, ...rest } = reading.over({ n: DEFAULTS.n, seed, selector, trials });
  // What is left out is a quarter of the players, which A2 always has room for.
  const quarter = Math.floor(n / 4);
  const { i, j } = readSides(reading, whole(0, catalogue().mostTracedPlayers), {
    i: quarter,
    j: quarter,
  });
  if (!reading.isWrong("n", "i", "j")) checkRoom(reading, n, i, j);
  return reading.errors.size > 0 ? undefined : { n, i, j, ...rest };
}

export function instanceOf({ n, i, j, seed, selector }: Settings): Instance {
  return { n, i, j, seed, selector, scheme: "a2", groupSize: 4, order: "random" };
}
