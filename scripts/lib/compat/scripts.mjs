// Finds the built-ins and DOM APIs that a supported browser lacks. TypeScript says what each name
// refers to, so that an iterator's `map` is told from an array's, and from a method of our own.
import { resolve } from "node:path";
import { isTypeNode, SyntaxKind } from "typescript/ast";
import { API } from "typescript/sync";
import { gapsInSheet, gapsInText } from "./css.mjs";
import { children, data, lacking, lackingAll } from "./support.mjs";

/** @typedef {import("./support.mjs").Entry} Entry */
/** @typedef {import("./support.mjs").Gap} Gap */
/** @typedef {import("typescript/ast").Node} Node */
/** @typedef {import("typescript/sync").Checker} Checker */

const OPTIONS = "--allowJs --strict --lib esnext,dom --module preserve --noEmit".split(" ");

const { builtins } = data.javascript;
const GLOBALS = new Map([...children(data.api), ...children(builtins)]);
GLOBALS.set("WebAssembly", data.webassembly.api);
const OWNERS = [...GLOBALS, ...children(builtins.Intl), ...children(data.webassembly.api)];

/** @type {Map<string, Map<string, Entry>>} For each name of a member, the interfaces that have it. */
const MEMBERS = new Map();
for (const [owner, members] of OWNERS) {
  for (const [key, entry] of children(members)) {
    const name = key.replace(/_static$/, "");
    if (!MEMBERS.has(name)) MEMBERS.set(name, new Map());
    if (!MEMBERS.get(name).has(owner)) MEMBERS.get(name).set(owner, entry);
    if (owner === "Window" && !GLOBALS.has(name)) GLOBALS.set(name, entry);
  }
}

/** Asking TypeScript takes time, so it is asked only about these names. */
const DOUBTFUL = new Set(
  [
    ...GLOBALS,
    ...[...MEMBERS].flatMap(([name, owners]) => [...owners.values()].map((entry) => [name, entry])),
  ]
    .filter(([, entry]) => lacking(entry).length > 0)
    .map(([name]) => name),
);

/**
 * The names under which the data may list the members of a type, the most specific first.
 * @param {import("typescript/sync").Type} type
 * @returns {string[]}
 */
function ownersOf(type) {
  const name = (type.getSymbol()?.name ?? "").replace(/^Readonly|(Constructor|Object)$/g, "");
  const parts =
    type.getTypes() ?? (type.isTypeReference() ? type.getTarget() : type).getBaseTypes() ?? [];
  return [
    name,
    ...(/\d+(Clamped)?Array$/.test(name) ? ["TypedArray"] : []),
    ...parts.flatMap(ownersOf),
  ];
}

/** @type {(symbol: import("typescript/sync").Symbol) => boolean} */
const isBuiltIn = (symbol) =>
  symbol.declarations.some(({ path }) => /\/lib\.[\w.]+\.d\.ts$/.test(path));

/**
 * @param {Checker} checker
 * @param {Node} node An identifier that stands alone.
 * @returns {Gap[]}
 */
function gapsInGlobal(checker, node) {
  const browsers = lacking(GLOBALS.get(node.text));
  if (browsers.length === 0) return [];
  const symbol = checker.getSymbolAtLocation(node);
  return !symbol || isBuiltIn(symbol) ? [{ feature: node.text, browsers }] : [];
}

/**
 * @param {Checker} checker
 * @param {Node} object An expression, or a pattern that takes an object apart.
 * @param {string} name
 * @param {boolean} isCalled
 * @returns {Gap[]}
 */
function gapsInMember(checker, object, name, isCalled) {
  const type = checker.getApparentType(
    checker.getNonNullableType(checker.getTypeAtLocation(object)),
  );
  const symbol = checker.getPropertyOfType(type, name);
  if (symbol && !isBuiltIn(symbol)) return [];
  const entries = MEMBERS.get(name) ?? new Map();
  const owners = [object.text ?? object.name?.text, ...ownersOf(type)];
  const owner = owners.find((each) => entries.has(each));
  if (owner) return [{ feature: `${owner}.${name}`, browsers: lacking(entries.get(owner)) }];
  if (owners.includes("Window") || owners.includes("globalThis"))
    return [{ feature: name, browsers: lacking(GLOBALS.get(name)) }];
  if (symbol || !isCalled) return [];
  // The libraries have few types. There, a call is judged by every method of that name.
  const isReachable = [...entries.keys()].some((each) => lacking(GLOBALS.get(each)).length === 0);
  return isReachable
    ? [{ feature: `.${name}()`, browsers: lackingAll([...entries.values()]) }]
    : [];
}

/**
 * @param {Checker} checker
 * @param {Node} node
 * @param {boolean} isOurs
 * @returns {Gap[]}
 */
function gapsAt(checker, node, isOurs) {
  const { parent, text } = node;
  if (node.kind !== SyntaxKind.Identifier) return isOurs && text ? gapsInText(text) : [];
  const isMember = parent.kind === SyntaxKind.PropertyAccessExpression && parent.name === node;
  if (isMember && parent.expression.name?.text === "style")
    return gapsInSheet(`a{${text.replace(/[A-Z]/g, "-$&").toLowerCase()}:0}`);
  if (!DOUBTFUL.has(text)) return [];
  if (isMember) {
    // Types would seldom settle a library's use of an old name, and working them out is slow.
    const isOldName = () => lackingAll([...(MEMBERS.get(text)?.values() ?? [])]).length === 0;
    if (!isOurs && !GLOBALS.has(parent.expression.text) && !GLOBALS.has(text) && isOldName())
      return [];
    const isCalled =
      parent.parent.kind === SyntaxKind.CallExpression && parent.parent.expression === parent;
    return gapsInMember(checker, parent.expression, text, isCalled);
  }
  const isTakenOut =
    parent.parent?.kind === SyntaxKind.ObjectBindingPattern &&
    (parent.propertyName ?? parent.name) === node;
  if (isTakenOut) return gapsInMember(checker, parent.parent, text, false);
  return parent.name === node || parent.propertyName === node ? [] : gapsInGlobal(checker, node);
}

/**
 * @param {string[]} files TypeScript or JavaScript.
 * @returns {(Gap & { file: string })[]}
 */
export function gapsInScripts(files) {
  const api = new API({ cwd: process.cwd() });
  try {
    const paths = files.map((file) => resolve(file));
    const program = api.createProgram(paths, api.parseCommandLine(OPTIONS).options);
    const { checker } = program.getProject();
    return files.flatMap((file) => {
      const source = program.getSourceFile(resolve(file));
      /** @type {(Gap & { file: string })[]} */
      const gaps = [];
      /** @type {(node: Node) => void} */
      const visit = (node) => {
        if (isTypeNode(node) && node.kind !== SyntaxKind.ExpressionWithTypeArguments) return;
        for (const gap of gapsAt(checker, node, !file.includes("node_modules"))) {
          const line = source.text.slice(0, node.end).split("\n").length;
          if (gap.browsers.length > 0) gaps.push({ ...gap, file, line });
        }
        node.forEachChild(visit);
      };
      source.forEachChild(visit);
      return gaps;
    });
  } finally {
    api.close();
  }
}
