// Everything that the page says about an order of made-up players.
import { catalogue, type Instance, type Order } from "../engine/engine.js";

export const ORDERS: Record<Order, { name: string; hint?: string }> = {
  random: { name: "Shuffled by the seed" },
  ascending: { name: "Weakest first" },
  descending: { name: "Strongest first" },
  mcilroy: {
    name: "McIlroy's adversary",
    hint: "Decides as it goes, to make every pivot a bad one.",
  },
  spoiler: {
    name: "Factory's adversary",
    hint: "Decides as it goes, to make every centre lopsided.",
  },
};

export function orderOptions(): [Order, string][] {
  return catalogue().orders.map((order) => [order, ORDERS[order].name]);
}

/** Whether the ranking is decided during the run, so that each run has its own. */
export function facesAdversary({ order, values }: Instance): boolean {
  return !values && catalogue().adversaries.includes(order);
}
