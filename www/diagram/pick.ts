// Which dot of a drawing the pointer is on.
import type { Point } from "./layout.js";

/**
 * Where the pointer is in a drawing, which is the element that heard the event. The drawing is `width`
 * wide in its own units, however it is scaled on screen.
 */
export function pointerIn(event: MouseEvent, width: number): Point {
  const box = (event.currentTarget as Element).getBoundingClientRect();
  const scale = width / box.width;
  return { x: (event.clientX - box.left) * scale, y: (event.clientY - box.top) * scale };
}

/** The position among `dots` of the one nearest the pointer, if it is within `reach`. */
export function pick(
  event: MouseEvent,
  width: number,
  dots: Point[],
  reach: number,
): number | undefined {
  const { x, y } = pointerIn(event, width);
  const distances = dots.map((dot) => Math.hypot(dot.x - x, dot.y - y));
  const least = Math.min(...distances);
  return least <= reach ? distances.indexOf(least) : undefined;
}
