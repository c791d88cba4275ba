// The time within a step, for a picture that is a pure function of a step and of how much of it has played.
import type { ReactiveControllerHost } from "lit";
import { Animator, prefersStillness } from "../kit/controllers/animator.js";
import type { Playback, Timeline } from "../kit/controllers/playback.js";

/** The share of a step's time that is spent moving. */
const MOVING = 0.55;

export class StepClock {
  readonly #animator: Animator;
  #timeline: Timeline | undefined;
  #step = 0;
  /** When the step began to play, if it was reached from the one before. */
  #started: number | undefined;

  constructor(
    host: ReactiveControllerHost,
    private readonly playback: Playback,
  ) {
    this.#animator = new Animator(host);
  }

  /** Takes up the playback's step, once that has been read. */
  follow(): void {
    const { timeline, step } = this.playback;
    const same = timeline === this.#timeline;
    if (same && step === this.#step) return;
    this.#started = same && step === this.#step + 1 ? performance.now() : undefined;
    this.#timeline = timeline;
    this.#step = step;
  }

  /** How much of the step's movement is done, from 0 to 1. Until it all is, this asks for another frame. */
  share(): number {
    if (this.#started === undefined || prefersStillness()) return 1;
    const { timeline, step, speed } = this.playback;
    const share =
      ((performance.now() - this.#started) * speed) / (MOVING * timeline.duration(step));
    if (share < 1) this.#animator.nextFrame();
    return Math.min(1, share);
  }
}
