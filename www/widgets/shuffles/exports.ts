// What the shuffles offer for saving.
import { legend } from "../../kit/legend.js";
import type { Exports, Labels, Table } from "../../share/exports.js";
import { counted, sizesOf } from "../../words/format.js";
import { SELECTORS } from "../../words/selectors.js";
import type { Race } from "./races.js";
import type { Settings } from "./settings.js";

/** More `races` may come in while the dialog is open. */
export function exportsOf(settings: Settings, races: () => Race[]): Exports {
  const { n, i, j, selector, seed } = settings;
  const data = (): Table => [
    ["n", "i", "j", "selector", "seed", "yao", "a1", "saving"],
    ...races().map(([yao, a1], at) => [n, i, j, selector, seed + at, yao, a1, yao - a1]),
  ];
  const labels = (): Labels => ({
    title: `Yao against A1: ${sizesOf(settings)}`,
    details: `Measured on ${counted(races().length, "shuffle")}, from seed ${seed}. Selector: ${SELECTORS[selector].name}.`,
    legend: legend([
      ["A1 loses", { shape: "dot", fill: "yao" }],
      ["a tie", { shape: "dot", fill: "border" }],
      ["A1 wins", { shape: "dot", fill: "a1" }],
      ["the chosen shuffle, or else a typical one", { shape: "dot", fill: "ball", line: "ink" }],
    ]),
  });
  return { figures: [{ name: "Shuffles", selector: ".scene", labels, data }] };
}
