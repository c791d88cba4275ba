// Playwright needs a Firefox of its own, so the system's is driven by Puppeteer.
import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { findBrowser } from "../../scripts/lib/browsers.mjs";
import { at, type Driver, expectColours, mainJourney, PLACES } from "../support/journey.js";
import { slowUnless } from "../support/slow.js";

for (const place of PLACES) {
  test(
    `the main journey works in Firefox, ${place}`,
    slowUnless(place === "from disk"),
    async () => {
      const browser = await puppeteer.launch({
        browser: "firefox",
        executablePath: findBrowser("firefox"),
        // This value makes pages light, whatever the system prefers.
        extraPrefsFirefox: { "layout.css.prefers-color-scheme.content-override": 1 },
      });
      try {
        const page = await browser.newPage();
        const problems: string[] = [];
        page.on("pageerror", (error) => problems.push(error.message));
        await page.setViewport({ width: 1280, height: 800 });
        const driver: Driver = {
          open: (address) => page.goto(address),
          click: (selector) => page.locator(selector).click(),
          on: (selector, action) => page.$eval(selector, action),
        };
        await at(place, async (address) => {
          await mainJourney(driver, address);
          await expectColours(driver, address, "light");
        });
        expect(problems).toEqual([]);
      } finally {
        await browser.close();
      }
    },
  );
}
