// Turns away a browser that is too old, with a message. The build writes this file in ES5, so it may
// call nothing that came later, and may have `const` only at the top level, where esbuild makes it `var`.
import { TOO_OLD } from "./words/browsers.js";

export function isWidget(element: Element): boolean {
  return /^mediocre-/i.test(element.tagName);
}

/** Each of these features arrived in exactly the oldest supported version of the browser named. */
function isRecent(): boolean {
  return (
    "adoptedStyleSheets" in document && // Safari
    "toSorted" in Array.prototype && // Firefox
    CSS.supports("color", "color-mix(in srgb, red, blue)") // Chrome and Edge
  );
}

function explainIn(place: Element): void {
  if (place.textContent === TOO_OLD) return;
  place.textContent = TOO_OLD;
  // This also undoes the styles with which the page holds the place of a widget that is loading.
  (place as HTMLElement).style.cssText +=
    ";display:block;min-height:0;animation:none;box-sizing:border-box;padding:12px;border:1px solid";
}

/** Whether the widgets can run. If not, the elements that pass `isPlace` say so, now and later. */
export function admit(isPlace: (element: Element) => boolean): boolean {
  if (isRecent()) return true;
  function explain(): void {
    Array.prototype.filter.call(document.querySelectorAll("*"), isPlace).forEach(explainIn);
  }
  explain();
  // A host may load the script before its elements, or replace its content as the reader moves on.
  if (window.MutationObserver)
    new MutationObserver(explain).observe(document, { childList: true, subtree: true });
  return false;
}
