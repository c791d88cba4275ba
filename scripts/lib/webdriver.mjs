// Prints the path of the settings for wasm-pack's browser. wasm-pack takes the browser's own path
// only from such a file, so where ChromeDriver needs one, this writes a copy that has it.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { chromeForDriver } from "./browsers.mjs";

let file = process.env.WASM_BINDGEN_TEST_WEBDRIVER_JSON || "webdriver.json";
const binary = chromeForDriver();
if (binary) {
  const capabilities = JSON.parse(readFileSync(file, "utf8"));
  capabilities["goog:chromeOptions"] = { binary, ...capabilities["goog:chromeOptions"] };
  file = "target/webdriver.json";
  mkdirSync("target", { recursive: true });
  writeFileSync(file, JSON.stringify(capabilities));
}
console.log(resolve(file));
