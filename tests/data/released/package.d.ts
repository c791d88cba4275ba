// The declarations of release 0.1.0, without their comments. Unions and traces may grow, so here
// they take in whatever the present package has as well.
import type * as Now from "mediocre";

export type Scheme =
  "yao" | "a1" | "hyperpairs" | "a2" | "a2-once" | "stream" | "optimal" | "auto" | Now.Scheme;

export type Selector =
  | "tournament"
  | "median-of-medians"
  | "groups-of-3"
  | "groups-of-4"
  | "quickselect"
  | "floyd-rivest"
  | "spp"
  | "dor-zwick"
  | "auto"
  | Now.Selector;

export type Order = "random" | "ascending" | "descending" | "mcilroy" | "spoiler" | Now.Order;

export type Phase = "pairing" | "selection" | "sample" | "sweep" | Now.Phase;

export type Compare<T> = (a: T, b: T) => number;

export interface SelectOptions {
  selector?: Selector | undefined;
  seed?: number | undefined;
}

export interface FindOptions extends SelectOptions {
  i: number;
  j: number;
  scheme?: Scheme | undefined;
  groupSize?: number | undefined;
}

export interface AsyncOptions<T> extends FindOptions {
  compare: (a: T, b: T) => PromiseLike<number> | number;
  signal?: AbortSignal | undefined;
}

export interface ReadOptions {
  name?: string | number | undefined;
  score?: string | number | undefined;
  decimal?: "." | "," | undefined;
  delimiter?: "," | ";" | "\t" | "|" | "none" | undefined;
  header?: boolean | undefined;
  encoding?: string | undefined;
}

export interface PlayersRead {
  players: { name: string; score: number; line: number }[];
  warnings: string[];
}

export type RunOptions = FindOptions & {
  order?: Order | undefined;
  trace?: boolean | undefined;
} & (
    | { n: number; values?: ArrayLike<number> | undefined }
    | { n?: number | undefined; values: ArrayLike<number> }
  );

export interface Effort {
  comparisons: number;
  attempts: number;
  seed: number;
  scheme: Exclude<Scheme, "auto">;
  fallback?: string;
}

export interface Found<Index = number> extends Effort {
  index: Index;
}

export interface Run extends Effort {
  player: number | null;
  values?: number[];
  trace?: Now.TraceEvent[];
}

export interface TracedRun extends Run {
  values: number[];
  trace: Now.TraceEvent[];
}

export interface Selected {
  index: number;
  comparisons: number;
  seed: number;
}

export interface Quantiles {
  indices: number[];
  comparisons: number;
  seed: number;
}

type Cut = [winner: number, loser: number][];

export type TraceEvent =
  | { type: "fallback"; reason: string }
  | {
      type: "subset";
      scheme: Exclude<Scheme, "auto">;
      size: number;
      groupSize: number;
      mirrored: boolean;
    }
  | { type: "match"; winner: number; loser: number; phase: Phase }
  | { type: "sample"; players: number[]; attempt: number }
  | { type: "pool"; players: number[]; above: number; selector: Exclude<Selector, "auto"> }
  | { type: "shortlist"; players: number[] }
  | { type: "pivot"; player: number }
  | { type: "dismiss"; players: number[]; side: "above" | "below" }
  | { type: "factory"; rounds: number; mirrored: boolean }
  | { type: "assemble"; size: number }
  | { type: "split"; cut: Cut }
  | { type: "hyperpair"; centre: number }
  | { type: "graft"; above: number[]; below: number[]; cut: Cut }
  | { type: "prune"; above: number[]; below: number[] }
  | { type: "spider"; centre: number; above: number[][]; below: number[][]; cut: Cut }
  | { type: "shelve"; centre: number; above: number }
  | { type: "excess"; centre: number; side: "above" | "below"; known: number; most: number }
  | { type: "recycle"; centre: number; cut: Cut }
  | { type: "sweep"; player: number }
  | { type: "check"; player: number; above: number; below: number; passed: boolean }
  | { type: "answer"; player: number };

export interface CostOptions {
  alpha: number;
  groupSize?: number | undefined;
  cap?: 3 | 2.95 | undefined;
  tuned?: boolean | undefined;
}

export interface Costs {
  l: number;
  g: number;
  gNext: number;
  f: number;
  scheme: number;
  yao: number;
}

export interface LowerBounds {
  connectivity: number;
  information: number;
}

export interface SolveOptions {
  n: number;
  i: number;
  j: number;
  memory?: number | undefined;
  onProgress?: ((progress: SolveProgress) => void) | undefined;
  signal?: { readonly aborted: boolean; readonly reason?: unknown } | undefined;
}

export interface SolveProgress {
  players: number;
  budget: number;
  positions: number;
  memory: number;
}

export interface Solved {
  comparisons: number;
}

type Sure = { scheme?: Exclude<Scheme, "a2-once"> | undefined };
type ByValue = { compare?: Compare<number> | undefined };

export default function init(source?: string | URL | Uint8Array): Promise<void>;
export function run(options: RunOptions & { trace: true }): TracedRun;
export function run(options: RunOptions): Run;
export function findMediocre<T>(
  items: ArrayLike<T>,
  options: FindOptions & Sure & { compare: Compare<T> },
): Found;
export function findMediocre(
  items: ArrayLike<number>,
  options: FindOptions & Sure & ByValue,
): Found;
export function findMediocre<T>(
  items: ArrayLike<T>,
  options: FindOptions & { compare: Compare<T> },
): Found<number | null>;
export function findMediocre(
  items: ArrayLike<number>,
  options: FindOptions & ByValue,
): Found<number | null>;
export function findMediocreAsync<T>(
  items: ArrayLike<T>,
  options: AsyncOptions<T> & Sure,
): Promise<Found>;
export function findMediocreAsync<T>(
  items: ArrayLike<T>,
  options: AsyncOptions<T>,
): Promise<Found<number | null>>;
export function select<T>(
  items: ArrayLike<T>,
  k: number,
  options: SelectOptions & { compare: Compare<T> },
): Selected;
export function select(
  items: ArrayLike<number>,
  k: number,
  options?: SelectOptions & ByValue,
): Selected;
export function quantiles<T>(
  items: ArrayLike<T>,
  q: number,
  options: SelectOptions & { compare: Compare<T> },
): Quantiles;
export function quantiles(
  items: ArrayLike<number>,
  q: number,
  options?: SelectOptions & ByValue,
): Quantiles;
export function costs(options: CostOptions): Costs;
export function lowerBounds(i: number, j: number): LowerBounds;
export function solve(options: SolveOptions): Solved;
export function readPlayers(
  list: string | Uint8Array | ArrayBuffer,
  options?: ReadOptions,
): PlayersRead;
