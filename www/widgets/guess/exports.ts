// What Share saves: the picture with its scores, each beat as a storyboard, and the three runs' traces.
import { html } from "lit";
import { legend } from "../../kit/legend.js";
import type { Exports, Labels, Storyboard, Table } from "../../share/exports.js";
import { sizesOf } from "../../words/format.js";
import { SELECTORS } from "../../words/selectors.js";
import { picture } from "./picture.js";
import type { Story } from "./story.js";

const PANEL = { width: 540, height: 270 };

export function exportsOf(story: Story): Exports {
  const { instance, scores, marks } = story;
  const labels: Labels = {
    title: `A2 against A1 and Yao: ${sizesOf(instance)}`,
    details: `One run of each, on the same players. Selector: ${SELECTORS[instance.selector].name}; seed: ${instance.seed}.`,
    legend: legend([
      ["A dot is a player, and a large dot is in the sample"],
      ["above the guess", { shape: "dot", fill: "above-line" }],
      ["below it", { shape: "dot", fill: "below-line" }],
    ]),
  };
  const data = (): Table => [
    ["scheme", "matches"],
    ...scores.map(({ scheme, played }) => [scheme, played]),
  ];
  const storyboard = (): Storyboard => ({
    ...labels,
    colour: "scheme-a2",
    width: PANEL.width,
    columns: 2,
    panels: marks
      .slice(1)
      .map(({ step, label }) => [
        label,
        html`<div class="stack">${picture(story, step, 1, PANEL)}<p class="conclusion">${story.narrate(step)}</p></div>`,
      ]),
  });
  return {
    figures: [{ name: "Guess", selector: ".scene", labels: () => labels, data }],
    storyboard,
    trace: { instances: scores.map(({ scheme }) => ({ ...instance, scheme })) },
  };
}
