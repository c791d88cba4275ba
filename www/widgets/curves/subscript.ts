// The name of a curve, as c with a subscript, in a text mark of Observable Plot.
import type { RenderFunction } from "@observablehq/plot";

/** In pixels. Firefox has no `baseline-shift`, so the subscript is lowered by `dy`. */
const DROP = 4;

/** A render transform that turns a mark's text into the subscript of c, and writes `after` beside it. */
export function asSubscript(after: string): RenderFunction {
  return (index, scales, values, dimensions, context, next) => {
    const group = next?.(index, scales, values, dimensions, context) ?? null;
    for (const text of group?.querySelectorAll("text") ?? []) {
      const span = (words: string, attributes: Record<string, string | number>): Element => {
        const made = context.document.createElementNS(text.namespaceURI, "tspan");
        for (const [name, value] of Object.entries(attributes))
          made.setAttribute(name, String(value));
        made.textContent = words;
        return made;
      };
      text.replaceChildren(
        span("c", { "font-style": "italic", "font-size": 20 }),
        span(text.textContent, { dy: DROP, "font-size": 13 }),
      );
      if (after) text.append(span(after, { dy: -DROP, "font-size": 13 }));
    }
    return group;
  };
}
