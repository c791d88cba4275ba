// Safari's engine. Playwright needs a WebKit of its own, so the system's is driven over WebDriver.
import { writeFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { findBrowser, onPath } from "../../scripts/lib/browsers.mjs";
import { at, expectColours, mainJourney, PLACES } from "../support/journey.js";
import { slowUnless } from "../support/slow.js";
import { launchWebKit, type WebKit } from "../support/webkit.js";

const test = base.extend<{ lighting: "light" | "dark"; webkit: WebKit }>({
  lighting: ["light", { option: true }],
  // A fixture is closed even if its test runs out of time.
  webkit: async ({ lighting }, use) => {
    const { started, close } = await launchWebKit(lighting);
    try {
      await use(await started);
    } finally {
      await close();
    }
  },
});

test.skip(
  !(findBrowser("webkit") && onPath(["xvfb-run"]) && onPath(["xauth"])) && !process.env.CI,
  "WebKitWebDriver, xvfb-run or xauth is missing. The set-up installs them only with apt-get.",
);

for (const place of PLACES) {
  test(
    `the main journey works in WebKit, ${place}`,
    slowUnless(place === "on the site"),
    async ({ webkit }) => {
      await at(place, (address) => mainJourney(webkit, address));
      expect(await webkit.problems()).toEqual([]);
    },
  );
}

for (const lighting of ["light", "dark"] as const) {
  test.describe(`on a ${lighting} system`, { tag: "@slow" }, () => {
    test.use({ lighting });

    test("the cards have their colours in WebKit", async ({ webkit }) => {
      for (const place of PLACES)
        await at(place, (address) => expectColours(webkit, address, lighting));
      writeFileSync(test.info().outputPath("page.png"), await webkit.screenshot());
    });
  });
}
