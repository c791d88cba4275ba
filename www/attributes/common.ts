// The attributes that every widget has.
import type { Values } from "./reading.js";
import { anyText, oneOf } from "./rules.js";

export const THEMES = ["auto", "light", "dark"] as const;

export const COMMON = {
  /** `minimal` is just the picture, and the controls that move it. */
  controls: () => oneOf(["full", "minimal"]),
  caption: anyText,
  theme: () => oneOf(THEMES),
};

export const COMMON_DEFAULTS: Values<typeof COMMON> = {
  controls: "full",
  caption: "",
  theme: "auto",
};
