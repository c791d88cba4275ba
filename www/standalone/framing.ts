// How tall a page of one widget is. It asks the host of its frame for the height that it needs, and
// unless the host gives that, the widget fits itself to the frame.
import { watchHeight } from "../kit/controllers/fitter.js";

/** Milliseconds for which a host that has resized the frame before is expected to do so again. */
const PATIENCE = 500;
/** In pixels. A host may give a little more than it was asked for. */
const MOST_SPARE = 60;

const limit = new CSSStyleSheet();

export function limitToWindow(isLimited: boolean): void {
  if (!document.adoptedStyleSheets.includes(limit)) document.adoptedStyleSheets.push(limit);
  limit.replaceSync(isLimited ? "main > * { max-height: 100vh }" : "");
}

export function fitFrame(widget: Element): void {
  let wanted = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const limitUnlessResized = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => innerHeight < wanted && limitToWindow(true), PATIENCE);
  };
  limitToWindow(true);
  watchHeight(widget, (height) => {
    if (height === wanted) return;
    wanted = height;
    // Canvas knows this message, and most hosts do not. It tells a parent nothing but a height.
    parent.postMessage({ subject: "lti.frameResize", height }, "*");
    limitUnlessResized();
  });
  addEventListener("resize", () => {
    // A host that follows the messages needs no fitting, which would flicker at each change.
    if (innerHeight >= wanted && innerHeight <= wanted + MOST_SPARE) limitToWindow(false);
    else limitUnlessResized();
  });
}
