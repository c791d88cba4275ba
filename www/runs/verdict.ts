// What the court says of a run as a whole: how it compares with Yao's, and with the least possible.
import { html, nothing, type TemplateResult } from "lit";
import { catalogue } from "../engine/engine.js";
import type { Form } from "../kit/fields.js";
import { matches, number } from "../words/format.js";
import { facesAdversary } from "../words/orders.js";
import { givingWay, SCHEMES, shortName } from "../words/schemes.js";
import { SELECTORS } from "../words/selectors.js";
import type { Show } from "./show.js";

/** Below so many players, a pool is too small for selection to be costly. */
const FEW_PLAYERS = 20;

/** Why a scheme has saved nothing. */
function excuse({ own: { instance, outcome } }: Show): string {
  if (outcome.groupSize > 1 && instance.n < FEW_PLAYERS) {
    return "Among so few players selection is cheap, so pairing has little to save.";
  }
  if (outcome.groupSize > 1 && SELECTORS[instance.selector].method.by === "random pivots") {
    return "A selector that draws on luck is cheap, and then pairing often does not pay.";
  }
  return `One run can go either way. The claim for ${shortName(outcome.scheme)} is about its cost ${SCHEMES[outcome.scheme].compared}.`;
}

/** How the run compares with Yao's. */
export function verdict(show: Show): string {
  const { instance, own } = show;
  const { scheme, comparisons, player } = own.outcome;
  const name = shortName(scheme);
  if (player === undefined) return `${name} spent ${matches(comparisons)} for nothing.`;
  const played = `${name} played ${matches(comparisons)}.`;
  if (scheme === "yao" && own.factory) {
    const each = comparisons / (instance.i + instance.j + 1);
    return `${played} That is ${each.toFixed(2)} for each player in the pool.`;
  }
  const yao = show.yao?.outcome.comparisons;
  if (scheme === "yao" || yao === undefined) return played;
  const where = facesAdversary(instance) ? "against this adversary" : "on these players";
  if (yao > comparisons) {
    return `${played} Yao plays ${number(yao)} ${where}, so ${name} saves ${number(yao - comparisons)}.`;
  }
  if (yao === comparisons) return `${played} Yao plays just as many ${where}. ${excuse(show)}`;
  return `${played} Yao plays only ${number(yao)} ${where}, so ${name} loses here. ${excuse(show)}`;
}

/** The lower bounds, in words. */
export function leastPossible({ bounds: { always, worstCase } }: Show): string {
  const proof = `A proof links ${number(always)} others to the answer, so it takes at least ${matches(always)}.`;
  if (worstCase <= always) return proof;
  return `${proof} Whatever the method, some ranking forces at least ${number(worstCase)}.`;
}

/** Says why a race has only one runner. If more players would mend that, it offers them. */
export function walkover(form: Form, show: Show): TemplateResult | typeof nothing {
  if (!show.race || !show.walkover) return nothing;
  const { cause } = show.own.outcome;
  const n = cause?.type === "tooFewPlayers" && !show.roster.list ? cause.needed : undefined;
  const offer =
    n !== undefined && n <= catalogue().mostPlayers
      ? html`<button type="button" @click=${() => form.set({ n })}>Race on ${number(n)} players</button>`
      : nothing;
  return html`<div class="panel row status walkover">
    <p>There is no race. ${givingWay(show.instance.scheme, cause)}</p>${offer}
  </div>`;
}
