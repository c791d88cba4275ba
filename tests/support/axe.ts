// Checks a page's accessibility with axe.
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import type Axe from "axe-core";

declare const axe: typeof Axe;

const SOURCE = readFileSync("node_modules/axe-core/axe.min.js", "utf8");

/** Gives a line for each fault, under the rules with these `tags` or else under axe's usual ones. It does not look into frames. */
export async function violations(page: Page, tags?: string[]): Promise<string[]> {
  await page.evaluate(SOURCE);
  return page.evaluate(async (runOnly) => {
    // Describing every element that passes would take longer than the checks do.
    const found = await axe.run({ ...(runOnly && { runOnly }), resultTypes: ["violations"] });
    return found.violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    );
  }, tags);
}
