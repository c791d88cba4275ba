// A page that is one widget: the one that its address names, or else the one that it holds.

import { collect, writeAttributes } from "../attributes/reading.js";
import { isWidget } from "../browser-check.js";
import palette from "../kit/theme.css";
import { VIEWS, type Widget } from "../kit/widget.js";
import { inAddress } from "../share/linking.js";
import { clipped } from "../words/format.js";
import { fitFrame, limitToWindow } from "./framing.js";

function fromAddress(view: string): HTMLElement {
  if (!VIEWS.includes(view)) {
    const refusal = document.createElement("p");
    refusal.setAttribute("role", "alert");
    refusal.textContent = `view must be one of ${VIEWS.join(", ")}, not “${clipped(view, 24)}”.`;
    return refusal;
  }
  const widget = document.createElement(`mediocre-${view}`);
  const { keys } = widget.constructor as typeof Widget;
  const read = (): void => writeAttributes(widget, collect(keys, inAddress));
  read();
  // A game reports its state under its id.
  widget.id = inAddress("id") ?? view;
  addEventListener("hashchange", read);
  return widget;
}

export function showOneWidget(): void {
  const view = inAddress("view");
  const held = view === null ? document.querySelector<HTMLElement>("main > *") : null;
  const widget = held && isWidget(held) ? held : fromAddress(view ?? "court");
  const main = document.createElement("main");
  main.style.cssText = "display: flow-root; max-width: 1140px; margin: 0 auto; padding: 0";
  main.append(widget);
  document.body.replaceChildren(main);

  const theme = widget.getAttribute("theme");
  document.documentElement.style.cssText = `color-scheme: ${theme === "light" || theme === "dark" ? theme : "light dark"}`;
  if (theme === "light" || theme === "dark") document.documentElement.className = theme;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(palette);
  document.adoptedStyleSheets = [sheet];
  document.body.style.cssText = "margin: 0; background: var(--_paper)";

  if (parent !== window) fitFrame(widget);
  // In a window of its own, a widget with all its controls scrolls like any page.
  else if (widget.getAttribute("controls") === "minimal") limitToWindow(true);
}
