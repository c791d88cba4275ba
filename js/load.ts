import instantiate, { catalogue as readCatalogue } from "#wasm";
import type { Catalogue } from "./core.js";

type Source = string | URL | Uint8Array;

interface NodeProcess {
  getBuiltinModule?(name: "node:fs"): { readFileSync(path: URL): Uint8Array };
}

let loading: Promise<void> | undefined;
let loaded: Catalogue | undefined;

/** Node cannot fetch a file. Asking it for `fs` this way leaves no import for a bundler to trip on. */
function bundledSource(): Source {
  const url = new URL("./wasm/mediocre_bg.wasm", import.meta.url);
  if (url.protocol !== "file:") return url;
  const node = (globalThis as { process?: NodeProcess }).process;
  return node?.getBuiltinModule?.("node:fs").readFileSync(url) ?? url;
}

async function load(source: Source | undefined): Promise<void> {
  await instantiate({ module_or_path: source ?? bundledSource() });
  loaded = readCatalogue();
}

/**
 * Loads the WebAssembly module, once. Await it before any other call.
 * @param source The module's address or bytes, if it is not where the package put it.
 */
export function init(source?: Source): Promise<void> {
  loading ??= load(source).catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

export function checkLoaded(): void {
  if (!loaded) throw new Error("mediocre is not loaded yet: call `await init()` first");
}

/** The engine's names and limits. */
export function catalogue(): Catalogue {
  checkLoaded();
  return loaded as Catalogue;
}
