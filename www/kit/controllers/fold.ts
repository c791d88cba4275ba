// A part of a widget that opens on request.
import { html, type ReactiveControllerHost, type TemplateResult } from "lit";

export class Fold {
  open = false;

  constructor(private readonly host: ReactiveControllerHost) {}

  render(summary: string, content: unknown): TemplateResult {
    return html`<details class="fold" ?open=${this.open} @toggle=${this.#follow}>
      <summary>${summary}</summary>
      <div class="stack">${content}</div>
    </details>`;
  }

  readonly #follow = (event: Event): void => {
    this.open = (event.target as HTMLDetailsElement).open;
    this.host.requestUpdate();
  };
}
