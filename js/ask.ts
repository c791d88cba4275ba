// A search whose comparator answers later.
import * as wasm from "#wasm";

/** Each answer replays the run from its start. That takes quadratic time, so there is a limit. */
export const MOST_ASKED_ITEMS = 5000;

/** Milliseconds for which replays may hold the thread, if every answer comes at once. */
const LONGEST_HOLD = 25;

function untilAborted<T>(answer: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return answer;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener("abort", abort);
    answer.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
    if (signal.aborted) abort();
  });
}

/** The result's `comparisons` is the number of calls to `ask`. */
export async function findByAsking(
  request: wasm.Request,
  ask: (a: number, b: number) => Promise<number>,
  signal: AbortSignal | undefined,
): Promise<wasm.Run> {
  signal?.throwIfAborted();
  const interview = new wasm.Interview(request);
  try {
    let lastPause = performance.now();
    for (;;) {
      const next = interview.nextQuestion();
      if ("run" in next) return next.run;
      interview.answer(...next.pair, await untilAborted(ask(...next.pair), signal));
      if (performance.now() - lastPause > LONGEST_HOLD) {
        await new Promise((resolve) => setTimeout(resolve));
        lastPause = performance.now();
      }
      signal?.throwIfAborted();
    }
  } finally {
    interview.free();
  }
}
