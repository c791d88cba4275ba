// biome.json holds the page's layers. This checks that its rules catch each kind of wrong import.
import { spawnSync } from "node:child_process";
import { appendFileSync, cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "@playwright/test";

const LAYERS = ["engine", "words", "attributes", "share", "kit", "diagram", "lists", "widgets"];

const WRONG = {
  "js/load.ts": "../www/engine/platform.js",
  "www/engine/game.ts": "../words/format.js",
  "www/words/roster.ts": "../attributes/sides.js",
  "www/attributes/common.ts": "../share/linking.js",
  "www/share/files.ts": "../kit/printing.js",
  "www/kit/late.ts": "../diagram/spread.js",
  "www/diagram/chalk.ts": "../lists/load.js",
  "www/lists/box.ts": "../widgets/game/report.js",
  "www/widgets/game/board.ts": "../court/steps.js",
  "www/widgets/court/views/pen.ts": "../../game/report.js",
  "www/widgets/curves/cursor.ts": "../../address.js",
  "www/widgets/bounds/table.ts": "#wasm",
  "www/widgets/new/element.ts": "../game/report.js",
};

test("the linter refuses an import from above, from another widget, or in a circle", () => {
  const copy = mkdtempSync(join(tmpdir(), "mediocre-"));
  for (const path of ["js", "www", "biome.json", "package.json", ".gitignore"]) {
    cpSync(path, join(copy, path), { recursive: true });
  }
  for (const [file, target] of Object.entries(WRONG)) {
    mkdirSync(dirname(join(copy, file)), { recursive: true });
    appendFileSync(join(copy, file), `import "${target}";\n`);
  }
  // Even a circle of types counts.
  appendFileSync(
    join(copy, "www/widgets/court/steps.ts"),
    'export type { Replay } from "./replay.js";\n',
  );
  const { stdout } = spawnSync(
    resolve("node_modules/.bin/biome"),
    ["lint", "--reporter=github", "--max-diagnostics=none", "--vcs-enabled=false"],
    { cwd: copy, encoding: "utf8" },
  );
  rmSync(copy, { recursive: true });

  const blamed = (rule) =>
    [...stdout.matchAll(new RegExp(`${rule},file=[^,]*?((?:js|www)/[^,]+)`, "g"))].map(
      ([, file]) => file,
    );
  expect(blamed("noRestrictedImports").sort()).toEqual(Object.keys(WRONG).sort());
  expect(blamed("noImportCycles")).toContain("www/widgets/court/steps.ts");
});

test("every folder of the page has its place among the layers", () => {
  const folders = readdirSync("www", { withFileTypes: true }).filter((each) => each.isDirectory());
  expect(folders.map(({ name }) => name).sort()).toEqual([...LAYERS, "standalone"].sort());
});
