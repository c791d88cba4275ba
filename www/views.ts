/** The names of the widgets' elements, less `mediocre-`. */
export const VIEWS = [
  "court",
  "curves",
  "sampling",
  "bounds",
  "game",
  "players",
  "third",
  "ladder",
  "ledger",
  "shuffles",
  "spares",
];
