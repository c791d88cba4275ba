// Photos and essays as players.
import { expect } from "@playwright/test";
import UPNG from "upng-js";
import { expectToFit, openFramed } from "../support/fit.js";
import { saved, test } from "../support/host.js";
import { wakeFigures } from "../support/lesson.js";
import { button } from "../support/page.js";
import { slowUnless } from "../support/slow.js";

/** The brighter a photo, the better. Their names say nothing of that. */
const BRIGHTNESS = [90, 240, 30, 150, 210, 60, 180, 120];

function photo(grey, at) {
  const pixels = new Uint8Array(40 * 30 * 4).map((_, byte) => (byte % 4 === 3 ? 255 : grey));
  return {
    name: `IMG_${at + 5}.png`,
    mimeType: "image/png",
    buffer: Buffer.from(UPNG.encode([pixels.buffer], 40, 30, 0)),
  };
}

function file(name, contents, mimeType = "") {
  return { name, mimeType, buffer: Buffer.from(contents) };
}

const PHOTOS = BRIGHTNESS.map(photo);
const LONG = `${"A long essay goes on. ".repeat(3000)}The end.`;

function drop(widget, files) {
  return widget
    .locator(".players, .outcome")
    .first()
    .evaluate(
      (target, files) => {
        const dataTransfer = new DataTransfer();
        for (const { name, type, bytes } of files) {
          dataTransfer.items.add(new File([Uint8Array.from(bytes)], name, { type }));
        }
        target.dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
      },
      files.map(({ name, mimeType, buffer }) => ({ name, type: mimeType, bytes: [...buffer] })),
    );
}

function choose(widget, files) {
  return widget.locator('input[aria-label="Judge photos or essays"]').setInputFiles(files);
}

async function open(page, host, address = "embed.html?view=players") {
  await page.goto((await host.serve()).dist + address);
  if (address === "index.html") await wakeFigures(page);
  const widget = page.locator("mediocre-players");
  await expect(button(widget, "Choose a file")).toBeVisible();
  return widget;
}

function greysIn(images) {
  return images.evaluateAll((all) =>
    Promise.all(
      all.map(async (image) => {
        await image.decode();
        const context = new OffscreenCanvas(1, 1).getContext("2d");
        context.drawImage(image, 0, 0);
        return context.getImageData(0, 0, 1, 1).data[0];
      }),
    ),
  );
}

/** Judges by what is on show. */
async function judge(widget) {
  const [left, right] = await greysIn(widget.locator(".options img"));
  const before = await widget.locator(".remaining").textContent();
  await widget
    .locator(".options button")
    .nth(Number(right > left))
    .click();
  await expect(widget.getByText(before)).toHaveCount(0);
}

for (const address of ["embed.html?view=players", "index.html"]) {
  test(
    `eight photos are judged to a right answer, with a reload in the middle: ${address}`,
    slowUnless(address !== "index.html"),
    async ({ page, host }) => {
      const sent = [];
      page.on(
        "request",
        (request) =>
          (request.method() !== "GET" || /IMG_/.test(request.url())) && sent.push(request.url()),
      );
      const widget = await open(page, host, address);
      await drop(widget, PHOTOS);
      await expect(widget.locator(".options img")).toHaveCount(2);
      const [left, right] = await Promise.all(
        (await widget.locator(".options img").all()).map((each) => each.boundingBox()),
      );
      expect(Math.min(left.width, left.height)).toBeGreaterThan(450);
      expect(right.x).toBeGreaterThan(left.x + left.width);
      await expect(widget.locator(".options")).toBeInViewport({ ratio: 0.99 });
      for (let asked = 0; asked < 3; asked++) await judge(widget);
      const fourth = await widget.locator(".options span").allTextContents();

      await page.reload();
      await expect(widget.locator(".empty")).toBeInViewport();
      await expect(widget.getByRole("status")).toContainText(/same files again.*3 answers so far/s);
      await expect(widget.locator(".options")).toHaveCount(0);
      const picker = widget.locator('input[aria-label="Choose the files"]');
      await picker.setInputFiles(PHOTOS.slice(1).toReversed());
      await expect(widget.locator(".empty")).toContainText("Still missing: IMG_5.png.");
      await picker.setInputFiles(PHOTOS[0]);
      await expect(widget.locator(".remaining")).toContainText("3 answered");
      await expect(widget.locator(".options span")).toHaveText(fourth);
      while (await widget.locator(".options").count()) await judge(widget);
      const [grey] = await greysIn(widget.locator(".verdict img"));
      expect([90, 120, 150, 180]).toContain(grey);
      await expect(widget.locator(".answer b")).toHaveText(PHOTOS[BRIGHTNESS.indexOf(grey)].name);
      expect(sent).toEqual([]);
    },
  );
}

test("other files of the same names take none of the answers, and saved answers go with their files", async ({
  page,
  host,
}) => {
  const widget = await open(page, host);
  await choose(widget, PHOTOS);
  await widget.locator(".options img").first().waitFor();
  for (let asked = 0; asked < 2; asked++) await judge(widget);
  const answers = file("answers.json", await saved(page, widget, "Save answers"));
  await choose(
    widget,
    BRIGHTNESS.map((grey, at) => photo(grey + 1, at)),
  );
  await expect(widget.locator(".remaining")).toContainText("0 answered");
  await choose(widget, PHOTOS);
  await expect(widget.locator(".remaining")).toContainText("2 answered");

  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await drop(widget, [answers, ...PHOTOS]);
  await expect(widget.locator(".remaining")).toContainText("2 answered");
  await expect(widget.locator(".options img")).toHaveCount(2);
});

test("a long essay scrolls to its end, and what is in a file stays inert", async ({
  page,
  host,
}) => {
  const requests = [];
  const widget = await open(page, host, "embed.html?view=players&i=1&j=1");
  page.on("request", (request) => request.url().includes("beacon") && requests.push(request.url()));
  const markup = '<img src=beacon onerror="window.hit=1"><script>window.hit=1</script>';
  const drawing =
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="top.hit=1"><image href="beacon"/></svg>';
  await choose(widget, [
    file("<b>a.txt", LONG),
    file("b.html", markup, "text/html"),
    file("c.svg", drawing, "image/svg+xml"),
  ]);
  const seen = new Map();
  await expect(widget.locator(".options")).toBeVisible();
  while (await widget.locator(".options").count()) {
    for (const option of await widget.locator(".option").all()) {
      const shown = await option.locator(".exhibit").evaluate((each) => {
        each.scrollTop = each.scrollHeight;
        return { text: each.textContent, source: each.src, scrolls: each.scrollTop > 0 };
      });
      seen.set(await option.locator("span").textContent(), shown);
    }
    const before = await widget.locator(".remaining").textContent();
    await widget.locator(".options button").first().click();
    await expect(widget.getByText(before)).toHaveCount(0);
  }
  expect(Object.fromEntries(seen)).toMatchObject({
    "<b>a.txt": { text: LONG, scrolls: true },
    "b.html": { text: markup },
    "c.svg": { source: expect.stringMatching(/^data:/) },
  });
  expect([await page.evaluate(() => window.hit), requests]).toEqual([undefined, []]);
});

test("a file that cannot be shown is named, and the rest go on", async ({ page, host }) => {
  const widget = await open(page, host);
  const staged = ({ name, buffer }) => host.stage(name, buffer);
  await choose(
    widget,
    [
      ...PHOTOS.slice(0, 4),
      PHOTOS[0],
      file("broken.jpg", "not a picture", "image/jpeg"),
      file("empty.txt", ""),
      file("essay.docx", "PK\x03\x04"),
      file("huge.png", new Uint8Array(25_000_001), "image/png"),
      file("long.txt", "a".repeat(1_000_001)),
    ].map(staged),
  );
  await expect(widget.locator(".options img")).toHaveCount(2);
  expect((await widget.getByRole("alert").textContent()).split("\n")).toEqual([
    "broken.jpg was left out: this browser cannot show it as an image.",
    "empty.txt was left out: it is empty.",
    "essay.docx was left out: it is not an image or plain text.",
    "huge.png was left out: it is over the 25 MB that an image may have.",
    "IMG_5.png was left out: another file has the same name.",
    "long.txt was left out: it is over the 1 MB that a text may have.",
  ]);
  await drop(widget, PHOTOS.slice(5, 6));
  await expect(widget.getByRole("alert")).toHaveText("To judge files, choose two or more at once.");
  expect(await greysIn(widget.locator(".options img"))).toHaveLength(2);
  await choose(
    widget,
    Array.from({ length: 501 }, (_, at) => file(`${at}.txt`, "An essay")),
  );
  await expect(widget.getByRole("alert")).toHaveText(
    "500.txt was left out: there may be at most 500 files.",
  );
  await expect(widget.locator(".read")).toContainText("500 players");
});

for (const size of [
  [360, 480],
  [960, 540],
]) {
  test(`files fit a frame of ${size.join(" × ")}`, async ({ page, host }) => {
    const widget = await openFramed(page, host, "view=players", size);
    await choose(widget, [PHOTOS[0], file("a.txt", LONG), file("b.txt", LONG), PHOTOS[1]]);
    await expect(widget.locator(".exhibit")).toHaveCount(2);
    await expect(widget.locator(".side-panel")).toHaveCount(0);
    await expectToFit(widget);
    expect((await widget.locator(".exhibit").first().boundingBox()).height).toBeGreaterThan(
      0.4 * size[1],
    );
  });
}
