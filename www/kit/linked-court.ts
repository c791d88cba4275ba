// A widget's `court` attribute names a court on the same page, on which it can open a run.
import { type Changes, writeAttributes } from "../attributes/reading.js";

export function linkedCourt(widget: Element): HTMLElement | null {
  const root = widget.getRootNode() as Document;
  return root.getElementById?.(widget.getAttribute("court") ?? "") ?? null;
}

/** Opens a run on that court: at its start, with made-up players, and with no one selected. */
export function openOnCourt(widget: Element, run: Changes): void {
  const court = linkedCourt(widget);
  if (!court) return;
  writeAttributes(court, { ...run, players: undefined, step: undefined, player: undefined });
  court.closest("details")?.setAttribute("open", "");
}
