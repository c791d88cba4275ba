// Makes elements on a blank page, and reads them. Whatever these tests know about the inside of a
// widget, other than the names of its buttons, is in this file.
import { expect } from "@playwright/test";
import { test as base, html } from "../support/host.js";

export const VIEWS = ["court", "curves", "sampling", "bounds", "game", "players"];

/** This runs in the page. */
function helpers() {
  const inside = (root) =>
    [...(root.shadowRoot ?? root).querySelectorAll("*")].flatMap((each) =>
      each.shadowRoot ? [each, ...inside(each)] : each,
    );
  const all = (widget, selector) => inside(widget).filter((each) => each.matches(selector));
  const texts = (widget, selector) => all(widget, selector).map((each) => each.textContent.trim());
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  /** It gives up after a while, so that the test fails on what it then finds. */
  const until = async (holds) => {
    for (const end = performance.now() + 10_000; !holds() && performance.now() < end; ) {
      await new Promise((resolve) => setTimeout(resolve));
    }
  };
  window.widgets = {
    all,
    frame,
    until,
    alerts: (widget) => texts(widget, "[role=alert]").sort(),
    /** The two names that `<mediocre-players>` is asking about, and the buttons that choose them. */
    question: (widget) => ({
      names: texts(widget, ".options span"),
      buttons: all(widget, ".options button"),
    }),
    remaining: (widget) => texts(widget, ".remaining")[0]?.match(/\d+/g).at(-1),
    answer: (widget) => texts(widget, ".answer b")[0],
    /** `query` has the attributes, as an address would. The widget keeps its events in `changes`. */
    async make(view, query = "") {
      const widget = document.createElement(`mediocre-${view}`);
      for (const [key, value] of new URLSearchParams(query)) widget.setAttribute(key, value);
      widget.changes = [];
      widget.addEventListener("change", (event) => widget.changes.push(event));
      document.querySelector("main").append(widget);
      await until(() => all(widget, "button").length > 0);
      for (const fold of all(widget, "details.fold")) fold.open = true;
      return widget;
    },
  };
}

export const test = base.extend({
  /** Opens the blank page. If the widgets are `outOfSight`, they draw no charts and run no trials. */
  blank: async ({ page, host }, use) => {
    const { notes, dist } = await host.serve();
    await page.addInitScript(helpers);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await use(async ({ outOfSight = false } = {}) => {
      const main = `<main style="margin-top: ${outOfSight ? 300 : 0}vh"></main>`;
      host.write("blank.html", html(`${main}<script src="${dist}mediocre.js"></script>`));
      await page.goto(`${notes}blank.html`);
      return { dist };
    });
  },
});

export async function make(page, view, query = "") {
  await page.evaluate(([view, query]) => widgets.make(view, query).then(() => {}), [view, query]);
  return page.locator(`mediocre-${view}`).last();
}

/** The field or menu for an attribute. */
export function field(widget, key) {
  return widget.locator(`#${key}`);
}

export function expectAttributes(widget, message = undefined) {
  const read = ({ attributes }) =>
    Object.fromEntries([...attributes].map(({ name, value }) => [name, value]));
  return expect.poll(() => widget.evaluate(read), { message, intervals: [20] });
}
