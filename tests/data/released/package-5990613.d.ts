// The declarations that release 5990613 added or changed. The rest are as in package.d.ts.
import type * as First from "./package.js";

export type Selector = First.Selector | "pick" | "best-known";

export interface ReadOptions extends First.ReadOptions {
  lowerIsBetter?: boolean | undefined;
}

export interface ColumnRead {
  title: string;
  position: number;
}

export interface PlayersRead extends First.PlayersRead {
  lowerIsBetter: boolean;
  columns: { name: ColumnRead[]; score: ColumnRead };
}

export interface SolveOptions extends First.SolveOptions {
  measure?: "worst" | undefined;
}

export type Measure = "worst" | "mean";

export interface MeasuredOptions<M extends Measure = Measure> extends First.SolveOptions {
  measure: M;
}

export interface SolvedMean {
  mean: number;
  total: number;
  rankings: number;
}

export function solve<M extends Measure>(
  options: MeasuredOptions<M>,
): M extends "mean" ? SolvedMean : First.Solved;
export function solve(options: SolveOptions): First.Solved;
export function readPlayers(
  list: string | Uint8Array | ArrayBuffer,
  options?: ReadOptions,
): PlayersRead;
