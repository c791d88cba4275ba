// .dependency-cruiser.js holds the layers. This checks that it catches each kind of wrong import.
import { spawnSync } from "node:child_process";
import { appendFileSync, cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "@playwright/test";

const WRONG = {
  "js/load.ts": "../www/engine/platform.js",
  "www/words/roster.ts": "../attributes/sides.js",
  "www/kit/widget.ts": "../diagram/spread.js",
  "www/lists/box.ts": "../diagram/spread.js",
  "www/widgets/court/controls/setup.ts": "../../game/board.js",
  "www/widgets/curves/cursor.ts": "../../address.js",
  "www/widgets/bounds/table.ts": "#wasm",
  "www/unplaced/new.ts": "../words/format.js",
};

test("an import from above or from another widget is refused, even of types alone", () => {
  const copy = mkdtempSync(join(tmpdir(), "mediocre-"));
  for (const path of ["js", "www", "pkg", "src/exact", "package.json", ".dependency-cruiser.js"]) {
    cpSync(path, join(copy, path), { recursive: true });
  }
  symlinkSync(resolve("node_modules"), join(copy, "node_modules"));
  for (const [file, target] of Object.entries(WRONG)) {
    mkdirSync(dirname(join(copy, file)), { recursive: true });
    appendFileSync(join(copy, file), `import type { Wrong } from "${target}";\n`);
  }
  const { stdout, status } = spawnSync("node_modules/.bin/depcruise", ["js", "www"], {
    cwd: copy,
    encoding: "utf8",
  });
  rmSync(copy, { recursive: true });
  const blamed = [...stdout.matchAll(/not-in-allowed: .*?((?:js|www)\/[\w/.-]+)/g)].map(
    ([, file]) => file,
  );
  expect(blamed.sort()).toEqual(Object.keys(WRONG).sort());
  expect(status).not.toBe(0);
});
