// The layers of the TypeScript code, from the lowest up. `npx depcruise js www` checks them.
// A file may import from its own folder and from the rows before it. src/lib.rs has the Rust half.
const LAYERS = [
  // The package, and the wasm as the page sees it. Only these two may import the wasm itself.
  ["js"],
  ["www/engine"],
  // What the page says about schemes, selectors and orders.
  ["www/words"],
  // The reader of attributes, and their rules.
  ["www/attributes"],
  // Links, snippets and exported files.
  ["www/share"],
  // The base element, its controllers, and the common controls.
  ["www/kit"],
  // The Hasse diagram and the ladder; the box for a list of players.
  ["www/diagram", "www/lists"],
  // A run as steps, with its pictures and its narration.
  ["www/runs"],
  // One custom element a folder, so no widget imports another.
  ["www/widgets/[^/]+"],
];

const folders = (rows) => rows.flat().map((folder) => `^${folder}/`);

export default {
  allowedSeverity: "error",
  allowed: [
    ...LAYERS.flatMap((row, at) =>
      row.map((folder) => ({
        from: { path: `^(${folder})/` },
        to: { path: ["^$1/", ...folders(LAYERS.slice(0, at))] },
      })),
    ),
    // The entry points stand above all the layers.
    { from: { path: "^www/(standalone/)?[^/]+$" }, to: { path: "^www/" } },
    // The wasm's script and its types are built into pkg/, where `./core.js` finds them too.
    { from: { path: folders(LAYERS.slice(0, 2)) }, to: { path: "^pkg/|^\\./core\\.js$" } },
    // A widget may import the results of a long search, which keeps them out of the first screen.
    { from: { path: "^www/widgets/" }, to: { path: "^src/exact/.*\\.json$" } },
    { from: {}, to: { path: "node_modules/" } },
  ],
  options: {
    // dependency-cruiser cannot use the parser of TypeScript 7.
    parser: "swc",
    doNotFollow: "node_modules/|^pkg/",
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "default"] },
  },
};
