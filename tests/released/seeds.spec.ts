// What a seed gives in the calls that have no trace. `auto` is free to improve in those, so it is
// only checked for a right answer. tests/rust/released/results.rs reads the same record.
import { createHash } from "node:crypto";
import { expect, test } from "@playwright/test";
import init, { findMediocre, findMediocreAsync, quantiles, select } from "mediocre";
import { expectAsReleased } from "./record.js";

test.beforeAll(() => init());

const SCHEMES = "yao a1 hyperpairs a2 a2-once stream optimal".split(" ");
/** The selectors that each release added, by the ending of its records' names. */
const SELECTORS = {
  "": "tournament median-of-medians groups-of-3 groups-of-4 quickselect floyd-rivest spp dor-zwick",
  "-5990613": "pick best-known",
};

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

/** Each row of a release's record is a scheme and a selector, with what they give in every case. */
async function expectMethodsAsReleased(name, cases, describe) {
  for (const [release, selectors] of Object.entries(SELECTORS)) {
    const rows = [];
    for (const scheme of SCHEMES) {
      for (const selector of selectors.split(" ")) {
        const results = [];
        for (const each of cases) results.push(await describe({ ...each, scheme, selector }));
        rows.push([`${scheme} ${selector}`, results.join(", ")]);
      }
    }
    expectAsReleased(name + release, rows);
  }
}

test("findMediocre gives the released index and count, with a comparator or without", () =>
  expectMethodsAsReleased("find", CASES, ({ n, ...options }) => {
    const found = findMediocre(list(n), options);
    expect(findMediocre(Int16Array.from(list(n)), options)).toEqual(found);
    expect(findMediocre(list(n), { ...options, compare })).toEqual(found);
    const { index, comparisons, attempts, scheme } = found;
    return index === null
      ? `missed ${comparisons}`
      : `${index} ${comparisons} ${attempts} ${scheme}`;
  }));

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
  test(`${find.name} asks about the released pairs, in the released order`, () =>
    expectMethodsAsReleased(name, CASES.slice(0, 3), (options) => asked(find, options)));
}

// The cases above reach few of the stored strategies. Storing one for a new size or rank would also
// change what a seed gives, so this goes past the last of them.
test("best-known asks about the released pairs for every size, near either end", async () => {
  const rows = [];
  for (let rank = 1; rank <= 6; rank++) {
    const digest = createHash("sha256");
    for (let n = rank; n <= 170; n++) {
      for (const i of [rank - 1, n - rank]) {
        const options = { n, i, j: n - 1 - i, seed: 1, scheme: "yao", selector: "best-known" };
        digest.update(await asked(findMediocre, options));
      }
    }
    rows.push([`rank ${rank}`, digest.digest("hex").slice(0, 16)]);
  }
  expectAsReleased("best-known-5990613", rows);
});

test("select and quantiles give the released indices, whatever the selector", () => {
  const indices = (options) =>
    CASES.map(({ n, j, seed }) => [
      `${n}`,
      `${select(list(n), j, { ...options, seed }).index}, ${quantiles(list(n), 7, { ...options, seed }).indices.join(" ")}`,
    ]);
  const rows = indices({});
  expectAsReleased("select", rows);
  for (const selector of [...Object.values(SELECTORS), "auto"].flatMap((each) => each.split(" "))) {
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
