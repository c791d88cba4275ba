// Times the exact search and the game in Chromium: `scripts/build && node benches/exact.mjs`.
// Times are the page's thread's CPU time, which other work disturbs less than it does the clock.
// Each includes the cost of driving the page, which the first line shows.
import { chromium } from "@playwright/test";
import { launchOptions, PACKAGE_PAGE, serve } from "../tests/support/browser.mjs";

const site = await serve({ "/pkg": "pkg" });
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage();
const blank = `${site.url}blank.html`;
await page.route(blank, (route) => route.fulfill({ contentType: "text/html", body: PACKAGE_PAGE }));
const devTools = await page.context().newCDPSession(page);
await devTools.send("Performance.enable");

/** A new instance of the module, which has searched nothing. */
async function reload() {
  await page.goto(blank);
  await page.evaluate(async () => {
    globalThis.mediocre = await import("/pkg/index.js");
    globalThis.wasm = await import("#wasm");
    await mediocre.default();
  });
}

async function cpuTime() {
  const { metrics } = await devTools.send("Performance.getMetrics");
  return 1000 * metrics.find(({ name }) => name === "ThreadTime").value;
}

/** Runs `job` in the page, adds its milliseconds to `times`, and gives its result. */
async function timed(times, job, argument) {
  const start = await cpuTime();
  const result = await page.evaluate(job, argument);
  times.push((await cpuTime()) - start);
  return result;
}

function report(name, times) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share) => sorted[Math.ceil(share * sorted.length) - 1].toFixed(0);
  console.log(`| ${name} | ${sorted.length} | ${at(0.5)} | ${at(0.99)} | ${at(1)} |`);
}

/** Every i ≤ j with a sum from `least` to `most`. */
function* questions(least, most) {
  for (let sum = least; sum <= most; sum++) {
    for (let i = 0; 2 * i <= sum; i++) yield { i, j: sum - i };
  }
}

async function each(name, least, most, job) {
  const times = [];
  await reload();
  for (const question of questions(least, most)) await timed(times, job, question);
  report(name, times);
}

console.log("| Call | Calls | Median ms | 99th percentile | Longest |\n|---|---|---|---|---|");
await each("Nothing", 0, 7, () => {});
const solve = (question) => mediocre.solve({ n: Infinity, ...question });
await each("`solve`, n = ∞, i + j ≤ 7", 0, 7, solve);
await each("`solve`, n = ∞, i + j = 8", 8, 8, solve);
await each("`solve`, n = ∞, i + j = 9", 9, 9, solve);
for (const n of [7, 8, 9]) {
  const times = [];
  await reload();
  for (const question of questions(0, n - 1)) {
    await timed(times, (options) => mediocre.solve(options), { n, ...question, measure: "mean" });
  }
  report(`\`solve\`, the mean, n = ${n}`, times);
}
await each("`optimal`, first run, i + j ≤ 10", 0, 10, (question) =>
  mediocre.run({ n: 12, ...question, scheme: "optimal", seed: 1 }),
);
const worstCases = ({ i, j }) => wasm.worstCases(i, j);
await each("Worst cases, i + j ≤ 7", 0, 7, worstCases);
await each("Worst cases, i + j = 8 or 9", 8, 9, worstCases);
await each("Worst cases, i + j = 10", 10, 10, worstCases);

for (const n of [82, 162]) {
  const checks = [];
  const check = (players) => wasm.checkStrategy(wasm.strategyFile(players, 3));
  for (let round = 0; round < 5; round++) {
    await reload();
    await timed(checks, check, n);
  }
  report(`Write and check the strategy for the third best of ${n}`, checks);
}

let state = 1;
function roll(bound) {
  state = (state * 48_271) % 2_147_483_647;
  return state % bound;
}

// A player who takes the hint never, half the time, or always, and otherwise picks at random.
const times = { Par: [], "A move: `reply` and `needed`": [], "`hint`": [] };
const [pars, moves, hints] = Object.values(times);
await reload();
for (const { i, j } of questions(6, 7)) {
  for (const [n, heed] of [8, 10, 12].flatMap((n) => [0, 0, 1, 1, 2].map((heed) => [n, heed]))) {
    const start = (size) => {
      globalThis.game?.free();
      globalThis.game = new wasm.Game(...size);
      return game.needed([]);
    };
    const move = ([results, a, b]) => {
      const result = game.reply(results, a, b) === a ? [a, b] : [b, a];
      return [result, game.needed([...results, ...result])];
    };
    let needed = await timed(pars, start, [n, i, j]);
    for (const results = []; needed > 0; ) {
      const a = roll(n);
      const match =
        roll(2) < heed
          ? await timed(hints, (soFar) => [...game.hint(soFar)], results)
          : [a, (a + 1 + roll(n - 1)) % n];
      const [result, left] = await timed(moves, move, [results, ...match]);
      results.push(...result);
      needed = left;
    }
  }
}
for (const [name, list] of Object.entries(times)) report(name, list);
await browser.close();
site.close();
