// Full screen, and the keys that a presenter uses there.
import type { ReactiveController, ReactiveControllerHost } from "lit";
import { directionOf, isTyping } from "./keys.js";

/** What a presenter's keys do to a widget. */
export interface Remote {
  step(direction: 1 | -1, event: KeyboardEvent): void;
  /** Plays or pauses. */
  toggle?(): void;
}

/** These have their own use for the arrows, and these for Space. */
const ARROW_USERS = "[role=slider], .grip, .side-panel";
const SPACE_USERS = ":is(button, [role=button], summary, input):not(.project, .transport *)";

export class Projector implements ReactiveController {
  #frame: HTMLElement | undefined;
  /** The height that the widget had on its page, which keeps its place there. */
  heightOnPage = 0;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly remote: () => Remote,
  ) {
    host.addController(this);
  }

  hostDisconnected(): void {
    this.leave();
  }

  get on(): boolean {
    return !!this.#frame;
  }

  enter(frame: HTMLElement): void {
    this.#frame = frame;
    this.heightOnPage = frame.offsetHeight;
    // The focus may be anywhere, such as on the page after a click on the picture.
    for (const type of ["keydown", "keyup"] as const) addEventListener(type, this.#pressed, true);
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
    const frame = this.#frame;
    if (!frame) return;
    this.#frame = undefined;
    for (const type of ["keydown", "keyup"] as const)
      removeEventListener(type, this.#pressed, true);
    frame.removeAttribute("popover");
    if (isFullScreen(frame)) void document.exitFullscreen();
    this.host.requestUpdate();
  }

  readonly #changed = ({ currentTarget }: Event): void => {
    if (!isFullScreen(currentTarget as Element)) this.leave();
    // The reader has left already, while the browser was still on its way in.
    else if (!this.on) void document.exitFullscreen();
  };

  readonly #pressed = (event: KeyboardEvent): void => {
    const act = this.#actionFor(event);
    if (!act) return;
    // A button is pressed when Space comes up, so both halves of a key are taken.
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.type === "keydown") act();
  };

  #actionFor(event: KeyboardEvent): (() => void) | undefined {
    const target = event.composedPath()[0] as Element;
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
    if (key === "Escape") return () => this.leave();
    // A long text that has the focus is being read, and its keys scroll it.
    if (target.matches("[role=document]")) return undefined;
    if (isTyping(target) && !key.startsWith("Page")) return undefined;
    if (key === " " && !target.matches(SPACE_USERS)) {
      return () => event.repeat || this.remote().toggle?.();
    }
    const direction = directionOf(key);
    if (!direction || (key.startsWith("Arrow") && target.closest(ARROW_USERS))) return undefined;
    return () => this.remote().step(direction, event);
  }
}

function isFullScreen(frame: Element): boolean {
  return (frame.getRootNode() as ShadowRoot).fullscreenElement === frame;
}
