// Turns settings into a show: at once if it can be drawn, and otherwise in the worker.
import { type Instance, type Outcome, observe } from "../../engine/engine.js";
import type { Job } from "../../kit/controllers/job.js";
import { sameItems } from "../../kit/memo.js";
import type { PlayerList } from "../../lists/read.js";
import { contestants, Show } from "../../runs/show.js";
import { MOST_DRAWN, Roster } from "../../words/roster.js";

export interface Request {
  instance: Instance;
  race: boolean;
  /** Whether selection is one step. */
  folded?: boolean;
  list?: PlayerList | undefined;
}

function inputsOf(request: Request | undefined): unknown[] {
  return request ? [request.race, request.folded, ...Object.values(request.instance)] : [];
}

export class Runner {
  /** The last run that finished. It stays while another runs. */
  show: Show | undefined;
  #shown: Request | undefined;
  #running: Request | undefined;

  constructor(private readonly job: Job<Outcome>) {}

  /** What is running, or else what is on show. */
  get request(): Request | undefined {
    return this.#running ?? this.#shown;
  }

  /** Set while the worker is running. `share` is of the whole request. */
  get progress(): { instance: Instance; played: number; share: number } | undefined {
    if (!this.#running) return undefined;
    const { results, progress } = this.job;
    const instances = contestants(this.#running.instance, this.#running.race);
    return {
      instance: instances[results.length] ?? this.#running.instance,
      played: progress.played,
      share: (results.length + progress.share) / instances.length,
    };
  }

  /** Runs nothing if this is already running, or on show. */
  ask(request: Request): void {
    const { instance, race } = request;
    const instances = contestants(instance, race);
    if (sameItems(inputsOf(request), inputsOf(this.#shown))) {
      this.abandon();
    } else if (instance.n <= MOST_DRAWN) {
      // Outside a race, Yao's run gives only a count.
      this.#present(
        request,
        instances.map((each, at) => observe(each, race || at === 0)),
      );
    } else {
      if (!sameItems(inputsOf(request), inputsOf(this.#running))) this.#running = request;
      this.job.run(inputsOf(request), async function* (tasks, report) {
        for (const each of instances) yield [await tasks.count(each, report)];
      });
    }
  }

  /** Puts the worker's run on show, if it has finished. */
  collect(): void {
    if (this.#running && this.job.state === "finished")
      this.#present(this.#running, this.job.results);
  }

  /** Ends the worker, if there is one, and goes back to what is on show. */
  abandon(): void {
    this.job.clear();
    this.#running = undefined;
  }

  #present(request: Request, outcomes: Outcome[]): void {
    const { instance, race, folded, list } = request;
    const roster = new Roster(instance.n, list);
    this.show = new Show(contestants(instance, race), outcomes, roster, race, folded);
    this.#shown = request;
    this.abandon();
  }
}
