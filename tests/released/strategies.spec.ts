// Strategy files in format 1, as `<mediocre-third>` reads and writes them.
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { saved } from "../support/host.js";
import { choose, make, test, verdict } from "./widgets.js";

test("a released strategy file passes the check, and a download is in its format", async ({
  blank,
}) => {
  const page = await blank();
  const third = await make(page, "third");
  const released = readFileSync("tests/data/strategy-1.txt", "utf8");
  await choose(third, "Check a file", { "mine.txt": released });
  await expect(verdict(third)).toContainText(/mine.txt passes.* 22 .* 28 /);
  await choose(third, "Check a file", { "mine.txt": released.replace("28 matches", "27 matches") });
  await expect(verdict(third)).toContainText("mine.txt is refused");

  const lines = (text) => String(text).trimEnd().split(/\r?\n/);
  expect(lines(await saved(page, third, "Download it"))).toEqual(lines(released));
});
