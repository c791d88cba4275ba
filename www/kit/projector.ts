// Full screen: the picture and its controls, scaled up to fill it.

/** The width at which a projected widget is laid out, before it is scaled. */
const PROJECTED_WIDTH = 900;

export class Projector {
  on = false;

  constructor(private readonly changed: () => void) {}

  toggle(frame: Element): void {
    this.#set(!this.on);
    // Where the browser refuses, as in some frames, the widget still fills its window.
    if (this.on) frame.requestFullscreen?.().catch(() => {});
    else if (frame.matches(":fullscreen")) void document.exitFullscreen();
  }

  /** Hears that the browser has left full screen, or that Escape was pressed. */
  readonly leave = (event: Event): void => {
    if (!(event.currentTarget as Element).matches(":fullscreen")) this.#set(false);
  };

  /** Sizes `content` to the frame. It is never shrunk: what is too tall scrolls. */
  fit(frame: HTMLElement, content: HTMLElement): void {
    if (!this.on) {
      content.style.cssText = "";
      return;
    }
    const width = Math.min(PROJECTED_WIDTH, frame.clientWidth - 24);
    content.style.width = `${width}px`;
    const room = [
      frame.clientWidth / (width + 24),
      frame.clientHeight / (content.offsetHeight + 24),
    ];
    // In whole 64ths, so that the browser can place every edge without rounding.
    content.style.scale = String(Math.max(1, Math.floor(64 * Math.min(...room)) / 64));
  }

  #set(on: boolean): void {
    this.on = on;
    this.changed();
  }
}
