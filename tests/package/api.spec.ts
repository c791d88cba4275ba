// The package as a Node program imports it.
import { execFileSync } from "node:child_process";
import { expect, test } from "@playwright/test";
import init, {
  costs,
  findMediocre,
  findMediocreAsync,
  lowerBounds,
  quantiles,
  run,
  select,
} from "mediocre";
import { catalogue } from "../../www/engine/engine.js";
import { everyMethod, loadEngine } from "../support/shows.js";

const SHUFFLED = Object.freeze(Array.from({ length: 301 }, (_, at) => (at * 97) % 301));

let methods = [];

test.beforeAll(async () => {
  await Promise.all([init(), loadEngine()]);
  methods = everyMethod().map((method) => ({ ...method, seed: 5 }));
});

test("a call before init says what to do, and a failed init can be tried again", () => {
  const program = `import init, { run } from "mediocre";
    try { run({ n: 1, i: 0, j: 0 }); } catch (error) { console.log(error.message); }
    await init(new Uint8Array(4)).catch((error) => console.log(error.name));
    await init();
    console.log(run({ n: 1, i: 0, j: 0 }).player);`;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", program], {
    env: { ...process.env, FORCE_COLOR: "0" },
  });
  expect(String(output)).toBe(
    "mediocre is not loaded yet: call `await init()` first\nCompileError\n0\n",
  );
});

test("run returns plain numbers, and a trace only when asked", () => {
  const options = { n: 12, i: 2, j: 7, scheme: "a1", selector: "tournament", seed: 1 };
  const counted = run(options);
  expect(counted).toStrictEqual({ player: 2, comparisons: 13, attempts: 1, seed: 1, scheme: "a1" });
  const { values, trace, ...rest } = run({ ...options, trace: true });
  expect(rest).toStrictEqual(counted);
  expect(values).toStrictEqual([3, 7, 10, 4, 12, 2, 5, 8, 6, 1, 11, 9]);
  expect(trace[0]).toStrictEqual({
    type: "subset",
    scheme: "a1",
    size: 12,
    groupSize: 2,
    mirrored: false,
  });
  expect(trace[1]).toStrictEqual({ type: "match", winner: 1, loser: 0, phase: "pairing" });
  expect(trace[7]).toStrictEqual({
    type: "pool",
    players: [1, 2, 4, 7, 8, 10],
    above: 2,
    selector: "tournament",
  });
  expect(trace.at(-1)).toStrictEqual({ type: "answer", player: 2 });
});

test("numbers, typed arrays, a comparator and run all play the same matches", () => {
  const objects = SHUFFLED.map((score) => ({ score }));
  for (const method of methods) {
    const options = { ...method, i: 30, j: 150 };
    let calls = 0;
    const compare = (a, b) => {
      calls++;
      return a.score - b.score;
    };
    const found = findMediocre(objects, { ...options, compare });
    expect(found.comparisons).toBe(calls);
    expect(SHUFFLED[found.index]).toBeGreaterThanOrEqual(150);
    expect(SHUFFLED[found.index]).toBeLessThanOrEqual(270);
    // With both left on `auto`, each call is free to take its own quickest path.
    if (method.scheme === "auto" && method.selector === "auto") continue;
    for (const items of [SHUFFLED, Int16Array.from(SHUFFLED), Float64Array.from(SHUFFLED)]) {
      expect(findMediocre(items, options)).toStrictEqual(found);
    }
    expect(run({ ...options, values: SHUFFLED })).toMatchObject({
      player: found.index,
      comparisons: calls,
    });
  }
});

test("select agrees with a stable sort, ties and infinities included", () => {
  const items = [0, -0, Infinity, 3, -Infinity, 3, Infinity, 0];
  const sorted = [4, 0, 1, 7, 3, 5, 2, 6];
  for (const selector of catalogue().selectors) {
    for (const compare of [undefined, (a, b) => a - b]) {
      expect(items.map((_, k) => select(items, k, { selector, compare }).index)).toEqual(sorted);
    }
  }
});

test("every typed array takes the vector path, to the same answer as a plain array", () => {
  const plain = Array.from({ length: 30_001 }, (_, at) => (at * 7919) % 101);
  const ranked = [...plain.keys()].sort((a, b) => plain[a] - plain[b]);
  const types = [
    Float64Array,
    Float32Array,
    Int32Array,
    Uint32Array,
    Int16Array,
    Uint16Array,
    Int8Array,
    Uint8Array,
    Uint8ClampedArray,
  ];
  for (const [i, j] of [
    [13_000, 13_000],
    [15_000, 15_000],
    [30_000, 0],
    [10, 300],
  ]) {
    const found = findMediocre(plain, { i, j, seed: 4 });
    expect(ranked.slice(j, plain.length - i)).toContain(found.index);
    expect(found.comparisons).not.toBe(run({ values: plain, i, j, seed: 4 }).comparisons);
    for (const Type of types) {
      // A view that starts inside its buffer.
      const items = Type.from([99, ...plain]).subarray(1);
      expect(findMediocre(items, { i, j, seed: 4 })).toStrictEqual(found);
    }
  }
});

test("the vector path names a NaN that it reads, and checks a plain array whole", () => {
  const values = Float64Array.from({ length: 50_000 }, (_, at) => at).fill(Number.NaN, 40_000);
  expect(findMediocre(values, { i: 500, j: 500 }).index).toBeLessThan(4096);
  for (const [items, i] of [
    [values, 22_000],
    [[...values], 500],
  ]) {
    expect(() => findMediocre(items, { i, j: i })).toThrow("the value at index 40000 is NaN");
  }
  expect(() => findMediocre(new BigInt64Array(999), { i: 300, j: 300 })).toThrow(
    "items[0] must be a number",
  );
});

test("quantiles are the same by value and by comparator, which is counted", () => {
  for (const selector of catalogue().selectors) {
    let calls = 0;
    const compare = (a, b) => {
      calls++;
      return Number(a) - Number(b);
    };
    const found = quantiles(SHUFFLED.map(String), 4, { selector, compare, seed: 2 });
    expect(found.indices.map((index) => SHUFFLED[index])).toStrictEqual([75, 150, 225]);
    expect(found.comparisons).toBe(calls);
    const byValue = quantiles(SHUFFLED, 4, { selector, seed: 2 });
    // `auto` takes the vector path, which has a count of its own.
    const comparisons = selector === "auto" ? byValue.comparisons : calls;
    expect(byValue).toStrictEqual({ ...found, comparisons });
  }
  expect(quantiles([5], 1)).toMatchObject({ indices: [], comparisons: 0 });
  // Here k·n does not fit in the 32 bits of wasm's integers.
  const { indices } = quantiles(
    Float64Array.from({ length: 100_000 }, (_, at) => at),
    50_000,
  );
  expect(indices.every((index, k) => index === 2 * k + 1)).toBe(true);
});

test("an adversary gives back its ranking, on which the run repeats", () => {
  for (const order of ["mcilroy", "spoiler"]) {
    for (const selector of catalogue().selectors) {
      const options = { i: 100, j: 299, scheme: "a1", selector, seed: 3 };
      const { values, ...result } = run({ ...options, n: 500, order });
      expect(values.toSorted((a, b) => a - b)).toStrictEqual(values.map((_, at) => at + 1));
      expect(run({ ...options, values })).toStrictEqual(result);
    }
  }
});

test("a drawn seed repeats the run, and the largest seed survives", () => {
  const first = run({ n: 500, i: 100, j: 100, trace: true });
  expect(run({ n: 500, i: 100, j: 100, trace: true, seed: first.seed })).toStrictEqual(first);
  expect(run({ n: 5, i: 1, j: 1, seed: 2 ** 53 - 1 }).seed).toBe(2 ** 53 - 1);
});

test("a fallback is reported, and a failed a2-once gives null", () => {
  expect(findMediocre([1, 2, 3], { i: 1, j: 1, scheme: "a1" })).toMatchObject({
    index: 1,
    scheme: "yao",
    fallback: "it needs 4 players",
  });
  const runs = Array.from({ length: 50 }, (_, seed) =>
    run({ n: 32, i: 8, j: 8, scheme: "a2-once", seed, trace: true }),
  );
  const { values, seed, trace } = runs.find(({ player }) => player === null);
  expect(trace.at(-1)).toMatchObject({ type: "check", passed: false });
  expect(findMediocre(values, { i: 8, j: 8, scheme: "a2-once", seed }).index).toBeNull();
});

test("costs and lowerBounds", () => {
  expect(costs({ alpha: 0.25 })).toStrictEqual({
    l: 3,
    g: 2.71875,
    gNext: 2.78125,
    f: 2.71875,
    scheme: 2,
    yao: 2.25,
  });
  expect(costs({ alpha: 0.25, cap: 2.95 }).scheme).toBeCloseTo(1.975, 12);
  expect(costs({ alpha: 0.04, tuned: false }).f).toBeCloseTo(1.44, 12);
  expect(costs({ alpha: 0.13, groupSize: 4 }).yao).toBeCloseTo(1.56, 12);
  expect(lowerBounds(100, 900)).toStrictEqual({ connectivity: 1000, information: 475 });
});

test("the limits themselves are allowed", () => {
  const { player } = run({
    n: 10_000_000,
    i: 4_999_999,
    j: 5_000_000,
    order: "ascending",
    seed: 1,
  });
  expect(player).toBe(5_000_000);
  expect(run({ n: 100_000, i: 10, j: 10, trace: true }).values).toHaveLength(100_000);
});

test("a comparator's exception passes through, any number of times", () => {
  for (const thrown of [new SyntaxError("mine"), "text", undefined]) {
    for (let round = 0; round < 3000; round++) {
      let [calls, caught] = [0, "nothing"];
      const compare = (a, b) => {
        if (++calls === 20) throw thrown;
        return a - b;
      };
      try {
        findMediocre(SHUFFLED, { ...methods[round % methods.length], i: 30, j: 150, compare });
      } catch (error) {
        caught = error;
      }
      if (caught !== thrown || calls !== 20) throw new Error(`round ${round} gave ${caught}`);
    }
  }
  expect(SHUFFLED[select(SHUFFLED, 7).index]).toBe(7);
});

test("a comparator may itself call the library", () => {
  const median = (list) => list[select(list, 1).index];
  const lists = SHUFFLED.map((middle) => [1000, middle, -1]);
  const { index } = select(lists, 42, { compare: (a, b) => median(a) - median(b) });
  expect(SHUFFLED[index]).toBe(42);
});

const good = { n: 9, i: 1, j: 1 };
const REFUSALS = [
  [() => run(), "options must be an object; got undefined"],
  [() => run({ i: 1, j: 1 }), "n must be a whole number from 1 to 10000000; got undefined"],
  [
    () => run({ ...good, n: 10_000_001 }),
    "n must be a whole number from 1 to 10000000; got 10000001",
  ],
  [() => run({ ...good, n: "9" }), 'n must be a whole number from 1 to 10000000; got "9"'],
  [() => run({ ...good, i: -1 }), "i must be a whole number from 0 to 9999999; got -1"],
  [
    () => run({ ...good, i: 2 ** 32 }),
    "i must be a whole number from 0 to 9999999; got 4294967296",
  ],
  [() => run({ ...good, j: 1.5 }), "j must be a whole number from 0 to 9999999; got 1.5"],
  [() => run({ ...good, j: NaN }), "j must be a whole number from 0 to 9999999; got NaN"],
  [
    () => run({ ...good, j: 8 }),
    "at most n, the number of players, which is 9; got i = 1 and j = 8",
  ],
  [
    () => run({ ...good, seed: 1n }),
    "seed must be a whole number from 0 to 9007199254740991; got 1n",
  ],
  [() => run({ ...good, scheme: "a3" }), /scheme must be one of yao, a1, .*; got "a3"/],
  [() => run({ ...good, selector: null }), "selector must be a string; got null"],
  [
    () => run({ ...good, order: "up" }),
    'order must be one of random, ascending, descending, mcilroy, spoiler; got "up"',
  ],
  [() => run({ ...good, groupSize: 6 }), "groupSize must be a power of two; got 6"],
  [() => run({ ...good, trace: 1 }), "trace must be a boolean; got 1"],
  [
    () => run({ ...good, n: 100_001, trace: true }),
    "n must be at most 100000 with a trace; got 100001",
  ],
  [() => run({ ...good, sceme: "a1" }), 'order, values, trace; got "sceme"'],
  [() => run({ ...good, values: [1, 2, 3] }), "n must be the length of values, which is 3; got 9"],
  [() => run({ i: 0, j: 0, values: [1, 2, NaN] }), "the value at index 2 is NaN"],
  [() => findMediocre("abc", { i: 0, j: 0 }), 'items must be an array or a typed array; got "abc"'],
  [
    () => findMediocre([], { i: 0, j: 0 }),
    "items.length must be a whole number from 1 to 10000000; got 0",
  ],
  [() => findMediocre(new Array(2 ** 31), { i: 0, j: 0 }), "from 1 to 10000000; got 2147483648"],
  [
    () => findMediocre([1, null, 3], { i: 0, j: 0 }),
    "items[1] must be a number, since there is no compare; got null",
  ],
  [
    () => findMediocre([1, 2], { i: 0, j: 1, compare: (a, b) => a > b }),
    "compare(items[0], items[1]) must be a number; got false",
  ],
  [
    () => findMediocre([1, 2], { i: 0, j: 1, compare: async () => 0 }),
    "must be a number; got a promise",
  ],
  [
    () => findMediocre([1, NaN], { i: 0, j: 1, compare: (a, b) => a - b }),
    "the value at index 1 is NaN",
  ],
  [() => select([1, 2, 3]), "k must be a whole number from 0 to 2; got undefined"],
  [() => select([1, 2, 3], NaN), "k must be a whole number from 0 to 2; got NaN"],
  [() => select([1, 2, 3], 3), "k must be a whole number from 0 to 2; got 3"],
  [() => quantiles([1, 2, 3]), "q must be a whole number from 1 to 3; got undefined"],
  [() => quantiles([1, 2, 3], 0), "q must be a whole number from 1 to 3; got 0"],
  [() => quantiles([1, 2, 3], 4), "q must be a whole number from 1 to 3; got 4"],
  [() => quantiles([1, 2, Number.NaN], 2), "the value at index 2 is NaN"],
  [() => quantiles(["a", "b"], 2), "items[0] must be a number, since there is no compare"],
  [() => select([1, 2, 3], 1, { scheme: "yao" }), 'one of compare, selector, seed; got "scheme"'],
  [() => select(Float32Array.of(1, NaN), 0), "the value at index 1 is NaN"],
  [() => costs({}), "alpha must be a finite number; got undefined"],
  [
    () => costs({ alpha: 0.3, groupSize: 4 }),
    "alpha must be above 0 and at most 1/5 for groups of 4; got 0.3",
  ],
  [() => costs({ alpha: 0.1, cap: 4 }), "cap must be 3 or 2.95; got 4"],
  [() => lowerBounds(1), "j must be a whole number from 0 to 9999999; got undefined"],
  [
    () => lowerBounds(9e6, 9e6),
    "i + j + 1 must be at most 10000000; got i = 9000000 and j = 9000000",
  ],
];

test("a bad argument is named with its rule and value, and the module works afterwards", () => {
  for (const [call, message] of REFUSALS) {
    expect(call, String(call)).toThrow(message);
    expect(select([3, 1, 2], 1).index).toBe(2);
  }
});

test("a NaN for a missing item is an error with its index, and any other is a tie", async () => {
  const compare = (a, b) => a - b;
  const byScore = (a, b) => a?.score - b?.score;
  const message = "the value at index 1 is undefined, for which compare gave NaN";
  const items = [9, undefined, 1, 5, 3];
  for (let k = 0; k < 5; k++) expect(() => select(items, k, { compare })).toThrow(message);
  expect(() => quantiles(items, 2, { compare })).toThrow(message);
  expect(() => findMediocre(items, { i: 2, j: 2, compare })).toThrow(message);
  await expect(findMediocreAsync(items, { i: 2, j: 2, compare })).rejects.toThrow(message);
  expect(() => select([{ score: 1 }, null], 0, { compare: byScore })).toThrow("index 1 is null");
  expect(select([{}, {}, {}], 1, { compare: byScore }).index).toBe(1);
  expect(select([2, undefined, 1], 0, { compare: (a = 0, b = 0) => a - b }).index).toBe(1);
});
