import { readFileSync } from "node:fs";
import { catalogue, init, observe } from "../../www/engine/engine.js";
import { contestants, Show } from "../../www/runs/show.js";
import { DEFAULTS } from "../../www/widgets/court/settings.js";
import { MOST_DRAWN, Roster } from "../../www/words/roster.js";

export function loadEngine() {
  return init(readFileSync("pkg/wasm/mediocre_bg.wasm"));
}

export function showOf(settings, race = false, folded = false) {
  const instances = contestants({ ...DEFAULTS, ...settings }, race);
  const { n } = instances[0];
  const outcomes = instances.map((instance) => observe(instance, n <= MOST_DRAWN));
  return new Show(instances, outcomes, new Roster(n), race, folded);
}

export function everyMethod() {
  const { schemes, selectors } = catalogue();
  return schemes.flatMap((scheme) => selectors.map((selector) => ({ scheme, selector })));
}
