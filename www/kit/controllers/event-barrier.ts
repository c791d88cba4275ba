// Keeps a widget's keys and drags from the page around it, which cannot see into a shadow root.
import type { LitElement, ReactiveController } from "lit";
import { directionOf, isTyping } from "./clicker.js";

const KEYS = ["keydown", "keyup", "keypress"];
const DRAGS = ["pointerdown", "pointermove", "touchstart", "touchmove"];
/** A finger on one of these moves it or scrolls it. Anywhere else, a deck may take it for a swipe. */
const DRAGGED = "input, textarea, [tabindex]:not(.card), .scrubber, dialog, .projected";

export class EventBarrier implements ReactiveController {
  constructor(private readonly host: LitElement) {}

  hostConnected(): void {
    const root = this.host.renderRoot;
    for (const type of KEYS) root.addEventListener(type, this.#keepKey as EventListener);
    for (const type of DRAGS) root.addEventListener(type, keepDrag, { passive: true });
  }

  readonly #keepKey = (event: KeyboardEvent): void => {
    const target = event.target as HTMLElement;
    if (event.ctrlKey || event.metaKey || event.altKey || event.key === "Tab") return;
    const inDialog = !!this.host.renderRoot.querySelector("dialog");
    const isFree = !event.defaultPrevented && !isTyping(target) && !inDialog;
    // A deck that steps the widget needs the presenter's keys.
    if (isFree && directionOf(event.key) && this.host.hasAttribute("fragments")) return;
    event.stopPropagation();
    // Escape gives the keys back to the page.
    if (event.key === "Escape" && event.type === "keydown" && !inDialog) target.blur();
  };
}

function keepDrag(event: Event): void {
  const byMouse = (event as PointerEvent).pointerType === "mouse";
  if (!byMouse && (event.target as Element).closest(DRAGGED)) event.stopPropagation();
}
