// The kinds of value that an attribute can hold.
import { catalogue, type Order, type Scheme, type Selector } from "../engine/engine.js";
import { number } from "../words/format.js";

export interface Rule<Value> {
  /** Completes a message that begins "n must be". */
  wording: string;
  /** Gives `undefined` if the text breaks the rule. `text` is `raw` without the spaces around it. */
  parse(text: string, raw: string): Value | undefined;
}

/** Digits, perhaps grouped in threes or followed by an exponent: 1000000, 1,000,000 or 1e6. */
function parseWhole(text: string): number {
  const digits = /^\d{1,3}([, ]\d{3})+$/.test(text) ? text.replace(/[, ]/g, "") : text;
  return /^\d+(e\d+)?$/i.test(digits) ? Number(digits) : Number.NaN;
}

/** `when` says what the range depends on. */
export function whole(least: number, most: number, when = ""): Rule<number> {
  const range =
    least === most ? number(least) : `a whole number from ${number(least)} to ${number(most)}`;
  return {
    wording: `${range} ${when}`.trim(),
    parse: (text) => [parseWhole(text)].find((value) => value >= least && value <= most),
  };
}

export function powerOfTwo(limit: number): Rule<number> {
  const most = 2 ** Math.floor(Math.log2(limit));
  const { parse } = whole(2, most);
  return {
    wording: `a power of two from 2 to ${number(most)}`,
    parse: (text) =>
      [parse(text, text)].find((value) => value && Number.isInteger(Math.log2(value))),
  };
}

export function oneOf<const Value>(allowed: readonly Value[]): Rule<Value> {
  return {
    wording: `one of ${allowed.join(", ")}`,
    parse: (text) => allowed.find((value) => String(value) === text),
  };
}

/** As in HTML, a switch with no value is on. */
export function flag(): Rule<boolean> {
  const { wording, parse } = oneOf([true, false]);
  return { wording, parse: (text, raw) => raw === "" || parse(text, raw) };
}

export const anyText = (): Rule<string> => ({ wording: "text", parse: (_, raw) => raw });
export const anySeed = (): Rule<number> => whole(0, Number.MAX_SAFE_INTEGER);
export const anyScheme = (): Rule<Scheme> => oneOf(catalogue().schemes);
export const anySelector = (): Rule<Selector> => oneOf(catalogue().selectors);
export const anyOrder = (): Rule<Order> => oneOf(catalogue().orders);
