// Links to the page, and to single widgets. A link leaves out the attributes that the page gives a
// widget, so those are part of what it means.
import { expect } from "@playwright/test";
import { inAddress } from "../support/page.js";
import { expectAsReleased } from "./record.js";
import { expectAttributes, test, VIEWS } from "./widgets.js";

const IDS =
  `court try yao a1 ladder ledger race shuffles curves tracing groups factory sampling bounds
  game third spares own`.split(/\s+/);
const SECTIONS = "court try pairing curves groups factory sampling bounds players summary".split(
  " ",
);

const prefixOf = (id) => (id === "court" ? "" : `${id}.`);

/** The element's name, and the attributes that mean something to it. */
function authored(widget) {
  const names = [...widget.constructor.observedAttributes, "court"]
    .filter((name) => name !== "caption" && widget.hasAttribute(name))
    .sort();
  return [widget.localName, ...names.map((name) => `${name}=${widget.getAttribute(name)}`)].join(
    " ",
  );
}

test("the page has the released widgets and anchors, under the released names", async ({
  page,
  dist,
}) => {
  // Every widget takes a caption, so one link can set them all.
  const query = IDS.map((id) => `${prefixOf(id)}caption=${id}`).join("&");
  await page.goto(`${dist}index.html?${query}`);
  // A key fetches the later widgets.
  await page.keyboard.press("Shift");
  const widget = (id) => page.locator(`#${id}[caption=${id}]`);
  const rows = [];
  for (const id of IDS) {
    await expect(widget(id)).toBeVisible();
    rows.push([id, await widget(id).evaluate(authored)]);
  }
  expectAsReleased("page-5990613", rows);

  for (const section of SECTIONS) {
    await page.evaluate((hash) => location.assign(hash), `#${section}-title`);
    await expect(page.locator(`#${section}-title`)).toBeInViewport();
  }

  await widget("tracing").evaluate((ledger) => ledger.setAttribute("alpha", "0.1"));
  await inAddress(page, "tracing.alpha").toBe("0.1");
  await page.evaluate(() => location.assign("#own.players=Ada%0ABo"));
  await expectAttributes(widget("own")).toMatchObject({ players: "Ada\nBo" });
});

test("embed.html offers each released view", async ({ page, dist }) => {
  await page.goto(`${dist}embed.html?view=x`);
  const offered = (await page.getByRole("alert").textContent()).match(/\w+/g);
  expect(offered).toEqual(expect.arrayContaining(VIEWS));
});
