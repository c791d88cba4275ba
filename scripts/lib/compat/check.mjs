// Stops a build whose files use a feature that one of the oldest supported browsers lacks.
import { readFileSync } from "node:fs";
import { gapsInSheet, gapsInText } from "./css.mjs";
import { EXCEPTIONS } from "./exceptions.mjs";
import { gapsInScripts } from "./scripts.mjs";
import { styles } from "./targets.mjs";
import { gapsInWasm } from "./wasm.mjs";

/** @type {(file: string) => import("./support.mjs").Gap[]} */
function gapsInOther(file) {
  if (file.endsWith(".css")) return gapsInSheet(styles(file));
  if (file.endsWith(".html")) return gapsInText(readFileSync(file, "utf8"));
  if (file.endsWith(".wasm")) return gapsInWasm(readFileSync(file));
  return [];
}

/**
 * An exception for a CSS property covers its values too.
 * @param {(typeof EXCEPTIONS)[number]} exception
 * @param {{ feature: string, file: string }} use
 * @returns {boolean}
 */
function covers({ feature, file }, use) {
  const isFeature = use.feature === feature || use.feature.startsWith(`${feature}: `);
  return isFeature && (!file || file === use.file);
}

/**
 * @param {string[]} files
 * @param {typeof EXCEPTIONS} exceptions
 * @returns {string[]} One sentence for each use that is not allowed.
 */
export function faults(files, exceptions = EXCEPTIONS) {
  const gaps = [
    ...gapsInScripts(files.filter((file) => /\.[cm]?[jt]s$/.test(file))),
    ...files.flatMap((file) => gapsInOther(file).map((gap) => ({ ...gap, file }))),
  ];
  const sentences = gaps
    .filter((gap) => !exceptions.some((exception) => covers(exception, gap)))
    .map(({ file, line, feature, browsers }) => {
      const place = line ? `${file}:${line}` : file;
      return `${place}: "${feature}" is missing from ${browsers.join(", ")}.`;
    });
  return [...new Set(sentences)];
}

/** @param {string[]} files */
export function enforceMinimums(files) {
  const found = faults(files);
  if (found.length === 0) return;
  console.error(found.join("\n"));
  console.error("Do without it, or guard it and list it in scripts/lib/compat/exceptions.mjs.");
  process.exit(1);
}
