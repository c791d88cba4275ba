// Spares a test of one figure the work of the rest of the lesson.
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";

const FIGURE = /<(mediocre-\w+) id="([\w-]+)".*?<\/\1>/gs;
/** The tests of larger groups open that fold themselves. */
const FOLD_OF_FIGURE =
  /<details>(?!\s*<summary id="groups-title")(?=(?:(?!<\/details>).)*<mediocre-)/gs;
const SECTION = /<section\b.*?<\/section>/gs;

function withFigures(ids: string[]): string {
  return readFileSync("dist/index.html", "utf8")
    .replace(FIGURE, (figure, _, id) => (["court", ...ids].includes(id) ? figure : ""))
    .replace(FOLD_OF_FIGURE, "<details open>");
}

async function replaceLesson(page: Page, body: string): Promise<void> {
  await page.route(/\/course\/notes\/(index\.html)?(\?.*)?$/, (route) =>
    route.fulfill({ contentType: "text/html", body }),
  );
}

/** From now on the lesson has only its full court and the figures with these `ids`, unfolded in their sections. */
export function keepFigures(page: Page, ...ids: string[]): Promise<void> {
  const ifHeld = (section: string): string => (section.includes("<mediocre-") ? section : "");
  return replaceLesson(page, withFigures(ids).replace(SECTION, ifHeld));
}

/** From now on the lesson has all its text, and no figure but its full court. */
export function keepText(page: Page): Promise<void> {
  return replaceLesson(page, withFigures([]));
}

/** The lesson fetches its later figures at the reader's first move, or else after some seconds. */
export async function wakeFigures(page: Page): Promise<void> {
  await page.locator("#court .frame").waitFor();
  await page.keyboard.press("Shift");
}

/** Opens every fold in the lesson's own text. */
export function unfoldLesson(page: Page): Promise<void> {
  return page.locator("main details:not(.fold)").evaluateAll((folds) => {
    for (const fold of folds) fold.open = true;
  });
}
