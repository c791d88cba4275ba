// The properties through which a host styles the widgets.
import { expect } from "@playwright/test";
import { make, test, VIEWS } from "./widgets.js";

/** For each `--mediocre-…`, a CSS property to which it must give its value somewhere. */
const COLOURS = {
  paper: "background-color",
  panel: "background-color",
  card: "fill",
  turf: "background-color",
  chalk: "stroke",
  ink: "color",
  muted: "color",
  rule: "background-color",
  border: "border-top-color",
  edge: "stroke",
  error: "color",
  yao: "color",
  a1: "color",
  hyperpairs: "color",
  a2: "color",
  stream: "color",
  optimal: "color",
  above: "fill",
  "above-line": "stroke",
  below: "fill",
  "below-line": "stroke",
};

const PROPERTIES = [
  ...Object.entries(COLOURS).map(([name, sets], at) => ({
    name,
    sets,
    value: `rgb(${10 * at}, 1, 2)`,
  })),
  { name: "sans", sets: "font-family", value: "cursive" },
  { name: "serif", sets: "font-family", value: "fantasy" },
  { name: "padding", sets: "padding-left", value: "37px" },
];

function setProperties(page) {
  return page.addStyleTag({
    content: `main { ${PROPERTIES.map(({ name, value }) => `--mediocre-${name}: ${value};`).join(" ")} }`,
  });
}

/** The names of the properties that have no effect on anything that is drawn. */
function unused(page) {
  return page.evaluate((properties) => {
    const styles = [...document.querySelectorAll("main > *")]
      .flatMap((widget) => widgets.all(widget, "*"))
      .filter((each) => each.checkVisibility())
      .map((each) => getComputedStyle(each));
    return properties
      .filter(({ sets, value }) => !styles.some((style) => style.getPropertyValue(sets) === value))
      .map(({ name }) => name);
  }, PROPERTIES);
}

test("each property has its effect", async ({ blank }) => {
  const page = await blank();
  await setProperties(page);
  for (const query of [
    "step=19&caption=A+caption",
    "step=3&race=true&speed=x",
    "scheme=optimal",
    ...["hyperpairs", "a2", "stream"].map((scheme) => `n=40&i=4&j=15&scheme=${scheme}`),
  ]) {
    await make(page, "court", query);
  }
  await expect.poll(() => unused(page)).toEqual([]);
});

// The ball itself is there only while it flies, but it also tints the two who are playing.
test("the ball's colour has its effect", async ({ blank }) => {
  const page = await blank();
  const court = await make(page, "court", "step=3");
  const fills = () =>
    court.evaluate((widget) => widgets.all(widget, "*").map((each) => getComputedStyle(each).fill));
  const before = await fills();
  await page.addStyleTag({ content: "main { --mediocre-ball: red }" });
  await expect.poll(fills).not.toEqual(before);
});

test("every widget takes the properties that they all share", async ({ blank }) => {
  const page = await blank({ outOfSight: true });
  await setProperties(page);
  for (const view of VIEWS) {
    const widget = await make(page, view, "caption=A+caption");
    const shared = ["paper", "ink", "muted", "border", "sans", "serif", "padding"];
    expect(
      (await unused(page)).filter((name) => shared.includes(name)),
      view,
    ).toEqual([]);
    await widget.evaluate((each) => each.remove());
  }
});

test("the dots, which are on a canvas, take the colours too", async ({ blank }) => {
  const page = await blank();
  await setProperties(page);
  const court = await make(page, "court", "n=100&i=20&j=20");
  await court.getByLabel("Timeline").press("End");
  const painted = (canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const colours = new Set();
    for (let at = 0; at < data.length; at += 4) {
      if (data[at + 3] === 255) colours.add(`rgb(${data[at]}, ${data[at + 1]}, ${data[at + 2]})`);
    }
    return [...colours];
  };
  const wanted = PROPERTIES.filter(({ name }) => ["a1", "above-line", "below-line"].includes(name));
  await expect
    .poll(() => court.locator("canvas").evaluate(painted))
    .toEqual(expect.arrayContaining(wanted.map(({ value }) => value)));
});
