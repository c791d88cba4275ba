import { html, nothing, type TemplateResult } from "lit";
import type { Changes, Reading } from "../../attributes/reading.js";
import diagramStyles from "../../diagram/diagram.css";
import { certificate, implies } from "../../engine/engine.js";
import { Game } from "../../engine/game.js";
import { message, sizeFields } from "../../kit/fields.js";
import storyStyles from "../../kit/story.css";
import { columns, define, SIDE_GAP, SIDE_WIDTH, styles, Widget } from "../../kit/widget.js";
import type { Exports, Table } from "../../share/exports.js";
import { Roster } from "../../words/roster.js";
import { Board } from "./board.js";
import { defeat, progress, refutation, victory } from "./commentary.js";
import gameStyles from "./game.css";
import { ATTRIBUTES, type Position, readPosition, START, writeResults } from "./position.js";
import { report } from "./report.js";

const ROOM_FOR_SIDE = 760;
/** Milliseconds between the moves of the optimal play. */
const PACE = 1300;
const FRESH = { results: undefined, named: undefined, hints: undefined };

/** `<mediocre-game>`: the student picks the matches, and a perfect adversary decides them. */
export class GameWidget extends Widget<typeof ATTRIBUTES> {
  static override declared = ATTRIBUTES;
  static override styles = styles(diagramStyles, storyStyles, gameStyles);

  #position = START;
  #search: { key: string; game: Game } | undefined;
  #picked: number | undefined;
  /** Whether the next player picked is to be named. */
  #naming = false;
  #hinted: number[] = [];
  /** Said in place of the usual commentary, until the next action. */
  #remark = "";
  #watching: ReturnType<typeof setTimeout> | undefined;
  /** The best score on this question so far. A later try never takes it away. */
  #best = 0;
  readonly #board = new Board(() => this.requestUpdate());

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resetControls();
  }

  protected override read(reading: Reading<typeof ATTRIBUTES>): void {
    const position = readPosition(reading) ?? this.#position;
    const { n, i, j, results } = position;
    const key = `${n} ${i} ${j}`;
    if (this.#search?.key !== key) {
      this.#search?.game.free();
      this.#search = { key, game: new Game(n, i, j) };
      this.#best = 0;
      this.#resetControls();
    }
    if (String(results) !== String(this.#position.results)) {
      this.#picked = undefined;
      this.#hinted = [];
    }
    this.#position = position;
  }

  protected override view(): TemplateResult {
    const position = this.#position;
    const game = this.#game;
    const picked = this.#picked;
    const { n, i, j, results, named } = position;
    const roster = new Roster(n);
    const par = game.needed([]);
    const needed = game.needed(results);
    const beside = this.width >= ROOM_FOR_SIDE && !this.minimal;
    const width = beside ? this.width - SIDE_WIDTH - SIDE_GAP : this.width;
    const ranking = named === undefined ? undefined : game.refute(results, named);
    const proof =
      named === undefined || ranking ? undefined : certificate(n, results.flat(), named, i, j);
    const said =
      named === undefined
        ? progress(position, roster, par, needed)
        : ranking
          ? defeat(position, roster.name(named), ranking.indexOf(named))
          : victory(position, roster.name(named), par, game.score(results, position.hints));
    const action = (label: string, act: () => void, able = true, kind = ""): TemplateResult =>
      html`<button type="button" class=${kind} aria-disabled=${!able} @click=${() => able && act()}>${label}</button>`;

    const play = html`<div class="stack">
      <div class="stack scene">
        <div class="story">
          <p class="telling" aria-live="polite">${this.#remark || said}</p>
          <p><b class="count">${results.length}</b> <span class="muted">par ${par}</span></p>
        </div>
        <div class="picture">${this.#board.render({ roster, results, width, picked, hinted: this.#hinted, proof, press: this.#press })}</div>
        ${ranking ? refutation(position, roster, ranking) : nothing}
      </div>
      <div class="row actions">
        ${action(this.#naming ? "Keep playing" : picked === undefined ? "Name a player" : `Name ${roster.name(picked)}`, this.#name, true, "primary")}
        ${action("Undo", this.#undo, results.length > 0)}
        ${action("Hint", this.#hint, !proof)}
        ${this.#watching ? action("Stop", () => this.#act({})) : action("Watch the optimal play", this.#watch)}
        ${action("Start again", () => this.#act(FRESH), results.length > 0)}
      </div>
    </div>`;
    if (this.minimal) return html`<div class="scheme-optimal">${play}</div>`;

    const form = this.form(this.#resize);
    return html`<div class="game scheme-optimal" .style=${columns(beside)}>
      ${play}
      <div class="stack">
        <div class="panel stack">
          <p>The adversary has no ranking in mind. It gives whichever result draws the game out longest, and never contradicts itself.</p>
          <p>You win by naming a player with <var>i</var> known above and <var>j</var> known below.
            <span class="muted">↑2&nbsp;↓1 means two above and one below. The score is par ÷ matches, times the share of the matches that were not hinted.</span></p>
        </div>
        <div class="panel fields">${sizeFields(form, position)}
          ${(["results", "named", "hints"] as const).map((key) => message(form, key))}</div>
        ${this.tools()}
      </div>
    </div>`;
  }

  protected override exports(): Exports {
    const { results } = this.#position;
    const roster = new Roster(this.#position.n);
    const data = (): Table => [
      ["match", "winner", "loser"],
      ...results.map((result, at) => [at + 1, ...result.map((player) => roster.name(player))]),
    ];
    return { figures: [{ name: "Game", selector: ".scene", data }] };
  }

  get #game(): Game {
    return this.#search?.game as Game;
  }

  #called(player: number): string {
    return new Roster(this.#position.n).name(player);
  }

  /** Ends the optimal play, and forgets what was picked or said. */
  #resetControls(): void {
    clearTimeout(this.#watching);
    this.#watching = undefined;
    this.#picked = undefined;
    this.#naming = false;
    this.#remark = "";
  }

  #act(changes: Changes, remark = ""): void {
    this.#resetControls();
    this.#remark = remark;
    this.set(changes);
    this.requestUpdate();
  }

  #play(a: number, b: number): Changes {
    const { results } = this.#position;
    return {
      results: writeResults([...results, this.#game.reply(results, a, b)]),
      named: undefined,
    };
  }

  readonly #press = (player: number): void => {
    const first = this.#picked;
    const { n, results } = this.#position;
    if (this.#naming) {
      this.#claim({ ...this.#position, named: player });
      return;
    }
    if (first === undefined) {
      this.#act(
        { named: undefined },
        `Pick an opponent for ${this.#called(player)}, or name ${this.#called(player)} as mediocre.`,
      );
      this.#picked = player;
      return;
    }
    const isAbove = (high: number, low: number): boolean => implies(n, results.flat(), high, low);
    const [high, low] = isAbove(player, first) ? [player, first] : [first, player];
    if (first === player) this.#act({});
    else if (isAbove(high, low)) {
      this.#act(
        {},
        `${this.#called(high)} is already known to be above ${this.#called(low)}, so that match is not played.`,
      );
    } else this.#act(this.#play(first, player));
  };

  readonly #name = (): void => {
    const named = this.#picked;
    if (named !== undefined) this.#claim({ ...this.#position, named });
    else if (this.#naming) this.#act({});
    else {
      this.#act({ named: undefined }, "Pick the player whom you name as mediocre.");
      this.#naming = true;
    }
  };

  #claim(position: Position & { named: number }): void {
    const { results, named } = position;
    this.#act({ named });
    if (this.#game.proves(results, named))
      this.#best = Math.max(this.#best, this.#game.score(results, position.hints));
    report(this.id || "game", this.#best, { ...position, results: writeResults(results) ?? "" });
  }

  readonly #undo = (): void => {
    const results = writeResults(this.#position.results.slice(0, -1));
    this.#act(results ? { results, named: undefined } : FRESH);
  };

  readonly #hint = (): void => {
    const { results, hints, i, j } = this.#position;
    const pair = this.#game.hint(results);
    if (!pair) {
      this.#act({}, `Look for a player with at least ${i} above and ${j} below.`);
      return;
    }
    const names = pair.map((player) => this.#called(player));
    // Asking twice for the same hint costs no more.
    this.#act(
      { hints: this.#hinted.length > 0 ? hints : hints + 1, named: undefined },
      `A best match is ${names.join(" against ")}.`,
    );
    this.#hinted = pair;
  };

  /** Plays on from here, or from the start if the game is over. Each move counts as a hint. */
  readonly #watch = (): void => {
    const move = (): void => {
      const { n, results, hints } = this.#position;
      const pair = this.#game.hint(results);
      const named = [...Array(n).keys()].find((player) => this.#game.proves(results, player));
      this.#act(pair ? { ...this.#play(...pair), hints: hints + 1 } : { named });
      if (pair) this.#watching = setTimeout(move, PACE);
    };
    this.#act(this.#game.needed(this.#position.results) === 0 ? FRESH : { named: undefined });
    this.#watching = setTimeout(move, PACE / 4);
  };

  /** Another question is another game. The present one stays until the new sizes are right. */
  readonly #resize = (changes: Changes): void => {
    this.set(changes);
    if (readPosition(this.newReading(FRESH))) this.#act(FRESH);
  };
}

define("mediocre-game", GameWidget);
