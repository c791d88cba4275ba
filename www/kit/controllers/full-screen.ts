// Full screen, and the button that enters and leaves it.
import { html, type LitElement, type ReactiveController, type TemplateResult } from "lit";
import { partsOf } from "../measure.js";

export class FullScreen implements ReactiveController {
  on = false;
  /** The height that the widget had on its page, which keeps its place there. */
  heightOnPage = 0;

  constructor(private readonly host: LitElement) {
    host.addController(this);
  }

  hostDisconnected(): void {
    this.leave();
  }

  button(): TemplateResult {
    const toggle = ({ target }: Event): void => {
      // Safari gives a button no focus when it is clicked.
      (target as HTMLElement).focus({ preventScroll: true });
      if (this.on) this.leave();
      else this.#enter();
    };
    return html`<button type="button" class="project" @click=${toggle}>${this.on ? "Leave full screen" : "Full screen"}</button>`;
  }

  #enter(): void {
    const [frame] = partsOf(this.host);
    this.on = true;
    this.heightOnPage = frame.offsetHeight;
    frame.addEventListener("fullscreenchange", this.#changed);
    this.host.requestUpdate();
    // An iPhone has no full screen, and a frame may be refused it. Then the widget fills its window.
    const refused = (): void => {
      if (!this.on || !frame.showPopover) return;
      // As a popover it gets out of a scaled slide, in which `position: fixed` alone would leave it.
      frame.popover = "manual";
      frame.showPopover();
    };
    if (frame.requestFullscreen) frame.requestFullscreen().catch(refused);
    else refused();
  }

  leave(): void {
    if (!this.on) return;
    this.on = false;
    partsOf(this.host)[0].removeAttribute("popover");
    if (this.#isGranted) void document.exitFullscreen();
    this.host.requestUpdate();
  }

  get #isGranted(): boolean {
    return this.host.shadowRoot?.fullscreenElement === partsOf(this.host)[0];
  }

  readonly #changed = (): void => {
    if (!this.#isGranted) this.leave();
    // The reader has left already, while the browser was still on its way in.
    else if (!this.on) void document.exitFullscreen();
  };
}
