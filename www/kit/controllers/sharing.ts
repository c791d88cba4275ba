// The Share button. Its dialog loads when it is first asked for.
import { html, type LitElement, type TemplateResult } from "lit";
import type { Texts } from "../../attributes/reading.js";
import type { Exports } from "../../share/exports.js";
import { partsOf } from "../measure.js";
import type { Fitter } from "./fitter.js";

export class Sharing {
  /** A sentence for the reader, if the dialog did not load. */
  failure = "";

  constructor(
    private readonly host: LitElement,
    private readonly fitter: Fitter,
    private readonly offer: () => [attributes: Texts, exports: Exports],
  ) {}

  button(): TemplateResult {
    return html`<button type="button" class="share" @click=${this.#open}>Share</button>`;
  }

  readonly #open = async (): Promise<void> => {
    try {
      const { share } = await import("../../share/dialog.js");
      const [attributes, exports] = this.offer();
      const state = { view: this.host.localName.replace("mediocre-", ""), attributes };
      share({ frame: partsOf(this.host)[0], whole: this.fitter.whole }, state, exports);
      this.failure = "";
    } catch (error) {
      this.failure = `Sharing did not load: ${(error as Error).message}`;
    }
    this.host.requestUpdate();
  };
}
