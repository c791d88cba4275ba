// Drives the system's WebKitGTK over WebDriver, on a display of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { findBrowser } from "../../scripts/lib/browsers.mjs";
import type { Driver } from "./journey.js";
import { freePort } from "./port.js";

type Send = (method: string, path: string, body?: object) => Promise<unknown>;

/** A script's expression for the element whose selector is the script's first argument. */
const ELEMENT = `arguments[0].split(" >>> ").reduce(
  (within, part) => (within.shadowRoot ?? within).querySelector(part), document)`;

function sender(base: string): Send {
  return async (method, path, body) => {
    const response = await fetch(base + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
}

export class WebKit implements Driver {
  constructor(private readonly send: Send) {}

  async open(url: string): Promise<void> {
    await this.send("POST", "/url", { url });
    // WebDriver does not report a page's errors, and cannot run a script before the page's own.
    await this.on("body", () => {
      const problems: string[] = [];
      Object.assign(window, { problems });
      addEventListener("error", ({ message }) => problems.push(message));
      addEventListener("unhandledrejection", ({ reason }) => problems.push(String(reason)));
    });
  }

  /** The script errors since the page finished loading. */
  problems(): Promise<string[]> {
    return this.on("body", () => Reflect.get(window, "problems"));
  }

  on<Result>(selector: string, action: (element: HTMLElement) => Result): Promise<Result> {
    const script = `const element = ${ELEMENT};
      if (!element) throw new Error("nothing matches " + arguments[0]);
      return (${action})(element);`;
    return this.send("POST", "/execute/sync", { script, args: [selector] }) as Promise<Result>;
  }

  async click(selector: string): Promise<void> {
    let point = { x: Number.NaN, y: Number.NaN };
    await expect(async () => {
      const before = point;
      point = await this.on(selector, (element) => {
        element.scrollIntoView({ block: "center" });
        const { x, y, width, height } = element.getBoundingClientRect();
        return { x: Math.round(x + width / 2), y: Math.round(y + height / 2), page: scrollY };
      });
      expect(point).toEqual(before);
    }).toPass({ intervals: [300], timeout: 20_000 });
    const actions = [
      { type: "pointerMove", x: point.x, y: point.y },
      { type: "pointerDown", button: 0 },
      { type: "pointerUp", button: 0 },
    ];
    await this.send("POST", "/actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
  }

  async screenshot(): Promise<Buffer> {
    return Buffer.from((await this.send("GET", "/screenshot")) as string, "base64");
  }
}

/** Gives whether the process group still had a member. Signal 0 only asks that. */
function signalGroup(leader: number, signal: "SIGTERM" | 0): boolean {
  try {
    return process.kill(-leader, signal);
  } catch {
    return false;
  }
}

/** Starts WebKit on a system that prefers `lighting`. Call `close` even if `started` rejects. */
export async function launchWebKit(
  lighting: "light" | "dark",
): Promise<{ started: Promise<WebKit>; close(): Promise<void> }> {
  const driver = findBrowser("webkit");
  if (!driver) throw new Error("WebKitWebDriver is not installed: see docs/setup.md");
  const port = await freePort();
  const home = mkdtempSync(join(tmpdir(), "mediocre-"));
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    TMPDIR: home,
    GTK_THEME: `Adwaita:${lighting}`,
    // Otherwise GTK may start a message bus, which would outlive the test.
    DBUS_SESSION_BUS_ADDRESS: "disabled:",
  };
  const command = [driver, `--port=${port}`];
  // The display, the driver and the browser form one process group, so that they end together.
  const leader = spawn("xvfb-run", ["-a", "-s", "-screen 0 1400x1000x24", ...command], {
    env,
    detached: true,
    stdio: "ignore",
  });
  await once(leader, "spawn");
  const group = leader.pid as number;

  async function start(): Promise<WebKit> {
    const base = `http://127.0.0.1:${port}`;
    await expect(() => sender(base)("GET", "/status")).toPass({ timeout: 20_000 });
    const session = await sender(base)("POST", "/session", { capabilities: {} });
    const send = sender(`${base}/session/${(session as { sessionId: string }).sessionId}`);
    await send("POST", "/window/rect", { width: 1280, height: 900 });
    return new WebKit(send);
  }

  async function close(): Promise<void> {
    signalGroup(group, "SIGTERM");
    await expect.poll(() => signalGroup(group, 0), { message: "WebKit must end" }).toBe(false);
    rmSync(home, { recursive: true, force: true });
  }

  return { started: start(), close };
}
