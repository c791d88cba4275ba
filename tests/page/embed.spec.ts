// The widgets on other people's pages.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { expectCourtToWork, html, recipe, test } from "../support/host.js";
import { keepFigures } from "../support/lesson.js";
import { button } from "../support/page.js";

const LONG_RUN = 'n="200000" i="50000" j="50000" scheme="stream" selector="auto"';

async function openNotes(page, host, body, head = "") {
  host.copy("dist/mediocre.js", "mediocre.js");
  host.write("index.html", html(`${body}<script src="mediocre.js"></script>`, head));
  await page.goto((await host.serve()).notes);
}

async function expectLongRun(court) {
  await expect(court.locator(".narration")).toContainText("of 200,000: not in the top 50,000");
}

test("the self-contained files are at most 1.5 MB, and work from disk with no network", async ({
  page,
  host,
}) => {
  for (const file of ["mediocre.js", "mediocre.html"]) {
    expect(statSync(`dist/${file}`).size).toBeLessThanOrEqual(1_500_000);
    host.copy(`dist/${file}`, `${file.slice(9)}/${file}`);
  }
  const requests = [];
  page.on("request", (request) => requests.push(new URL(request.url()).protocol));
  const whole = pathToFileURL(`${host.folder}/html/mediocre.html`).href;
  await page.goto(whole);
  await expectCourtToWork(page);
  await page.locator("#curves .readout").scrollIntoViewIfNeeded();
  await expect(page.locator("#curves").getByRole("slider")).toBeVisible();
  await page.goto(`${whole}?view=sampling&trials=300`);
  await expect(page.locator(".rates")).toContainText("of 300");
  await expect(page.locator("h1, mediocre-court")).toHaveCount(0);

  host.write(
    "js/notes.html",
    html(`${recipe("Plain HTML")[0]}<mediocre-court id="long" ${LONG_RUN}></mediocre-court>`),
  );
  await page.goto(pathToFileURL(`${host.folder}/js/notes.html`).href);
  await expectCourtToWork(page);
  await expectLongRun(page.locator("#long"));
  expect(requests.filter((protocol) => protocol.startsWith("http"))).toEqual([]);
});

test("the site works with a wrong MIME type for wasm", async ({ page, host }) => {
  await keepFigures(page);
  const types = [];
  const { dist } = await host.serve("", (response, path) => {
    if (path.endsWith(".wasm")) response.setHeader("Content-Type", "text/plain");
  });
  page.on(
    "response",
    (response) =>
      response.url().endsWith(".wasm") && types.push(response.headers()["content-type"]),
  );
  await page.goto(dist);
  await expectCourtToWork(page);
  await page.goto(`${dist}?n=200000&i=50000&j=50000&scheme=stream`);
  await expectLongRun(page.locator("mediocre-court").first());
  expect(new Set(types)).toEqual(new Set(["text/plain"]));
});

test("the script works from another origin, twice over, and still uses a worker", async ({
  page,
  host,
}) => {
  const script = `<script src="${(await host.serve()).dist}mediocre.js"></script>`;
  host.write(
    "index.html",
    html(
      `<mediocre-court></mediocre-court>${script}<mediocre-court id="long" ${LONG_RUN}></mediocre-court>${script}`,
    ),
  );
  const worker = page.waitForEvent("worker");
  await page.goto((await host.serve()).notes);
  await expectCourtToWork(page);
  await expectLongRun(page.locator("#long"));
  expect((await worker).url()).toMatch(/^blob:/);
});

test("an iframe with only allow-scripts works, and reports its height", async ({ page, host }) => {
  const { dist } = await host.serve();
  const [frame] = recipe("Canvas or Moodle");
  const sandboxed = frame
    .replace("https://example.edu/mediocre/", dist)
    .replace("<iframe", '<iframe sandbox="allow-scripts"');
  host.write("index.html", html(sandboxed + recipe("Plain HTML")[1]));
  await page.goto((await host.serve()).notes);
  const inside = page.frameLocator("iframe");
  const court = await expectCourtToWork(inside);
  const fits = async () =>
    (await page.locator("iframe").boundingBox()).height -
    Math.ceil((await court.boundingBox()).height);
  await expect.poll(fits).toBe(0);
  await court.evaluate((element) => element.setAttribute("caption", "A caption. ".repeat(60)));
  await expect(court.locator(".caption")).toBeVisible();
  await expect.poll(fits).toBe(0);

  await button(court, "Share").click();
  await button(court, "Copy the link").click();
  await expect(court.locator("dialog [role=status]")).toContainText(/copy it by hand|is copied/);
  await page
    .frames()[1]
    .goto(`${dist}embed.html?view=court&n=200000&i=50000&j=50000&scheme=stream`);
  await expectLongRun(inside);
});

test("a strict content security policy is not violated, but for a worker that it does without", async ({
  page,
  host,
}) => {
  const policy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'";
  await page.addInitScript(() => {
    window.violations = [];
    addEventListener(
      "securitypolicyviolation",
      (event) => violations.push(event.effectiveDirective),
      true,
    );
  });
  host.copy("dist/mediocre.js", "mediocre.js");
  const widgets = `<mediocre-curves></mediocre-curves><mediocre-court></mediocre-court><mediocre-court id="long" ${LONG_RUN}></mediocre-court>`;
  host.write("index.html", html(`${widgets}<script src="mediocre.js"></script>`));
  const under = (text) =>
    host.serve("", (response) => response.setHeader("Content-Security-Policy", text));
  const { notes, dist } = await under(policy);
  await page.goto(notes);
  await expect(page.locator(".ring").first()).toHaveCSS("left", /^[1-9]\d\d/);
  await button(await expectCourtToWork(page), "Share").click();
  await expectLongRun(page.locator("#long"));
  expect(
    await page.evaluate(() => [...new Set(violations)].filter((each) => each !== "img-src")),
  ).toEqual(["worker-src"]);
  await page.goto(`${dist}embed.html`);
  await expectCourtToWork(page);
  await page.goto(
    (await under(`${policy}; style-src 'self'; connect-src 'self'; img-src data:`)).dist,
  );
  await expectCourtToWork(page);
  expect(await page.evaluate(() => violations)).toEqual([]);
});

test("without wasm or scripts, each page says what it needs", async ({ page, host, browser }) => {
  const { dist } = await host.serve("", (response) =>
    response.setHeader("Content-Security-Policy", "script-src 'self'"),
  );
  await page.goto(`${dist}embed.html`);
  await expect(page.getByRole("alert")).toContainText("This figure needs WebAssembly");
  const plain = await browser.newPage({ javaScriptEnabled: false });
  for (const file of ["index.html", "embed.html", "mediocre.html"]) {
    await plain.goto(pathToFileURL(resolve("dist", file)).href);
    await expect(plain.getByText("needs JavaScript and WebAssembly").first()).toBeVisible();
  }
  await plain.close();
});

test("styles neither leak nor break, and colours and themes can be set", async ({ page, host }) => {
  const hostile = `<style>* { margin: 0; padding: 0; letter-spacing: 4px; text-transform: uppercase; white-space: pre }
    body { display: flex; flex-wrap: wrap; font: italic 40px/3 cursive; text-align: right; direction: rtl; color: lime }
    button, p, svg, rect { display: none !important } #red { --mediocre-a1: rgb(200, 0, 0) }</style>`;
  const widgets = `<mediocre-court theme="dark"></mediocre-court><mediocre-court id="red" theme="light" step="19"></mediocre-court><b class="row muted">host</b>`;
  await openNotes(page, host, widgets, hostile);
  const court = await expectCourtToWork(page);
  for (const [name, value] of Object.entries({
    "letter-spacing": "normal",
    "text-transform": "none",
    "font-style": "normal",
    direction: "ltr",
  })) {
    await expect(court.locator(".narration")).toHaveCSS(name, value);
  }
  await expect(court.locator(".frame")).toHaveCSS("background-color", "rgb(21, 24, 27)");
  await expect(page.locator("#red .card.centre rect")).toHaveCSS("fill", "rgb(200, 0, 0)");
  await expect(page.locator("body > b")).toHaveCSS("color", "rgb(0, 255, 0)");
  expect(
    await page.evaluate(() => document.styleSheets.length + document.adoptedStyleSheets.length),
  ).toBe(1);

  // A canvas follows too.
  const corner = () =>
    page
      .locator("#red canvas")
      .evaluate(
        (canvas) => canvas.getContext("2d").getImageData(canvas.width / 2, 5, 1, 1).data[0],
      );
  await page.locator("#red").evaluate((element) => element.setAttribute("n", "100"));
  await expect.poll(corner).toBeGreaterThan(200);
  await page.locator("#red").evaluate((element) => element.setAttribute("theme", "dark"));
  await expect.poll(corner).toBeLessThan(80);
});

test("a minimal court plays its loop by itself, until it is paused or removed", async ({
  page,
  host,
}) => {
  await openNotes(
    page,
    host,
    '<mediocre-court controls="minimal" autoplay loop="2-4" speed="16" caption="Pairs"></mediocre-court>',
  );
  const court = page.locator("mediocre-court");
  await expect(court.locator(".caption")).toHaveText("Pairs");
  await expect(court.locator("input[type=text], select, textarea")).toHaveCount(0);
  const steps = await court.evaluate(
    (element) =>
      new Promise((done) => {
        const seen = [];
        element.addEventListener(
          "change",
          () => seen.push(element.getAttribute("step")) > 9 && done(seen),
        );
      }),
  );
  expect([...new Set(steps)].sort()).toEqual(["2", "3", "4"]);
  await button(court, "Pause").click();
  await expect(button(court, "Play")).toBeVisible();
  await button(court, "Play").click();
  const changes = await court.evaluate(async (element) => {
    element.remove();
    const before = element.getAttribute("step");
    for (let frame = 0; frame < 40; frame++) await new Promise(requestAnimationFrame);
    document.body.append(element);
    return element.getAttribute("step") !== before;
  });
  expect(changes).toBe(false);
  await court.evaluate((element) => element.setAttribute("loop", "9-3"));
  await expect(court.getByRole("alert")).toContainText(
    "loop must be true, false, or a range of steps within 0-19",
  );
});

test("a wrong view or option is named, as text", async ({ page, host }) => {
  const { dist } = await host.serve();
  await page.goto(`${dist}embed.html?view=<img src=x>`);
  await expect(page.getByRole("alert")).toHaveText(
    /view must be one of court, .*not “<img src=x>”/,
  );
  await page.goto(`${dist}embed.html?view=curves&theme=<b>&controls=minimal&alpha=9`);
  await expect(page.getByRole("alert")).toHaveText([
    /^alpha must be/,
    "theme must be one of auto, light, dark, not “<b>”.",
  ]);
});

test("a reveal.js deck shows a hidden, scaled slide, and gets its keys back on Escape", async ({
  page,
  host,
}) => {
  host.copy("dist/mediocre.js", "mediocre.js");
  const deck = `<div class="reveal"><div class="slides"><section>One</section>${recipe("reveal.js")[0].replace(' fragments="steps"', "")}<section>Three</section></div></div>
    <script src="/modules/reveal.js/dist/reveal.js"></script><script>Reveal.initialize({ transition: "none" })</script>`;
  const sheets = ["reveal", "theme/white"].map(
    (name) => `<link rel="stylesheet" href="/modules/reveal.js/dist/${name}.css">`,
  );
  host.write("index.html", html(deck, sheets.join("")));
  await page.goto((await host.serve()).notes);
  await page.locator(".reveal.ready").waitFor();
  const slide = () => page.evaluate(() => Reveal.getIndices().h);
  await page.keyboard.press("ArrowRight");
  const court = await expectCourtToWork(page);
  await expect(court).toBeInViewport({ ratio: 1 });
  await court.locator(".card", { hasText: "Eli" }).click();
  await expect(court).toHaveAttribute("player", "4");
  await button(court, "Previous step").press("ArrowLeft");
  await expect(court).toHaveAttribute("step", "18");
  expect(await slide()).toBe(1);
  await page.keyboard.press("Escape");
  await page.keyboard.press("ArrowRight");
  await expect.poll(slide).toBe(2);
});
