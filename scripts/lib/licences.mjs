// Finds the packages that a build contains, and reads their licences. Nothing here uses the network.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/**
 * A package, and the notices that must go with it.
 * @typedef {{ name: string, texts: string[] }} Licensed
 */

const LICENCE_FILE = /^(licen[cs]e|unlicense|copying)/i;
const NOTICE_FILE = /^(notice|copyright)/i;
const MIT_OR_APACHE = /^(MIT( OR |\/)Apache-2\.0|Apache-2\.0( OR |\/)MIT)$/;
/** Texts that are not in a package's own folder. */
const KEPT = "scripts/licences";
/** Declared dependencies that serve only types, Lit on a server, and the commands of d3-dsv. */
const NEVER_BUNDLED = /^(@types\/.*|@lit-labs\/ssr-dom-shim|commander|iconv-lite|rw)$/;

/**
 * @param {string} folder
 * @param {RegExp} pattern
 * @returns {string[]} The files whose names match, unless they are blank.
 */
function filesIn(folder, pattern) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile() && read(path) !== "");
}

/** @type {(path: string) => string} */
const read = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n").trim();

/**
 * @param {{ name: string, version: string, license?: unknown }} manifest
 * @param {string} folder
 * @returns {Licensed}
 */
function licensed({ name, version, license }, folder) {
  const fallback = join(KEPT, name);
  const all = [...filesIn(folder, LICENCE_FILE), ...filesIn(fallback, LICENCE_FILE)];
  if (all.length === 0) {
    throw new Error(
      `${name} ${version} is bundled, but ${folder} has no licence text. ` +
        `Copy the text from the package's repository to ${fallback}/LICENSE.`,
    );
  }
  // Where the author offers a choice, one licence is enough, and MIT is the shorter.
  const mit = all.filter((path) => /mit/i.test(basename(path)));
  const chosen = MIT_OR_APACHE.test(String(license)) && mit.length > 0 ? mit : all;
  const files = [...chosen, ...filesIn(folder, NOTICE_FILE)];
  return { name: `${name} ${version}`, texts: files.map(read) };
}

/** @returns {Licensed} */
export function ownLicences() {
  const { name, version } = manifestIn(".");
  const choice = `You may use ${name} under the MIT License or the Apache License 2.0, as you choose.`;
  return {
    name: `${name} ${version}`,
    texts: [choice, read("LICENSE-MIT"), read("LICENSE-APACHE")],
  };
}

/** @type {(folder: string) => { name: string, version: string, dependencies?: object }} */
const manifestIn = (folder) => JSON.parse(read(join(folder, "package.json")));

/**
 * @param {string} name
 * @param {string} dependant The folder of the package that depends on it.
 * @returns {string} The folder in which Node would find the package.
 */
function installed(name, dependant) {
  for (let above = dependant; above !== dirname(above); above = dirname(above)) {
    const folder = join(above, "node_modules", name);
    if (existsSync(folder)) return folder;
  }
  throw new Error(`${dependant} depends on ${name}, which is not installed`);
}

/**
 * @param {Iterable<string>} sources The files that esbuild took code from.
 * @returns {Licensed[]}
 */
export function npmLicences(sources) {
  /** @type {Map<string, Set<string>>} */
  const copyrights = new Map();
  for (const source of [...sources].sort()) {
    const root = source.match(/^(.*\/)?node_modules\/(@[^/]+\/)?[^/]+/)?.[0];
    if (!root) continue;
    const folder = resolve(root);
    // A file's opening comment may give a year or an owner that the licence file does not.
    const opening = read(source).match(/^\/\*.*?\*\//s)?.[0] ?? "";
    const lines = opening.match(/Copyright .*?(?=\s*(\*\/|$))/gm) ?? [];
    copyrights.set(folder, new Set([...(copyrights.get(folder) ?? []), ...lines]));
  }
  // Plot and the d3 modules are published with their dependencies inside, where esbuild cannot see
  // them. The loop also visits the folders that it adds.
  for (const folder of copyrights.keys()) {
    for (const name of Object.keys(manifestIn(folder).dependencies ?? {})) {
      if (NEVER_BUNDLED.test(name)) continue;
      const dependency = installed(name, folder);
      if (!copyrights.has(dependency)) copyrights.set(dependency, new Set());
    }
  }
  return [...copyrights].map(([folder, lines]) => {
    const { name, texts } = licensed(manifestIn(folder), folder);
    const more = [...lines].filter((line) => !texts.some((text) => text.includes(line)));
    return { name, texts: more.length > 0 ? [more.sort().join("\n"), ...texts] : texts };
  });
}

/** @type {(...options: string[]) => string} */
const cargo = (...options) =>
  execFileSync("cargo", [...options, "--offline", "--all-features"], {
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
    stdio: "pipe",
  });

/** @returns {Licensed[]} The crates that are linked into the wasm, other than our own. */
export function crateLicences() {
  const target = "wasm32-unknown-unknown";
  // Only the tree leaves out what macros and tests need, and only the metadata gives the folders.
  const tree = cargo("tree", `--target=${target}`, "--edges=normal,no-proc-macro", "--prefix=none");
  const linked = new Set(tree.match(/^\S+ v\S+/gm));
  /** @type {{ packages: { id: string, name: string, version: string, manifest_path: string }[], resolve: { root: string } }} */
  const metadata = JSON.parse(
    cargo("metadata", "--format-version=1", `--filter-platform=${target}`),
  );
  return metadata.packages
    .filter(({ id }) => id !== metadata.resolve.root)
    .filter(({ name, version }) => linked.has(`${name} v${version}`))
    .map((crate) => licensed(crate, dirname(crate.manifest_path)));
}

/**
 * Cargo does not list the standard library, and toolchains install its notices in different forms.
 * So these are copies, from `share/doc/rust/` in rustup's toolchain, of the parts that wasm links.
 * @returns {Licensed[]}
 */
export function standardLibraryLicences() {
  return filesIn(join(KEPT, "rust"), /\.txt$/).map((path) => ({
    name: `${basename(path, ".txt")} (Rust standard library)`,
    texts: [read(path)],
  }));
}
