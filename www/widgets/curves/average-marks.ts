// A2's averages on the plot of costs. They use Observable Plot, so this module loads late.
import * as Plot from "@observablehq/plot";
import { number } from "../../words/format.js";
import { type Average, linesOf } from "./averages.js";

const A2 = "var(--_a2)";

/** `end` is the greatest α on the axis. */
export function averageMarks(averages: Average[], end: number, narrow: boolean): Plot.Markish[] {
  const at = { x: "alpha", y: "mean" };
  return linesOf(averages).map((line) => {
    // A line falls, so there is room above its start. A short line's label would run off the chart from there.
    const isShort = (line[0]?.alpha ?? 0) > end / 2;
    return [
      Plot.line(line, { ...at, stroke: A2, strokeWidth: 2.5 }),
      Plot.dot(line, { ...at, fill: A2, r: 3.5, className: "averages" }),
      Plot.text(line.slice(0, 1), {
        ...at,
        x: isShort ? end : "alpha",
        textAnchor: isShort ? "end" : "start",
        text: ({ n }: Average) => `A2 on average,${narrow ? "\n" : " "}${number(n)} players`,
        lineAnchor: "bottom",
        lineHeight: 1.15,
        dy: -10,
        fill: A2,
        stroke: "var(--_paper)",
        strokeWidth: 5,
        fontWeight: 700,
      }),
    ];
  });
}
