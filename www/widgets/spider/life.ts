// The life of one spider in a real run, and what becomes of each of its matches.
import { type Edge, type Event, floor, type Instance, observe } from "../../engine/engine.js";

/** The search for the median of an odd number of players. */
export function medianOf(n: number): Instance {
  const half = (n - 1) / 2;
  const method = { scheme: "yao", selector: "spp", groupSize: 4, order: "random" } as const;
  return { n, i: half, j: half, seed: 22, ...method };
}

/**
 * The figure follows this run's first spider, which inherits no match. No tree of fewer than 16 takes
 * a graft. The seed is the first on which one pair lands astride the centre, the next lands below it,
 * and that centre is the first to be too strong. The layout and the words are made for that shape.
 * It is typical: over seeds 0 to 999, the first spider spends 2.25 to 2.91 a player, with median 2.5.
 */
export const INSTANCE = medianOf(35);

/** A match is kept while it is a line of the spider. One that is returned serves a later spider. */
export type Fate = "kept" | "returned" | "trimmed" | "freed" | "discarded";
export const SPENT: Fate[] = ["trimmed", "discarded", "freed"];

export type Role = "centre" | "above" | "below" | "benched";
export type Of<Type extends Event["type"]> = Extract<Event, { type: Type }>;

export interface Step {
  event: Event | { type: "total" };
  /** Of each match so far, in the order of play. */
  fates: Fate[];
  /** By player. */
  roles: (Role | undefined)[];
  dismissed: number[];
}

export interface Life {
  centre: number;
  matches: Edge[];
  /** How many of the matches join the tree, before any pair is grafted. */
  joins: number;
  steps: Step[];
}

export function count({ fates }: Step, ...wanted: Fate[]): number {
  return fates.filter((fate) => wanted.includes(fate)).length;
}

export function follow(instance: Instance): Life {
  const trace = observe(instance, true).trace ?? [];
  const first = (type: Event["type"]): number => trace.findIndex((event) => event.type === type);
  const { centre, cut, above, below } = trace[first("spider")] as Of<"spider">;
  const members = [centre, ...above.flat(), ...below.flat()];
  // Between its making and its end, the factory works on other spiders.
  const isOurs = (at: number): boolean =>
    (at >= first("assemble") && at <= first("spider")) ||
    (at >= first("excess") && at <= first("recycle"));

  const matches: Edge[] = [];
  const steps: Step[] = [];
  let fates: Fate[] = [];
  let roles: Step["roles"] = [];
  let dismissed: number[] = [];
  const settle = (fate: Fate, applies: (edge: Edge) => boolean): void => {
    fates = fates.map((old, at) => (old === "kept" && applies(matches[at] as Edge) ? fate : old));
  };
  const trim = (edges: Edge[]): void =>
    settle("trimmed", (edge) => edges.some((each) => String(each) === String(edge)));
  const bench = (players: number[]): void => {
    for (const player of players) roles[player] = "benched";
    settle("returned", (edge) => edge.every((player) => players.includes(player)));
  };

  for (const [at, event] of trace.entries()) {
    if (!isOurs(at)) continue;
    roles = at <= first("hyperpair") ? (floor(instance, at + 1)?.tints ?? []) : [...roles];
    if (event.type === "match") {
      const { winner, loser } = event;
      matches.push([winner, loser]);
      fates = [...fates, "kept"];
      if (at > first("hyperpair") && winner === centre) roles[loser] = "below";
      if (at > first("hyperpair") && loser === centre) roles[winner] = "above";
    }
    if (event.type === "graft") trim(event.cut);
    // The trace lists the cuts of pruning with the finished spider.
    if (event.type === "prune") trim(cut);
    if (event.type === "spider") bench(matches.flat().filter((each) => !members.includes(each)));
    if (event.type === "dismiss") {
      dismissed = event.players;
      settle("discarded", (edge) => edge.every((player) => dismissed.includes(player)));
    }
    if (event.type === "recycle") {
      settle("freed", (edge) => edge.includes(centre));
      bench(members.filter((each) => !dismissed.includes(each)));
    }
    steps.push({ event, fates, roles, dismissed });
  }
  steps.push({ event: { type: "total" }, fates, roles, dismissed });
  return { centre, matches, joins: first("hyperpair") - first("assemble") - 1, steps };
}

/** Whether the spider has come to an event of this type by `step`. */
export function hasReached({ steps }: Life, step: number, type: Step["event"]["type"]): boolean {
  return steps.slice(0, step + 1).some(({ event }) => event.type === type);
}

/** The players whom the first `played` matches connect to `player`. */
export function treeOf({ matches }: Life, played: number, player: number): number[] {
  const tree = new Set([player]);
  const edges = matches.slice(0, played);
  // A set's iterator also visits what is added on the way.
  for (const member of tree) {
    for (const [a, b] of edges) if (a === member || b === member) tree.add(a).add(b);
  }
  return [...tree];
}
