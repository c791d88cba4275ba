// Takes the reader to the part of the page that an address names.
import type { Widget } from "./kit/widget.js";

/** Milliseconds for which a place is kept in view, while the widgets above it load and grow. */
const SETTLING = 8000;

/** What stands before a widget's attributes in the address. */
export function prefixOf({ id }: Element): string {
  return id === "court" ? "" : `${id}.`;
}

/** Whether a name in the address is one of this widget's. */
function owns(widget: Widget, name: string): boolean {
  const prefix = prefixOf(widget);
  return prefix
    ? name.startsWith(prefix)
    : (widget.constructor as typeof Widget).keys.includes(name);
}

/** The widgets for which an address has one of these names. */
function setBy(names: URLSearchParams, widgets: Widget[]): Widget[] {
  return widgets.filter((widget) => [...names.keys()].some((name) => owns(widget, name)));
}

/** Opens each fold around `element`. */
function unfold(element: Element): void {
  const fold = element.closest("details");
  if (!fold) return;
  fold.open = true;
  if (fold.parentElement) unfold(fold.parentElement);
}

function isOnFirstScreen(element: Element | undefined): boolean {
  return !!element?.closest(".opening");
}

let holding: AbortController | undefined;

/** Scrolls to `element`, and keeps it there until the page has settled or the reader moves. */
function hold(element: Element, block: ScrollLogicalPosition = "start"): void {
  holding?.abort();
  const control = new AbortController();
  const { signal } = control;
  holding = control;
  const resizes = new ResizeObserver(() => element.scrollIntoView({ block }));
  resizes.observe(document.body);
  signal.addEventListener("abort", () => resizes.disconnect());
  for (const type of ["wheel", "touchstart", "pointerdown", "keydown", "focusin"]) {
    addEventListener(type, () => control.abort(), { signal, capture: true, passive: true });
  }
  setTimeout(() => control.abort(), SETTLING);
}

/**
 * Unfolds every widget that the address has a name for. It returns the place to go to: the anchor,
 * or else the court, or else the first of those widgets.
 */
function arrive(widgets: Widget[]): Element | undefined {
  const fragment = location.hash.slice(1);
  const anchor = document.getElementById(fragment);
  const named = setBy(new URLSearchParams(`${location.search}&${anchor ? "" : fragment}`), widgets);
  (anchor ? [anchor, ...named] : named).forEach(unfold);
  const place = anchor ?? named.find(({ id }) => id === "court") ?? named[0];
  return !anchor && isOnFirstScreen(place) ? undefined : place;
}

/** The present address, in which the widgets that `link` sets have only the link's settings. */
function merged(link: URL, widgets: Widget[]): URL {
  const url = new URL(location.href);
  const reset = setBy(link.searchParams, widgets);
  const fragment = new URLSearchParams(url.hash.includes("=") ? url.hash.slice(1) : "");
  for (const part of [url.searchParams, fragment]) {
    for (const name of [...part.keys()]) {
      if (reset.some((widget) => owns(widget, name))) part.delete(name);
    }
  }
  for (const [name, value] of link.searchParams) url.searchParams.set(name, value);
  // A reader's own list lives after the #, and an anchor must not take its place.
  url.hash = String(fragment) || link.hash;
  return url;
}

/** A browser returns to a height on the page. A reader who was at work in a widget wants the widget. */
function resumeAt(widgets: Widget[], isReload: boolean): void {
  try {
    const left = widgets.find(({ id }) => id === sessionStorage.mediocreWidget);
    if (left && isReload && !isOnFirstScreen(left)) {
      unfold(left);
      hold(left);
    }
    addEventListener("pagehide", () => {
      sessionStorage.mediocreWidget = document.elementFromPoint(
        innerWidth / 2,
        innerHeight / 2,
      )?.id;
    });
  } catch {
    // A sandboxed frame has no storage.
  }
}

export function followLinks(widgets: Widget[]): void {
  const place = arrive(widgets);
  // After a reload, or Back, the browser returns to where the reader was.
  const [entry] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (place && (entry?.type ?? "navigate") === "navigate") hold(place);
  resumeAt(widgets, entry?.type === "reload");
  addEventListener("hashchange", () => {
    const anchor = document.getElementById(location.hash.slice(1));
    if (anchor) unfold(anchor);
  });

  // Back returns to the link that was followed, though the widgets above it may have changed size.
  const followed = new Map<string, Element>();
  addEventListener("popstate", ({ isTrusted }) => {
    if (!isTrusted) return;
    holding?.abort();
    const link = followed.get(location.href);
    followed.delete(location.href);
    if (link) hold(link, "center");
  });

  // A link within the page changes only what it names, and the reader's other work stays.
  addEventListener("click", (click) => {
    const link = (click.target as Element).closest?.<HTMLAnchorElement>(
      "a[href^='?'], a[href^='#']",
    );
    if (!link || click.ctrlKey || click.metaKey || click.shiftKey) return;
    const target = document.getElementById(link.hash.slice(1));
    if (!target) return;
    const wanted = new URL(link.href);
    // A bare anchor takes its query from the present address, and sets nothing.
    if (link.matches("[href^='#']")) wanted.search = "";
    if (wanted.search) followed.set(location.href, link);
    try {
      history.pushState(null, "", merged(wanted, widgets));
    } catch {
      // A sandboxed frame has no address to keep, so the browser follows the link itself.
      return;
    }
    click.preventDefault();
    if (wanted.search) dispatchEvent(new PopStateEvent("popstate"));
    unfold(target);
    // The keyboard goes on from there.
    target.tabIndex = -1;
    target.focus({ preventScroll: true });
    target.addEventListener("blur", () => target.removeAttribute("tabindex"), { once: true });
    hold(target);
  });
}

/** Marks the section that is being read in the contents bar. */
export function markContents(): void {
  const links = [...document.querySelectorAll<HTMLAnchorElement>("nav a")];
  const observer = new IntersectionObserver(
    (entries) => {
      const section = entries.findLast((entry) => entry.isIntersecting)?.target;
      if (!section) return;
      const anchor = `#${section.getAttribute("aria-labelledby")}`;
      for (const link of links) {
        if (link.hash === anchor) link.setAttribute("aria-current", "location");
        else link.removeAttribute("aria-current");
      }
    },
    // A section is being read while it crosses a line a third of the way down the screen.
    { rootMargin: "-33% 0px -67%" },
  );
  for (const section of document.querySelectorAll("section")) observer.observe(section);
}
