// Writes the notices that go with a build, from what esbuild and cargo put into it.
import { crateLicences, npmLicences, ownLicences, standardLibraryLicences } from "./licences.mjs";

export const FILE = "NOTICES.txt";
/** The first line of a script that has the notices beside it. */
export const POINTER = `/*! Licences: ${FILE} */`;

/** The first and last words of the terms that many packages repeat. */
const COMMON_TERMS = [
  [
    "Permission is hereby granted, free of charge, to any person obtaining a copy of this software",
    "DEALINGS IN THE SOFTWARE.",
  ],
  ["Permission to use, copy, modify, and/or distribute", "PERFORMANCE OF THIS SOFTWARE."],
  ["Redistribution and use in source and binary forms", "POSSIBILITY OF SUCH DAMAGE."],
  ["Apache License Version 2.0, January 2004", "END OF TERMS AND CONDITIONS"],
];

/** @type {(words: string) => string} */
const anySpacing = (words) => words.replaceAll(".", "\\.").replaceAll(" ", "\\s+");
const TERMS = new RegExp(
  COMMON_TERMS.map((ends) => ends.map(anySpacing).join(".*?")).join("|"),
  "gs",
);

/** @type {(title: string, text: string) => string} */
const section = (title, text) => `${"=".repeat(80)}\n${title}\n\n${text}\n`;

/**
 * Terms are shared only if they agree word for word, so that no package loses any of its text.
 * @param {import("./licences.mjs").Licensed[]} packages
 * @returns {string}
 */
export function format(packages) {
  /** @type {Map<string, { title: string, text: string }>} */
  const shared = new Map();
  /** @type {(text: string) => string} */
  const refer = (text) => {
    const words = text.replace(/\s+/g, " ");
    const terms = shared.get(words) ?? { title: `Terms ${shared.size + 1}`, text };
    shared.set(words, terms);
    return `[${terms.title}]`;
  };

  /** @type {Map<string, string[]>} */
  const namesByNotice = new Map();
  for (const { name, texts } of packages) {
    const notice = texts.map((text) => text.replace(TERMS, refer)).join("\n\n");
    namesByNotice.set(notice, [...(namesByNotice.get(notice) ?? []), name]);
  }

  const notices = [
    "Licences and notices\n",
    "This software contains the packages below. Where a notice says [Terms N], the text",
    "with that title, at the end, is part of the notice.\n",
    ...[...namesByNotice].map(([notice, names]) => section(names.join("\n"), notice)),
    ...[...shared.values()].map(({ title, text }) => section(title, text)),
  ].join("\n");
  // A host may serve the file under any character set.
  return notices.replaceAll("©", "(c)");
}

/**
 * Give `plugin` to each esbuild call of a build. Then `text` gives the notices for those bundles
 * and for the wasm, and `sources` holds the files that went into them.
 * @returns {{ plugin: import("esbuild").Plugin, text: () => string, sources: Set<string> }}
 */
export function collect() {
  /** @type {Set<string>} */
  const sources = new Set();
  const inWasm = [...crateLicences(), ...standardLibraryLicences()];
  return {
    plugin: {
      name: "collect notices",
      setup(build) {
        build.initialOptions.metafile = true;
        build.onEnd(({ metafile }) => {
          for (const { inputs } of Object.values(metafile?.outputs ?? {})) {
            for (const [path, { bytesInOutput }] of Object.entries(inputs)) {
              if (bytesInOutput > 0) sources.add(path);
            }
          }
        });
      },
    },
    sources,
    text: () => format([ownLicences(), ...npmLicences(sources), ...inWasm]),
  };
}

/**
 * Minifiers keep a comment that starts with an exclamation mark.
 * @param {string} notices
 * @returns {string}
 */
export function asComment(notices) {
  return `/*!\n${notices.replaceAll("*/", "* /")}*/\n`;
}

/**
 * Replaces the footer's link by the notices themselves, for a page that has no file beside it.
 * @param {string} page
 * @param {string} notices
 * @returns {string}
 */
export function inPage(page, notices) {
  const link = new RegExp(`<p><a href="${FILE}">(.*?)</a></p>`);
  if (!link.test(page)) throw new Error(`the page has no paragraph that links ${FILE}`);
  const text = notices.replace(/[&<]/g, (letter) => `&#${letter.charCodeAt(0)};`);
  const block = `<pre style="white-space: pre-wrap; overflow-wrap: anywhere">${text}</pre>`;
  return page.replace(link, (_, label) => `<details><summary>${label}</summary>${block}</details>`);
}
