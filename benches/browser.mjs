// Times counted runs and the court in Chromium, each beside a peer: `node benches/browser.mjs`.
import { chromium } from "@playwright/test";
import { launchOptions, PACKAGE_PAGE, serve } from "../tests/support/browser.mjs";

/** In the page. The peer also makes up and shuffles its players, as `run` does. */
async function countedRuns() {
  const { default: init, run } = await import("/pkg/index.js");
  const { default: quickselect } = await import("/quickselect/index.js");
  await init();
  const [n, i, j] = [1e6, 450_000, 450_000];
  const peer = () => {
    const values = new Float64Array(n);
    for (let at = 0; at < n; at++) {
      const other = Math.floor(Math.random() * (at + 1));
      values[at] = values[other];
      values[other] = at;
    }
    quickselect(values, j, 0, i + j);
  };
  const jobs = { "npm quickselect": peer };
  for (const method of [
    "auto auto",
    "a2 floyd-rivest",
    "yao floyd-rivest",
    "yao quickselect",
    "yao median-of-medians",
    "yao tournament",
    "yao groups-of-3",
    "yao groups-of-4",
    "yao spp",
  ]) {
    const [scheme, selector] = method.split(" ");
    jobs[method] = (seed) => run({ n, i, j, scheme, selector, seed });
  }
  return Object.entries(jobs).map(([name, job]) => [
    name,
    Array.from({ length: 9 }, (_, seed) => {
      const start = performance.now();
      job(seed);
      return performance.now() - start;
    }),
  ]);
}

/** In a fresh page: one selection, and the wasm memory that it leaves. That memory never shrinks. */
async function largeRun([n, share, selector, order]) {
  const { default: init, run } = await import("/pkg/index.js");
  await init();
  const { memory } = await (await import("#wasm")).default();
  const [i, start] = [share * n - 1, performance.now()];
  run({ n, i, j: n - 1 - i, scheme: "yao", selector, order, seed: 1 });
  return [performance.now() - start, memory.buffer.byteLength / 1e6];
}

/** In the page: the time from each frame to the next, while the court does `what`. */
async function frames(what) {
  const root = document.querySelector("#court").shadowRoot;
  const timeline = root.querySelector(".scrubber input");
  const seek = (share) => {
    timeline.value = Math.round(share * timeline.max);
    timeline.dispatchEvent(new Event("input"));
  };
  const next = () => new Promise(requestAnimationFrame);
  if (what === "play") {
    seek(0.7);
    await next();
    root.querySelector(".primary").click();
  }
  const [count, times] = [240, []];
  for (let frame = 0, last = await next(); frame < count; frame++) {
    if (what === "scrub") seek(frame / count);
    const now = await next();
    times.push(now - last);
    last = now;
  }
  return times;
}

const quantile = (times, share) =>
  times.toSorted((a, b) => a - b)[Math.floor(share * times.length)];
const mean = (times) => times.reduce((sum, time) => sum + time) / times.length;

const site = await serve({ "/pkg": "pkg", "/quickselect": "node_modules/quickselect" });
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });

async function blankPage() {
  await page.goto(site.url);
  await page.setContent(PACKAGE_PAGE);
}

await blankPage();
const runs = await page.evaluate(countedRuns);
console.log("| 10^6 players | Median ms | ÷ peer |\n|---|---|---|");
for (const [name, times] of runs) {
  const median = quantile(times, 0.5);
  console.log(
    `| ${name} | ${median.toFixed(0)} | ${(median / quantile(runs[0][1], 0.5)).toFixed(1)} |`,
  );
}

console.log("\n| Selection | n | Seconds | ÷ peer | MB | ÷ peer |\n|---|---|---|---|---|---|");
for (const n of [1e6, 1e7]) {
  let peer;
  for (const [share, selector, order] of [
    [0.5, "floyd-rivest", "random"],
    [0.5, "spp", "random"],
    [0.5, "spp", "spoiler"],
    [0.25, "dor-zwick", "random"],
    [0.01, "dor-zwick", "random"],
  ]) {
    await blankPage();
    const [time, size] = await page.evaluate(largeRun, [n, share, selector, order]);
    peer ??= [time, size];
    const cells = [
      (time / 1000).toFixed(2),
      (time / peer[0]).toFixed(1),
      size.toFixed(0),
      (size / peer[1]).toFixed(1),
    ];
    console.log(
      `| ${selector}, α = ${share}, ${order} | 10^${Math.log10(n)} | ${cells.join(" | ")} |`,
    );
  }
}

console.log("\n| Frames | Mean ms | 95th percentile | Mean ÷ idle |\n|---|---|---|---|");
let idle;
for (const [name, address, actions] of [
  ["2,000 dots", "n=2000&i=500&j=999&selector=median-of-medians", ["idle", "play", "scrub"]],
  [
    "2,000 dots, a race",
    "n=2000&i=500&j=999&selector=median-of-medians&race=true",
    ["play", "scrub"],
  ],
  ["2,000 dots, spp", "n=2000&i=999&j=1000&scheme=yao&selector=spp", ["play", "scrub"]],
  ["35 names, spp", "n=35&i=17&j=17&scheme=yao&selector=spp", ["play", "scrub"]],
  ["64 names", "n=64&i=15&j=30&selector=median-of-medians", ["play", "scrub"]],
]) {
  for (const what of actions) {
    await page.goto(`${site.url}?${address}`);
    await page.locator("#court .picture").first().waitFor();
    const times = await page.evaluate(frames, what);
    idle ??= mean(times);
    const cells = [
      mean(times).toFixed(1),
      quantile(times, 0.95).toFixed(1),
      (mean(times) / idle).toFixed(2),
    ];
    console.log(`| ${name}, ${what} | ${cells.join(" | ")} |`);
  }
}
await browser.close();
site.close();
