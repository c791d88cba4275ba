// Prints webdriver.json with the browser's path added, or nothing if the driver needs no path.
import { existsSync, readFileSync } from "node:fs";
import { chromeForDriver } from "./browsers.mjs";

const binary = chromeForDriver();
if (binary) {
  const file = process.env.WASM_BINDGEN_TEST_WEBDRIVER_JSON || "webdriver.json";
  const capabilities = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
  capabilities["goog:chromeOptions"] = { binary, ...capabilities["goog:chromeOptions"] };
  console.log(JSON.stringify(capabilities));
}
