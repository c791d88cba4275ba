// Draws a widget again for what its state does not hold: the passing of time, and the reader's settings.
import type { ReactiveController, ReactiveControllerHost } from "lit";

export function prefersStillness(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

export class Animator implements ReactiveController {
  #frame: number | undefined;
  /** A canvas does not restyle itself. */
  readonly #media = ["(prefers-color-scheme: dark)", "print"].map((query) => matchMedia(query));
  readonly #redraw = (): void => this.host.requestUpdate();

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  hostConnected(): void {
    for (const medium of this.#media) medium.addEventListener("change", this.#redraw);
  }

  hostDisconnected(): void {
    for (const medium of this.#media) medium.removeEventListener("change", this.#redraw);
  }

  readonly nextFrame = (): void => {
    this.#frame ??= requestAnimationFrame(() => {
      this.#frame = undefined;
      this.#redraw();
    });
  };
}
