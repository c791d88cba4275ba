// What stands around a widget's picture, when it is fitted to its room and when it is not.
import { html, nothing, type TemplateResult } from "lit";
import type { SidePanel } from "./controllers/side-panel.js";
import type { Size } from "./measure.js";

/** In pixels: the column of panels beside an unfitted picture, and the gap before it. */
export const SIDE_WIDTH = 310;
export const SIDE_GAP = 24;
/** From this width a fitted widget's panel stands beside the figure. In less it takes the figure's place. */
const ROOM_FOR_PANEL = 560;
/** From this width a widget with full controls starts with its panel open. */
const ROOM_TO_SPARE = 860;

/** The parts of a fitted widget. */
export interface Fitted {
  /** The items of a column. The one of class `stretch` takes the height that the others leave. */
  figure: unknown;
  /** The class that gives the figure and the panel their colour. */
  colour?: string;
  /** What stands beside the tools. */
  foot?: unknown;
  /** Whether the figure leaves its bottom right corner free for the tools, which then need no row. */
  leavesCorner?: boolean;
  /** Fields, tables and long text, and the label of the button that opens them. */
  panel?: { label: string; content: unknown; startsShut?: boolean } | undefined;
}

/** What every widget has around its own parts. */
export interface Surround {
  caption: string;
  minimal: boolean;
  projected: boolean;
  /** The messages that have no field to stand beside. */
  alerts(hasFields: boolean): TemplateResult[];
  /** The row with Share and Full screen. */
  tools(more?: unknown): TemplateResult;
}

/** The `tools` wait until the widget `isDrawn`. */
export function unfitted(
  { caption, minimal, alerts, tools }: Surround,
  view: unknown,
  isDrawn: boolean,
): TemplateResult {
  return html`${alerts(!minimal)} ${view}
    <div class="foot">
      ${caption ? html`<p class="caption">${caption}</p>` : nothing} ${isDrawn ? tools() : nothing}
    </div>`;
}

export function fitted(
  { caption, minimal, projected, alerts, tools }: Surround,
  { figure, colour = "", foot, leavesCorner, panel }: Fitted,
  { width }: Size,
  sidePanel: SidePanel,
): TemplateResult {
  const roomy = width >= ROOM_TO_SPARE;
  const open =
    !!panel && (sidePanel.open ?? (roomy && !minimal && !projected && !panel.startsShut));
  const hidden = open && width < ROOM_FOR_PANEL;
  const messages = alerts(open && !minimal);
  return html`${messages.length > 0 ? html`<div class="alerts" tabindex="0">${messages}</div>` : nothing}
    <div class="body ${colour} ${roomy ? "roomy" : ""}">
      <div class="figure" ?hidden=${hidden}>${figure}</div>
      ${open ? html`<div class="side-panel" role="group" tabindex="0" aria-label=${panel.label}><div class="stack">${panel.content}</div></div>` : nothing}
    </div>
    <div class="foot ${colour} ${leavesCorner && !caption && !open ? "cornered" : ""}">
      ${caption ? html`<p class="caption" tabindex="0">${caption}</p>` : nothing}
      ${foot} ${tools(panel && sidePanel.button(hidden ? "Show the figure" : panel.label, open))}
    </div>`;
}

/** The columns of a widget that has a picture and, if there is room, panels beside it. */
export function columns(beside: boolean): string {
  return `display: grid; gap: 14px ${SIDE_GAP}px; grid-template-columns: minmax(0, 1fr) ${beside ? `${SIDE_WIDTH}px` : ""}`;
}

/** Text that changes. It keeps room for so many lines, so that the picture stays still, and scrolls if it needs more. */
export function fixedLines(lines: number, content: unknown): TemplateResult {
  return html`<div class="prose" tabindex="0" .style=${`--_lines: ${lines}`}>${content}</div>`;
}
