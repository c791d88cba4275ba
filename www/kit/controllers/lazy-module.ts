// A module that is fetched only when its widget comes into view, or may be about to be printed.
import type { LitElement, ReactiveController } from "lit";
import { printing } from "./printing.js";

export class LazyModule<Module> implements ReactiveController {
  module: Module | undefined;
  failed = false;
  /** Whether the module has been asked for. */
  wanted = false;
  readonly #observer = new IntersectionObserver((entries) => {
    if (entries.some((entry) => entry.isIntersecting)) void this.#fetch();
  });

  constructor(
    private readonly host: LitElement,
    private readonly load: () => Promise<Module>,
  ) {
    host.addController(this);
    host.addController(printing(() => this.#fetch()));
  }

  hostConnected(): void {
    this.#observer.observe(this.host);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  async #fetch(): Promise<void> {
    if (this.wanted) return;
    this.wanted = true;
    this.module = await this.load().catch(() => undefined);
    this.failed = !this.module;
    this.host.requestUpdate();
  }
}
