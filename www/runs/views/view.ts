import type { TemplateResult } from "lit";
import type { Certificate, Edge } from "../../engine/engine.js";
import type { Replay } from "../replay.js";

export interface Moment {
  step: number;
  /** Milliseconds in which to get there from the last step drawn; 0 for at once. */
  time: number;
  selected: number | undefined;
  /** The match that is played at this step, if it is to be shown. */
  match: Edge | undefined;
  /** In pixels. It is not the view's own if the picture is fitted, or level with a taller one. */
  height: number;
}

export interface Host {
  /** For its fonts. */
  element: Element;
  /** Asks to be drawn again on the next frame. */
  nextFrame(): void;
  select(player: number | undefined): void;
}

/** The picture of one run, at one width. */
export interface View {
  /** In pixels: enough for the whole run, so that the page does not move while it plays. */
  readonly height: number;
  render(moment: Moment): TemplateResult;
}

export type Standing = "centre" | "above" | "below";

export interface Highlight {
  standings: Map<number, Standing>;
  certificate: Certificate;
  /** Whether its centre is the answer, and not just someone selected. */
  isProof: boolean;
}

export function highlight(
  replay: Replay,
  step: number,
  selected: number | undefined,
): Highlight | undefined {
  const certificate = replay.spotlight(step, selected);
  if (!certificate) return undefined;
  const standings = new Map<number, Standing>([[certificate.player, "centre"]]);
  for (const player of certificate.above) standings.set(player, "above");
  for (const player of certificate.below) standings.set(player, "below");
  return { standings, certificate, isProof: selected === undefined };
}

export const BENCH_LABEL = "Not needed";
