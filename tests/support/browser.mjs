// The system's Chromium, and a plain static server for the built site.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import sirv from "sirv";
import { findBrowser, onPath } from "../../scripts/lib/browsers.mjs";

const SUB_PATH = "/course/notes";

export function launchOptions() {
  const { args } = JSON.parse(readFileSync("webdriver.json", "utf8"))["goog:chromeOptions"];
  const executablePath = findBrowser("chrome");
  // Failing both, Playwright looks for Chrome where its installer puts it.
  return executablePath ? { executablePath, args } : { channel: "chrome", args };
}

/** Chromium's headless shell opens a page in a third of the time, so the tests prefer it. */
export function launchOptionsForTests() {
  const shell = !process.env.CHROMIUM && onPath(["chromium-headless-shell"]);
  return { ...launchOptions(), ...(shell && { executablePath: shell }) };
}

/**
 * Serves dist/ under a sub-path, so that an absolute address would miss. `extras` maps more
 * prefixes to folders. `setHeaders` may change each response.
 */
export async function serve(extras = {}, setHeaders = () => {}) {
  const routes = Object.entries({ [SUB_PATH]: "dist", ...extras });
  const server = createServer((request, response) => {
    const [prefix, folder] = routes.find(([each]) => request.url.startsWith(`${each}/`)) ?? [];
    if (!prefix) return response.writeHead(404).end();
    request.url = request.url.slice(prefix.length);
    sirv(folder, { dev: true, setHeaders })(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}${SUB_PATH}/`,
    close: () => server.close().closeAllConnections(),
  };
}

/** A page that can import the package, when pkg/ is served at /pkg. */
export const PACKAGE_PAGE =
  '<script type="importmap">{"imports":{"#wasm":"/pkg/wasm/mediocre.js"}}</script>';
