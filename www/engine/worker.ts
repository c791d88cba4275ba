import { expose } from "comlink";
import { type Instance, init, type Outcome, observe } from "./engine.js";

/** `index` says which of the instances is running; `share` of it is done, by an estimate. */
export type Progress = (index: number, played: number, share: number) => void;

async function count(instances: Instance[], progress: Progress): Promise<Outcome[]> {
  await init();
  return instances.map((instance, index) => {
    progress(index, 0, 0);
    return observe(instance, false, (played, expected) => {
      progress(index, played, Math.min(played / expected, 0.99));
    });
  });
}

export type Count = typeof count;

expose(count);
