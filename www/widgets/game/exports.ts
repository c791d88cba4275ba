// What the game offers for saving.
import { legend } from "../../kit/legend.js";
import type { Exports, Labels, Table } from "../../share/exports.js";
import { matches, sizesOf } from "../../words/format.js";
import { LEGEND } from "./board.js";
import type { Standing } from "./standing.js";

export function exportsOf(standing: Standing): Exports {
  const { results, roster, par } = standing;
  const data = (): Table => [
    ["match", "winner", "loser"],
    ...results.map((result, at) => [at + 1, ...result.map((player) => roster.name(player))]),
  ];
  const labels = (): Labels => ({
    title: `A game against the adversary: ${sizesOf(standing)}`,
    details: `${matches(results.length)} played, and par is ${par}.`,
    legend: legend(LEGEND),
    colour: "scheme-optimal",
  });
  return { figures: [{ name: "Game", selector: ".scene", labels, data }] };
}
