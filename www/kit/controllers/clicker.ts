// The keys that a presenter uses in full screen.
import type { ReactiveController } from "lit";
import type { FullScreen } from "./full-screen.js";

/** What a presenter's keys do to a widget. */
export interface Remote {
  step?(direction: 1 | -1, event: KeyboardEvent): void;
  /** Plays or pauses. */
  toggle?(): void;
}

/** These have their own use for the arrows, and these for Space. */
const ARROW_USERS = "[role=slider], .grip, .side-panel";
const SPACE_USERS = ":is(button, [role=button], summary, input):not(.project, .transport *)";
/** A button is pressed when Space comes up, so both halves of a key are taken. */
const HALVES = ["keydown", "keyup"] as const;

/** A clicker sends Page Down and Page Up, or the arrows. */
export function directionOf(key: string): 1 | -1 | undefined {
  if (["ArrowRight", "ArrowDown", "PageDown"].includes(key)) return 1;
  return ["ArrowLeft", "ArrowUp", "PageUp"].includes(key) ? -1 : undefined;
}

export function isTyping(target: Element): boolean {
  return target.matches("input[type=text], select, textarea");
}

export class Clicker implements ReactiveController {
  constructor(
    private readonly fullScreen: FullScreen,
    private readonly remote: () => Remote,
  ) {}

  /** The focus may be anywhere, such as on the page after a click on the picture. */
  hostConnected(): void {
    for (const type of HALVES) addEventListener(type, this.#pressed, true);
  }

  hostDisconnected(): void {
    for (const type of HALVES) removeEventListener(type, this.#pressed, true);
  }

  readonly #pressed = (event: KeyboardEvent): void => {
    const act = this.fullScreen.on && this.#actionFor(event);
    if (!act) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.type === "keydown") act();
  };

  #actionFor(event: KeyboardEvent): (() => void) | undefined {
    const target = event.composedPath()[0] as Element;
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
    if (key === "Escape") return () => this.fullScreen.leave();
    // A long text that has the focus is being read, and its keys scroll it.
    if (target.matches("[role=document]")) return undefined;
    if (isTyping(target) && !key.startsWith("Page")) return undefined;
    if (key === " " && !target.matches(SPACE_USERS)) {
      return () => event.repeat || this.remote().toggle?.();
    }
    const direction = directionOf(key);
    if (!direction || (key.startsWith("Arrow") && target.closest(ARROW_USERS))) return undefined;
    return () => this.remote().step?.(direction, event);
  }
}
