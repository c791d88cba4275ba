// Tells widgets that the page may be about to be printed, even those that are defined afterwards.
import type { ReactiveController } from "lit";

let foreseen = false;
const waiting = new Set<() => void>();

/** A browser does not wait for `beforeprint`, so the first key of its shortcut counts too. */
function watch(event: Event): void {
  if (event instanceof KeyboardEvent && !event.ctrlKey && !event.metaKey) return;
  foreseen = true;
  for (const prepare of waiting) prepare();
  waiting.clear();
}

for (const type of ["beforeprint", "keydown"]) addEventListener(type, watch, true);

/** Calls `prepare` at the first sign of a print, or at once if there has been one. */
export function beforePrinting(prepare: () => void): void {
  if (foreseen) prepare();
  else waiting.add(prepare);
}

/** The same, for as long as a widget is in the page. */
export function printing(prepare: () => void): ReactiveController {
  return {
    hostConnected: () => beforePrinting(prepare),
    hostDisconnected: () => waiting.delete(prepare),
  };
}
