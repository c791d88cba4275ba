// The factory's routine in words, with the current task marked, and the account of its matches.
import { html, nothing, type TemplateResult } from "lit";
import type { Ledger } from "../../engine/engine.js";
import { number } from "../../words/format.js";
import type { Replay } from "../replay.js";
import type { Task } from "../steps.js";

const TASKS: [Task, string, string][] = [
  ["join", "Join", "trees into a hyperpair."],
  ["graft", "Graft", "pairs onto its centre."],
  ["prune", "Prune", "it to a spider."],
  ["sort", "Sort", "the spiders by their centres."],
  ["dismiss", "Dismiss", "half of an end spider."],
  ["recycle", "Recycle", "the other half."],
];

const FATES: [keyof Ledger, string][] = [
  ["kept", "edges kept"],
  ["cut", "cut"],
  ["discarded", "discarded"],
  ["sorting", "sorting"],
];

export function routine(replay: Replay, step: number): TemplateResult | typeof nothing {
  if (!replay.factory) return nothing;
  const task = replay.floor(step) && replay.at(step).task;
  const ledger = replay.ledger(step);
  return html`<ul class="routine">
      ${TASKS.map(
        ([each, verb, rest]) =>
          html`<li aria-current=${each === task ? "step" : nothing}><b>${verb}</b> ${rest}</li>`,
      )}
    </ul>
    <dl class="ledger" aria-label="The factory's matches">
      ${FATES.map(([fate, label]) => html`<div><dt>${label}</dt><dd>${number(ledger?.[fate] ?? 0)}</dd></div>`)}
    </dl>`;
}

/** Why the factories of these runs meet their bound. */
export function accounting(replays: Replay[]): TemplateResult | typeof nothing {
  if (!replays.some(({ factory }) => factory)) return nothing;
  const [a, b, s, k, l, n, alpha] = [..."absklnα"].map((letter) => html`<var>${letter}</var>`);
  const knockouts = html`<p><b>With knockouts of 2<sup>${l}</sup></b>, stripping one half cuts ${l}${k} more.
    So a player dismissed on the near side costs ${l}&nbsp;+&nbsp;3, and a whole knockout on the far side costs that and
    its own 2<sup>${l}</sup>&nbsp;−&nbsp;1 edges. There are ${alpha}${n} of the first and
    (1&nbsp;−&nbsp;${alpha})${n}/2<sup>${l}</sup> of the second, which makes <var>g</var>(${alpha},&nbsp;${l})·${n}.</p>`;
  return html`<details class="fold accounting">
    <summary>Why a factory pays about 3 for each player</summary>
    <div class="reasons"><p>Each match that does not sort adds an edge, which is a line in the picture, and each edge ends up cut, or discarded
      with its players. Say ${a} pairs land on a spider’s longer side, ${b} on its shorter and ${s} astride, so that
      grafting gives a half ${k}&nbsp;=&nbsp;2${a}&nbsp;+&nbsp;${s}.</p>
    <ul>
      <li>Grafting cuts ${s}&nbsp;+&nbsp;2${b}: one for a pair astride, and one only when a pair lands on the side that
        is not ahead, which happens about 2${b} times at most.</li>
      <li>Pruning cuts 3(${a}&nbsp;−&nbsp;${b}): the shorter side lacks ${a}&nbsp;−&nbsp;${b} pairs, and freeing a pair from
        the reserve takes under 3 cuts.</li>
      <li>Recycling one half cuts its ${a}&nbsp;+&nbsp;${s} legs from the centre, and the other takes its ${k} edges with it.</li>
    </ul>
    <p>The sum is 3${k}&nbsp;−&nbsp;${b}, for ${k} players dismissed. This leaves out a few edges for each spider, one more
      player on each side, the sorting, and splitting a tree when the stock has none small enough. Those stand out here.
      On a million players in random order, the whole run takes under 3${n}.</p>
    ${replays.some(({ factory }) => factory?.rounds) ? knockouts : nothing}</div>
  </details>`;
}
