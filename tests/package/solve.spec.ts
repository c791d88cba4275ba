// The exact search, as a Node program imports it.
import { expect, test } from "@playwright/test";
import init, { findMediocre, run, solve } from "mediocre";

test.beforeAll(() => init());

/** It would take minutes. */
const LONG = { n: Infinity, i: 4, j: 6 };

function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

test("solve gives the published values, for finite and unlimited n", () => {
  expect(solve({ n: 1, i: 0, j: 0 })).toStrictEqual({ comparisons: 0 });
  expect(solve({ n: 10, i: 4, j: 5 })).toStrictEqual({ comparisons: 16 });
  for (const n of [8, 9, 10_000_000, Infinity]) {
    expect(solve({ n, i: 4, j: 3 })).toStrictEqual({ comparisons: 12 });
    expect(solve({ n, i: 1, j: 6 }).comparisons).toBe(6 + Math.ceil(Math.log2(8)));
  }
});

test("progress is reported in plain numbers, within the cap on memory", () => {
  const heard = [];
  const onProgress = (progress) => heard.push(progress);
  expect(solve({ n: Infinity, i: 4, j: 4, memory: 2 ** 16, onProgress }).comparisons).toBe(14);
  expect(heard[0]).toStrictEqual({ players: 9, budget: 0, positions: 0, memory: heard[0].memory });
  expect(heard.at(-1)).toMatchObject({ players: 19, budget: 13 });
  expect(heard.at(-1).positions).toBeGreaterThan(1000);
  expect(Math.max(...heard.map(({ memory }) => memory))).toBeLessThanOrEqual(2 ** 16);
});

test("an aborted signal stops the search with its reason", () => {
  const controller = new AbortController();
  let calls = 0;
  const onProgress = () => ++calls === 30 && controller.abort();
  const early = { ...LONG, signal: AbortSignal.abort("early"), onProgress };
  expect([thrownBy(() => solve(early)), calls]).toStrictEqual(["early", 0]);

  const reason = thrownBy(() => solve({ ...LONG, signal: controller.signal, onProgress }));
  expect([reason, calls]).toStrictEqual([controller.signal.reason, 30]);

  let reads = 0;
  const signal = {
    get aborted() {
      return ++reads > 60;
    },
  };
  expect(thrownBy(() => solve({ ...LONG, signal })).name).toBe("AbortError");
  expect(solve({ n: 5, i: 2, j: 2, signal: new AbortController().signal }).comparisons).toBe(6);
});

test("a listener's exception passes through, and a listener may itself call the library", () => {
  const inner = [];
  const onProgress = () => {
    if (inner.push(solve({ n: 3, i: 1, j: 1 }).comparisons) === 3) throw undefined;
  };
  expect(thrownBy(() => solve({ ...LONG, onProgress }))).toBeUndefined();
  expect(inner).toStrictEqual([3, 3, 3]);
});

test("a bad argument is named with its rule and value, and the module works afterwards", () => {
  const good = { n: 9, i: 1, j: 1 };
  const players = "n must be a whole number from 1 to 10000000, or Infinity; got";
  for (const [options, message] of [
    [undefined, "options must be an object; got undefined"],
    [{ i: 1, j: 1 }, `${players} undefined`],
    ...[0, 2.5, Number.NaN, -Infinity, 2 ** 32].map((n) => [{ ...good, n }, `${players} ${n}`]),
    [{ ...good, n: "Infinity" }, `${players} "Infinity"`],
    [{ ...good, i: -1 }, "i must be a whole number from 0 to 9999999; got -1"],
    [{ ...good, j: Infinity }, "j must be a whole number from 0 to 9999999; got Infinity"],
    [{ ...good, j: 8 }, "at most n, the number of players, which is 9; got i = 1 and j = 8"],
    [{ ...LONG, i: 6 }, "i + j must be at most 11 for an exact search; got i = 6 and j = 6"],
    [{ ...good, memory: 256 }, "memory must be a whole number from 65536 to 2147483648; got 256"],
    [{ ...good, onProgress: 1 }, "onProgress must be a function; got 1"],
    [{ ...good, signal: new AbortController() }, "signal must be an AbortSignal; got an object"],
    [{ ...good, seed: 1 }, 'one of n, i, j, measure, memory, onProgress, signal; got "seed"'],
  ]) {
    expect(() => solve(options), message).toThrow(message);
    expect(solve(good).comparisons).toBe(3);
  }
});

test("the measure mean gives an exact fraction, and the default is the worst case", () => {
  const sides = { i: 2, j: 3 };
  const amongSix = solve({ n: 6, ...sides, measure: "mean" });
  expect(amongSix).toStrictEqual({ mean: 133 / 18, total: 5320, rankings: 720 });
  expect(solve({ n: 7, ...sides, measure: "mean" }).mean).toBeCloseTo(7.3317, 4);
  for (const measure of ["worst", undefined]) {
    expect(solve({ n: 7, ...sides, measure })).toStrictEqual({ comparisons: 8 });
  }
});

test("the search for a mean reports its progress, and a signal or an exception stops it", () => {
  const nine = { n: 9, i: 3, j: 4, measure: "mean", memory: 2 ** 23 };
  const controller = new AbortController();
  const heard = [];
  const onProgress = (progress) => heard.push(progress) === 3 && controller.abort("enough");
  expect(thrownBy(() => solve({ ...nine, onProgress, signal: controller.signal }))).toBe("enough");
  expect(heard).toStrictEqual(
    [0, 1024, 2048].map((positions) => ({ players: 9, budget: 0, positions, memory: 7_329_240 })),
  );
  const fail = () => {
    throw heard;
  };
  expect(thrownBy(() => solve({ ...nine, onProgress: fail }))).toBe(heard);
});

test("a mean that is out of reach, or an unknown measure, is refused before any search", () => {
  let reports = 0;
  const good = { n: 9, i: 1, j: 1, measure: "mean", onProgress: () => reports++ };
  for (const [wrong, message] of [
    [{ n: 10 }, "RangeError: n must be at most 9 for the mean; got 10"],
    [{ n: Infinity }, "RangeError: n must be at most 9 for the mean; got unlimited players"],
    [{ memory: 2 ** 22 }, "RangeError: memory must be at least 7329240 bytes; got 4194304"],
    [{ measure: "average" }, 'RangeError: measure must be one of worst, mean; got "average"'],
    [{ measure: null }, "TypeError: measure must be a string; got null"],
  ]) {
    expect(String(thrownBy(() => solve({ ...good, ...wrong })))).toBe(message);
  }
  expect(reports).toBe(0);
  expect(solve(good).mean).toBe(8 / 3);
});

test("the scheme optimal stays within the optimum, and gives way to Yao past its limit", () => {
  const counts = Array.from({ length: 300 }, (_, seed) => {
    const { player, values, comparisons, scheme } = run({
      n: 12,
      i: 7,
      j: 2,
      scheme: "optimal",
      seed,
      trace: true,
    });
    expect([scheme, values[player] > 2, values[player] <= 5]).toStrictEqual([
      "optimal",
      true,
      true,
    ]);
    return comparisons;
  });
  expect(Math.max(...counts)).toBe(solve({ n: 12, i: 7, j: 2 }).comparisons);
  const items = Array.from({ length: 20 }, (_, at) => at);
  expect(findMediocre(items, { i: 5, j: 6, scheme: "optimal" })).toMatchObject({
    scheme: "yao",
    fallback: "it needs i + j to be at most 10",
  });
});
