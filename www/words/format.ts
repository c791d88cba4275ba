const grouped = new Intl.NumberFormat("en-GB");
const conjunction = new Intl.ListFormat("en-GB");
const ordinals = new Intl.PluralRules("en-GB", { type: "ordinal" });
const SUFFIXES: Partial<Record<Intl.LDMLPluralRule, string>> = { one: "st", two: "nd", few: "rd" };

export function number(value: number): string {
  return grouped.format(value);
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${number(count)} ${count === 1 ? one : many}`;
}

export function matches(count: number): string {
  return counted(count, "match", "matches");
}

export function ordinal(place: number): string {
  return `${number(place)}${SUFFIXES[ordinals.select(place)] ?? "th"}`;
}

/** "Ada, Bo and Cleo", or past `most` names, "Ada, Bo and 5 others". */
export function listed(names: string[], most = Number.POSITIVE_INFINITY): string {
  if (names.length <= most) return conjunction.format(names);
  return conjunction.format([
    ...names.slice(0, most - 1),
    `${number(names.length - most + 1)} others`,
  ]);
}

export function clipped(text: string, most: number): string {
  const letters = Array.from(text.slice(0, 2 * most + 2));
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}

/** "not in the top 2 and not in the bottom 7". It is empty if i = j = 0. */
export function goal({ i, j }: { i: number; j: number }): string {
  const top = i === 1 ? "not the best" : `not in the top ${number(i)}`;
  const bottom = j === 1 ? "not the worst" : `not in the bottom ${number(j)}`;
  return listed([...(i > 0 ? [top] : []), ...(j > 0 ? [bottom] : [])]);
}

/** With no more decimals than it needs, and at most `places`. */
export function decimal(value: number, places: number): string {
  return number(Number(value.toFixed(places)));
}

/** "n = 12, i = 2, j = 7". */
export function sizesOf({ n, i, j }: { n: number; i: number; j: number }): string {
  return `n = ${number(n)}, i = ${number(i)}, j = ${number(j)}`;
}
