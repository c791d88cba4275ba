// What the figure of the third best says.
import { html, type TemplateResult } from "lit";
import type { Checked } from "../../engine/engine.js";
import { counted, number, ordinal } from "../../words/format.js";
import type { Row } from "./rows.js";

export function conclusion({ n, lower, upper, found }: Row): TemplateResult {
  if (lower === upper) {
    return html`For ${n} players the published bounds agree: it takes <b>${found}</b> matches. Our strategy never needs more.`;
  }
  const open = `For ${n} players the published bounds say ${lower} or ${upper} matches.`;
  return found === lower
    ? html`${open} Our strategy never needs more than <b>${found}</b>, which settles it.`
    : html`${open} Our strategy may need <b>${found}</b>, so it does not settle which.`;
}

export function description({ n, lower, upper, found }: Row): string {
  return `${n} players: lower bound ${lower}, upper bound ${upper}, our strategy ${found} matches`;
}

export const ABOUT_CHECKING =
  "A strategy names the next match after every result. The checker follows every branch of it.";

export const ABOUT_COURT =
  "No player is spare, so Yao’s scheme takes them all, and the strategy chooses every match.";

/** It is empty if the strategy is for just `n` players. */
export function emptySeats({ n, seats }: Row): string {
  if (n === seats) return "";
  const empty = counted(seats - n, "seat");
  return `This is the strategy for ${seats} players, with ${empty} empty. Each empty seat saves at least one match.`;
}

export function confirmation({ n, rank, comparisons, positions }: Checked): string {
  const sought = rank === 1 ? "the best" : `the ${ordinal(rank)} best`;
  return `Every branch finds ${sought} of ${n} in at most ${comparisons} matches. The branches run through ${number(positions)} positions.`;
}
