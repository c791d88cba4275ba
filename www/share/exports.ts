// What a widget offers for saving.
import type { Instance } from "../engine/engine.js";

export type Table = [heads: string[], ...rows: (string | number)[][]];

export interface Figure {
  /** For the dialog and the file's name. */
  name: string;
  /** Selects it in the widget. */
  selector: string;
  /** What it plots. */
  data(): Table;
}

export interface Exports {
  figures: Figure[];
  /** More tables, by name. */
  tables?: Record<string, () => Table>;
  /** The runs for a trace file, and the names of their players if those are real. */
  trace?: { instances: Instance[]; names?: string[] | undefined } | undefined;
  /** In pixels: what a minimal widget shows besides its first figure and the usual controls. */
  extraHeight?: number;
  /** Whether it has steps, and so can play by itself. */
  plays?: boolean;
  /** The values of `figure`, if a minimal widget shows just one of several. */
  parts?: readonly string[];
}

/** A canvas that can paint itself again on any context, in pixels of its own. */
export interface Repaintable extends HTMLCanvasElement {
  repaint?: (context: CanvasRenderingContext2D) => void;
}
