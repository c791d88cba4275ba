// Observable Plot, as the widgets use it. Only modules that load late may import this.
import * as Plot from "@observablehq/plot";

export function plot(options: Plot.PlotOptions): ReturnType<typeof Plot.plot> {
  const style = {
    fontSize: "13px",
    fontFamily: "inherit",
    background: "none",
    maxWidth: "100%",
    height: "auto",
  };
  const drawn = Plot.plot({ style, ...options });
  // A content security policy would refuse its style element, and the above is all that it adds.
  drawn.querySelector("style")?.remove();
  // It labels its groups, which may have no label without a role.
  for (const group of drawn.querySelectorAll("[aria-label]")) {
    group.setAttribute("data-mark", group.getAttribute("aria-label") ?? "");
    group.removeAttribute("aria-label");
  }
  return drawn;
}
