import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import initInNode, { run } from "mediocre";
import { unfoldLesson } from "../support/lesson.js";
import { test } from "../support/page.js";
import { slowUnless } from "../support/slow.js";
import { VIEWS } from "../support/widgets.js";

test("the first screen needs at most 250 KB gzipped", async ({ page, open }) => {
  // The page fetches the last sections on a timer, which a slow machine could reach before it is idle.
  await page.route("**/all-widgets-*.js", (route) =>
    route.fulfill({ contentType: "text/javascript" }),
  );
  const sizes = [];
  page.on("response", (response) =>
    sizes.push(response.body().then((body) => gzipSync(body).length)),
  );
  await open();
  await page.waitForLoadState("networkidle");
  const total = (await Promise.all(sizes)).reduce((sum, size) => sum + size);
  console.log(`first screen: ${total} bytes gzipped, in ${sizes.length} requests`);
  expect(sizes.length).toBeGreaterThanOrEqual(3);
  expect(total).toBeLessThanOrEqual(250_000);
});

test("the package loads in a browser with no argument, and runs as it does in Node", async ({
  page,
  open,
}) => {
  await open();
  const imports = { "#wasm": "/pkg/wasm/mediocre.js" };
  await page.setContent(`<script type="importmap">${JSON.stringify({ imports })}</script>`);
  const options = { n: 3000, i: 900, j: 1200, seed: 7, trace: true };
  const inBrowser = await page.evaluate(async (each) => {
    const mediocre = await import("/pkg/index.js");
    await mediocre.default();
    return JSON.stringify(mediocre.run(each));
  }, options);
  await initInNode();
  expect(inBrowser).toBe(JSON.stringify(run(options)));
});

for (const address of [
  "",
  "?race=true&scheme=hyperpairs&step=9",
  "?n=2000&i=500&j=999",
  "?n=x&seed=-1",
]) {
  test(
    `nothing scrolls sideways at 360 px: index.html${address}`,
    slowUnless(!address),
    async ({ page, open }) => {
      await page.setViewportSize({ width: 360, height: 740 });
      await open(address);
      await unfoldLesson(page);
      await page.locator("#groups").scrollIntoViewIfNeeded();
      await expect(page.locator("#groups").getByRole("slider")).toBeVisible();
      await page.locator("#sampling .line").scrollIntoViewIfNeeded();
      await expect(page.locator("#sampling .scaling svg")).toBeVisible();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    },
  );
}

test("if the wasm does not load, each widget says so", async ({ page, site }) => {
  await page.route("**/*.wasm", (route) => route.abort());
  await page.goto(site);
  await unfoldLesson(page);
  await page.keyboard.press("Shift");
  const count = await page.locator(VIEWS.map((view) => `mediocre-${view}`).join()).count();
  await expect(page.getByRole("alert")).toHaveText(Array(count).fill(/needs WebAssembly/));
});
