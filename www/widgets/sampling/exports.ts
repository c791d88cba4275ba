// The three figures of A2, with the labels and the data of each, and its run as a storyboard.
import { html } from "lit";
import { a2Histogram } from "../../engine/engine.js";
import { legend } from "../../kit/legend.js";
import type { Figure, Labels, Storyboard, Table } from "../../share/exports.js";
import { counted, matches, number, sizesOf } from "../../words/format.js";
import { SELECTORS } from "../../words/selectors.js";
import type { Film } from "./film.js";
import { LINE_LEGEND, lineOfRanks } from "./line.js";
import { type Spread, STREAM_IS } from "./scaling.js";
import type { Studies } from "./studies.js";

/** In pixels. */
const PANEL_WIDTH = 520;

function selectorOf({ instance: { selector } }: Film): string {
  return selector === "auto" ? "deterministic" : SELECTORS[selector].name;
}

function runLabels(film: Film, step: number): Labels {
  const played = matches(film.matches(step, 1));
  return {
    title: `One run of A2: ${sizesOf(film.instance)}`,
    details: `At step ${step} of ${film.last}, A2 has played ${played}. Selector: ${selectorOf(film)}; seed: ${film.instance.seed}.`,
    legend: legend(LINE_LEGEND),
  };
}

function histogramLabels(film: Film, trials: number[]): Labels {
  const { i, j, seed } = film.instance;
  const failures = number(a2Histogram(i, j, trials).failed.length);
  return {
    title: `Where A2's candidate lands: ${sizesOf(film.instance)}`,
    details: `Measured on ${counted(trials.length, "first attempt")} from seed ${seed}, of which ${failures} failed. Selector: ${selectorOf(film)}.`,
    legend: legend([
      ["passes", { shape: "square", fill: "a2" }],
      ["fails", { shape: "square", fill: "error" }],
      ["the exact distribution", { shape: "line", line: "ink" }],
    ]),
  };
}

function costLabels(film: Film, spreads: Spread[]): Labels {
  const [first, last] = [spreads[0], spreads.at(-1)];
  const runs =
    first && last
      ? `Measured from n = ${number(first.n)} (${number(first.runs)} runs) to n = ${number(last.n)} (${number(last.runs)} runs).`
      : "Nothing has been measured yet.";
  return {
    title: "The matches of Yao, A2 and Stream as n grows: i = j = n/4",
    details: `${runs} Selectors: ${SELECTORS["floyd-rivest"].name} for Yao, ${selectorOf(film)} for A2, and auto for Stream, which is ${STREAM_IS}.`,
    legend: legend([
      ["Yao", { shape: "line", line: "yao", dashed: true }],
      ["A2", { shape: "line", line: "a2" }],
      ["Stream", { shape: "line", line: "stream", dashed: true }],
      ["A line is the mean, and a band holds the middle 80% of the runs"],
    ]),
  };
}

export function storyboardOf(film: Film): Storyboard {
  const panels = film.stops.map((step): Storyboard["panels"][0] => {
    const { part, at } = film.scene(step);
    const heading =
      part.charAt(0).toUpperCase() + part.slice(1) + (at > 0 ? `, attempt ${at + 1}` : "");
    return [
      `${heading}: ${matches(film.matches(step, 1))}`,
      html`<div class="stack">${lineOfRanks(film, step, 1, PANEL_WIDTH)}<p class="conclusion">${film.narrate(step)}</p></div>`,
    ];
  });
  return {
    ...runLabels(film, film.last),
    colour: "scheme-a2",
    width: PANEL_WIDTH,
    columns: 2,
    panels,
  };
}

/** The studies may go on while the dialog is open, so their results are read when a file is saved. */
export function figuresOf(film: Film, step: number, { trials, scaling }: Studies): Figure[] {
  const draws = film.tries.flatMap(({ draws, candidate }, at) =>
    draws.map((place) => [at + 1, place + 1, candidate + 1]),
  );
  const bins = (): Table[1][] =>
    a2Histogram(film.instance.i, film.instance.j, trials.results).bins.map(
      ({ from, to, inside, count, chance }) => [from + 1, to, String(inside), count, chance],
    );
  const costs = (): Table[1][] =>
    scaling.results.map(({ scheme, n, runs, mean, low, high }) => [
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
      labels: () => runLabels(film, step),
      data: () => [["attempt", "drawn_rank", "pivot_rank"], ...draws],
    },
    {
      name: "Histogram",
      selector: ".histogram",
      labels: () => histogramLabels(film, trials.results),
      data: () => [["first_rank", "last_rank", "in_window", "trials", "chance"], ...bins()],
    },
    {
      name: "Costs",
      selector: ".scaling",
      labels: () => costLabels(film, scaling.results),
      data: () => [["scheme", "n", "runs", "mean", "p10", "p90"], ...costs()],
    },
  ];
}
