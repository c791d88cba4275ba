// How `solve` reports its progress, stops and keeps to its memory, as it was released.
import { expect, test } from "@playwright/test";
import init, { solve } from "mediocre";

test.beforeAll(() => init());

/** What `solve` throws with this signal, and how often it had reported progress by then. */
function stopped(signal, onProgress = () => {}) {
  let reports = 0;
  try {
    solve({ n: 7, i: 3, j: 3, signal, onProgress: () => onProgress(++reports) });
  } catch (thrown) {
    return { thrown, reports };
  }
  return "it finished";
}

test("solve throws the very reason of a signal, or of anything that looks like one", () => {
  for (const reason of [new Error("stop"), "stop", 0, false, null]) {
    for (const signal of [AbortSignal.abort(reason), { aborted: true, reason }]) {
      expect(stopped(signal).thrown).toBe(signal.reason);
      expect(stopped(signal).reports).toBe(0);
    }
  }
  // Any truthy value counts, and the fields may be inherited.
  for (const aborted of [1, "yes", {}]) {
    expect(stopped(Object.create({ aborted, reason: "stop" })).thrown).toBe("stop");
  }
  for (const aborted of [false, 0, "", null, undefined]) {
    expect(stopped({ aborted, reason: "stop" })).toBe("it finished");
  }
});

test("the search for the mean reports its progress, and can be stopped", () => {
  const [control, reports] = [new AbortController(), []];
  const onProgress = (progress) => {
    reports.push(progress);
    control.abort(new Error("stop"));
  };
  const options = { n: 7, i: 2, j: 3, measure: "mean", signal: control.signal, onProgress };
  expect(() => solve(options)).toThrow("stop");
  const number = expect.any(Number);
  expect(reports).toMatchObject([{ players: 7, budget: 0, positions: number, memory: number }]);
});

test("2^23 bytes are enough for the mean of nine players", () => {
  expect(solve({ n: 9, i: 0, j: 1, measure: "mean", memory: 2 ** 23 }).mean).toBe(1);
});

test("solve throws an AbortError for a signal that has no reason", () => {
  for (const signal of [{ aborted: true }, { aborted: true, reason: undefined }]) {
    const { thrown } = stopped(signal);
    expect(thrown).toBeInstanceOf(DOMException);
    expect(String(thrown)).toBe("AbortError: the call was aborted");
  }
});

test("solve reads its signal before and after each report, and a getter's exception passes through", () => {
  const log = [];
  const watched = {
    get aborted() {
      return !log.push("read");
    },
  };
  stopped(watched, () => log.push("report"));
  expect(`${log.join(" ")} `).toMatch(/^(read report read )+$/);

  const signal = { aborted: false, reason: "stop" };
  expect(stopped(signal, () => Object.assign(signal, { aborted: true }))).toEqual({
    thrown: "stop",
    reports: 1,
  });

  const fault = new Error("from a getter");
  const get = () => {
    throw fault;
  };
  // An exception that unwound through the wasm would leak its stack, which takes many to show.
  for (let round = 0; round < 2000; round++) {
    const key = round % 2 ? "aborted" : "reason";
    const { thrown } = stopped(Object.defineProperty({ aborted: true }, key, { get }));
    if (thrown !== fault) throw thrown;
  }
  expect(solve({ n: 5, i: 2, j: 2 }).comparisons).toBe(6);
});
