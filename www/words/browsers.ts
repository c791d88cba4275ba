// What the page says about the browsers that it supports.
import minimums from "./minimums.json" with { type: "json" };

export const SUPPORTED = `Safari ${minimums.safari}, Chrome ${minimums.chrome}, Edge ${minimums.edge} or Firefox ${minimums.firefox}, or later`;

export const TOO_OLD = `This browser is too old to show this figure. It needs ${SUPPORTED}.`;

/** What stands in a figure's place for as long as no script has run. */
export const NEEDS = `This figure needs JavaScript and WebAssembly, in ${SUPPORTED}.`;
