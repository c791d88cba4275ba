// Looks at a widget as a reader would, for anything that is cut off or hidden under something else.

import { expect } from "@playwright/test";
import { launchOptionsForTests } from "./browser.mjs";
import { html } from "./host.js";
import { expectToSettle } from "./widgets.js";

/** Scroll bars take room, as they do on Windows. Playwright hides them unless it is told not to. */
export const WITH_SCROLL_BARS = {
  launchOptions: { ...launchOptionsForTests(), ignoreDefaultArgs: ["--hide-scrollbars"] },
};

/** This runs in the page. It gives a sentence for each fault. */
function findFaults(widget) {
  // Full screen doubles the pixel by which joined buttons overlap.
  const SLACK = 2.1;
  const CONTROLS = "button, input, select, textarea, summary";
  const NEVER_SCROLLED = `${CONTROLS}, svg, canvas`;
  const inside = (root) =>
    [...root.querySelectorAll("*")].flatMap((each) =>
      each.shadowRoot ? [each, ...inside(each.shadowRoot)] : each,
    );
  const parentOf = (node) => node.parentElement ?? node.getRootNode().host;
  const name = (element) =>
    `${element.localName}.${element.getAttribute("class") ?? ""} “${element.textContent.trim().slice(0, 24)}”`;
  const holds = (outer, box) =>
    box.left >= outer.left - SLACK &&
    box.right <= outer.right + SLACK &&
    box.top >= outer.top - SLACK &&
    box.bottom <= outer.bottom + SLACK;
  const scrolls = (element) =>
    getComputedStyle(element).overflowY === "auto" &&
    (element.scrollHeight > element.clientHeight + 1 ||
      element.scrollWidth > element.clientWidth + 1);
  const shown = inside(widget.shadowRoot).filter(
    (each) => each.checkVisibility({ visibilityProperty: true }) && !each.closest(".unseen, title"),
  );

  // The things to be seen: controls, drawings, cards, and each line of text.
  const things = shown.flatMap((element) => {
    const own = element.matches(`${CONTROLS}, svg, canvas, .card rect`)
      ? [{ element, box: element.getBoundingClientRect() }]
      : [];
    const lines = [...element.childNodes]
      .filter(
        (node) => node instanceof Text && node.data.trim() && !element.closest("select, textarea"),
      )
      .flatMap((node) => {
        const range = document.createRange();
        range.selectNode(node);
        return [...range.getClientRects()].map((box) => ({ element, box, isText: true }));
      });
    return [...own, ...lines].filter(({ box }) => box.width > 0 && box.height > 0);
  });

  const faults = [];
  const screen = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  const { scrollHeight, scrollWidth } = document.documentElement;
  const isProjected = !!widget.shadowRoot.querySelector(".projected");
  if (!isProjected && (scrollHeight > innerHeight + 1 || scrollWidth > innerWidth))
    faults.push("the page scrolls");
  for (const element of shown.filter(scrolls)) {
    if (element.clientHeight < 34) faults.push(`${name(element)} is too short to scroll in`);
  }
  const inView = things.filter(({ element, box }) => {
    let seen = box;
    let isInView = true;
    for (let outer = element; outer !== widget; outer = parentOf(outer)) {
      if (getComputedStyle(outer).overflowY === "visible") continue;
      const limits = outer.getBoundingClientRect();
      if (holds(limits, seen)) continue;
      if (!scrolls(outer)) faults.push(`${name(element)} is cut off by ${name(outer)}`);
      else if (element.matches(NEVER_SCROLLED) && !element.closest("table")) {
        faults.push(`${name(element)} is scrolled out of ${name(outer)}`);
      }
      seen = limits;
      isInView = false;
    }
    if (!holds(screen, seen)) faults.push(`${name(element)} is off the screen`);
    return isInView;
  });

  // A slider may lie on its own drawing. A line of text may stand close to the next.
  const solid = inView.filter(({ element }) => !element.matches(".grip"));
  const owner = ({ element }) => element.closest(".card") ?? element;
  for (const [at, a] of solid.entries()) {
    for (const b of solid.slice(at + 1)) {
      const across = Math.min(a.box.right, b.box.right) - Math.max(a.box.left, b.box.left);
      const down = Math.min(a.box.bottom, b.box.bottom) - Math.max(a.box.top, b.box.top);
      const close = a.isText || b.isText ? 0.3 * Math.min(a.box.height, b.box.height) : SLACK;
      if (across <= SLACK || down <= close) continue;
      if (owner(a).contains(b.element) || owner(b).contains(a.element)) continue;
      faults.push(`${name(a.element)} overlaps ${name(b.element)}`);
    }
  }
  if (things.length < 5) faults.push("next to nothing is drawn");
  return [...new Set(faults)].slice(0, 5);
}

export function faultsOf(widget) {
  return widget.evaluate(findFaults);
}

export async function expectToFit(widget, message) {
  await expectToSettle(widget);
  await expect
    .poll(() => faultsOf(widget), {
      message,
      timeout: 10_000,
      intervals: [50, 200],
    })
    .toEqual([]);
}

/** Opens `embed.html` in a frame, on a host that takes no notice of its messages unless `script` does. */
export async function openFramed(page, host, query, [width, height], script = "") {
  const { notes, dist } = await host.serve();
  const frame = `<iframe src="${dist}embed.html?${query}" width="${width}" height="${height}" style="border: 0" allowfullscreen></iframe>`;
  host.write(
    "index.html",
    html(script + frame, '<meta name="viewport" content="width=device-width">'),
  );
  await page.goto(notes);
  return page.frameLocator("iframe[src]").locator("main > *");
}
