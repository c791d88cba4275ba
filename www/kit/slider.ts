// The keys of a drawing whose role is "slider".

/** How far a key moves it, if it does. A page is `leap` places, and `span` reaches either end. */
export function moveFor(key: string, leap: number, span: number): number | undefined {
  const moves: Partial<Record<string, number>> = {
    ArrowLeft: -1,
    ArrowDown: -1,
    ArrowRight: 1,
    ArrowUp: 1,
    PageDown: -leap,
    PageUp: leap,
    Home: -span,
    End: span,
  };
  return moves[key];
}
