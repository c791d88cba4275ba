// The one way in which a widget runs something long: started, followed, stopped and replaced.
import type { ReactiveController, ReactiveControllerHost } from "lit";
import type { Report } from "../../engine/engine.js";
import type { Tasks } from "../../engine/tasks.js";
import { sameItems } from "../memo.js";

/** Yields results in batches. It may hand `report` to a task, which then updates `progress`. */
export type Work<Result> = (tasks: Tasks, report: Report) => AsyncIterable<Result[]>;

const NO_PROGRESS = { played: 0, share: 0 };

export class Job<Result> implements ReactiveController {
  /** Replaced, not changed, as more arrive. */
  results: Result[] = [];
  state: "idle" | "running" | "finished" | "failed" = "idle";
  /** Why it failed, if it did. */
  reason = "";
  /** How far the next batch has come. */
  progress = NO_PROGRESS;
  #inputs: unknown[] = [];
  #control: AbortController | undefined;

  constructor(
    private readonly host: ReactiveControllerHost & Element,
    private readonly changed: () => void = () => host.requestUpdate(),
  ) {
    host.addController(this);
  }

  hostDisconnected(): void {
    this.clear();
  }

  /** A sentence for the reader, if it failed. */
  get failure(): string {
    return this.state === "failed" ? `The runs failed: ${this.reason}.` : "";
  }

  /** Ends the job and drops its results, unless they are for these same `inputs`. */
  keepOnlyFor(inputs: unknown[]): void {
    if (!sameItems(inputs, this.#inputs)) this.clear();
    this.#inputs = inputs;
  }

  /** Starts `work`, unless it has been started for these `inputs` and not stopped since. */
  run(inputs: unknown[], work: Work<Result>): void {
    this.keepOnlyFor(inputs);
    if (this.state !== "idle" || !this.host.isConnected) return;
    this.state = "running";
    this.#control = new AbortController();
    this.host.requestUpdate();
    void this.#follow(work, this.#control);
  }

  /** Ends the work, and keeps the results so far. */
  stop(): void {
    this.#control?.abort();
    this.progress = NO_PROGRESS;
    if (this.state !== "finished") this.state = "idle";
  }

  clear(): void {
    this.stop();
    this.state = "idle";
    if (this.results.length > 0) this.results = [];
  }

  async #follow(work: Work<Result>, control: AbortController): Promise<void> {
    const update = (changes: Partial<Job<Result>>): void => {
      // Work that has been stopped may still send something.
      if (control.signal.aborted) return;
      Object.assign(this, changes);
      this.changed();
    };
    try {
      // The first screen starts no job, so it need not carry this.
      const { openTasks, proxy } = await import("../../engine/client.js");
      const report = proxy<Report>((played, share) =>
        // A batch may take several runs, and a bar must not go back for the next.
        update({ progress: { played, share: Math.max(share, this.progress.share) } }),
      );
      for await (const batch of work(await openTasks(control.signal), report)) {
        update({ results: [...this.results, ...batch], progress: NO_PROGRESS });
      }
      update({ state: "finished" });
    } catch (error) {
      update({ state: "failed", reason: (error as Error).message });
    }
    control.abort();
  }
}
