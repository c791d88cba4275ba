// Compares results with those that a release gave, which are in tests/data/released. The first release
// is commit 74c7d80. What a later one added is in records whose names end with its commit.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { expect } from "@playwright/test";

const ARROW = " => ";
const CHOICES = /(?<=one of ).*?(?=; got|, not )/g;

/** A message may list more choices than it once did. This leaves the new ones out. */
function withoutNewChoices(line: string, recorded = ""): string {
  const released = recorded.match(CHOICES)?.flatMap((list) => list.split(", ")) ?? [];
  return line.replace(CHOICES, (list) =>
    list
      .split(", ")
      .filter((choice) => released.includes(choice))
      .join(", "),
  );
}

/**
 * Each row is a line of the file. `RECORD_RELEASE=1` writes the file if it is missing, which is
 * right only when pkg/ and dist/ were built from the release.
 */
export function expectAsReleased(name: string, rows: [given: string, result: string][]): void {
  const path = `tests/data/released/${name}.txt`;
  const lines = rows.map((row) => row.join(ARROW).replaceAll("\n", "\\n"));
  if (process.env.RECORD_RELEASE && !existsSync(path)) writeFileSync(path, `${lines.join("\n")}\n`);
  const recorded = readFileSync(path, "utf8").trimEnd().split(/\r?\n/);
  expect(lines.map((line, at) => withoutNewChoices(line, recorded[at]))).toEqual(recorded);
}
