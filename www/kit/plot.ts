// Observable Plot, as the widgets use it. Only modules that load late may import this.
import * as Plot from "@observablehq/plot";

/** In pixels: the room above and below a title's baseline that a tall font needs, such as Noto Sans or Segoe UI. */
const ASCENT = 14;
const DESCENT = 5;

export interface Options extends Plot.PlotOptions {
  marginLeft: number;
  marginTop: number;
  marginBottom: number;
}

export function plot({ x, y, marks = [], ...options }: Options): ReturnType<typeof Plot.plot> {
  const style = {
    fontSize: "13px",
    fontFamily: "inherit",
    background: "none",
    maxWidth: "100%",
    height: "auto",
  };
  // Plot would set each title 3 px from the edge in any font, and has no option to lower the upper one.
  const upperTitle = Plot.text([y?.label], {
    frameAnchor: "top-left",
    lineAnchor: "bottom",
    dx: 3 - options.marginLeft,
    dy: ASCENT - options.marginTop,
  });
  const drawn = Plot.plot({
    style,
    ...options,
    x: {
      ...x,
      labelAnchor: "center",
      labelArrow: false,
      labelOffset: options.marginBottom - DESCENT,
    },
    y: { ...y, label: null },
    marks: [upperTitle, ...marks],
  });
  // A content security policy would refuse its style element, and the above is all that it adds.
  drawn.querySelector("style")?.remove();
  // It labels its groups, which may have no label without a role.
  for (const group of drawn.querySelectorAll("[aria-label]")) {
    group.setAttribute("data-mark", group.getAttribute("aria-label") ?? "");
    group.removeAttribute("aria-label");
  }
  return drawn;
}
