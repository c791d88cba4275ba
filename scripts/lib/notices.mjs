// The notices that must go with each build. `scripts/notices` collects them into licences/.
import { readFileSync } from "node:fs";

/** The first line of a script that has the notices beside it. */
export const POINTER = "/*! Licences: NOTICES.txt */";

/** @type {(path: string) => string} */
const read = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n").trimEnd();

/** @type {(...texts: string[]) => string} */
const joined = (...texts) =>
  // A host may serve the file under any character set.
  texts.join("\n\n-----------\n\n").replaceAll("©", "(c)");

const OWN = ` - mediocre

You may use mediocre under the MIT License or the Apache License 2.0, as you choose.

${read("LICENSE-MIT")}

${read("LICENSE-APACHE")}`;

export const OF_PACKAGE = joined(
  OWN,
  read("licences/crates.txt"),
  read("licences/rust-std.txt"),
  read("licences/npm-package.txt"),
);

export const OF_PAGE = joined(OF_PACKAGE, read("licences/npm-page.txt"));
