// The trace file. People keep these: see docs/formats.md before changing a field.
import { run } from "../../js/index.js";
import type { Instance } from "../engine/engine.js";

/** Each run has the `options` that repeat it, and all that `run` returns for them. */
export function traceFile(instances: Instance[], names?: string[]): object {
  const runs = instances.map(({ values, order, ...rest }) => {
    const options = values ? { ...rest, values: [...values] } : { ...rest, order };
    return { options, ...run({ ...options, trace: true }) };
  });
  return { format: "mediocre-trace", version: 1, ...(names && { names }), runs };
}
