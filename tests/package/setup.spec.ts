// What the scripts decide, on a pretended system. Its commands only record how they were called.
import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { test as base } from "../support/host.js";

const CHROME = "Google Chrome.app/Contents/MacOS/Google Chrome";
const FIREFOX = "Firefox.app/Contents/MacOS/firefox";
/** The only real commands there, so that it has no browser and no apt-get. */
const REAL = "bash cat chmod cp dirname env grep id mkdir mktemp nice rm sed touch uname";

/** A tool that the pretended cargo installs. It prints its version, or else what it was given. */
const TOOL = `#!/usr/bin/env bash
[ "$1" = --version ] && echo "NAME VERSION" && exit
echo "NAME $*; NO_COLOR=\${NO_COLOR-unset}; skip=$TRUNK_SKIP_VERSION_CHECK"
[ -z "$WASM_BINDGEN_TEST_WEBDRIVER_JSON" ] || cat "$WASM_BINDGEN_TEST_WEBDRIVER_JSON"
exit "\${TOOL_STATUS:-0}"`;

const CARGO = `echo "cargo $* CFLAGS=$CFLAGS" >>"$HOME/calls"
[ "$1" = install ] || exit 0
for crate; do [ "$previous" = --version ] && version=$crate; previous=$crate; done
[ "$crate" != "$BROKEN_CRATE" ] || exit 101
tool="$MEDIOCRE_CACHE/tools/bin/\${crate%-cli}"
mkdir -p "\${tool%/*}"
sed "s/NAME/\${crate%-cli}/; s/ VERSION/ $version/" "$HOME/tool" >"$tool"
chmod +x "$tool"`;

interface Outcome {
  status: number | null;
  output: string;
  /** The calls of cargo, npm and apt-get during this run, one a line. */
  calls: string;
}

interface System {
  home: string;
  command(path: string, script?: string): void;
  run(script: string, variables?: Record<string, string>): Outcome;
}

const test = base.extend<{ system: System }>({
  system: async ({ host }, use) => {
    const home: string = host.folder;
    const command = (path: string, script = ""): void => {
      host.write(path, `#!/usr/bin/env bash\n${script}\n`);
      chmodSync(join(home, path), 0o755);
    };
    for (const name of ["scripts", "Cargo.lock", "package-lock.json", "webdriver.json"]) {
      cpSync(name, join(home, "a checkout", name), { recursive: true });
    }
    mkdirSync(join(home, "bin"));
    const paths = execFileSync("bash", ["-c", `type -P ${REAL}`], { encoding: "utf8" }).split("\n");
    for (const [at, name] of REAL.split(" ").entries()) {
      symlinkSync(paths[at], join(home, "bin", name));
    }
    host.write("tool", TOOL);
    host.write("rust/libstd-0.rlib", "");
    command("bin/cargo", CARGO);
    command("bin/cc");
    command("bin/rustc", 'echo "$HOME/rust"');
    command("bin/npm", 'echo "npm $*" >>"$HOME/calls"; mkdir -p node_modules');
    command("bin/node", '[ "$1" = --version ] && echo "$NODE_VERSION" || exec "$REAL_NODE" "$@"');

    const run = (script: string, variables: Record<string, string> = {}): Outcome => {
      host.write("calls", "");
      const env = {
        HOME: home,
        PATH: join(home, "bin"),
        MEDIOCRE_APPLICATIONS: join(home, "system/Applications"),
        NODE_VERSION: "v22.12.0",
        REAL_NODE: process.execPath,
        ...variables,
      };
      const cwd = join(home, "a checkout");
      const { status, stdout, stderr } = spawnSync("bash", ["-c", script], { cwd, env });
      return { status, output: `${stdout}${stderr}`, calls: readFileSync(`${home}/calls`, "utf8") };
    };
    await use({ home, command, run });
  },
});

function compiled({ calls }: Outcome): string[] {
  return [...calls.matchAll(/^cargo install .* (\S+) CFLAGS=/gm)].map((match) => match[1]).sort();
}

for (const [script, crates] of Object.entries({
  "scripts/serve --port 9": ["trunk", "wasm-bindgen-cli"],
  "scripts/build": ["trunk", "wasm-bindgen-cli"],
  "scripts/setup --package": ["wasm-bindgen-cli"],
  "scripts/setup": ["trunk", "wasm-bindgen-cli", "wasm-pack"],
})) {
  test(`${script} compiles ${crates.join(", ")}, once`, ({ system }) => {
    const first = system.run(script);
    expect(first.status, first.output).toBe(0);
    expect(compiled(first)).toEqual(crates);
    expect(first.calls).toContain("npm ci");
    expect(system.run(script).calls).toMatch(/^cargo fetch .*\n$/);
  });
}

test("a tool that fails to compile fails the set-up, and is tried again", ({ system }) => {
  for (const crate of ["wasm-bindgen-cli", "trunk"]) {
    const variables = { BROKEN_CRATE: crate, MEDIOCRE_CACHE: join(system.home, crate) };
    const failed = system.run("scripts/serve", variables);
    expect(failed.status).toBe(101);
    expect(failed.output).not.toContain("trunk serve");
    expect(compiled(system.run("scripts/serve", { ...variables, BROKEN_CRATE: "" }))).toEqual([
      crate,
    ]);
  }
});

test("Trunk is compiled without the code that GCC 16 rejects, and with TLS on demand", ({
  system,
}) => {
  const { calls } = system.run("scripts/serve", { CFLAGS: "-pipe" });
  expect(calls).toMatch(/--no-default-features .*trunk CFLAGS=-pipe .*_AVX512VNNI .*_VPCLMULQDQ/);
  const secure = "scripts/serve --tls-key-path key --tls-cert-path certificate";
  expect(system.run(secure).calls).toContain("--features rustls trunk");
  expect(compiled(system.run(secure))).toEqual([]);
  expect(compiled(system.run("scripts/serve"))).toEqual([]);
});

test("only the tests need a Node that Vite runs on", ({ system }) => {
  const browsers = { CHROMIUM: "/chrome", FIREFOX: "/firefox" };
  const setUp = (flag: string, version: string): Outcome =>
    system.run(`scripts/setup ${flag}`, { ...browsers, NODE_VERSION: version });
  expect(setUp("--package", "v18.20.0").output).toContain("please install Node.js 20.16");
  for (const flag of ["--package", "--site"]) expect(setUp(flag, "v20.16.0").status).toBe(0);
  for (const version of ["v20.18.3", "v21.7.3", "v22.11.0"]) {
    const refusal = expect.stringContaining("Vite, which needs Node.js 20.19");
    expect(setUp("--tests", version)).toEqual({ status: 1, output: refusal, calls: "" });
  }
  // The older Node did not install all of Vite.
  expect(setUp("--tests", "v20.19.0").calls).toContain("npm ci");
  for (const version of ["v20.19.0", "v22.12.0", "v24.0.0"]) {
    expect(setUp("--tests", version).status).toBe(0);
  }
});

for (const folder of ["system/Applications", "Applications"]) {
  test(`browsers in ${folder} are accepted and used`, ({ system }) => {
    expect(system.run("scripts/setup --tests")).toEqual({
      status: 1,
      output: expect.stringContaining("please install Chrome or Chromium, or set CHROMIUM"),
      calls: "",
    });
    system.command(`${folder}/${CHROME}`);
    expect(system.run("scripts/setup --tests").output).toContain("please install Firefox");
    system.command(`${folder}/${FIREFOX}`);
    expect(system.run("scripts/setup --tests").status).toBe(0);

    const { output } = system.run("source scripts/env; wasm-pack test --headless --chrome");
    expect(output).toContain(`"binary":"${join(system.home, folder, CHROME)}"`);
    const program = `import { launchOptions } from "${process.cwd()}/tests/support/browser.mjs";
      console.log(launchOptions().executablePath);`;
    const launched = system.run('node --input-type=module --eval "$PROGRAM"', { PROGRAM: program });
    expect(launched.output.trim()).toBe(join(system.home, folder, CHROME));
  });
}

test("apt-get installs only the browsers that are missing", ({ system }) => {
  system.command("bin/apt-get", 'echo "apt-get $*" >>"$HOME/calls"');
  system.command("bin/sudo", 'exec "$@"');
  system.command("bin/google-chrome");
  const installed = (): string[] | null =>
    system.run("scripts/setup --tests").calls.match(/(?<=^apt-get install .*-recommends ).+$/gm);
  const all = ["firefox-esr", "chromium-driver", "webkit2gtk-driver xvfb xauth"];
  expect(installed()).toEqual(all);
  system.command("bin/WebKitWebDriver");
  expect(installed()).toEqual(all);
  system.command("bin/xvfb-run");
  system.command("bin/xauth");
  expect(installed()).toEqual(["firefox-esr", "chromium-driver"]);
});

test("without apt-get, the set-up goes on without WebKit and says so", ({ system }) => {
  const browsers = { CHROMIUM: "/chrome", FIREFOX: "/firefox" };
  const { status, output } = system.run("scripts/setup --tests", browsers);
  expect(output).toContain("the tests in WebKit need WebKitWebDriver");
  expect(status).toBe(0);
});

test("without WebKit its tests are skipped, unless CI is set, when they fail", ({ system }) => {
  const command = `cd "$CHECKOUT" && node node_modules/@playwright/test/cli.js test webkit.spec \
    --workers=1 --output="$HOME/results"`;
  const variables = { CHECKOUT: process.cwd() };
  expect(system.run(command, variables)).toMatchObject({
    status: 0,
    output: expect.stringContaining("3 skipped"),
  });
  expect(system.run(command, { ...variables, CI: "true" })).toMatchObject({
    status: 1,
    output: expect.stringContaining("3 failed"),
  });
});

test("wasm-pack gets the driver and the browser that the variables name", ({ system }) => {
  system.command("bin/chromium");
  system.run("scripts/setup");
  const variables = { CHROMEDRIVER: "/my/driver", CHROMIUM: "/my/own chrome" };
  const wasmPack = (options: string, given: Record<string, string> = variables): Outcome =>
    system.run(`source scripts/env; wasm-pack ${options}`, given);

  const [call, capabilities] = wasmPack("test --chrome --test seeds").output.split("\n");
  expect(call).toContain("wasm-pack test --chrome --chromedriver /my/driver --test seeds;");
  expect(JSON.parse(capabilities)["goog:chromeOptions"]).toEqual({
    binary: "/my/own chrome",
    args: expect.arrayContaining(["--disable-background-networking"]),
  });
  expect(wasmPack("test --chrome --chromedriver /other").output).not.toContain("/my/driver");
  expect(wasmPack("test --node").output).not.toContain("/my/");
  expect(wasmPack("test --chrome", {}).output).not.toMatch(/binary|chromedriver/);
  expect(wasmPack("test --chrome", { ...variables, TOOL_STATUS: "3" }).status).toBe(3);
});

test("Trunk gets a NO_COLOR that it accepts, and skips its update check", ({ system }) => {
  expect(system.run("source scripts/env; trunk build").output).toContain("run scripts/setup");
  system.run("scripts/setup --site");
  // The wrappers of two checkouts must not call each other for ever.
  const script = "cp -R . ../other; source ../other/scripts/env; source scripts/env; trunk build";
  for (const [given, passed] of Object.entries({ 1: "true", true: "true", "": "unset" })) {
    const { output } = system.run(script, { NO_COLOR: given });
    expect(output).toBe(`trunk build; NO_COLOR=${passed}; skip=true\n`);
  }
});

test("the real Trunk runs under NO_COLOR=1", () => {
  const script = "source scripts/env; NO_COLOR=1 trunk config show";
  expect(execFileSync("bash", ["-c", script], { encoding: "utf8" })).toContain("index.html");
});

test("Trunk is compiled without its minifiers, until they are asked for", ({ system }) => {
  expect(system.run("scripts/build").calls).toContain("patch.crates-io.minify-html.path");
  const { calls } = system.run("scripts/build --minify");
  expect(calls).toContain("--features rustls trunk");
  expect(calls).not.toContain("minify-html");
});
