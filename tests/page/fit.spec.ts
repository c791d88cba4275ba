// Every widget in frames of a fixed size, and in full screen, under each font.

import { expect } from "@playwright/test";
import { expectToFit, faultsOf, openFramed, WITH_SCROLL_BARS } from "../support/fit.js";
import { expectFontInUse, FONTS, type Font, useFont } from "../support/fonts.js";
import { test } from "../support/host.js";
import { button } from "../support/page.js";
import { slowUnless } from "../support/slow.js";
import { VIEWS } from "../support/widgets.js";

test.use({ ...WITH_SCROLL_BARS, reducedMotion: "reduce" });

const FRAMES = [
  [360, 480],
  [600, 480],
  [960, 540],
];
const SCREEN = { width: 1920, height: 1080 };

const list = (rows) => `#players=${encodeURIComponent(rows.join("\n"))}`;
const NAMES = Array.from({ length: 60 }, (_, at) => `Alexandra Player-${at}`);

/** States that are harder to fit than a widget's first. The quick run has these. */
const QUICK = [
  "view=curves&controls=minimal&measure=true&n=1000",
  "view=sampling&figure=histogram&trials=200",
  "view=sampling&figure=scaling&controls=minimal",
  `view=players&controls=minimal${list(NAMES.slice(0, 9))}`,
  "view=third&controls=minimal&watch",
  "view=shuffles&controls=minimal&chosen=2",
];
const SLOW = [
  "view=court&controls=minimal&caption=Pairs first, and then a selection among the winners",
  "view=court&controls=minimal&n=20&i=5&j=9&selector=dor-zwick&seed=2&race=true&selection=folded",
  "view=court&controls=minimal&n=40&i=10&j=19&race=true",
  "view=court&n=64&i=16&j=31&race=true",
  "view=court&controls=minimal&n=35&i=17&j=17&scheme=yao&selector=spp&seed=353",
  "view=court&controls=minimal&n=300&i=60&j=150&race=true",
  "view=court&n=5000&i=1000&j=1000&scheme=a2&race=true",
  "view=sampling&trials=200&seed=2",
  "view=guess&controls=minimal&seed=47",
  "view=curves&controls=minimal&a2",
  "view=game&controls=minimal&n=12&i=3&j=4&results=0-1.1-2.2-3.3-4.4-5&named=1",
  `view=players${list(NAMES.map((name, at) => `${name},${(at * 37) % 61}`))}`,
  "view=ladder&controls=minimal&n=5&i=1&j=2",
  "view=third&controls=minimal&n=100",
  "view=ledger&controls=minimal&price=paper",
  "view=spares&controls=minimal&i=3&j=4",
  "view=spares&i=1&j=1",
  "view=opening&n=64&i=16&j=31",
  "view=opening&n=18&i=5&j=9",
];
const FIRST = VIEWS.map((view) => `view=${view}`);
const QUERIES = [...FIRST, ...FIRST.map((query) => `${query}&controls=minimal`), ...QUICK, ...SLOW];

/** The quick run has every widget under the tallest font, and one under each of the others. */
function isQuick(font: Font, query: string): boolean {
  return font === "Noto" ? [...FIRST, ...QUICK].includes(query) : query === "view=ledger";
}

/** A widget that has steps is looked at in its first, middle and last, and at its proof. */
async function look(widget, query, where) {
  const check = async (when) => {
    await expectToFit(widget, `${where}, ${when}`);
    const folder = process.env.MEDIOCRE_SHOTS;
    const name = `${query.match(/(?<=view=)\w+/)}-${QUERIES.indexOf(query)}-${where}-${when}.png`;
    if (folder)
      await widget
        .locator(".frame")
        .first()
        .screenshot({ path: `${folder}/${name}` });
  };
  // A widget takes up a new size one frame after it is told of it. Until then the old layout would be judged.
  await widget.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
  await check("opening");
  const timeline = widget.getByLabel("Timeline");
  if (!(await timeline.isVisible())) return;
  const last = Number(await timeline.getAttribute("max"));
  for (const [when, step] of Object.entries({
    first: 0,
    middle: last >> 1,
    proof: last - 1,
    last,
  })) {
    await timeline.fill(String(step));
    await check(when);
  }
}

for (const font of FONTS) {
  for (const query of QUERIES) {
    test(
      `nothing is clipped or covered in ${font}: ${query.slice(0, 100)}`,
      slowUnless(isQuick(font, query)),
      async ({ page, host }) => {
        await useFont(page, font);
        await page.setViewportSize(SCREEN);
        const widget = await openFramed(page, host, query, FRAMES[0]);
        for (const size of FRAMES) {
          await page
            .locator("iframe")
            .evaluate((frame, [width, height]) => Object.assign(frame, { width, height }), size);
          await expect.poll(() => widget.evaluate(() => innerWidth)).toBe(size[0]);
          await look(widget, query, `${font}-${size.join("x")}`);
        }
        await button(widget, "Full screen").click();
        await expect
          .poll(() => widget.locator(".frame").first().boundingBox())
          .toEqual({ x: 0, y: 0, ...SCREEN });
        await look(widget, query, `${font}-screen`);
        await expectFontInUse(page, font);
      },
    );
  }
}

test("the check on fonts finds text that has fallen back to another font", async ({
  page,
  host,
}) => {
  await useFont(page, "Noto");
  const court = await openFramed(page, host, "view=court&controls=minimal", FRAMES[0]);
  await expectToFit(court);
  await court.evaluate(({ style }) => style.setProperty("--mediocre-serif", "Missing, monospace"));
  await expect(expectFontInUse(page, "Noto")).rejects.toThrow("the fonts that are drawn");
});

test("the check finds what is cut off, covered or scrolled away", async ({ page, host }) => {
  const court = await openFramed(page, host, "view=court&controls=minimal", FRAMES[0]);
  for (const [style, fault] of [
    [".picture > svg { margin-top: 40px }", /is cut off by div.picture/],
    [".narration { translate: 0 70px }", /overlaps/],
    [".tools { translate: 0 40px }", /is cut off|off the screen/],
    [
      ".figure { overflow: auto } .figure .theatre { flex: 0 0 600px }",
      /button.* is scrolled out of/s,
    ],
  ]) {
    await expectToFit(court);
    await court.evaluate(({ shadowRoot }, style) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(style);
      shadowRoot.adoptedStyleSheets.push(sheet);
    }, style);
    expect(String(await faultsOf(court))).toMatch(fault);
    await court.evaluate(({ shadowRoot }) => shadowRoot.adoptedStyleSheets.pop());
  }
});
