// One real run of A2, read from its trace as attempts on a line of ranks.
import { type Attempt, a2Attempt, type Instance, observe, ranks } from "../engine/engine.js";

/** One attempt. Players are known by their place in the subset's true ranking, where 0 is the best. */
export interface Try {
  /** In the order drawn, with repeats. */
  draws: number[];
  candidate: number;
  /** Those who play the candidate, in order. */
  swept: number[];
  passed: boolean;
  /** Matches played by the end of the sample's selection. */
  selected: number;
}

export interface Attempts {
  /** The sizes, which are the same for every attempt. */
  attempt: Attempt;
  tries: Try[];
  /** For each place among all the players, its place in the subset, if it is in it. */
  inSubset: (number | undefined)[];
}

function places(values: number[]): number[] {
  return Array.from(ranks(values), (rank) => rank - 1);
}

export function attemptsOf(instance: Instance): Attempts {
  const { trace = [], values = [] } = observe(instance, true);
  const attempt = a2Attempt(instance.i, instance.j);
  const within = places(values.slice(0, attempt.subset));
  const place = (player: number): number => within[player] ?? 0;
  const inSubset: Attempts["inSubset"] = new Array(instance.n).fill(undefined);
  for (const [player, overall] of places(values).entries()) inSubset[overall] = within[player];

  const tries: Try[] = [];
  let played = 0;
  for (const event of trace) {
    const latest = tries.at(-1);
    if (event.type === "fallback") break;
    if (event.type === "sample") {
      tries.push({
        draws: event.players.map(place),
        candidate: 0,
        swept: [],
        passed: false,
        selected: 0,
      });
    } else if (latest && event.type === "sweep") {
      latest.candidate = place(event.player);
      latest.selected = played;
    } else if (latest && event.type === "check") latest.passed = event.passed;
    else if (latest && event.type === "match") {
      played++;
      if (event.phase === "sweep")
        latest.swept.push(place(event.winner) + place(event.loser) - latest.candidate);
    }
  }
  return { attempt, tries, inSubset };
}
