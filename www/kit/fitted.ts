// The layout of a widget that is fitted to its room: a figure, a panel that opens on request, and a foot.
import { html, nothing, type TemplateResult } from "lit";
import type { Size } from "./fitter.js";

/** From this width the panel stands beside the figure. In less it takes the figure's place. */
const ROOM_FOR_PANEL = 560;
/** From this width a widget with full controls starts with its panel open. */
const ROOM_TO_SPARE = 860;

export interface Fitted {
  /** The items of a column. The one of class `stretch` takes the height that the others leave. */
  figure: unknown;
  /** The class that gives the figure and the panel their colour. */
  colour?: string;
  /** What stands beside the tools. */
  foot?: unknown;
  /** Whether the figure leaves its bottom right corner free for the tools, which then need no row. */
  leavesCorner?: boolean;
  /** Fields, tables and long text. */
  panel?: Panel | undefined;
}

export interface Panel {
  /** For the button that opens it. */
  label: string;
  content: unknown;
  /** It starts `open` if the figure is empty without it, and `shut` if the figure wants all the room. */
  starts?: "open" | "shut" | undefined;
}

export class FittedLayout {
  /** Whether the panel is open, once the reader has settled that. */
  isOpen: boolean | undefined;

  constructor(private readonly changed: () => void) {}

  /** `hasControls` says whether the widget would show its fields if it had the room. */
  opens(panel: Panel | undefined, room: Size, hasControls: boolean): boolean {
    if (!panel) return false;
    if (panel.starts === "open") this.isOpen ??= true;
    return this.isOpen ?? (hasControls && !panel.starts && room.width >= ROOM_TO_SPARE);
  }

  body({ figure, panel, colour }: Fitted, room: Size, open: boolean): TemplateResult {
    return html`<div class="body ${colour ?? ""} ${room.width >= ROOM_TO_SPARE ? "roomy" : ""}">
      <div class="figure" ?hidden=${open && room.width < ROOM_FOR_PANEL}>${figure}</div>
      ${open ? html`<div class="side-panel" role="group" tabindex="0" aria-label=${panel?.label}><div class="stack">${panel?.content}</div></div>` : nothing}
    </div>`;
  }

  button({ label }: Panel, room: Size, open: boolean): TemplateResult {
    const toggle = (): void => {
      this.isOpen = !open;
      this.changed();
    };
    const text = open && room.width < ROOM_FOR_PANEL ? "Show the figure" : label;
    return html`<button type="button" class="opener" aria-expanded=${open} @click=${toggle}>${text}</button>`;
  }
}

/** Text that changes. It keeps room for so many lines, so that the picture stays still, and scrolls if it needs more. */
export function reserved(lines: number, content: unknown): TemplateResult {
  return html`<div class="prose" tabindex="0" .style=${`--_lines: ${lines}`}>${content}</div>`;
}
