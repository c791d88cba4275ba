// The oldest browsers that the built files support, and how esbuild writes for them.
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";

/** @type {Record<string, string>} */
export const MINIMUMS = JSON.parse(readFileSync("www/words/minimums.json", "utf8"));

export const BROWSERS = [
  ...Object.entries(MINIMUMS).map(([browser, version]) => browser + version),
  `ios${MINIMUMS.safari}`,
];

/** The edition keeps the package within what Node.js 20 can run. */
export const TARGET = ["es2022", ...BROWSERS];

/**
 * A style sheet as it is shipped: minified, and with the prefixes that those browsers need.
 * @param {string} path
 * @returns {string}
 */
export function styles(path) {
  const options = { loader: "css", minify: true, target: TARGET, sourcefile: path };
  return transformSync(readFileSync(path, "utf8"), options).code;
}
