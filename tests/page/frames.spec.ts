// How a widget gets its height from a frame or from a page, and what it keeps when it is fitted.

import { expect } from "@playwright/test";
import { violations } from "../support/axe.js";
import { expectToFit, openFramed, WITH_SCROLL_BARS } from "../support/fit.js";
import { html, recipe, test } from "../support/host.js";
import { keepFigures } from "../support/lesson.js";
import { button, type } from "../support/page.js";
import { slowUnless } from "../support/slow.js";
import { VIEWS } from "../support/widgets.js";

test.use(WITH_SCROLL_BARS);

const RECORDER =
  "<script>heights = []; addEventListener('message', ({ data }) => 'height' in data && heights.push(data.height))</script>";

function withoutFullScreen(page) {
  return page.addInitScript(() => delete Element.prototype.requestFullscreen);
}

test("the iframe that Share offers shows the proof in a column of 600 px", async ({
  page,
  host,
}) => {
  const { notes, dist } = await host.serve();
  await page.emulateMedia({ reducedMotion: "reduce" });
  await keepFigures(page);
  for (const isMinimal of [false, true]) {
    await page.goto(`${dist}?step=18`);
    await button(page.locator("#court"), "Share").click();
    await page.getByLabel("Just the picture").setChecked(isMinimal);
    const frame = await page.getByLabel("Iframe", { exact: true }).inputValue();
    host.write("column.html", html(`<div style="width: 600px">${frame}</div>`));
    await page.goto(`${notes}column.html`);
    const court = page.frameLocator("iframe").locator("mediocre-court");
    await expect(court.locator(".card.centre")).toContainText("found");
    await expectToFit(court);
  }
});

test("a host that resizes its frame gets the whole widget, and one that stops gets it fitted", async ({
  page,
  host,
}) => {
  const court = await openFramed(
    page,
    host,
    "view=court",
    [900, 200],
    RECORDER + recipe("Plain HTML")[1],
  );
  await expect(court.locator("#n")).toBeVisible();
  await expect(court.locator(".fitted")).toHaveCount(0);
  const before = await page.evaluate(() => heights.at(-1));
  await court.getByText("More controls").click();
  await expect.poll(() => page.evaluate(() => heights.at(-1))).toBeGreaterThan(before + 200);
  await court.getByText("More controls").click();
  await expect(page.locator("iframe")).toHaveAttribute("height", String(before));
  await page
    .locator("iframe")
    .evaluate((frame) => frame.setAttribute("style", "border: 0; max-height: 460px"));
  await expect(court.locator(".fitted")).toBeVisible();
  await expectToFit(court);
});

test("an element fits a height from its page's styles, and is whole again without it", async ({
  page,
  host,
}) => {
  const { notes, dist } = await host.serve();
  host.write(
    "index.html",
    html(
      `<mediocre-court style="height: 450px"></mediocre-court><script src="${dist}mediocre.js"></script>`,
    ),
  );
  await page.goto(notes);
  const court = page.locator("mediocre-court");
  await expect(court.locator(".fitted")).toHaveCSS("height", "450px");
  await expectToFit(court);
  await court.evaluate((element) => element.removeAttribute("style"));
  await expect(court.locator(".ladder.upright")).toBeVisible();
  expect((await court.boundingBox()).height).toBeGreaterThan(450);
});

test("a fitted widget's fields are in its panel, with their messages", async ({ page, host }) => {
  const court = await openFramed(page, host, "view=court", [360, 480]);
  await button(court, "Controls").click();
  await type(court.locator("#n"), "x");
  await expect(court.getByRole("alert")).toHaveText(/^n must be/);
  await type(court.locator("#n"), "16");
  await button(court, "Show the figure").click();
  await expect(court.locator(".card")).toHaveCount(16);
  await expectToFit(court);
});

test("a widget that outgrows its frame keeps the focus", async ({ page, host }) => {
  const court = await openFramed(
    page,
    host,
    "view=court&controls=minimal&race=true&step=12",
    [700, 900],
    RECORDER,
  );
  await expect.poll(() => page.evaluate(() => heights.length)).toBeGreaterThan(0);
  await page.locator("iframe").evaluate((frame) => frame.setAttribute("height", heights.at(-1)));
  await button(court, "Next step").focus();
  await expect(court.locator(".fitted")).toHaveCount(0);
  // The verdict is what it has no room for.
  for (let step = 0; step < 3; step++) await page.keyboard.press("Enter");
  await expect(court.locator(".fitted .verdict")).toBeVisible();
  await expect(button(court, "Next step")).toBeFocused();
});

test("a frame that is too small for any layout scrolls, and loses nothing", async ({
  page,
  host,
}) => {
  const court = await openFramed(page, host, "view=court&controls=minimal", [300, 150]);
  await expect(court.locator(".fitted")).toHaveCSS("overflow-y", "auto");
  await button(court, "Next step").click();
  await expect(court).toHaveAttribute("step", "1");
});

for (const view of VIEWS) {
  const details = slowUnless(["court", "curves"].includes(view));

  test(`a fitted widget comes to rest: view=${view}`, details, async ({ page, host }) => {
    const widget = await openFramed(page, host, `view=${view}&trials=50`, [600, 260]);
    await expect(widget.locator(".fitted")).toBeVisible();
    const changes = await widget.evaluate(async ({ shadowRoot }) => {
      let count = 0;
      new MutationObserver(() => count++).observe(shadowRoot.querySelector(".frame"), {
        attributeFilter: ["class"],
      });
      for (let frame = 0; frame < 15; frame++) await new Promise(requestAnimationFrame);
      return count;
    });
    expect(changes).toBe(0);
  });

  test(
    `with no Fullscreen API, a widget fills its frame and can be left: view=${view}`,
    details,
    async ({ page, host }) => {
      await withoutFullScreen(page);
      const widget = await openFramed(
        page,
        host,
        `view=${view}&controls=minimal`,
        [390, 500],
        RECORDER + recipe("Plain HTML")[1],
      );
      await button(widget, "Full screen").click();
      await expect(button(widget, "Leave full screen")).toBeInViewport({ ratio: 1 });
      await expectToFit(widget);
      await button(widget, "Leave full screen").click();
      await expect(button(widget, "Share")).toBeVisible();
      expect(Math.min(...(await page.evaluate(() => heights)))).toBeGreaterThan(250);
    },
  );
}

test("with no Fullscreen API, a widget gets out of a scaled slide, and its page stays put", async ({
  page,
  host,
}) => {
  await withoutFullScreen(page);
  const { notes, dist } = await host.serve();
  const slide =
    '<div style="width: 700px; transform: scale(0.8)"><mediocre-court controls="minimal"></mediocre-court></div>';
  host.write("index.html", html(`${slide}<p>After</p><script src="${dist}mediocre.js"></script>`));
  await page.goto(notes);
  await expect(button(page, "Full screen")).toBeVisible();
  const after = await page.getByText("After", { exact: true }).boundingBox();
  await button(page, "Full screen").click();
  await expect
    .poll(() => page.locator(".frame").boundingBox())
    .toEqual({ x: 0, y: 0, ...page.viewportSize() });
  expect((await page.getByText("After", { exact: true }).boundingBox()).y).toBeCloseTo(
    after.y,
    -0.5,
  );
  await page.keyboard.press("Escape");
  await expect(button(page, "Share")).toBeVisible();
});

for (const colorScheme of ["light", "dark"]) {
  test(
    `axe finds nothing in the fitted widgets, ${colorScheme}`,
    slowUnless(colorScheme === "light"),
    async ({ page, host }) => {
      const { notes, dist } = await host.serve();
      const widgets = VIEWS.map(
        (view) =>
          `<mediocre-${view} caption="A ${view}" trials="50" style="height: 280px"></mediocre-${view}>`,
      );
      host.write(
        "index.html",
        html(
          `<main><h1>Notes</h1><h2>Figures</h2>${widgets.join("")}</main><script src="${dist}mediocre.js"></script>`,
        ),
      );
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width: 700, height: 2600 });
      await page.goto(notes);
      await expect(page.locator(".fitted")).toHaveCount(VIEWS.length);
      for (const opener of await page.locator(".opener").all()) await opener.dispatchEvent("click");
      expect(await violations(page)).toEqual([]);
    },
  );
}
