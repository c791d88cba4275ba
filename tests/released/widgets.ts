// Makes elements on a blank page, and reads them. Whatever these tests know about the inside of a
// widget, other than the names of its buttons, is in this file.
import { expect } from "@playwright/test";
import { serve } from "../support/browser.mjs";
import { test as base } from "../support/host.js";

export const VIEWS =
  "court curves sampling bounds game players third ladder ledger shuffles spares".split(" ");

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

/** The released answers are stored under this path. */
export const BLANK = "/host/blank.html";

export const test = base.extend({
  /** The address of dist/. */
  dist: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from here
    async ({}, use) => {
      const server = await serve({ "/host": "tests/released" });
      await use(server.url);
      server.close();
    },
    { scope: "worker" },
  ],
  /** Loading the script takes longer than most of these tests, so they take turns on one page. */
  shared: [
    async ({ browser, dist }, use, { project }) => {
      const page = await browser.newPage({
        viewport: project.use.viewport,
        reducedMotion: "reduce",
      });
      await page.route(/^https?:\/\/(?!127\.0\.0\.1[:/])/, (route) => route.abort());
      await page.goto(new URL(BLANK, dist).href);
      await page.evaluate(helpers);
      await page.addScriptTag({ url: `${dist}mediocre.js` });
      await use(page);
      await page.close();
    },
    { scope: "worker" },
  ],
  /** Gives that page, empty. If the widgets are `outOfSight`, they draw no charts and run no trials. */
  blank: async ({ shared: page }, use) => {
    const problems = [];
    const note = (error) => problems.push(error.stack);
    page.on("pageerror", note);
    await use(async ({ outOfSight = false } = {}) => {
      await page.evaluate(
        (margin) => {
          document.querySelector("main").style.marginTop = margin;
          scrollTo(0, 0);
        },
        outOfSight ? "300vh" : "0",
      );
      return page;
    });
    await page.evaluate(() => {
      for (const each of document.querySelectorAll("main > *, style")) each.remove();
      localStorage.clear();
    });
    page.off("pageerror", note);
    expect(problems).toEqual([]);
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

/** Gives files to the button of that name. Each is a name with its contents. */
export function choose(widget, name, files) {
  const payloads = Object.entries(files).map(([name, contents]) => ({
    name,
    mimeType: "",
    buffer: Buffer.from(contents),
  }));
  return widget.locator(`input[aria-label="${name}"]`).setInputFiles(payloads);
}

/** What `<mediocre-third>` says about the strategy that it last checked. */
export function verdict(widget) {
  return widget.getByRole("status");
}

export function expectAttributes(widget, message = undefined) {
  const read = ({ attributes }) =>
    Object.fromEntries([...attributes].map(({ name, value }) => [name, value]));
  return expect.poll(() => widget.evaluate(read), { message, intervals: [20] });
}
