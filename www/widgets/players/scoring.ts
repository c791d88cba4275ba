// The work on a list, off the main thread: reading it, and then playing it by its scores.
import type { Choices, Survey } from "../../../js/list/types.js";
import type { Sides } from "../../attributes/sides.js";
import type { Verdict } from "../../engine/engine.js";
import type { Job } from "../../kit/controllers/job.js";
import type { Finding } from "./verdict.js";

export class Scoring {
  /** The last list that was read. It stays while the next is being read. */
  survey: Survey | undefined;

  constructor(
    /** Gives a message, if there is no list to speak of. */
    private readonly reading: Job<Survey | string>,
    private readonly playing: Job<Verdict>,
  ) {}

  /** Why there is no answer, if something failed. */
  get failure(): string {
    const [read] = this.reading.results;
    return typeof read === "string" ? read : this.reading.failure || this.playing.failure;
  }

  read(text: string, choices: Choices): void {
    if (!/\S/.test(text)) {
      this.reading.clear();
      this.survey = undefined;
      return;
    }
    this.reading.run([text, JSON.stringify(choices)], async function* (tasks) {
      yield [await tasks.survey(text, choices)];
    });
    const [read] = this.reading.results;
    if (read) this.survey = typeof read === "string" ? undefined : read;
  }

  /** The answer by the scores, once the present list has been read and played. */
  play({ i, j }: Sides, seed: number, lowerIsBetter: boolean): Finding | undefined {
    const { survey } = this;
    if (survey?.columns.score === undefined || this.reading.results.length === 0) return undefined;
    this.playing.run([survey, i, j, seed, lowerIsBetter], async function* (tasks) {
      const strengths = Float64Array.from(survey.values, (value) =>
        lowerIsBetter ? -value : value,
      );
      yield [await tasks.judge(strengths, i, j, seed)];
    });
    const [verdict] = this.playing.results;
    const { names, lines, scores } = survey;
    return verdict && { ...verdict, names, lines, scores };
  }
}
