// What a seed gives in the calls that have no trace. `auto` is free to improve in those, so it is
// only checked for a right answer. tests/released_seeds.rs reads the same record.
import { createHash } from "node:crypto";
import { expect, test } from "@playwright/test";
import init, { findMediocre, findMediocreAsync, quantiles, select } from "mediocre";
import { expectAsReleased } from "./record.js";

test.beforeAll(() => init());

const SCHEMES = "yao a1 hyperpairs a2 a2-once stream optimal".split(" ");
const SELECTORS =
  "tournament median-of-medians groups-of-3 groups-of-4 quickselect floyd-rivest spp dor-zwick".split(
    " ",
  );
const METHODS = SCHEMES.flatMap((scheme) => SELECTORS.map((selector) => ({ scheme, selector })));

/** Between them these have a mirror, fallbacks, a failed attempt of A2, and the largest seed. */
const CASES = [
  { n: 12, i: 2, j: 7, seed: 1 },
  { n: 90, i: 20, j: 5, seed: 0, groupSize: 8 },
  { n: 240, i: 60, j: 60, seed: 46 },
  { n: 5000, i: 500, j: 2500, seed: Number.MAX_SAFE_INTEGER },
];

/** A scrambled list. A long one has ties. */
function list(n) {
  return Array.from({ length: n }, (_, at) => (at * at * 31 + at * 7919) % 1009);
}

const compare = (a, b) => a - b;

test("findMediocre gives the released index and count, with a comparator or without", () => {
  const rows = METHODS.map((method) => {
    const results = CASES.map(({ n, ...rest }) => {
      const options = { ...rest, ...method };
      const found = findMediocre(list(n), options);
      expect(findMediocre(Int16Array.from(list(n)), options)).toEqual(found);
      expect(findMediocre(list(n), { ...options, compare })).toEqual(found);
      const { index, comparisons, attempts, scheme } = found;
      return index === null
        ? `missed ${comparisons}`
        : `${index} ${comparisons} ${attempts} ${scheme}`;
    });
    return [`${method.scheme} ${method.selector}`, results.join(", ")];
  });
  expectAsReleased("find", rows);
});

/** The index, the count, and a digest of the pairs that the comparator was given, in order. */
async function asked(find, { n, ...options }) {
  const [values, pairs] = [list(n), createHash("sha256")];
  const { index, comparisons } = await find([...values.keys()], {
    ...options,
    compare(a, b) {
      pairs.update(`${a} ${b},`);
      return values[a] - values[b];
    },
  });
  return `${index} ${comparisons} ${pairs.digest("hex").slice(0, 8)}`;
}

for (const [name, find] of Object.entries({
  pairs: findMediocre,
  "pairs-async": findMediocreAsync,
})) {
  test(`${find.name} asks about the released pairs, in the released order`, async () => {
    const rows = [];
    for (const method of METHODS) {
      const results = [];
      for (const each of CASES.slice(0, 3)) results.push(await asked(find, { ...each, ...method }));
      rows.push([`${method.scheme} ${method.selector}`, results.join(", ")]);
    }
    expectAsReleased(name, rows);
  });
}

test("select and quantiles give the released indices, whatever the selector", () => {
  const indices = (options) =>
    CASES.map(({ n, j, seed }) => [
      `${n}`,
      `${select(list(n), j, { ...options, seed }).index}, ${quantiles(list(n), 7, { ...options, seed }).indices.join(" ")}`,
    ]);
  const rows = indices({});
  expectAsReleased("select", rows);
  for (const selector of [...SELECTORS, "auto"]) {
    expect(indices({ selector })).toEqual(rows);
    expect(indices({ selector, compare })).toEqual(rows);
  }
});

test("auto gives a right answer and a true count", () => {
  for (const method of [{}, { scheme: "a1" }, { selector: "spp" }]) {
    for (const { n, i, j, seed } of CASES) {
      let calls = 0;
      const counting = (a, b) => ++calls && a - b;
      const [values, options] = [list(n), { i, j, seed, ...method }];
      const counted = findMediocre(values, { ...options, compare: counting });
      expect(counted.comparisons).toBe(calls);
      const sorted = values.toSorted(compare);
      for (const { index } of [counted, findMediocre(values, options)]) {
        expect(sorted.slice(j, n - i)).toContain(values[index]);
      }
    }
  }
});
