// Films the opening for the README, as an animated PNG. Run scripts/build first.
import { writeFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import UPNG from "upng-js";
import { launchOptions, serve } from "../tests/support/browser.mjs";

/** In milliseconds: one frame, and the pause on the proof before the film starts again. */
const FRAME = 70;
const LAST_FRAME = 5000;
const COLOURS = 128;

const site = await serve();
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ viewport: { width: 1040, height: 700 } });
await page.clock.install();
await page.goto(`${site.url}embed.html?view=opening&step=0&speed=2&controls=minimal`);
const lanes = await page.locator(".lanes").boundingBox();
// The widget's own margin stays around the race and the curves, and its controls are left out.
const clip = { x: 0, y: 0, width: 1040, height: lanes.y + lanes.height };
await page.clock.pauseAt(Date.now() + 600_000);

/** @type {Buffer[]} */
const frames = [];
/** @type {number[]} */
const delays = [];

/** @param {number} time How long the picture stays as it is now. */
async function film(time) {
  const frame = await page.screenshot({ clip });
  if (frames.at(-1)?.equals(frame)) {
    delays[delays.length - 1] += time;
  } else {
    frames.push(frame);
    delays.push(time);
  }
}

await film(1200);
await page.getByRole("button", { name: "Play" }).click();
while (await page.getByRole("button", { name: "Pause" }).isVisible()) {
  await film(FRAME);
  await page.clock.runFor(FRAME);
}
await page.clock.runFor(LAST_FRAME);
await film(LAST_FRAME);
await browser.close();
site.close();

const images = frames.map((frame) => UPNG.decode(frame));
const pixels = images.map((image) => UPNG.toRGBA8(image)[0]);
const [{ width, height }] = images;
writeFileSync("docs/court.png", Buffer.from(UPNG.encode(pixels, width, height, COLOURS, delays)));
