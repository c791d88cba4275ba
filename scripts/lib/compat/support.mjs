// Which of the oldest supported browsers lack a feature, according to MDN's compatibility data.
import { createRequire } from "node:module";
import { MINIMUMS } from "./targets.mjs";

/** @typedef {import("@mdn/browser-compat-data").Identifier} Entry */
/** @typedef {{ feature: string, browsers: string[], line?: number }} Gap */

/** @type {import("@mdn/browser-compat-data").CompatData} */
export const data = createRequire(import.meta.url)("@mdn/browser-compat-data");

const OLDEST = Object.entries({
  ...MINIMUMS,
  safari_ios: MINIMUMS.safari,
  chrome_android: MINIMUMS.chrome,
  firefox_android: MINIMUMS.firefox,
});

const versions = new Intl.Collator("en", { numeric: true });

/**
 * The data also has `false` and "preview", which no version has reached, and ranges such as "≤79".
 * @param {string} version
 * @param {string | false | undefined} release
 * @returns {boolean}
 */
function hasReached(version, release) {
  if (!release || release === "preview") return false;
  return versions.compare(version, release.replace("≤", "")) >= 0;
}

/**
 * Partial support counts as support. Support behind a flag does not.
 * @param {Entry | undefined} entry
 * @param {(prefix: string) => boolean} hasPrefixed Whether the code also uses that prefix.
 * @returns {string[]} Such as "Safari 16.4". It is empty for a feature that the data does not know.
 */
export function lacking(entry, hasPrefixed = () => false) {
  const support = entry?.__compat?.support;
  if (!support) return [];
  /** @type {(oldest: [string, string]) => boolean} */
  const lacks = ([browser, version]) =>
    ![support[browser] ?? []]
      .flat()
      .filter((each) => !each.flags && !each.alternative_name)
      .filter((each) => !each.prefix || hasPrefixed(each.prefix))
      .filter((each) => !hasReached(version, each.version_removed))
      .some((each) => hasReached(version, each.version_added));
  return OLDEST.filter(lacks).map(
    ([browser, version]) => `${data.browsers[browser].name} ${version}`,
  );
}

/**
 * For a name that could mean any of several features.
 * @param {Entry[]} entries
 * @param {(prefix: string) => boolean} [hasPrefixed]
 * @returns {string[]} The browsers that lack them all.
 */
export function lackingAll(entries, hasPrefixed) {
  const [first = [], ...others] = entries.map((entry) => lacking(entry, hasPrefixed));
  return first.filter((browser) => others.every((browsers) => browsers.includes(browser)));
}

/**
 * @param {Entry} entry
 * @returns {[name: string, entry: Entry][]}
 */
export function children(entry) {
  return Object.entries(entry).filter(([name]) => name !== "__compat");
}
