// Runs that each teach one thing.
import { html, type TemplateResult } from "lit";
import type { Instance } from "../../../engine/engine.js";
import type { Form } from "../../../kit/fields.js";
import { number } from "../../../words/format.js";
import { SCHEMES } from "../../../words/schemes.js";
import type { Request } from "../runner.js";
import { DEFAULTS } from "../settings.js";

interface Preset extends Partial<Omit<Instance, "values">> {
  /** If it is not given, the reader's choice stays. */
  race?: boolean;
  selection?: "folded";
}

/** A figure's number is the paper's. */
const PRESETS: [label: string, Preset, figure?: string][] = [
  ["A winner counts twice", {}, "Figure 1, left"],
  ["An odd player out", { n: 11, j: 6 }, "Figure 1, right"],
  // The seed is the first whose saving is the median, as a test checks.
  [
    "A race that pairing wins",
    { n: 20, i: 5, j: 9, selector: "dor-zwick", seed: 2, race: true, selection: "folded" },
  ],
  ["Groups of four", { n: 24, j: 15, scheme: "hyperpairs" }, "Figure 4"],
  // With this seed, pairs land in all three ways in which they can.
  [
    "Inside the spider factory",
    { n: 35, i: 17, j: 17, scheme: "yao", selector: "spp", seed: 353, race: false },
  ],
  ["Pairing in a crowd", { n: 2000, i: 500, j: 999, selector: "median-of-medians" }],
  ["Luck on a million", { n: 1e6, i: 450_000, j: 450_000, scheme: "a2", selector: "floyd-rivest" }],
];

export function presets(form: Form, { instance, list }: Request): TemplateResult {
  const buttons = PRESETS.map(([label, preset, figure]) => {
    const settings = { ...DEFAULTS, ...preset };
    const { n, i, j, scheme } = settings;
    const same = (["n", "i", "j", "scheme"] as const).every(
      (key) => instance[key] === settings[key],
    );
    const source = figure ? `, as in the paper's ${figure}` : "";
    return html`<button type="button" aria-pressed=${same && !list}
      title="${SCHEMES[scheme].name} on (${number(i)}, ${number(j)}) of ${number(n)}${source}"
      @click=${() => form.set({ players: undefined, selection: undefined, ...settings })}>${label}</button>`;
  });
  return html`<div class="row presets" role="group" aria-label="Presets">${buttons}</div>`;
}
