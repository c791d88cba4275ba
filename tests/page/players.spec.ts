import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { keepFigures } from "../support/lesson.js";
import { button, test, type } from "../support/page.js";

test.use({ permissions: ["clipboard-read", "clipboard-write"], reducedMotion: "reduce" });
test.beforeEach(({ page }) => keepFigures(page));

async function paste(page, court, text) {
  await page.evaluate((each) => navigator.clipboard.writeText(each), text);
  await court.getByLabel("Your own players").selectText();
  await page.keyboard.press("ControlOrMeta+V");
}

/** Pastes a list with a header, and checks the named player against the list itself. */
async function expectMediocre(page, court, text, i, j) {
  const rows = text
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(","));
  await paste(page, court, text);
  await expect(court.locator("#n")).toHaveValue(String(rows.length));
  await type(court.locator("#i"), String(i));
  await type(court.locator("#j"), String(j));
  await expect(court.locator(".narration")).toContainText(`bottom ${j}`);
  await button(court, "Proof").click();
  const name = await court.locator(".known b").textContent();
  await expect(court.locator(".narration")).toContainText(`${name} is mediocre`);
  const score = Number(rows.find(([each]) => each === name)[1]);
  const others = rows.filter(([each]) => each !== name).map(([, each]) => Number(each));
  expect(others.filter((other) => other >= score).length).toBeGreaterThanOrEqual(i);
  expect(others.filter((other) => other <= score).length).toBeGreaterThanOrEqual(j);
  return name;
}

test("a pasted list gives a mediocre player by name, and survives a reload", async ({
  page,
  court,
  open,
}) => {
  await open();
  const rows = Array.from({ length: 218 }, (_, at) => `Entrant ${at},${((at * 89) % 101) / 4 - 9}`);
  const name = await expectMediocre(page, court, ["player,score", ...rows].join("\n"), 50, 100);
  await expect.poll(() => page.url()).toMatch(/step=\d+.*#players=/);
  await page.reload();
  await expect(court.locator(".narration")).toContainText(`${name} is mediocre`);
});

test("FiveThirtyEight's 218 tennis players", async ({ page, court, open }) => {
  const path = process.env.PLAYERS_TIME_CSV;
  test.skip(!path, "set PLAYERS_TIME_CSV to a copy of tennis-time/players_time.csv");
  await open();
  await expectMediocre(page, court, readFileSync(path, "utf8"), 50, 100);
  await expect(court.locator("#n")).toHaveValue("218");
});

test("i and j typed before pasting are kept, and the default ones grow with the list", async ({
  page,
  court,
  open,
}) => {
  const list = Array.from({ length: 120 }, (_, at) => `Entrant ${at},${at}`).join("\n");
  await open();
  await paste(page, court, list);
  await expect(court.locator(".narration")).toContainText(/^120 players.*top 20 .*bottom 70/);
  await open();
  await type(court.locator("#i"), "30");
  await paste(page, court, list);
  await expect(court.locator(".narration")).toContainText(/^120 players.*top 30 .*bottom 7\./);
});

test("a list too long to draw runs in the worker, and stays out of the address", async ({
  page,
  court,
  open,
}) => {
  await open("?i=1&j=7");
  await paste(
    page,
    court,
    Array.from({ length: 5000 }, (_, at) => `Entrant ${at},${at}`).join("\n"),
  );
  await expect(court.locator(".narration")).toContainText("Entrant 7, with 7, is 4,993rd of 5,000");
  await expect(court.getByRole("status")).toContainText("too long for a link");
  expect(page.url()).not.toContain("#");
});

test("a bad list is refused by line, and neither the text nor the picture is lost", async ({
  page,
  court,
  open,
}) => {
  await open("?step=8");
  await paste(page, court, "Ann,1\nBo,two");
  await expect(court.getByRole("alert")).toHaveText(
    "Line 2 has the score “two”, which is not a number.",
  );
  await expect(court.locator(".narration")).toContainText("The 6 winners");
  const box = court.getByLabel("Your own players");
  await expect(box).toHaveValue("Ann,1\nBo,two");

  await box.fill("<img src=x>,1\n=1+1,2");
  await button(court, "Use these players").click();
  await expect(court.locator(".card .name")).toHaveText(["<img src=x>", "=1+1"]);
  await expect(page.locator("img")).toHaveCount(0);
  await button(court, "A winner counts twice").click();
  await expect(court.locator(".card")).toHaveCount(12);
  await expect(box).toHaveValue("<img src=x>,1\n=1+1,2");
});

test("Back puts the earlier list in the box as well as on the court", async ({
  page,
  court,
  open,
}) => {
  await open("?i=0&j=1#players=Ann%2C1%0ABo%2C2");
  await paste(page, court, "Cy,1\nDi,2");
  await expect.poll(() => page.url()).toContain("Cy");
  await page.goBack();
  await expect(court.locator(".card .name")).toHaveText(["Ann", "Bo"]);
  await expect(court.getByLabel("Your own players")).toHaveValue("Ann,1\nBo,2");
});
