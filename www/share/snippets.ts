// A widget's state as a link, as HTML to paste, and as a whole file. Every value stays text.
import type { Texts } from "../attributes/reading.js";
import { NEEDS } from "../words/browsers.js";
import { MOST_LINKED_CHARACTERS, PRIVATE_KEYS } from "./linking.js";

export interface State {
  /** The element's name, less `mediocre-`. */
  view: string;
  attributes: Texts;
}

/** Also keeps a snippet on one line, and away from the templates and Markdown of its host. */
function escaped(text: string): string {
  return text.replace(/[&<>"'`{}$\\\r\n\t]/g, (letter) => `&#${letter.charCodeAt(0)};`);
}

function given({ attributes }: State): [string, string][] {
  return Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, value]],
  );
}

export function isTooLongToLink(state: State): boolean {
  return given(state).some(([, value]) => value.length > MOST_LINKED_CHARACTERS);
}

export function link(state: State, viewer: string): string {
  const query = new URLSearchParams({ view: state.view });
  const fragment = new URLSearchParams();
  for (const [key, value] of given(state)) {
    if (value.length <= MOST_LINKED_CHARACTERS)
      (PRIVATE_KEYS.includes(key) ? fragment : query).set(key, value);
  }
  return `${viewer}?${query}${String(fragment) && `#${fragment}`}`;
}

export function iframe(state: State, viewer: string, height: number): string {
  const title = escaped(state.attributes.caption || "Finding a mediocre player");
  const address = link(state, viewer).split("&").map(escaped).join("&amp;");
  return `<iframe src="${address}" title="${title}" width="100%" height="${Math.ceil(height)}" style="border: 0" allowfullscreen></iframe>`;
}

function tag(state: State): string {
  const attributes = given(state).map(
    ([key, value]) => ` ${key.toLowerCase()}="${escaped(value)}"`,
  );
  return `<mediocre-${state.view}${attributes.join("")}>${NEEDS}</mediocre-${state.view}>`;
}

export function element(state: State, script: string): string {
  return `<div>${tag(state)}<script src="${escaped(script)}" defer></script></div>`;
}

/** `script` is `mediocre.js`, which is built so that it can stand inside a script element. */
export function offlineFile(state: State, script: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(state.attributes.caption || "Finding a mediocre player")}</title>
<main>${tag(state)}</main>
<script data-shows="widget">${script}</script>
</html>
`;
}
