// What a position of the game amounts to.
import { type Certificate, certificate } from "../../engine/engine.js";
import type { Game } from "../../engine/game.js";
import { Roster } from "../../words/roster.js";
import type { Position } from "./position.js";

export interface Standing extends Position {
  roster: Roster;
  par: number;
  /** The matches still needed, with best play. */
  needed: number;
  /** If the named player is not proved mediocre: a ranking that fits every result, and rules them out. */
  ranking: number[] | undefined;
  /** If they are: the proof. */
  proof: Certificate | undefined;
  /** What a proof with these results would score. */
  score: number;
}

export function standingOf(position: Position, game: Game): Standing {
  const { n, i, j, results, named, hints } = position;
  const ranking = named === undefined ? undefined : game.refute(results, named);
  const isWon = named !== undefined && !ranking;
  return {
    ...position,
    roster: new Roster(n),
    par: game.needed([]),
    needed: game.needed(results),
    ranking,
    proof: isWon ? certificate(n, results.flat(), named, i, j) : undefined,
    score: game.score(results, hints),
  };
}
