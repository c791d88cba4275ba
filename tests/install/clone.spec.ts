// The standard commands in a fresh clone, with no script of ours before them.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { expectCourtToWork, test } from "../support/host.js";
import { freePort } from "../support/port.js";
import { env, repository, shell } from "./repository.js";

test("a fresh clone serves with Trunk and packs with npm", { tag: "@slow" }, async ({
  page,
  host,
}) => {
  const [cwd, port] = [repository(host), await freePort()];
  const address = `http://127.0.0.1:${port}/`;
  const trunk = spawn("trunk", ["serve", `--port=${port}`], { cwd, env });
  const ended = once(trunk, "exit");
  let output = "";
  for (const stream of [trunk.stdout, trunk.stderr]) {
    stream.on("data", (text) => {
      output += text;
    });
  }
  try {
    // It listens once its first build has ended, whether that worked or not.
    const hasBuilt = () => output.includes(address) || trunk.exitCode !== null;
    await expect.poll(hasBuilt, { timeout: 800_000 }).toBe(true);
    expect(output).toContain("success");
    await page.goto(address);
    await expectCourtToWork(page);
    await page.locator("#curves").scrollIntoViewIfNeeded();
    await expect(page.locator("#curves [data-mark=line] path").first()).toBeVisible();
    for (const file of ["mediocre.js", "mediocre.html", "embed.html", "NOTICES.txt"]) {
      await expect(await page.request.get(address + file)).toBeOK();
    }

    appendFileSync(join(cwd, "www/main.ts"), 'document.title = "Edited";');
    await expect(page).toHaveTitle("Edited", { timeout: 120_000 });
  } finally {
    trunk.kill();
    await ended;
  }

  // Only the compiled wasm is kept, which saves a minute.
  for (const built of ["node_modules", "pkg"]) rmSync(join(cwd, built), { recursive: true });
  shell(cwd, "npm", "pack");
  const packed = shell(cwd, "tar", "-tf", "mediocre-0.1.0.tgz");
  for (const file of ["index.js", "index.d.ts", "wasm/mediocre_bg.wasm", "NOTICES.txt"]) {
    expect(packed).toContain(`package/pkg/${file}\n`);
  }
});
