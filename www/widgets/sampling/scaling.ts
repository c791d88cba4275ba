// What each scheme costs as n grows, with i = j = n/4.

import * as engine from "../../engine/engine.js";
import type { Work } from "../../kit/controllers/job.js";
import { SCHEMES } from "../../words/schemes.js";

export const RIVALS = ["yao", "a2", "stream"] as const;

/** Ends a sentence that begins "Stream is". */
export const STREAM_IS =
  "this library’s own variant of A2, which stops as soon as it has enough players on each side";

/** Stream is not in the paper, so its name comes with a gloss. */
export function rivalName(scheme: Spread["scheme"]): string {
  return SCHEMES[scheme].name + (scheme === "stream" ? " (A2, stopping early)" : "");
}

/** Matches ÷ (i + j) over many seeds. */
export interface Spread extends engine.Spread {
  scheme: (typeof RIVALS)[number];
  n: number;
  runs: number;
}

/** Multiples of 4, about three to each power of ten. At 32, A2 just has its spare players. */
export const SIZES = [32, 52, 100, 200, 500, 1000, 2000, 5000, 1e4, 2e4, 5e4, 1e5, 2e5, 5e5, 1e6];

/** `selector` is the one that A2 uses on its sample. */
export function runScaling(selector: engine.Selector): Work<Spread> {
  const selectors = { yao: "floyd-rivest", a2: selector, stream: "auto" } as const;
  return async function* (tasks) {
    for (const n of SIZES) {
      const runs = Math.max(10, Math.min(500, 2e6 / n));
      const spreads = RIVALS.map(async (scheme): Promise<Spread> => {
        const instance: engine.Instance = {
          n,
          i: n / 4,
          j: n / 4,
          scheme,
          selector: selectors[scheme],
          groupSize: 4,
          seed: 1,
          order: "random",
        };
        const counts = await tasks.matches(instance, runs);
        return { scheme, n, runs, ...engine.spread(counts, instance.i + instance.j) };
      });
      yield await Promise.all(spreads);
    }
  };
}

/** The n from which A2's mean stays below Yao's, to two figures; `undefined` if it does not end so. */
export function crossing(spreads: Spread[]): engine.Crossing | undefined {
  const means = (scheme: Spread["scheme"]): number[] =>
    spreads.filter((each) => each.scheme === scheme).map(({ mean }) => mean);
  const found = engine.crossing(SIZES, means("yao"), means("a2"));
  return found && { ...found, n: Number(found.n.toPrecision(2)) };
}
