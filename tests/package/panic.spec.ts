import { execFileSync } from "node:child_process";
import { expect, test } from "@playwright/test";

test("a panic's message reaches the console", () => {
  // No call of the package is known to panic. This export for the page does, if its rule is broken.
  const program = `import init from "mediocre";
import { spread } from "#wasm";
await init();
console.error = console.log;
try { spread([], 1); } catch (error) { console.log(error.name); }`;
  const output = execFileSync(process.execPath, ["--input-type=module", "--eval", program]);
  expect(String(output)).toMatch(
    /^mediocre panicked at .*scaling\.rs.*\nindex out of bounds.*\nRuntimeError\n$/,
  );
});
