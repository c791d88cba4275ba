// The court's attributes, read and checked.
import type { Reading } from "../../attributes/reading.js";
import {
  anyOrder,
  anyScheme,
  anySeed,
  anySelector,
  anyText,
  flag,
  oneOf,
  powerOfTwo,
  whole,
} from "../../attributes/rules.js";
import { readSides, SIDES, type Sides } from "../../attributes/sides.js";
import { catalogue, type Instance, type Sizes } from "../../engine/engine.js";
import { PLAYBACK } from "../../kit/controllers/playback.js";
import type { PlayerList } from "../../lists/read.js";
import { number } from "../../words/format.js";

/** Links leave out what they like, so these can never change. */
export const DEFAULTS = {
  n: 12,
  i: 2,
  j: 7,
  scheme: "a1",
  selector: "tournament",
  groupSize: 4,
  seed: 1,
  order: "random",
} as const satisfies Instance;

/** The attributes that decide which run is shown. */
const RUN = {
  n: () => whole(1, catalogue().mostPlayers),
  ...SIDES,
  scheme: anyScheme,
  selector: anySelector,
  groupSize: () => powerOfTwo(catalogue().mostPlayers),
  seed: anySeed,
  order: anyOrder,
  race: flag,
  players: anyText,
};
export const RUN_KEYS = Object.keys(RUN);

export const ATTRIBUTES = {
  ...RUN,
  selection: () => oneOf(["shown", "folded"]),
  player: (n: number) => whole(0, n - 1),
  ...PLAYBACK,
};
export type CourtReading = Reading<typeof ATTRIBUTES>;

/** The given i and j, shrunk in proportion if n has no room for them. */
export function fitted(n: number, i: number, j: number): Sides {
  if (i + j < n) return { i, j };
  const fewer = Math.round((i * (n - 1)) / (i + j));
  return { i: fewer, j: n - 1 - fewer };
}

/** The i and j for a newly pasted list of `n`: those typed, or the default's share of the list. */
export function sizesForList(n: number, reading: CourtReading, shown: Instance): Sides {
  const { i, j } = readSides(reading, whole(0, catalogue().mostPlayers), shown);
  if (i !== DEFAULTS.i || j !== DEFAULTS.j || n <= DEFAULTS.n) return fitted(n, i, j);
  return { i: Math.floor((i * n) / DEFAULTS.n), j: Math.floor((j * n) / DEFAULTS.n) };
}

/** Reads n, i and j. When they do not fit together, the one last `edited` takes the blame. */
function readSizes(reading: CourtReading, listed: number | undefined, edited: string): Sizes {
  const most = catalogue().mostPlayers;
  const n = listed ?? reading.get("n") ?? DEFAULTS.n;
  const usual = fitted(n, DEFAULTS.i, DEFAULTS.j);
  const { i, j } = readSides(reading, whole(0, most - 1), usual, n - 1);
  const wrong = (key: keyof Sizes): boolean => reading.isWrong(key);
  const refuse = (key: "i" | "j", other: "i" | "j", value: number): void => {
    const known = !wrong(other) && value < n;
    const when = `when n = ${number(n)}${known ? ` and ${other} = ${number(value)}` : ""}`;
    reading.refuse(key, whole(0, n - 1 - (known ? value : 0), when));
  };
  const clash = i + j >= n && !wrong("i") && !wrong("j");
  if (wrong("n") || (clash && edited === "n" && listed === undefined)) {
    const known = !wrong("i") && !wrong("j") && i + j < most;
    const when = known ? `when i = ${number(i)} and j = ${number(j)}` : "";
    reading.refuse("n", whole(known ? i + j + 1 : 1, most, when));
  } else {
    if (wrong("i") || i >= n || (clash && edited === "i" && j < n)) refuse("i", "j", j);
    if (wrong("j") || j >= n || (clash && !wrong("i"))) refuse("j", "i", i);
  }
  // What is wrong gives way, and what is right stays.
  if (wrong("n")) return { n, ...fitted(n, i, j) };
  const keptJ = wrong("j") ? Math.max(0, Math.min(usual.j, n - 1 - (wrong("i") ? usual.i : i))) : j;
  return { n, i: wrong("i") ? Math.min(usual.i, n - 1 - keptJ) : i, j: keptJ };
}

/** Always gives an instance that can be run; `reading` says whether it is the one asked for. */
export function readInstance(
  reading: CourtReading,
  list: PlayerList | undefined,
  edited: string,
): Instance {
  const { n, i, j, ...choices } = DEFAULTS;
  return {
    ...readSizes(reading, list?.names.length, edited),
    ...reading.over(choices),
    values: list?.values,
  };
}
