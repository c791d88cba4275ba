// Which dot of a drawing the pointer is on.
import type { Point } from "./layout.js";

/**
 * The position among `dots` of the nearest, if it is within `reach`. The drawing is the element that
 * heard the event. It is `width` wide in the dots' units, however it is scaled on screen.
 */
export function pick(
  event: MouseEvent,
  width: number,
  dots: Point[],
  reach: number,
): number | undefined {
  const box = (event.currentTarget as Element).getBoundingClientRect();
  const scale = width / box.width;
  const x = (event.clientX - box.left) * scale;
  const y = (event.clientY - box.top) * scale;
  const distances = dots.map((dot) => Math.hypot(dot.x - x, dot.y - y));
  const least = Math.min(...distances);
  return least <= reach ? distances.indexOf(least) : undefined;
}
