// The panel of a fitted widget, which opens on request.
import { html, type ReactiveControllerHost, type TemplateResult } from "lit";

export class SidePanel {
  /** Whether it is open, once that has been settled. Until then it depends on the room. */
  open: boolean | undefined;

  constructor(private readonly host: ReactiveControllerHost) {}

  set(open: boolean): void {
    this.open = open;
    this.host.requestUpdate();
  }

  button(text: string, open: boolean): TemplateResult {
    return html`<button type="button" class="opener" aria-expanded=${open} @click=${() => this.set(!open)}>${text}</button>`;
  }
}
