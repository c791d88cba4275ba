// The whole page: each widget's state lives in the address, and a link opens with its widget in view.
import { bindToAddress } from "./address.js";
import { isWidget } from "./browser-check.js";
import type { Widget } from "./kit/widget.js";
import { followLinks, markContents, prefixOf } from "./navigation.js";

export function startPage(): void {
  const widgets = [...document.querySelectorAll<Widget>("[id]")].filter(isWidget);
  for (const widget of widgets) {
    // A court has no `step` exactly when it has just been given a new run.
    const isNewPlace = (): boolean => widget.id === "court" && !widget.hasAttribute("step");
    const bind = (): void => {
      // An element that has left the page meanwhile is not upgraded by itself.
      customElements.upgrade(widget);
      bindToAddress(widget, prefixOf(widget), isNewPlace);
    };
    if (customElements.get(widget.localName)) bind();
    else void customElements.whenDefined(widget.localName).then(bind);
  }
  followLinks(widgets);
  markContents();
}
