// The widgets that there are, for the tests that every one of them must pass.
import { readFileSync } from "node:fs";
import { expect, type Locator } from "@playwright/test";

const ENTRY = /^import "\.\/widgets\/([\w-]+)\//gm;

export const VIEWS = [...readFileSync("www/all-widgets.ts", "utf8").matchAll(ENTRY)].map(
  ([, view]) => view,
);

/** Waits until the widget has drawn all that it works out in the background. */
export async function expectToSettle(widget: Locator): Promise<void> {
  await expect(widget.locator(".tools:visible")).toBeVisible();
  await expect(widget.locator("progress, [aria-busy=true]")).toHaveCount(0);
  await expect(widget.getByText(/^\s*(Loading|Shuffling|Reading|Playing|Running).*…/)).toHaveCount(
    0,
  );
}
