// The reader of lists is large, and most visits never need it. So the court fetches it on demand.

/** Set once it has loaded. */
export let listReader: typeof import("./read.js") | undefined;

/** It never rejects: if the reader did not load, `listReader` is still unset. */
export async function loadListReader(): Promise<void> {
  listReader ??= await import("./read.js").catch(() => undefined);
}
