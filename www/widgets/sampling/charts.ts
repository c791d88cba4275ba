// The two plots of A2. They use Observable Plot, so this module loads late.
import * as Plot from "@observablehq/plot";
import type { Bin } from "../../engine/engine.js";
import { type Options, plot } from "../../kit/plot.js";
import { number } from "../../words/format.js";
import { SCHEMES } from "../../words/schemes.js";
import { crossing, RIVALS, rivalName, SIZES, type Spread } from "./scaling.js";

const MUTED = "var(--_muted)";

function labelled(width: number, label: string, options: Partial<Options>): Element {
  const drawn = plot({
    width,
    marginLeft: 46,
    marginTop: 28,
    marginBottom: 38,
    ...options,
  });
  drawn.setAttribute("role", "img");
  drawn.setAttribute("aria-label", label);
  return drawn;
}

export function drawHistogram(bins: Bin[], trials: number, width: number, height = 280): Element {
  // Heights are for one rank, since bins may differ in width by one.
  const share = (part: number, { from, to }: Bin): number => (100 * part) / (to - from);
  const measured = (bin: Bin): number => share(bin.count / (trials || 1), bin);
  const top =
    1.22 * Math.max(...bins.map((bin) => Math.max(share(bin.chance, bin), measured(bin))));
  const inside = bins.filter((bin) => bin.inside);
  const from = (inside[0]?.from ?? 0) + 0.5;
  const to = (inside.at(-1)?.to ?? 0) + 0.5;
  const bars = {
    x1: (bin: Bin) => bin.from + 0.5,
    x2: (bin: Bin) => bin.to + 0.5,
    y: measured,
    insetLeft: 0.5,
    insetRight: 0.5,
  };
  return labelled(width, "A histogram of the candidate's rank, against the window", {
    height,
    marginRight: 24,
    x: {
      label: "The candidate’s true rank in the subset",
      ticks: width < 500 ? 4 : 8,
    },
    y: {
      domain: [0, top],
      label: "Share of trials, for each rank",
      ticks: 4,
      grid: true,
      tickFormat: (value: number) => `${value}%`,
    },
    marks: [
      Plot.rect([{}], { x1: from, x2: to, y1: 0, y2: top, fill: "var(--_a2)", fillOpacity: 0.09 }),
      Plot.ruleX([from, to], { stroke: "var(--_a2)", strokeWidth: 1.5 }),
      Plot.text(["window"], {
        x: (from + to) / 2,
        y: top,
        dy: 11,
        fill: "var(--_a2)",
        fontWeight: 700,
      }),
      Plot.rectY(inside, { ...bars, fill: "var(--_a2)", fillOpacity: 0.6, className: "hits" }),
      Plot.rectY(
        bins.filter((bin) => !bin.inside),
        { ...bars, fill: "var(--_error)", className: "misses" },
      ),
      Plot.line(bins, {
        x: (bin: Bin) => (bin.from + bin.to + 1) / 2,
        y: (bin: Bin) => share(bin.chance, bin),
        curve: "monotone-x",
        strokeWidth: 1.5,
      }),
      Plot.ruleY([0]),
    ],
  });
}

export function drawScaling(spreads: Spread[], width: number, height?: number): Element {
  const narrow = width < 500;
  const colour = ({ scheme }: Spread): string => `var(--_${scheme})`;
  const dashes = { yao: "6 4", a2: "none", stream: "1.5 3.5" };
  const top = Math.max(3.4, ...spreads.map(({ mean }) => mean + 0.25));
  const cross = [crossing(spreads)].flatMap((found) => found ?? []);
  const [first = 1, last = 1] = [SIZES[0], SIZES.at(-1)];
  const name = {
    x: "n",
    text: ({ scheme }: Spread) => (narrow ? SCHEMES[scheme].name : rivalName(scheme)),
    fill: colour,
    fontSize: 14,
    fontWeight: 700,
  };
  // Each name stands where its curve is clear of the others.
  const named = (scheme: Spread["scheme"], n: number, dy: number): Plot.Markish =>
    Plot.text(
      spreads.filter((each) => each.scheme === scheme && each.n === n),
      { ...name, y: "high", textAnchor: "start", dy },
    );
  return labelled(width, "Matches against n for Yao, A2 and its variant Stream", {
    height: height ?? (narrow ? 320 : 360),
    marginRight: 20,
    color: { type: "identity" },
    x: {
      type: "log",
      domain: [first, last],
      ticks: [1e2, 1e3, 1e4, 1e5, 1e6],
      tickFormat: (n: number) => `10${"⁰¹²³⁴⁵⁶"[Math.round(Math.log10(n))]}`,
      grid: true,
      label: "n, with i = j = n/4",
    },
    y: { domain: [0.8, top], grid: true, ticks: 6, label: "Matches ÷ (i + j)" },
    marks: [
      Plot.ruleY([1, 1.5], { stroke: MUTED }),
      Plot.text(["Lower bound, 1"], {
        x: first,
        y: 1,
        dx: 4,
        dy: 10,
        textAnchor: "start",
        fill: MUTED,
      }),
      Plot.text([narrow ? "Limit, 1.5" : "Yao’s limit, 1.5"], {
        x: last,
        y: 1.5,
        dy: 10,
        textAnchor: "end",
        fill: MUTED,
      }),
      Plot.areaY(spreads, {
        x: "n",
        y1: "low",
        y2: "high",
        z: "scheme",
        fill: colour,
        fillOpacity: 0.16,
        clip: true,
      }),
      ...RIVALS.map((scheme) =>
        Plot.line(
          spreads.filter((each) => each.scheme === scheme),
          {
            x: "n",
            y: "mean",
            stroke: `var(--_${scheme})`,
            strokeWidth: 2.2,
            strokeDasharray: dashes[scheme],
          },
        ),
      ),
      named("yao", 2e4, -12),
      named("a2", 100, -10),
      Plot.text(
        spreads.filter(({ scheme, n }) => scheme === "stream" && n === last),
        { ...name, y: 1, dy: 12, textAnchor: "end" },
      ),
      Plot.ruleX(cross, { x: "n", y1: "cost", y2: (found) => found.cost + 0.62 }),
      Plot.dot(cross, {
        x: "n",
        y: "cost",
        r: 4.5,
        fill: "var(--_paper)",
        stroke: "currentColor",
        strokeWidth: 2,
      }),
      Plot.text(cross, {
        x: "n",
        y: (found) => found.cost + 0.62,
        text: ({ n }) => `A2 wins from\nn ≈ ${number(n)}`,
        textAnchor: "start",
        lineAnchor: "top",
        lineHeight: 1.15,
        dx: 6,
        fontWeight: 600,
      }),
    ],
  });
}
