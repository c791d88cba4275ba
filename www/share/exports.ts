// What a widget offers for saving.
import type { TemplateResult } from "lit";
import type { Instance } from "../engine/engine.js";

export type Table = [heads: string[], ...rows: (string | number)[][]];

/** What lets a saved picture stand alone. */
export interface Labels {
  /** Names the schemes, and gives n, i and j. */
  title: string;
  /** The counts, and whatever else it would take to make the picture again. */
  details: string;
  /** Says what the marks mean, unless the picture does. */
  legend?: TemplateResult | undefined;
  /** The class that gives the legend its colour. */
  colour?: string;
}

export interface Figure {
  /** For the dialog and the file's name. */
  name: string;
  /** A CSS selector for its element in `view`. The saved picture is that element, under its labels. */
  selector: string;
  labels(): Labels;
  /** What it plots. */
  data(): Table;
}

/** A run as a picture of each phase. */
export interface Storyboard extends Labels {
  /** In pixels: the width of one panel. */
  width: number;
  columns: number;
  panels: [heading: string, picture: TemplateResult][];
}

export interface Exports {
  figures: Figure[];
  /** A widget that has steps has one. It can also play by itself. */
  storyboard?: () => Storyboard;
  /** More tables, by name. */
  tables?: Record<string, () => Table>;
  /** The runs for a trace file, and the names of their players if those are real. */
  trace?: { instances: Instance[]; names?: string[] | undefined } | undefined;
  /** The values of `figure`, if a minimal widget shows just one of several. */
  parts?: readonly string[];
}

/** A canvas that can paint itself again on any context, in pixels of its own. */
export interface Repaintable extends HTMLCanvasElement {
  repaint?: (context: CanvasRenderingContext2D) => void;
}
