// The lab's three figures, and the data in each.

import { a2Histogram } from "../../engine/engine.js";
import type { Figure } from "../../share/exports.js";
import type { Film } from "./film.js";
import type { Spread } from "./scaling.js";

export function figuresOf(film: Film, trials: number[], spreads: Spread[]): Figure[] {
  const draws = film.tries.flatMap(({ draws, candidate }, at) =>
    draws.map((place) => [at + 1, place + 1, candidate + 1]),
  );
  const bins = a2Histogram(film.instance.i, film.instance.j, trials).bins.map(
    ({ from, to, inside, count, chance }) => [from + 1, to, String(inside), count, chance],
  );
  const costs = spreads.map(({ scheme, n, runs, mean, low, high }) => [
    scheme,
    n,
    runs,
    mean,
    low,
    high,
  ]);
  return [
    {
      name: "Line of ranks",
      selector: ".scene",
      data: () => [["attempt", "drawn_rank", "pivot_rank"], ...draws],
    },
    {
      name: "Histogram",
      selector: ".histogram",
      data: () => [["first_rank", "last_rank", "in_window", "trials", "chance"], ...bins],
    },
    {
      name: "Costs",
      selector: ".scaling",
      data: () => [["scheme", "n", "runs", "mean", "p10", "p90"], ...costs],
    },
  ];
}
