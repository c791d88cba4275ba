// A module that is fetched only when its widget comes into view, or may be about to be printed.
import type { ReactiveController, ReactiveControllerHost } from "lit";
import { beforePrinting, forgetPrinting } from "./printing.js";

export class Late<Module> implements ReactiveController {
  module: Module | undefined;
  failed = false;
  /** Whether the module has been asked for. */
  seen = false;
  readonly #observer = new IntersectionObserver((entries) => {
    if (entries.some((entry) => entry.isIntersecting)) void this.#wake();
  });

  constructor(
    private readonly host: ReactiveControllerHost & Element,
    private readonly load: () => Promise<Module>,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    if (this.seen) return;
    this.#observer.observe(this.host);
    beforePrinting(this.#printing);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
    forgetPrinting(this.#printing);
  }

  readonly #printing = (): void => void this.#wake();

  async #wake(): Promise<void> {
    this.hostDisconnected();
    this.seen = true;
    try {
      this.module = await this.load();
    } catch {
      this.failed = true;
    }
    this.host.requestUpdate();
  }
}
