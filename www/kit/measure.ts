// The sizes of a widget's parts, and the scale at which it fits its room.

export interface Size {
  width: number;
  height: number;
}

/** Every fitted layout works in this room. In less it is scaled down, and past `LEAST_SCALE` it scrolls. */
export const LEAST_ROOM: Size = { width: 340, height: 440 };
const LEAST_SCALE = 0.7;
/** A screen that is narrower than this for its height is scaled up less. */
const SCREEN_SHAPE = 4 / 3;

/** The widget's outermost element, and the one inside it that is scaled. */
export function partsOf(widget: Element): [frame: HTMLElement, content: HTMLElement] {
  const frame = widget.shadowRoot?.querySelector(".frame") as HTMLElement;
  return [frame, frame.querySelector(".content") as HTMLElement];
}

export function sizeOf(element: Element | null): Size | undefined {
  if (!element?.clientWidth) return undefined;
  return { width: element.clientWidth, height: element.clientHeight };
}

/** `screenHeight` is given in full screen: it is the height that the layout is made for. */
export function scaleFor({ width, height }: Size, screenHeight: number | undefined): number {
  const shrunk = Math.min(width / LEAST_ROOM.width, height / LEAST_ROOM.height);
  const grown = screenHeight ? Math.min(height, width / SCREEN_SHAPE) / screenHeight : 1;
  const scale = shrunk < 1 ? Math.max(LEAST_SCALE, shrunk) : Math.max(1, grown);
  // In whole 64ths, so that the browser can place every edge without rounding.
  return Math.floor(64 * scale) / 64;
}

/** The height that open folds add. A reader who opens one expects to scroll. */
export function heightOfFolds(content: Element): number {
  const folds = [...content.querySelectorAll<HTMLElement>("details[open]")];
  const summary = (fold: Element): number => fold.firstElementChild?.clientHeight ?? 0;
  return folds.reduce((sum, fold) => sum + fold.offsetHeight - summary(fold), 0);
}

export function neededHeight(frame: HTMLElement, content: HTMLElement): number {
  const { paddingTop, paddingBottom } = getComputedStyle(frame);
  const parts = [paddingTop, getComputedStyle(content).height, paddingBottom];
  return parts.reduce((sum, part) => sum + Number.parseFloat(part), 0);
}

/**
 * Keeps what is too tall inside the frame. If it spilt out, the page would get a scroll bar, and the
 * frame would be narrower before it is fitted than after. So it would never be fitted for good.
 */
export function contain(frame: HTMLElement, content: HTMLElement): void {
  const excess = neededHeight(frame, content) - frame.offsetHeight;
  const isByFolds = excess - heightOfFolds(content) <= 1;
  frame.style.overflowY = excess > 1 ? (isByFolds ? "auto" : "hidden") : "";
}
