// A2 on the axes of the two curves, and the curves' names.
import { expect } from "@playwright/test";
import init, { run } from "mediocre";
import { saved, test } from "../support/host.js";
import { button } from "../support/page.js";
import { expectToSettle } from "../support/widgets.js";

test("A2's averages are real, lie between the floor and the curves, and are saved", async ({
  page,
  host,
}) => {
  await page.goto(`${(await host.serve()).dist}embed.html?view=curves&a2&controls=minimal`);
  const curves = page.locator("mediocre-curves");
  await expect(curves.locator(".averages circle")).toHaveCount(8);
  await expect(curves.locator(".chart svg")).toHaveCount(1);
  await expect(curves.locator(".readout dd").last()).toHaveText(/≈\s0\.85/);
  await button(curves, "Share").click();
  const [heads, ...lines] = String(await saved(page, curves, "Curves as CSV"))
    .trim()
    .split("\n");
  expect(heads).toBe("alpha,n,runs,a2_mean,c_a1,c_yao");
  const rows = lines.map((line) => line.split(",").map(Number));
  for (const [alpha, , , mean, a1] of rows) {
    expect(mean).toBeGreaterThan(1 - alpha);
    expect(mean).toBeLessThan(a1);
  }

  await init();
  const [alpha, n, runs, mean] = rows[0];
  const sizes = { n, i: alpha * n, j: n - 2 * alpha * n - 1 };
  let total = 0;
  for (let seed = 1; seed <= runs; seed++)
    total += run({ ...sizes, scheme: "a2", selector: "dor-zwick", seed }).comparisons;
  expect(mean).toBeCloseTo(total / runs / n, 8);
});

for (const [groupSize, name] of [
  [2, "A1"],
  [4, "A"],
]) {
  test(`the curves are named c, with the subscripts Yao and ${name}, in a saved SVG too`, async ({
    page,
    host,
  }) => {
    const { dist, notes } = await host.serve();
    await page.goto(`${dist}embed.html?view=curves&groupSize=${groupSize}`);
    const curves = page.locator("mediocre-curves");
    await expectToSettle(curves);
    await button(curves, "Share").click();
    host.write("saved.svg", await saved(page, curves, "Curves as SVG"));
    await page.goto(`${notes}saved.svg`);
    const subscripts = await page.evaluate(() =>
      [...document.querySelectorAll("tspan + tspan")].map((span) => {
        const letter = span.previousElementSibling;
        const isLower = span.getStartPositionOfChar(0).y > letter.getStartPositionOfChar(0).y;
        const [small, large] = [span, letter].map((each) =>
          Number.parseFloat(getComputedStyle(each).fontSize),
        );
        return [letter.textContent, span.textContent, isLower && small < large];
      }),
    );
    expect(subscripts).toEqual([
      ["c", "Yao", true],
      ["c", name, true],
    ]);
  });
}
