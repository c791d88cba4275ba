// What the game offers for saving.
import { key } from "../../kit/key.js";
import type { Exports, Labels, Table } from "../../share/exports.js";
import { matches, sizesOf } from "../../words/format.js";
import { KEY } from "./board.js";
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
    key: key(KEY),
    colour: "scheme-optimal",
  });
  return { figures: [{ name: "Game", selector: ".scene", labels, data }] };
}
