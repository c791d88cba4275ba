// The attributes of `<mediocre-ledger>`.
import { anyAlpha } from "../../attributes/alpha.js";
import type { Values } from "../../attributes/reading.js";
import type { Rule } from "../../attributes/rules.js";

/** The bills are for so many players. Real runs on about this many first pay a price of 3. */
export const PLAYERS = 400;

/** In matches for each player in the pool. No selector can pay less than about 1. */
export const LEAST_PRICE = 1;
export const MOST_PRICE = 4;

/** The most matches ÷ n that either scheme pays at the paper's prices, with a little to spare. */
export const MOST_COST = 2.4;

export const ATTRIBUTES = {
  alpha: () => anyAlpha(2),
  price: (): Rule<number | "paper"> => ({
    wording: `a decimal from ${LEAST_PRICE} to ${MOST_PRICE}, or paper`,
    parse(text) {
      if (text === "paper") return text;
      const price = /^\d+([.,]\d+)?$/.test(text) ? Number(text.replace(",", ".")) : Number.NaN;
      return price >= LEAST_PRICE && price <= MOST_PRICE ? price : undefined;
    },
  }),
};

/** Links leave out what they like, so these can never change. */
export const DEFAULTS: Values<typeof ATTRIBUTES> = { alpha: 0.25, price: 3 };
