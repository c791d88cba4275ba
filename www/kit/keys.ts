// The keys that move a presentation on.

/** A clicker sends Page Down and Page Up, or the arrows. */
const DIRECTIONS: Partial<Record<string, 1 | -1>> = {
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
};

export function directionOf(key: string): 1 | -1 | undefined {
  return DIRECTIONS[key];
}

export function isTyping(target: Element): boolean {
  return target.matches("input[type=text], select, textarea");
}
