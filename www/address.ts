// Keeps the page's address and the widgets' attributes the same.
import { collect, writeAttributes } from "./attributes/reading.js";
import type { Widget } from "./kit/widget.js";
import { inAddress, MOST_LINKED_CHARACTERS, PRIVATE_KEYS } from "./share/linking.js";

/** Browsers limit how often an address may be replaced; Safari, to 100 times in 30 seconds. */
const PAUSE = 320;

/**
 * Binds one widget. Its names in the address start with `prefix`. `isNewPlace` says whether a change
 * deserves an entry in the browser's history.
 */
export function bindToAddress(widget: Widget, prefix: string, isNewPlace: () => boolean): void {
  const { keys } = widget.constructor as typeof Widget;
  const authored = new Map(keys.map((key) => [key, widget.getAttribute(key)]));
  const state = (): string => JSON.stringify(keys.map((key) => widget.getAttribute(key)));
  const parts = (): [URLSearchParams, URLSearchParams] => [
    new URLSearchParams(location.search),
    new URLSearchParams(location.hash.slice(1)),
  ];
  let written = "";
  let arrived = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let valid: Map<string, string | null> | undefined;

  const read = (): void => {
    writeAttributes(
      widget,
      collect(keys, (key) => inAddress(key, prefix) ?? authored.get(key)),
    );
    written = state();
    valid = undefined;
  };

  const write = (newEntry: boolean): void => {
    timer = undefined;
    if (!valid) return;
    const [query, fragment] = parts();
    const url = new URL(location.href);
    for (const [key, value] of valid) {
      const part = PRIVATE_KEYS.includes(key) ? fragment : query;
      part.delete(prefix + key);
      const linked = value !== null && value.length <= MOST_LINKED_CHARACTERS;
      if (linked && value !== authored.get(key)) part.set(prefix + key, value);
    }
    url.search = String(query);
    // A plain anchor is left alone, until there is something to put in its place.
    if (String(fragment) !== String(parts()[1])) url.hash = String(fragment);
    try {
      if (newEntry && url.href !== location.href) history.pushState(null, "", url);
      else history.replaceState(null, "", url);
    } catch {
      // A sandboxed frame has no address to keep.
    }
    valid = undefined;
    timer = setTimeout(() => write(false), PAUSE);
  };

  read();
  addEventListener("popstate", read);
  widget.addEventListener("change", () => {
    // A figure that the page itself has set playing leaves the address alone until the reader takes over.
    const playsByItself =
      typeof authored.get("autoplay") === "string" && widget.hasAttribute("autoplay");
    if (state() === written || playsByItself) return;
    written = state();
    valid = new Map(keys.map((key) => [key, widget.getAttribute(key)]));
    // Back returns to the last run. A stream of changes, as from a slider, counts as one.
    const destination = isNewPlace();
    if (timer === undefined || (destination && !arrived)) {
      clearTimeout(timer);
      write(destination);
    }
    arrived = destination;
  });
}
