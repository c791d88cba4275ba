// Yao and A1 on the same shuffles, played in the worker.
import type { Work } from "../../kit/controllers/job.js";
import type { Settings } from "./settings.js";

/** The matches of each on one shuffle. */
export type Race = [yao: number, a1: number];

/** Players dealt in one batch: a few hundredths of a second's worth. */
const BATCH_PLAYERS = 100_000;

export function runRaces({ trials, ...settings }: Settings): Work<Race> {
  return async function* (tasks) {
    const size = Math.ceil(BATCH_PLAYERS / settings.n);
    for (let done = 0; done < trials; done += size) {
      const first = {
        ...settings,
        seed: settings.seed + done,
        groupSize: 2,
        order: "random",
      } as const;
      const times = Math.min(size, trials - done);
      const yao = await tasks.matches({ ...first, scheme: "yao" }, times);
      const a1 = await tasks.matches({ ...first, scheme: "a1" }, times);
      yield yao.map((count, at): Race => [count, a1[at] ?? 0]);
    }
  };
}
