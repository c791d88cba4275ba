// Finds the browsers, in the same way for the set-up, for wasm-pack and for Playwright.
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join, resolve } from "node:path";

const BROWSERS = {
  chrome: {
    variable: "CHROMIUM",
    commands: ["chromium", "chromium-browser", "google-chrome"],
    applications: [
      "Google Chrome.app/Contents/MacOS/Google Chrome",
      "Chromium.app/Contents/MacOS/Chromium",
    ],
  },
  firefox: {
    variable: "FIREFOX",
    commands: ["firefox-esr", "firefox"],
    applications: ["Firefox.app/Contents/MacOS/firefox"],
  },
  // WebKitGTK's driver, which starts its own browser.
  webkit: { variable: "WEBKIT_DRIVER", commands: ["WebKitWebDriver"], applications: [] },
};

/** @typedef {keyof typeof BROWSERS} Browser */

/** @type {(folders: string[], names: string[]) => string | undefined} */
const firstIn = (folders, names) =>
  names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);

/** @type {(names: string[]) => string | undefined} */
export const onPath = (names) => firstIn((process.env.PATH ?? "").split(delimiter), names);

/**
 * @param {Browser} browser
 * @returns {string | undefined} The browser that its variable names, by a path or as a command.
 */
function named(browser) {
  const name = process.env[BROWSERS[browser].variable];
  if (!name) return undefined;
  return name.includes("/") ? resolve(name) : (onPath([name]) ?? name);
}

/**
 * @param {Browser} browser
 * @returns {string | undefined} The program inside a macOS application.
 */
function application(browser) {
  const folder = process.env.MEDIOCRE_APPLICATIONS || "/Applications";
  return firstIn([folder, join(homedir(), "Applications")], BROWSERS[browser].applications);
}

/**
 * @param {Browser} browser
 * @returns {string | undefined}
 */
export function findBrowser(browser) {
  return named(browser) ?? onPath(BROWSERS[browser].commands) ?? application(browser);
}

/**
 * The browser to name to ChromeDriver. Among those on PATH the driver makes its own choice, since a
 * system may have several browsers and a driver for only one.
 * @returns {string | undefined}
 */
export function chromeForDriver() {
  if (!named("chrome") && onPath(BROWSERS.chrome.commands)) return undefined;
  return findBrowser("chrome");
}
