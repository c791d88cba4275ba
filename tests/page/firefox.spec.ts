// Playwright needs a Firefox of its own, so the system's is driven by Puppeteer.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { findBrowser } from "../../scripts/lib/browsers.mjs";
import { serve } from "../support/browser.mjs";

test("the main journey works in Firefox, on the site and from disk", async () => {
  const executablePath = findBrowser("firefox");
  const [browser, site] = [
    await puppeteer.launch({ browser: "firefox", executablePath }),
    await serve(),
  ];
  try {
    const [page, problems] = [await browser.newPage(), []];
    page.on("pageerror", (error) => problems.push(error.message));
    await page.setViewport({ width: 1280, height: 800 });
    const text = (selector) => () =>
      page.$eval(selector, (element) => element.textContent).catch(() => "");
    // A locator waits until its element has stopped moving, as it may while a chart above it loads.
    const click = (selector) => page.locator(selector).click();
    for (const address of [site.url, pathToFileURL(resolve("dist/mediocre.html")).href]) {
      await page.goto(`${address}?speed=16&curves.n=1000&sampling.trials=200`);
      await click("#court >>> .primary");
      await expect.poll(text("#court >>> .card.centre")).toContain("★ 3rd");
      await expect.poll(() => page.evaluate(() => location.search)).toContain("step=19");
      await click("#court >>> .closing summary");
      await click("#court >>> .presets button:last-child");
      await expect.poll(text("#court >>> .narration")).toContain("of 1,000,000");
      await expect.poll(text("#shuffles >>> .conclusion")).toContain("Over 400 shuffles");
      await click("#curves >>> summary");
      await click("#curves >>> .measure button");
      await expect.poll(text("#curves >>> .measure")).toContain("33 values");
      await page.waitForSelector("#curves >>> .measured path");
      // Its charts load as it scrolls into view, and would move the button from under a pointer.
      await page.$eval("#sampling >>> .tools button", (share) => share.click());
      await page.$eval("#sampling", (lab) => lab.scrollIntoView());
      await page.waitForSelector("#sampling >>> dialog[open]");
      await expect.poll(text("#sampling >>> .rates")).toContain("of 200");
    }
    expect(problems).toEqual([]);
  } finally {
    await browser.close();
    site.close();
  }
});
