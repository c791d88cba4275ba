// A student's best scores and present attempt, as the host of a frame keeps them.
// Hosts have these entries in store: see docs/embedding.md before changing a field.
import { collect, Reading } from "../../attributes/reading.js";
import { Game } from "../../engine/game.js";
import { ATTRIBUTES, type Position, questionOf, readPosition, writeResults } from "./position.js";
import { Splice } from "./splice.js";

const FIELDS = Object.keys(ATTRIBUTES);

/** A proof, with the score that it earned. */
interface Best {
  position: Position;
  score: number;
}

export interface Student {
  /** Where the game stands now. */
  position(): Position;
  /** Hears what the host had saved. `attempt` is given only if it is at the present question. */
  resume(saved: { attempt: Position | undefined; damaged: boolean }): void;
}

function write(position: Position): object {
  return { ...position, results: writeResults(position.results) ?? "" };
}

/** A saved position must pass the same checks as the attributes. */
function read(saved: unknown): Position | undefined {
  const fields = Object(saved) as Record<string, unknown>;
  const isPlain = (value: unknown): boolean => ["number", "string"].includes(typeof value);
  const given = FIELDS.filter((key) => key !== "named" || (fields[key] ?? undefined) !== undefined);
  if (!given.every((key) => isPlain(fields[key]))) return undefined;
  const texts = collect(given, (key) => String(fields[key]));
  return readPosition(new Reading(ATTRIBUTES, texts));
}

export class Gradebook {
  /** For each question, the best proof so far. A later try never takes it away. */
  readonly #bests = new Map<string, Best>();
  readonly #splice: Splice;
  #hasReported = false;

  constructor(
    id: string,
    private readonly student: Student,
  ) {
    this.#splice = new Splice(id, (entry) => this.#restore(entry));
  }

  /** The best score at the question of `position`, if there is one. */
  best(position: Position): number | undefined {
    return this.#bests.get(questionOf(position))?.score;
  }

  /** Scores a naming, and reports it. */
  named(position: Position, game: Game): void {
    this.#report(position, this.#consider(position, game));
  }

  /** Only a host that keeps states hears of every move. */
  moved(position: Position): void {
    if (this.#splice.answered) this.#report(position);
  }

  /** Keeps `position` if it is the best proof at its question. Gives whichever is now the best. */
  #consider(position: Position, game: Game): Best | undefined {
    const { results, named, hints } = position;
    const question = questionOf(position);
    if (named !== undefined && game.proves(results, named)) {
      const score = game.score(results, hints);
      if (score >= (this.best(position) ?? 0)) this.#bests.set(question, { position, score });
    }
    return this.#bests.get(question);
  }

  /** `bestThen` is for a report that waits for a host which then never answers. */
  #report(attempt: Position, bestThen?: Best): void {
    this.#splice.report(() => {
      this.#hasReported = true;
      const question = questionOf(attempt);
      const best = this.#splice.answered ? this.#bests.get(question) : bestThen;
      const others = [...this.#bests].flatMap(([each, { position }]) =>
        each === question ? [] : write(position),
      );
      const entry = { ...write(best?.position ?? attempt), attempt: write(attempt), others };
      return { score: best?.score ?? 0, entry };
    });
  }

  /** Scores are worked out again from the proofs. The first release saved just one position. */
  #restore(entry: unknown): void {
    if (entry === undefined || entry === null) return;
    const { attempt = entry, others } = Object(entry) as Record<string, unknown>;
    const positions = [attempt, entry, ...(Array.isArray(others) ? others : [])].map(read);
    for (const position of positions) {
      if (position?.named === undefined) continue;
      const game = new Game(position.n, position.i, position.j);
      this.#consider(position, game);
      game.free();
    }
    const question = questionOf(this.student.position());
    this.student.resume({
      attempt: positions.find((position) => position && questionOf(position) === question),
      damaged: positions.includes(undefined),
    });
    // A report that went out before this late answer may have had a lower score.
    if (this.#hasReported) this.#report(this.student.position());
  }
}
