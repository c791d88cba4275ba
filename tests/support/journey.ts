// The main journey through the page, for the browsers that Playwright does not drive.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { serve } from "./browser.mjs";

/** A selector names a widget and then something inside it, as in `#court >>> .card`. */
export interface Driver {
  open(address: string): Promise<unknown>;
  /** With a pointer, once the element is there and stands still. */
  click(selector: string): Promise<unknown>;
  /** Runs `action` in the page. It rejects if there is no such element. */
  on<Result>(selector: string, action: (element: HTMLElement) => Result): Promise<Result>;
}

/** The site, and the whole page in one file. */
export const PLACES = ["on the site", "from disk"] as const;

/** Calls `visit` with the page's address. */
export async function at(
  place: (typeof PLACES)[number],
  visit: (address: string) => Promise<void>,
): Promise<void> {
  if (place === "from disk") return visit(pathToFileURL(resolve("dist/mediocre.html")).href);
  const site = await serve();
  await visit(site.url).finally(site.close);
}

/** Asks until the expectation holds, which it does not while the element is missing. */
function eventually(driver: Driver, selector: string, read: (element: HTMLElement) => unknown) {
  return expect.poll(() => driver.on(selector, read).catch(String), { message: selector });
}

export async function mainJourney(driver: Driver, address: string): Promise<void> {
  const text = (selector: string) => eventually(driver, selector, (each) => each.textContent);
  const presence = (selector: string) => eventually(driver, selector, () => true);
  await driver.open(`${address}?speed=16&curves.n=1000&sampling.trials=200`);
  // The figures above the court must have their heights, or it would move from under the pointer.
  await text("#shuffles >>> .conclusion").toContain("Over 400 shuffles");
  await driver.click("#court >>> .primary");
  await text("#court >>> .card.centre").toContain("★ 3rd");
  await eventually(driver, "body", () => location.search).toContain("step=19");
  await driver.click("#court >>> .project");
  await text("#court >>> .notes .verdict").toContain("A1 played 13 matches");
  await eventually(driver, "#court >>> .stretch svg", (picture) => {
    const { height, bottom } = picture.getBoundingClientRect();
    return height > innerHeight / 2 && bottom < innerHeight;
  }).toBe(true);
  // A busy browser may still be growing its window, which moves the button from under the pointer.
  const isProjected = () =>
    driver.on("#court >>> .project", (button) => button.textContent?.includes("Leave"));
  await expect(async () => {
    if (await isProjected()) await driver.click("#court >>> .project");
    await expect.poll(isProjected, { timeout: 5000 }).toBe(false);
  }).toPass({ timeout: 30_000 });
  await driver.click("#court >>> .closing summary");
  await driver.click("#court >>> .presets button:last-child");
  await text("#court >>> .narration").toContain("of 1,000,000");
  await driver.click("#curves >>> summary");
  await driver.click("#curves >>> .measure button");
  await text("#curves >>> .measure").toContain("33 values");
  await presence("#curves >>> .measured path").toBe(true);
  // Its charts load as it scrolls into view, and would move the button from under a pointer.
  await driver.on("#sampling >>> .tools button", (share) => share.click());
  await driver.on("#sampling", (lab) => lab.scrollIntoView());
  await presence("#sampling >>> dialog[open]").toBe(true);
  await text("#sampling >>> .rates").toContain("of 200");
}

export const COLOURS = {
  light: { card: "rgb(255, 255, 255)", paper: "rgb(253, 252, 249)" },
  dark: { card: "rgb(39, 45, 50)", paper: "rgb(21, 24, 27)" },
};

/** `system` is the lighting that the browser prefers. A card that has lost its colour is black. */
export async function expectColours(
  driver: Driver,
  address: string,
  system: keyof typeof COLOURS,
): Promise<void> {
  for (const theme of ["light", "dark", "auto"] as const) {
    await driver.open(`${address}?theme=${theme}`);
    const fill = eventually(driver, "#court >>> .card rect", (card) => getComputedStyle(card).fill);
    await fill.toBe(COLOURS[theme === "auto" ? system : theme].card);
    const paper = eventually(driver, "body", (body) => getComputedStyle(body).backgroundColor);
    await paper.toBe(COLOURS[system].paper);
  }
}
