// The elements' attributes, their defaults and their messages, as they were released.
import { expect } from "@playwright/test";
import { expectAsReleased } from "./record.js";
import { test, VIEWS } from "./widgets.js";

const words = (text) => text.trim().split(/\s+/);

const OBSERVED = {
  court: `n i j scheme selector groupsize seed order race players player step speed autoplay loop
    selection fragments`,
  curves: "alpha groupsize cap tuned measure n selector order seed",
  sampling: "n i j seed selector trials figure step speed autoplay loop fragments",
  bounds: "i j",
  game: "n i j results named hints",
  players: "players i j seed name score lower decimal delimiter header",
  third: "n watch",
  ladder: "n i j",
  ledger: "alpha price",
  shuffles: "n i j selector seed trials chosen",
  spares: "i j",
};

test("each element is defined, and observes its released attributes", async ({ blank }) => {
  const page = await blank();
  for (const view of VIEWS) {
    const observed = await page.evaluate(
      (tag) => customElements.get(tag).observedAttributes,
      `mediocre-${view}`,
    );
    expect(observed, view).toEqual(
      expect.arrayContaining(words(`${OBSERVED[view]} controls caption theme`)),
    );
  }
});

const LIST = "players=Ada,5%0ABo,1%0ACleo,3%0ADev,9%0AEli,7%0AFay,2%0AGus,8%0AHana,4";

/** Each row is an element, the attributes that are given, and those that it must then assume. */
const DEFAULTS = [
  [
    "court",
    "",
    "n=12&i=2&j=7&scheme=a1&selector=tournament&seed=1&order=random&race=false&step=0&speed=1&controls=full",
  ],
  ["court", "n=24&scheme=hyperpairs", "i=2&j=7&groupSize=4"],
  ["court", "n=5", "i=1&j=3"],
  ["court", "i=9", "j=2"],
  ["court", "j=11", "i=0"],
  ["court", "loop=2-7", "step=2"],
  ["court", LIST, "i=2&j=5"],
  [
    "curves",
    "",
    "alpha=0.25&groupSize=2&cap=3&tuned=true&measure=false&n=100,000&selector=dor-zwick&order=random&seed=1",
  ],
  ["curves", "groupSize=8", "alpha=0.0625"],
  ["sampling", "", "n=240&i=60&j=60&seed=1&selector=auto&trials=5000&step=0&speed=1"],
  ["sampling", "n=403", "i=100&j=100"],
  ["sampling", "controls=minimal", "figure=line"],
  ["bounds", "", "i=2&j=7"],
  ["bounds", "i=6", "j=4"],
  ["bounds", "j=9", "i=1"],
  ["game", "", "n=7&i=2&j=2"],
  ["game", "i=6", "n=8&j=1"],
  ["game", "j=7", "n=8&i=0"],
  ["game", "i=0&j=1&results=0-1&named=0", "hints=0"],
  ["players", LIST, "i=25%25&j=25%25&seed=1&name=0&score=1&lower=false"],
  ["players", "players=Name,Rank%0AAda,2%0ABo,1%0ACleo,3%0ADev,4", "lower=true"],
  ["court", "step=10", "selection=shown"],
  ["players", "players=Ada,5,1%0ABo,1,2%0ACleo,3,9&name=0&score=2", "name=A&score=C"],
  ["third", "", "n=22&watch=false"],
  ["ladder", "", "n=20&i=5&j=9"],
  ["ladder", "n=43", "i=10&j=20"],
  ["ladder", "i=15", "j=4"],
  ["ladder", "j=17", "i=2"],
  ["ledger", "", "alpha=0.25&price=3"],
  ["ledger", "price=paper", "alpha=0.25"],
  ["shuffles", "", "n=20&i=5&j=9&selector=dor-zwick&seed=1&trials=400"],
  ["shuffles", "n=43&trials=1", "i=10&j=20"],
  ["spares", "", "i=2&j=3"],
  ["spares", "i=6", "j=1"],
  ["spares", "j=6", "i=1"],
];

test("an element that is left to its defaults shows what it does with them spelt out", async ({
  blank,
}) => {
  const page = await blank({ outOfSight: true });
  for (const [view, given, assumed] of DEFAULTS) {
    const [bare, spelt] = await page.evaluate(
      async ([view, ...queries]) => {
        const { make, all, until, answer } = widgets;
        const pair = await Promise.all(queries.map((query) => make(view, query)));
        if (view === "players") await until(() => pair.every(answer));
        const shown = (widget) =>
          all(widget, ":not(style)")
            .map((each) =>
              each.matches("input, select")
                ? each.value
                : each.children.length
                  ? ""
                  : each.textContent,
            )
            .filter(Boolean);
        await until(() => String(shown(pair[0])) === String(shown(pair[1])));
        const result = pair.map(shown);
        for (const widget of pair) widget.remove();
        return result;
      },
      [view, given, `${given}&${assumed}`],
    );
    expect(bare, `${view} ${given}`).toEqual(spelt);
  }
});

/** Each word is the attributes of one element, as they would be in an address. */
const WRONG = {
  court: `controls=x theme=x theme= n=x n= n=0 n=-1 n=1.5 n=1,00 n=10000001 n=${"9".repeat(30)}
    i=x j=x i=12 j=12 i=5&j=7 i=12&j=12 i=12&j=0 i=0&j=12 i=x&j=x i=x&j=11 i=11&j=x n=x&i=3&j=20
    n=x&i=x n=9&i=2&j=7 n=1&i=1 n=x&i=9999999&j=1 n=2000&i=1000&j=1000 scheme=x scheme=A1 selector=x
    order=x groupSize=1 groupSize=6 groupSize=16777216 seed=x seed=9007199254740992 race=x step=20
    step=x player=12 speed=3 autoplay=x loop=x loop=7-2 loop=0-20 players= players=Ada%0ABo
    players=Ada,1%0ABo,x%0ACleo,3 ${LIST}&i=4&j=4 controls=minimal&n=x&scheme=x&step=x`,
  curves: `theme=x alpha=x alpha=0 alpha=0.34 alpha=1/0 alpha=1/4&groupSize=4 groupSize=3 cap=x tuned=x
    measure=x n=99 n=10000001 selector=x order=x seed=x controls=minimal&alpha=x&cap=x`,
  sampling: `theme=x n=31 n=100001 i=x j=100001 i=7&j=8 n=100&i=60&j=60 i=50000&j=50000 n=x&i=1&j=1
    seed=4294967296 selector=x trials=0 trials=100001 figure=x step=99 speed=x autoplay=x loop=0-99`,
  bounds: "theme=x i=x i=11 j=11 i=5&j=6 i=10&j=1 i=x&j=x i=x&j=10",
  game: `theme=x i=8 j=x i=4&j=4 i=7&j=1 n=4 n=13 n=7&i=3&j=4 n=x&i=x results=x results=0-7 results=0-0
    results=0-1.1-0 named=7 hints=x hints=1000`,
  players: `theme=x seed=x i=x j=-1 i=x&j=x i=4&j=4 i=100%25 i=50%25&j=50%25 name=x score=x score=7
    lower=x decimal=x delimiter=x header=x header=`,
};

const WRONG_5990613 = {
  court: "selection=x selection= fragments=x fragments= selector=x",
  sampling: "fragments=x",
  players: "score=b score=AAAA",
  third: "theme=x n=x n=11 n=165 watch=x controls=minimal&n=x&watch=x",
  ladder: "theme=x n=x n=1 n=101 i=x i=20 j=20 i=10&j=10 n=5&i=5 n=x&i=x i=x&j=x",
  ledger: "theme=x alpha=x alpha=0 alpha=0.34 price=x price= price=0.99 price=4.01 price=3/2",
  shuffles: `theme=x n=1 n=2001 i=20 j=x i=10&j=10 i=6&j=9 selector=x seed=4294967296 trials=0
    trials=2001 chosen=0 chosen=401 seed=5&trials=2&chosen=7`,
  spares: "theme=x i=x i=8 j=8 i=4&j=4 i=7&j=1 i=x&j=x",
};

const SELECTORS = words(
  "tournament median-of-medians groups-of-3 groups-of-4 quickselect floyd-rivest spp dor-zwick auto pick best-known",
);

const RIGHT = {
  court: `n=1 n=1,000 n=1+000 n=1e2 n=+012+ i=11 j=11 seed=0 seed=9007199254740991 groupSize=8388608
    race= step=19 player=11 speed=0.25 speed=16 autoplay= loop= loop=false loop=0-19 loop=2+–+7 caption=
    theme=dark n=x&${LIST} ${SELECTORS.map((each) => `selector=${each}`).join(" ")}
    scheme=a2-once scheme=stream scheme=optimal scheme=auto order=ascending order=spoiler
    selection=folded fragments=steps fragments=phases`,
  curves:
    "alpha=1/3 alpha=1+/+6 alpha=.1 alpha=0,1 alpha=1e-3 groupSize=16 cap=2.95 tuned= n=100 n=1e7 selector=pick selector=best-known",
  sampling: `n=32 i=0&j=16 seed=4294967295 trials=1 trials=100,000 figure=histogram figure=scaling
    selector=pick selector=best-known fragments=steps fragments=phases`,
  bounds: "i=0&j=0 i=10 j=10",
  game: "n=1&i=0&j=0 n=12 results= results=0-1. results=0-1.0-1 named=6 hints=999",
  players:
    "i=0&j=7 i=12.5%25 i=12,5+%25 name=none lower= decimal=comma delimiter=comma header=false",
  third: "n=12 n=164 watch= watch=true",
  ladder: "n=2 n=100 i=19 j=19 i=0&j=0",
  ledger: "alpha=1/3 alpha=.1 alpha=0,1 price=1 price=4 price=2.5 price=2,5 price=paper",
  shuffles: `n=2 n=2,000&trials=1 i=0&j=19 seed=4294967295 trials=2,000 chosen=1 chosen=400
    selector=pick selector=best-known`,
  spares: "i=0&j=0 i=7 j=7 i=4&j=3",
};

for (const view of VIEWS) {
  test(`<mediocre-${view}> refuses what it did, in the same words, and takes what it did`, async ({
    blank,
  }) => {
    const page = await blank({ outOfSight: true });
    const messages = (queries, wrong) =>
      page.evaluate(
        async ([view, list, queries, wrong]) => {
          const { make, until, alerts, answer } = widgets;
          const rows = [];
          for (const query of queries) {
            const widget = await make(view, `${list}&${query}`);
            const done = () => (list ? answer(widget) : widget.changes.length > 0);
            await until(() => alerts(widget).length > 0 || (!wrong && done()));
            rows.push([query, alerts(widget).join(" | ")]);
            widget.remove();
          }
          return rows;
        },
        [view, view === "players" ? LIST : "", words(queries), wrong],
      );
    for (const [release, wrong] of [
      ["", WRONG[view]],
      ["-5990613", WRONG_5990613[view]],
    ]) {
      if (wrong) expectAsReleased(`messages-${view}${release}`, await messages(wrong, true));
    }
    expect((await messages(RIGHT[view], false)).filter(([, message]) => message)).toEqual([]);
  });
}
