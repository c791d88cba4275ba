import { defineConfig } from "@playwright/test";
import { launchOptionsForTests } from "./tests/support/browser.mjs";

export default defineConfig({
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: { launchOptions: launchOptionsForTests(), viewport: { width: 1280, height: 800 } },
  projects: [
    // The first two need no browser.
    { name: "package", testDir: "tests/package" },
    { name: "logic", testDir: "tests/logic" },
    { name: "page", testDir: "tests/page" },
    { name: "released", testDir: "tests/released" },
    // These build from source, outside the checkout. They share a build folder, so they take turns.
    { name: "install", testDir: "tests/install", timeout: 900_000, workers: 1 },
    { name: "hosts", testDir: "tests/hosts", timeout: 300_000 },
  ],
});
