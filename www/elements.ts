// Defines the widget that the first screen needs, and names them all.
import "./widgets/court/element.js";

export const VIEWS = [
  "court",
  "curves",
  "sampling",
  "bounds",
  "game",
  "players",
  "ladder",
  "ledger",
  "shuffles",
];
