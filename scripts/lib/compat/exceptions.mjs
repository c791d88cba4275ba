// The uses of newer features that the build allows. Each names the feature as the build's message
// does, and says why a browser without it comes to no harm. With no `file`, it holds everywhere.

/** @type {{ feature: string, file?: string, reason: string }[]} */
export const EXCEPTIONS = [
  { feature: "cursor", reason: "A phone has no cursor." },
  { feature: "resize", reason: "On a phone, a text box keeps its size." },
  { feature: "font: ui-monospace", reason: "The next font in the list is used." },
  { feature: "break-after: avoid", reason: "In print, a heading may end a page." },
  {
    feature: "trustedTypes",
    file: "node_modules/lit-html/lit-html.js",
    reason: "Lit tests for it first.",
  },
  {
    feature: "trustedTypes",
    file: "node_modules/@lit/reactive-element/reactive-element.js",
    reason: "Lit tests for it first.",
  },
  {
    feature: ".toArray()",
    file: "node_modules/@observablehq/plot/dist/plot.js",
    reason: "This is the method of an Apache Arrow vector, and not that of an iterator.",
  },
  {
    feature: "Symbol.dispose",
    file: "pkg/wasm/mediocre.js",
    reason: "wasm-bindgen tests for it first.",
  },
  ...["HTMLElement.showPopover", "HTMLElement.popover"].map((feature) => ({
    feature,
    file: "www/kit/projector.ts",
    reason: "It is tested for first. Without it, full screen on an iPhone fills only its slide.",
  })),
  {
    feature: "@media (scripting)",
    file: "www/page.css",
    reason: "Without it, a reader who has turned scripts off waits six seconds to be told so.",
  },
];
