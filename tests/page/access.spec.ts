import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { test } from "../support/host.js";
import { button } from "../support/page.js";

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** Each with something that shows that it has settled. */
const STATES = [
  ["view=court&step=19", ".verdict"],
  ["view=court&race=true&step=5&n=x", ".error"],
  ["view=court&n=35&i=17&j=17&scheme=yao&selector=spp&step=97", ".sign"],
  ["view=court&n=300&i=60&j=150&step=200&controls=minimal&caption=Dots", "canvas"],
  ["view=court&n=9000&i=600&j=1500&scheme=stream", ".verdict"],
  ["view=curves&measure&n=500", "[role=status]:has-text('33 values')"],
  ["view=curves&groupSize=4&controls=minimal", ".chart"],
  ["view=court&n=20&i=5&j=9&selector=dor-zwick&race&seed=2&selection=folded&step=27", ".wasted"],
  ["view=ladder", ".squad"],
  ["view=ladder&i=9&j=10&controls=minimal", ".short"],
  ["view=ledger&price=1.5", ".bill"],
  ["view=ledger&price=paper&alpha=x", ".error"],
  ["view=third&n=83&watch", ".narration"],
  ["view=third&n=5", ".error"],
  ["view=shuffles&chosen=7", ".narration"],
  ["view=bounds", "dd.scheme-a1:has-text('1')"],
  ["view=spares", ".lines"],
  ["view=spares&i=1&j=9", ".error"],
  ["view=game&results=0-1.2-3.0-2&named=2", ".refutation"],
  ["view=players#players=name,rank%0AA,1%0AB,2%0AC,2%0AD,x%0AE,5", ".proof"],
  ["view=players#players=Fig%0AKiwi%0APear%0APlum", ".options"],
  ["view=sampling&seed=2&step=9&trials=500", ".summary:has-text('At a million')"],
];

async function violations(page) {
  const found = (await new AxeBuilder({ page }).withTags(WCAG).analyze()).violations;
  return found.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 360],
]) {
  for (const [query, settled] of STATES) {
    test(`axe finds nothing, light or dark, and nothing scrolls sideways: ${query} at ${width}`, async ({
      page,
      host,
    }) => {
      await page.setViewportSize({ width, height: 800 });
      await page.emulateMedia({ colorScheme });
      await page.goto(`${(await host.serve()).dist}embed.html?${query}`);
      await expect(page.locator(settled).first()).toBeVisible();
      for (const summary of await page.locator("details:not([open]) summary").elementHandles())
        await summary.click();
      await page.evaluate(() => scrollTo(0, 0));
      expect(await violations(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    });
  }

  test(`axe finds nothing on the page or in the Share dialog: ${colorScheme}`, async ({
    page,
    host,
  }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    await page.goto((await host.serve()).dist);
    await expect(page.locator("#court .card")).toHaveCount(12);
    await page.keyboard.press("Control");
    await expect(page.locator("#shuffles .piles")).toBeVisible();
    await page.locator("main details:not(.fold)").evaluateAll((folds) => {
      for (const fold of folds) fold.open = true;
    });
    expect(await violations(page)).toEqual([]);
    await button(page.locator("#court"), "Share").click();
    await expect(page.getByRole("dialog")).toBeInViewport({ ratio: 1 });
    expect(await violations(page)).toEqual([]);
  });
}

test("Tab reaches every control of every widget, each with a visible ring, and no trap", async ({
  page,
  host,
}) => {
  const { dist } = await host.serve();
  for (const [view, settled] of [
    ["court", ".card"],
    ["curves", ".chart"],
    ["ladder", ".squad"],
    ["third", ".stairs"],
    ["ledger", ".bill"],
    ["shuffles", ".piles"],
    ["bounds", "td button"],
    ["spares", ".lines"],
    ["game", ".card"],
    ["players#players=Fig%0AKiwi%0APear%0APlum", ".options"],
    ["sampling", "text=Watch the next"],
  ]) {
    await page.goto(`${dist}embed.html?view=${view}`);
    await expect(page.locator(settled).first()).toBeVisible();
    const controls = page.locator(
      ":is(button, input, select, textarea, summary, [tabindex]):visible",
    );
    const reached = new Set();
    for (let press = await controls.count(); press > 0; press--) {
      await page.keyboard.press("Tab");
      const [at, ring] = await controls.evaluateAll((all) => {
        const at = all.findIndex((each) => each.matches(":focus-visible"));
        return [at, at >= 0 && getComputedStyle(all[at]).outlineWidth];
      });
      expect(ring).toBe("2px");
      reached.add(at);
    }
    expect(reached.size).toBe(await controls.count());
  }
});

test("steps are read out one at a time, and playing reads only the phases", async ({
  page,
  host,
}) => {
  await page.goto(`${(await host.serve()).dist}embed.html?speed=16`);
  await expect(page.locator(".narration")).toHaveAttribute("aria-live", "polite");
  await page.locator("mediocre-court").evaluate(({ shadowRoot }) => {
    window.heard = [];
    const live = () =>
      [...shadowRoot.querySelectorAll("[aria-live=polite], .phase")].map(
        (each) => each.textContent,
      );
    new MutationObserver(() => heard.push(...live())).observe(shadowRoot, {
      subtree: true,
      characterData: true,
    });
  });
  await button(page, "Play").press("Enter");
  await expect(button(page, "Replay")).toBeFocused();
  const heard = [...new Set(await page.evaluate(() => heard))].filter(Boolean);
  expect(heard).toEqual(
    expect.arrayContaining([
      "Pairing",
      "Selection",
      expect.stringContaining("The ranking is revealed"),
    ]),
  );
  expect(heard.length).toBeLessThanOrEqual(6);
});

test("with reduced motion nothing plays by itself, and a step is taken at once", async ({
  page,
  host,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.clock.install();
  await page.goto(`${(await host.serve()).dist}embed.html?autoplay&step=1`);
  await expect(page.locator(".card")).toHaveCount(12);
  await page.clock.runFor(6000);
  await expect(page.getByLabel("Timeline")).toHaveValue("1");
  await page.clock.pauseAt(Date.now() + 600_000);
  await button(page, "Next step").click();
  await expect(page.locator(".edge")).toHaveAttribute("opacity", "1");
});
