// What the scripts decide, on a pretended system.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { MICROMAMBA, test } from "../support/system.js";

const BROWSERS = { CHROMIUM: "/chrome", FIREFOX: "/firefox" };

const compiled = ({ calls }) => calls.match(/(?<=^cargo install .*--version \S+ )\S+/gm) ?? [];
const fromConda = ({ calls }) => calls.match(/(?<=^micromamba .* conda-forge )[\w-]+/gm) ?? [];
const fromApt = ({ calls }) => calls.match(/(?<=^apt-get install .*-recommends ).+$/gm)?.join(" ");

// These scripts and flags were released.
for (const [script, crates, last] of [
  ["serve --port 9", ["trunk"], "trunk serve --release --port 9;"],
  ["build --minify", ["trunk"], "trunk build --release --minify;"],
  ["setup --package", [], "cargo install"],
  ["setup --site", ["trunk"], "cargo install"],
  ["setup --full-trunk", ["trunk"], "cargo install"],
  ["setup", ["trunk", "wasm-pack"], "cargo install"],
  ["setup --tests", ["trunk", "wasm-pack"], "cargo install"],
  ["test", ["trunk", "wasm-pack"], "npx playwright test"],
]) {
  test(`scripts/${script} installs what it needs, once`, ({ system }) => {
    const first = system.run(`scripts/${script}`, BROWSERS);
    expect(first.status, first.output).toBe(0);
    expect(compiled(first)).toEqual(["wasm-bindgen-cli", ...crates]);
    expect(first.calls).not.toMatch(/^cargo install (?!.* --locked$)/m);
    expect(first.calls).toContain("npm ci");
    expect(first.calls.trim().split("\n").at(-1)).toContain(last);
    expect(system.run(`scripts/${script}`, BROWSERS).calls).not.toMatch(/^(cargo install|npm ci)/m);
  });
}

test("a tool comes from PATH, or else from conda-forge, or else from cargo", ({ system }) => {
  system.command("bin/micromamba", MICROMAMBA);
  system.command("bin/wasm-pack");
  // Only the exact version of wasm-bindgen will do.
  system.command("bin/wasm-bindgen", "echo wasm-bindgen 0.2.1");
  const outcome = system.run("scripts/setup");
  expect([fromConda(outcome), compiled(outcome)]).toEqual([["trunk"], ["wasm-bindgen-cli"]]);
  expect(system.run("scripts/build").calls).toMatch(/^trunk build .*\n$/);

  const broken = { BROKEN: "create *", MEDIOCRE_CACHE: join(system.home, "other") };
  expect(compiled(system.run("scripts/setup", broken))).toContain("trunk");
});

test("a tool that fails to compile is tried without its lock file, and then stops the script", ({
  system,
}) => {
  const failed = system.run("scripts/serve", { BROKEN: "* trunk*" });
  expect(failed.status).toBe(101);
  expect(failed.calls).not.toContain("trunk serve");
  const unlocked = system.run("scripts/serve", { BROKEN: "* --locked" });
  expect(compiled(unlocked)).toEqual(["trunk", "trunk"]);
  expect(unlocked.calls).toContain("trunk serve");
});

test("the workflow names the versions that the set-up installs", ({ system }) => {
  const { calls } = system.run("scripts/setup");
  const named = readFileSync(".github/workflows/ci.yml", "utf8").match(/(?<=tool: )\S+/g);
  expect(named).toHaveLength(2);
  for (const [tool, version] of named.map((each) => each.split("@"))) {
    expect(calls).toContain(`--version ${version} ${tool} `);
  }
});

test("the wasm target comes from rustup, and failing that from Debian alone", ({ system }) => {
  rmSync(join(system.home, "wasm-target"), { recursive: true });
  system.withApt("ubuntu");
  expect(system.run("scripts/setup --package")).toEqual({
    status: 1,
    output: expect.stringContaining("please install Rust 1.88 or later with rustup"),
    calls: "",
  });
  system.withApt("debian");
  // The pretended apt stops it there, since the rest would use the real system's compiler.
  expect(fromApt(system.run("scripts/setup --package", { BROKEN: "install *" }))).toContain(
    "rustc-web",
  );
  system.command("bin/rustup", '[ "$1 $2" = "target add" ] && mkdir "$HOME/wasm-target"');
  const added = system.run("scripts/setup --package");
  expect([added.status, fromApt(added)]).toEqual([0, undefined]);
});

test("Node.js must be 20.16, and for the tests one that Vite runs on", ({ system }) => {
  const setUp = (flag, NODE_VERSION) =>
    system.run(`scripts/setup ${flag}`, { ...BROWSERS, NODE_VERSION });
  expect(setUp("--package", "v20.15.1").output).toContain("please install Node.js 20.16");
  expect(setUp("--site", "v20.16.0").status).toBe(0);
  for (const version of ["v20.18.3", "v21.7.3", "v22.11.0"]) {
    const refusal = expect.stringContaining("Vite, which needs Node.js 20.19");
    expect(setUp("--tests", version)).toEqual({ status: 1, output: refusal, calls: "" });
  }
  for (const version of ["v20.19.0", "v24.0.0"]) expect(setUp("--tests", version).status).toBe(0);
});

test("an unknown flag is named", ({ system }) => {
  for (const script of ["setup", "test"]) {
    const { status, output, calls } = system.run(`scripts/${script} --ful`);
    expect([status > 0, output, calls]).toEqual([true, expect.stringContaining("--ful"), ""]);
  }
});

for (const folder of ["system/Applications", "Applications"]) {
  test(`browsers in ${folder} are accepted and used`, ({ system }) => {
    const chrome = `${folder}/Google Chrome.app/Contents/MacOS/Google Chrome`;
    expect(system.run("scripts/setup --tests")).toEqual({
      status: 1,
      output: expect.stringContaining("please install Chrome or Chromium, or set CHROMIUM"),
      calls: "",
    });
    system.command(chrome);
    expect(system.run("scripts/setup --tests").output).toContain("please install Firefox");
    system.command(`${folder}/Firefox.app/Contents/MacOS/firefox`);
    system.command("bin/wasm-pack", 'cat "$WASM_BINDGEN_TEST_WEBDRIVER_JSON"');
    const { output } = system.run("scripts/test");
    expect(output).toContain(`"binary":"${join(system.home, chrome)}","args":["--disable-gpu"`);
    expect(output).toContain("the tests in WebKit, and under other fonts, are skipped");
  });
}

test("apt installs the missing browsers on Debian, and never a snap on Ubuntu", ({ system }) => {
  system.command("bin/google-chrome");
  system.withApt("debian");
  const onDebian = fromApt(system.run("scripts/setup --tests"));
  expect(onDebian).toMatch(
    /^firefox-esr chromium-driver chromium-headless-shell xvfb .* webkit2gtk-driver$/,
  );
  system.withApt("ubuntu");
  expect(system.run("scripts/setup --tests").output).toContain("please install Firefox");
  const renamed = { ...BROWSERS, BROKEN: "* webkit2gtk-driver" };
  expect(fromApt(system.run("scripts/setup --tests", renamed))).toMatch(
    /^xvfb .* webkitgtk-webdriver$/,
  );
});

test("the tools get their variables as flags and values that they accept", ({ system }) => {
  system.command("bin/snap");
  const variables = { ...BROWSERS, CHROMEDRIVER: "/my/driver", NO_COLOR: "1" };
  const { calls } = system.run("scripts/test", variables);
  expect(calls).toContain("wasm-pack test --headless --chrome --chromedriver /my/driver;");
  expect(calls).toContain(
    `trunk build --release; NO_COLOR=true; TMPDIR=${system.home}/mediocre-tests`,
  );
  expect(system.run("source scripts/env; trunk build", { NO_COLOR: "" }).calls).toContain(
    "NO_COLOR=unset",
  );
});

test("only --full runs the long sweeps", ({ system }) => {
  expect(system.run("scripts/test", BROWSERS).calls).toMatch(
    /^cargo test --locked$.*--grep-invert @slow/ms,
  );
  const { calls } = system.run("scripts/test --full", BROWSERS);
  expect(calls).toContain("--include-ignored");
  expect(calls).not.toContain("@slow");
});

test("without a display WebKit's tests are skipped, unless CI is set", { tag: "@slow" }, ({
  system,
}) => {
  system.command("bin/WebKitWebDriver");
  const command = `cd "$CHECKOUT" && node node_modules/@playwright/test/cli.js test webkit.spec \
    --workers=1 --output="$HOME/results"`;
  const variables = { CHECKOUT: process.cwd() };
  expect(system.run(command, variables)).toMatchObject({
    status: 0,
    output: expect.stringContaining("4 skipped"),
  });
  expect(system.run(command, { ...variables, CI: "true" })).toMatchObject({
    status: 1,
    output: expect.stringContaining("4 failed"),
  });
});
