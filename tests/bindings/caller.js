// The JavaScript side of the tests of the exports. An expression in a test may use every export of
// the wasm, and everything in `helpers`.

/** The `Comparator` that the wasm takes, in its plainest form. `compare` is given two positions. */
function comparator(compare) {
  const earlierWins = (a, b) => Number(compare(a, b) > 0);
  const beats = (a, b) => (a < b ? earlierWins(a, b) : 1 - earlierWins(b, a));
  let line = [];
  const self = {
    one: (earlier, later) => play(1, () => earlierWins(earlier, later)),
    run: (first, count, rival) => play(count, (at) => beats(first + at, rival)),
    line: (first, count, rival) => play(count, (at) => beats(line[first + at], rival)),
    lineUp(players) {
      line = [...players];
    },
  };
  function play(count, wins) {
    try {
      let bits = 0;
      for (let at = 0; at < count; at++) bits |= wins(at) << at;
      return bits;
    } catch (error) {
      self.thrown = error;
      return -1;
    }
  }
  return self;
}

const helpers = {
  comparator,
  byValue: (values) => comparator((a, b) => values[a] - values[b]),

  /** A request for a selection or for quantiles, which pay no heed to its `i` and `j`. */
  among: (n, options) => ({ n, i: 0, j: 0, ...options }),

  /** The `Numbers` that the vector path takes. */
  numbers: (values) => ({
    get: (index) => values[index],
    copy: (start, into) => into.set(values.slice(start, start + into.length)),
  }),

  /** The list that the records in tests/data/released/ were made from. */
  list: (n) => Array.from({ length: n }, (_, at) => (at * at * 31 + at * 7919) % 1009),

  /** The digest that those records give for the pairs that a comparator was asked about. */
  async digest(pairs) {
    const text = new TextEncoder().encode(pairs.map(([a, b]) => `${a} ${b},`).join(""));
    const hash = new DataView(await crypto.subtle.digest("SHA-256", text));
    return hash.getUint32(0).toString(16).padStart(8, "0");
  },

  fail(message) {
    throw new Error(message);
  },
};

function plain(_key, value) {
  return ArrayBuffer.isView(value) ? [...value] : (value ?? null);
}

/**
 * Gives the value of the last statement in `source` as JSON, or `{ thrown }` if it throws.
 * `exports` is the whole module at the address `glue`, which wasm-bindgen generated.
 */
export async function evaluate(glue, source) {
  const exports = await import(glue);
  const { default: _init, ...named } = exports;
  const scope = { ...named, ...helpers, exports, source };
  try {
    const run = new Function(...Object.keys(scope), "return eval(source)");
    return JSON.stringify(await run(...Object.values(scope)), plain);
  } catch (error) {
    return JSON.stringify({ thrown: String(error) });
  }
}
