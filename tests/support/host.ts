import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { serve } from "./browser.mjs";
import { button } from "./page.js";

/** For pages that are not ours. A test fails on a script error, and nothing leaves loopback. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.stack));
    await page.context().route(/^https?:\/\/(?!127\.0\.0\.1[:/])/, (route) => route.abort());
    await use(page);
    expect(problems).toEqual([]);
  },
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from here
  host: async ({}, use) => {
    const [folder, servers] = [mkdtempSync(join(tmpdir(), "mediocre-")), []];
    const path = (name) => {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      return join(folder, name);
    };
    await use({
      folder,
      write: (name, text) => writeFileSync(path(name), text),
      /** Gives the file's path. A large file reaches a file input much sooner by its path than as bytes. */
      stage(name: string, contents: string | Uint8Array): string {
        writeFileSync(path(name), contents);
        return path(name);
      },
      copy: (from, name) => copyFileSync(from, path(name)),
      /** Gives the addresses of a part of the folder and of dist/, on a new origin. */
      async serve(part = "", setHeaders = undefined) {
        const server = await serve(
          { "/host": join(folder, part), "/modules": "node_modules" },
          setHeaders,
        );
        servers.push(server);
        return { notes: new URL("/host/", server.url).href, dist: server.url };
      },
    });
    for (const server of servers) server.close();
    rmSync(folder, { recursive: true });
  },
});

export function html(body, head = "") {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Notes</title>${head}<body>${body}`;
}

/** The code blocks under a heading of the embedding manual, so that what is tested is what it says. */
export function recipe(heading) {
  const section = readFileSync("docs/embedding.md", "utf8")
    .split(`\n### ${heading}\n`)[1]
    .split("\n#")[0];
  return [...section.matchAll(/```\w+\n(.*?)```/gs)].map((match) => match[1]);
}

/** Steps a court that is at the start of the first figure. */
export async function expectCourtToWork(within) {
  const court = within.locator("mediocre-court:is(#court, :not([id]))").first();
  await expect(court.locator(".card")).toHaveCount(12);
  await button(court, "Next step").click();
  await expect(court.locator(".narration")).toContainText("They walk into pairs");
  await court.getByLabel("Timeline").press("End");
  await expect(court.locator(".card.centre")).toContainText("★ 3rd");
  return court;
}

export async function saved(page, within, name) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(within, name).click(),
  ]);
  return readFileSync(await download.path());
}
