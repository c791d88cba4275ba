// What the figure of the third best says.
import { html, type TemplateResult } from "lit";
import type { Checked } from "../../engine/engine.js";
import { counted, ordinal } from "../../words/format.js";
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
  "A check follows every possible sequence of results. It shows that so many matches are enough, and not that they are needed.";

export const ABOUT_COURT =
  "Press Play. The court is headed Yao, whose scheme just asks for one exact rank. Our strategy chooses every match.";

/** For a row whose strategy is for more than `n` players. */
export function emptySeats({ n, seats, found }: Row): string {
  const missing = seats - n;
  const saving = `Each dummy loses at least once without a match, so ${found + missing} − ${missing} = ${found} matches are enough.`;
  return `We use the strategy for ${seats}, and fill it with ${counted(missing, "dummy", "dummies")}. ${saving}`;
}

export function confirmation({ n, rank, comparisons }: Checked): string {
  const sought = rank === 1 ? "the best" : `the ${ordinal(rank)} best`;
  return `Whatever the results, it finds ${sought} of ${n} in at most ${comparisons} matches.`;
}
