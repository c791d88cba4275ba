// The site loads the wasm twice. The first copy holds only what a court calls, which keeps the first
// screen small. The whole one takes its place as soon as anything else needs it.
import { instantiateAgain } from "#wasm";
import { init } from "./engine.js";
import { beside, platform } from "./platform.js";

declare module "#wasm" {
  /** `scripts/lib/page-wasm.mjs` adds this. What the old instance held in its memory is lost. */
  export function instantiateAgain(source: { module_or_path: string }): Promise<unknown>;
}

let replacing: Promise<unknown> | undefined;

platform.load = async (part) => {
  await init(beside("wasm/court.wasm"));
  if (part === "court") return;
  const source = { module_or_path: beside("wasm/mediocre_bg.wasm") };
  replacing ??= instantiateAgain(source).catch((error: unknown) => {
    replacing = undefined;
    throw error;
  });
  await replacing;
};
