// A pretended system for the scripts to set up. Its commands only record how they were called.
import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test as base } from "./host.js";

/** The only real commands there, so that it has no browser, no apt-get and no micromamba. */
const REAL =
  "basename bash cat chmod cmp cp dirname env grep id ln mkdir mktemp rm sed uname".split(" ");

const RECORD = 'echo "$(basename "$0") $*" >>"$HOME/calls"';

/** A pretended installer ends with this. It makes a tool that prints its version, or is recorded. */
const MAKE_TOOL = `mkdir -p "$prefix/bin"; tool="$prefix/bin/$(basename "$prefix")"
printf '%s\\n' '#!/usr/bin/env bash' "version=$version" >"$tool"
cat "$HOME/tool" >>"$tool"; chmod +x "$tool"`;
const TOOL = `[ "$1" = --version ] && echo "$(basename "$0") $version" && exit
echo "$(basename "$0") $*; NO_COLOR=\${NO_COLOR-unset}; TMPDIR=$TMPDIR" >>"$HOME/calls"`;

/** It fails if its arguments match the pattern in `BROKEN`. */
const CARGO = `${RECORD}
[ "$1" = install ] || exit 0
[[ -n $BROKEN && "$*" == $BROKEN ]] && exit 101
prefix=$5 version=$7
${MAKE_TOOL}`;

export const MICROMAMBA = `${RECORD}
[[ -n $BROKEN && "$*" == $BROKEN ]] && exit 1
prefix=$5 version=\${9#*=}
${MAKE_TOOL}`;

export const test = base.extend({
  system: async ({ host }, use) => {
    const home = host.folder;
    const command = (path, script = RECORD) => {
      host.write(path, `#!/usr/bin/env bash\n${script}\n`);
      chmodSync(join(home, path), 0o755);
    };
    for (const name of ["scripts", "Cargo.lock", "package-lock.json", "webdriver.json"]) {
      cpSync(name, join(home, "a checkout", name), { recursive: true });
    }
    mkdirSync(join(home, "bin"));
    const paths = String(execFileSync("bash", ["-c", `type -P ${REAL.join(" ")}`])).split("\n");
    for (const [at, name] of REAL.entries()) symlinkSync(paths[at], join(home, "bin", name));
    host.write("tool", TOOL);
    host.write("wasm-target/libstd.rlib", "");
    command("bin/cargo", CARGO);
    command("bin/cc");
    command("bin/npx");
    command("bin/rustc", 'echo "$HOME/wasm-target"');
    command("bin/npm", `${RECORD}; mkdir -p node_modules`);
    command("bin/node", '[ "$1" = --version ] && echo "$NODE_VERSION" || exec "$REAL_NODE" "$@"');

    /** `calls` has the pretended commands that this run called, one a line. */
    const run = (script, variables = {}) => {
      host.write("calls", "");
      const env = {
        HOME: home,
        PATH: join(home, "bin"),
        MEDIOCRE_APPLICATIONS: join(home, "system/Applications"),
        MEDIOCRE_OS_RELEASE: join(home, "os-release"),
        NODE_VERSION: "v22.12.0",
        REAL_NODE: process.execPath,
        ...variables,
      };
      const cwd = join(home, "a checkout");
      const { status, stdout, stderr } = spawnSync("bash", ["-c", script], { cwd, env });
      return { status, output: `${stdout}${stderr}`, calls: readFileSync(`${home}/calls`, "utf8") };
    };
    /** Makes it a system with apt, which calls itself `id`. */
    const withApt = (id) => {
      host.write("os-release", `ID=${id}\nID_LIKE=debian\n`);
      command("bin/apt-get", `${RECORD}; [[ -z $BROKEN || "$*" != $BROKEN ]]`);
      command("bin/sudo", 'exec "$@"');
    };
    await use({ home, command, run, withApt });
  },
});
