// Many first attempts of A2.
import type { Instance } from "../../engine/engine.js";
import type { Work } from "../../kit/controllers/job.js";

/** Players dealt in one batch: a few hundredths of a second's worth. */
const BATCH_PLAYERS = 400_000;

/** For each of `times` seeds from the instance's own, how many are above the candidate. */
export function runTrials(instance: Instance, times: number): Work<number> {
  return async function* (tasks) {
    const size = Math.min(1000, Math.ceil(BATCH_PLAYERS / instance.n));
    for (let done = 0; done < times; done += size) {
      yield await tasks.trials(
        { ...instance, seed: instance.seed + done },
        Math.min(size, times - done),
      );
    }
  };
}
