// The start of `mediocre.js`. The build makes the rest of the script depend on `admitted`.
import { admit, isWidget } from "../browser-check.js";

// A page that is to show one widget may have no element for it yet.
const showsOne = document.currentScript?.getAttribute("data-shows") === "widget";

export const admitted = admit(showsOne ? (element) => element.tagName === "MAIN" : isWidget);
