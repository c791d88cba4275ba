import { readFileSync } from "node:fs";
import { MOST_DRAWN, Roster } from "../../www/court/roster.js";
import { DEFAULTS } from "../../www/court/settings.js";
import { contestants, Show } from "../../www/court/show.js";
import { choices, init, observe } from "../../www/engine/engine.js";

export function loadEngine() {
  return init(readFileSync("pkg/wasm/mediocre_bg.wasm"));
}

export function showOf(settings, race = false) {
  const instances = contestants({ ...DEFAULTS, ...settings }, race);
  const { n } = instances[0];
  const outcomes = instances.map((instance) => observe(instance, n <= MOST_DRAWN));
  return new Show(instances, outcomes, new Roster(n), race);
}

export function everyMethod() {
  const names = choices();
  return names.scheme.flatMap((scheme) => names.selector.map((selector) => ({ scheme, selector })));
}
