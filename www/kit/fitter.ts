// Measures a widget. It takes the height that it needs, unless it is given less, or a whole screen.
// Then it is fitted: its picture takes whatever room the text and the controls leave.

export interface Size {
  width: number;
  height: number;
}

/** Every fitted layout works in this room. In less it is scaled down, and past `LEAST_SCALE` it scrolls. */
const LEAST_ROOM: Size = { width: 340, height: 440 };
const LEAST_SCALE = 0.7;
/** A screen that is narrower than this for its height is scaled up less. */
const SCREEN_SHAPE = 4 / 3;

const watchers = new WeakMap<Element, (height: number) => void>();

/** Tells `watcher` the height that a widget needs, each time that it is measured unfitted. */
export function watchHeight(widget: Element, watcher: (height: number) => void): void {
  watchers.set(widget, watcher);
}

function sizeOf(element: Element | null): Size | undefined {
  if (!element?.clientWidth) return undefined;
  return { width: element.clientWidth, height: element.clientHeight };
}

/** `screenHeight` is given in full screen: it is the height that the layout is made for. */
function scaleFor({ width, height }: Size, screenHeight: number | undefined): number {
  const shrunk = Math.min(width / LEAST_ROOM.width, height / LEAST_ROOM.height);
  const grown = screenHeight ? Math.min(height, width / SCREEN_SHAPE) / screenHeight : 1;
  const scale = shrunk < 1 ? Math.max(LEAST_SCALE, shrunk) : Math.max(1, grown);
  // In whole 64ths, so that the browser can place every edge without rounding.
  return Math.floor(64 * scale) / 64;
}

/** The height that open folds add. A reader who opens one expects to scroll. */
function unfolded(content: Element): number {
  const folds = [...content.querySelectorAll<HTMLElement>("details[open]")];
  const summary = (fold: Element): number => fold.firstElementChild?.clientHeight ?? 0;
  return folds.reduce((sum, fold) => sum + fold.offsetHeight - summary(fold), 0);
}

function neededHeight(frame: HTMLElement, content: HTMLElement): number {
  const { paddingTop, paddingBottom } = getComputedStyle(frame);
  const parts = [paddingTop, getComputedStyle(content).height, paddingBottom];
  return parts.reduce((sum, part) => sum + Number.parseFloat(part), 0);
}

/**
 * Keeps what is too tall inside the frame. If it spilt out, the page would get a scroll bar, and the
 * frame would be narrower before it is fitted than after. So it would never be fitted for good.
 */
function contain(frame: HTMLElement, content: HTMLElement): void {
  const excess = neededHeight(frame, content) - frame.offsetHeight;
  const isByFolds = excess - unfolded(content) <= 1;
  frame.style.overflowY = excess > 1 ? (isByFolds ? "auto" : "hidden") : "";
}

/** All sizes are in the layout's own pixels, before any scaling. */
export class Fitter {
  /** The width of the figure. */
  width = 0;
  /** The whole layout's size, if it is fitted. */
  room: Size | undefined;
  /** The size of the element of class `stretch`, which takes up the slack in a fitted layout. */
  stretch: Size | undefined;
  /** The width of the panel of a fitted layout. */
  panelWidth = 0;
  /** The size that the widget asked for, and did not get. */
  #refused: Size | undefined;

  constructor(private readonly widget: Element) {}

  /** Says whether the widget must be drawn again. Until it is `drawn`, it has no height to judge by. */
  measure(
    frame: HTMLElement,
    content: HTMLElement,
    drawn: boolean,
    screenHeight?: number,
  ): boolean {
    if (!this.room) contain(frame, content);
    const given = { width: frame.offsetWidth, height: frame.offsetHeight };
    if (given.width === 0) return false;
    const before = this.#state;
    const refused = this.#refused;
    const isStillShort = refused?.width === given.width && given.height < refused.height - 1;
    if (screenHeight || isStillShort) this.#fit(frame, content, given, screenHeight);
    else if (this.room) this.release(frame, content);
    else if (content.clientWidth !== this.width) this.width = content.clientWidth;
    else if (drawn) this.#judge(frame, content, given);
    return this.#state !== before;
  }

  /** Goes back to the layout that takes the height that it needs. */
  release(frame: HTMLElement, content: HTMLElement): void {
    this.#refused = undefined;
    this.room = undefined;
    this.stretch = undefined;
    frame.style.cssText = "";
    content.style.cssText = "";
  }

  get #state(): string {
    return JSON.stringify([this.width, this.room, this.stretch, this.panelWidth]);
  }

  #judge(frame: HTMLElement, content: HTMLElement, given: Size): void {
    const height = neededHeight(frame, content);
    watchers.get(this.widget)?.(Math.ceil(height));
    if (given.height >= height - unfolded(content) - 1) return;
    this.#refused = { width: given.width, height };
    // It goes on asking for this height, and so notices when it gets it.
    frame.style.height = `${height}px`;
    this.#fit(frame, content, given, undefined);
  }

  #fit(frame: HTMLElement, content: HTMLElement, given: Size, screenHeight?: number): void {
    const scale = scaleFor(given, screenHeight);
    const width = Math.floor(given.width / scale);
    const height = Math.floor(given.height / scale);
    const room = {
      width: Math.max(width, LEAST_ROOM.width),
      height: Math.max(height, LEAST_ROOM.height),
    };
    frame.style.overflow = room.width > width || room.height > height ? "auto" : "hidden";
    content.style.cssText = `width: ${room.width}px; height: ${room.height}px; scale: ${scale}`;
    this.room = room;
    // A part that a panel hides keeps its last size.
    this.width = sizeOf(content.querySelector(".figure"))?.width ?? this.width;
    this.stretch = sizeOf(content.querySelector(".stretch")) ?? this.stretch;
    this.panelWidth = sizeOf(content.querySelector(".side-panel > *"))?.width ?? this.panelWidth;
  }
}
