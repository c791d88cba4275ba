// This file is compiled and never run. It compiles only while code that was written for the
// released types still does.
import type * as Now from "mediocre";
import * as now from "mediocre";
import type * as Then from "../../data/released/package.js";
import type * as Second from "../../data/released/package-5990613.js";

/** Unlike assignability, this tells `any` from other types, and notices `readonly`. */
type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type IsAny<T> = 0 extends 1 & T ? true : false;
type Fits<A, B> = [A] extends [B] ? true : false;

/** The fields of a result that are gone, or whose type has changed. New fields are welcome. */
type Changed<Old, New> = {
  [K in keyof Old]-?: K extends keyof New
    ? Same<Pick<Old, K>, Pick<New, K>> | Fits<Pick<Old, K>, Pick<New, K>> extends true
      ? never
      : K
    : K;
}[keyof Old];

/** The options that are gone or untyped, and a remark if the released ones are now refused. */
type Refused<Old, New> =
  | {
      [K in keyof Old]-?: K extends keyof New ? (IsAny<New[K]> extends true ? K : never) : K;
    }[keyof Old]
  | (Fits<Old, New> extends true ? never : "the released options do not fit");

/** The members that a union has lost, and a remark if it now takes any string. */
type Lost<Old, New> = Exclude<Old, New> | (string extends New ? "it takes any string" : never);

type EventOf<Events, Type> = Extract<Events, { type: Type }>;
type ChangedEvents = {
  [Type in Then.TraceEvent["type"]]: Type extends Now.TraceEvent["type"]
    ? Changed<EventOf<Then.TraceEvent, Type>, EventOf<Now.TraceEvent, Type>>
    : Type;
}[Then.TraceEvent["type"]];

/** The compiler's message names whatever is in `T`. */
type None<T extends never> = T;

export type Checks = [
  None<Lost<Then.Scheme, Now.Scheme>>,
  None<Lost<Then.Selector, Now.Selector>>,
  None<Lost<Then.Order, Now.Order>>,
  None<Lost<Then.Phase, Now.Phase>>,
  None<Refused<Then.SelectOptions, Now.SelectOptions>>,
  None<Refused<Then.FindOptions, Now.FindOptions>>,
  None<Refused<Then.AsyncOptions<string>, Now.AsyncOptions<string>>>,
  None<Refused<Then.ReadOptions, Now.ReadOptions>>,
  None<Refused<Then.RunOptions, Now.RunOptions>>,
  None<Refused<Then.CostOptions, Now.CostOptions>>,
  None<Refused<Then.SolveOptions, Now.SolveOptions>>,
  None<Changed<Then.Effort, Now.Effort>>,
  None<Changed<Then.Found, Now.Found>>,
  None<Changed<Then.Found<null>, Now.Found<null>>>,
  None<Changed<Then.Run, Now.Run>>,
  None<Changed<Then.TracedRun, Now.TracedRun>>,
  None<Changed<Then.Selected, Now.Selected>>,
  None<Changed<Then.Quantiles, Now.Quantiles>>,
  None<Changed<Then.Costs, Now.Costs>>,
  None<Changed<Then.LowerBounds, Now.LowerBounds>>,
  None<Changed<Then.SolveProgress, Now.SolveProgress>>,
  None<Changed<Then.Solved, Now.Solved>>,
  None<Changed<Omit<Then.PlayersRead, "players">, Now.PlayersRead>>,
  None<Changed<Then.PlayersRead["players"][number], Now.PlayersRead["players"][number]>>,
  None<ChangedEvents>,
  None<Lost<Second.Selector, Now.Selector>>,
  None<Lost<Second.Measure, Now.Measure>>,
  None<Refused<Second.ReadOptions, Now.ReadOptions>>,
  None<Refused<Second.SolveOptions, Now.SolveOptions>>,
  None<Refused<Second.MeasuredOptions, Now.MeasuredOptions>>,
  None<Changed<Second.SolvedMean, Now.SolvedMean>>,
  None<Changed<Second.ColumnRead, Now.ColumnRead>>,
  None<Changed<Omit<Second.PlayersRead, "players" | "columns">, Now.PlayersRead>>,
];

now satisfies typeof Then;
now satisfies typeof Second;
true satisfies Same<Then.Compare<string>, Now.Compare<string>>;

// Assignability is lax about overloads, so each one is also called.
declare function typeOf<T>(value: T): { is<Wanted>(same: Same<T, Wanted>): void };
declare const scheme: Now.Scheme;
declare const measured: Now.MeasuredOptions<Second.Measure>;
const [numbers, words, sides] = [new Float32Array(3), ["a"] as readonly string[], { i: 0, j: 0 }];
const compare = (a: string, b: string) => a.localeCompare(b);
type Unsure = Now.Found<number | null>;

typeOf(now.default()).is<Promise<void>>(true);
typeOf(now.run({ ...sides, n: 3, trace: true })).is<Now.TracedRun>(true);
typeOf(now.run({ ...sides, values: numbers })).is<Now.Run>(true);
typeOf(now.findMediocre(numbers, sides)).is<Now.Found>(true);
typeOf(now.findMediocre(numbers, { ...sides, scheme })).is<Unsure>(true);
typeOf(now.findMediocre(words, { ...sides, compare, scheme: "a2" })).is<Now.Found>(true);
typeOf(now.findMediocre(words, { ...sides, compare, scheme: "a2-once" })).is<Unsure>(true);
typeOf(now.findMediocreAsync(words, { ...sides, compare })).is<Promise<Now.Found>>(true);
typeOf(now.findMediocreAsync(words, { ...sides, compare, scheme })).is<Promise<Unsure>>(true);
typeOf(now.select(numbers, 0)).is<Now.Selected>(true);
typeOf(now.select(words, 0, { compare })).is<Now.Selected>(true);
typeOf(now.quantiles(numbers, 2)).is<Now.Quantiles>(true);
typeOf(now.quantiles(words, 2, { compare })).is<Now.Quantiles>(true);
typeOf(now.costs({ alpha: 0.1 })).is<Now.Costs>(true);
typeOf(now.lowerBounds(1, 1)).is<Now.LowerBounds>(true);
typeOf(now.solve({ ...sides, n: 3 })).is<Now.Solved>(true);
typeOf(now.solve({ ...sides, n: 3, measure: "worst" })).is<Now.Solved>(true);
typeOf(now.solve({ ...sides, n: 3, measure: "mean" })).is<Now.SolvedMean>(true);
typeOf(now.solve(measured)).is<Now.Solved | Now.SolvedMean>(true);
typeOf(now.readPlayers("")).is<Now.PlayersRead>(true);

// A callback's parameters are inferred.
now.findMediocre(words, { ...sides, compare: (a, b) => a.length - b.length });
now.findMediocreAsync(words, { ...sides, compare: async (a, b) => a.length - b.length });
now.select(words, 0, { compare: (a, b) => a.length - b.length });
now.quantiles(words, 2, { compare: (a, b) => a.length - b.length });
now.solve({ ...sides, n: 3, onProgress: (each) => typeOf(each).is<Now.SolveProgress>(true) });

// @ts-expect-error: a run needs n or values.
now.run(sides);
// @ts-expect-error: j is required.
now.findMediocre(numbers, { i: 0 });
// @ts-expect-error: there is no such scheme.
now.findMediocre(numbers, { ...sides, scheme: "no such scheme" });
// @ts-expect-error: without a comparator, items must be numbers.
now.select(words, 0);
// @ts-expect-error: without a comparator, items must be numbers.
now.quantiles(words, 2);
// @ts-expect-error: the comparator is required.
now.findMediocreAsync(numbers, sides);
// @ts-expect-error: there is no such measure.
now.solve({ ...sides, n: 3, measure: "no such measure" });
// @ts-expect-error: the paper cites no such cap.
now.costs({ alpha: 0.1, cap: 4 });
