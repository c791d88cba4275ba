// Keeps a widget's keys and drags from the page around it, which cannot see into a shadow root.
import { directionOf, isTyping } from "./keys.js";

const KEYS = ["keydown", "keyup", "keypress"] as const;
const DRAGS = ["pointerdown", "pointermove", "touchstart", "touchmove"];
/** A finger on one of these moves it or scrolls it. Anywhere else, a deck may take it for a swipe. */
const DRAGGED = "input, textarea, [tabindex]:not(.card), .scrubber, dialog, .projected";

/** `isStepped` says whether a deck steps the widget, and so needs the presenter's keys. */
export function shield(frame: HTMLElement, isStepped: () => boolean): void {
  const keepKey = (event: KeyboardEvent): void => {
    const target = event.target as HTMLElement;
    if (event.ctrlKey || event.metaKey || event.altKey || event.key === "Tab") return;
    const inDialog = !!frame.querySelector("dialog");
    const isFree = !event.defaultPrevented && !isTyping(target) && !inDialog;
    if (isFree && directionOf(event.key) && isStepped()) return;
    event.stopPropagation();
    // Escape gives the keys back to the page.
    if (event.key === "Escape" && event.type === "keydown" && !inDialog) target.blur();
  };
  const keepDrag = (event: Event): void => {
    const byMouse = (event as PointerEvent).pointerType === "mouse";
    if (!byMouse && (event.target as Element).closest(DRAGGED)) event.stopPropagation();
  };
  for (const type of KEYS) frame.addEventListener(type, keepKey);
  for (const type of DRAGS) frame.addEventListener(type, keepDrag, { passive: true });
}
