// What the court offers for saving.
import { catalogue } from "../../engine/engine.js";
import type { Exports, Table } from "../../share/exports.js";
import type { Show } from "./show.js";

/** What has been played by `step`: each match, or for a run too large to draw, each phase. */
function played(show: Show, step: number): Table {
  const name = (player: number): string =>
    show.roster.list?.names[player] ?? show.roster.name(player);
  const rows = show.lanes.flatMap(({ unfolded, outcome: { scheme } }, lane) =>
    unfolded.slice(0, show.laneStep(lane, step) + 1).flatMap(({ event, matches }): Table[1][] => {
      if (event.type === "stage")
        return [[scheme, event.stage.phase, event.stage.players, event.played]];
      return event.type === "match"
        ? [[scheme, event.phase, matches, name(event.winner), name(event.loser)]]
        : [];
    }),
  );
  const heads = show.style === "counts" ? ["players", "matches"] : ["match", "winner", "loser"];
  return [["scheme", "phase", ...heads], ...rows];
}

export function exportsOf(show: Show, step: number): Exports {
  const trace = {
    instances: show.lanes.map((lane) => lane.instance),
    names: show.roster.list?.names,
  };
  return {
    figures: [{ name: "Court", selector: ".lanes", data: () => played(show, step) }],
    trace: show.instance.n <= catalogue().mostTracedPlayers ? trace : undefined,
    // A race has its verdict, and a folded run its key.
    extraHeight: (show.race ? 60 : 0) + (show.own.isFolded ? 50 : 0),
    plays: true,
  };
}
