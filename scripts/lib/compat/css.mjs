// Finds the CSS that a supported browser lacks, in a style sheet or among other text.
import { parse, walk } from "css-tree";
import { children, data, lackingAll } from "./support.mjs";

/** @typedef {import("./support.mjs").Entry} Entry */
/** @typedef {import("./support.mjs").Gap} Gap */

const { properties, selectors, types, "at-rules": atRules } = data.css;

/** The data lists a function either as a type, or under the type of its result. */
const FUNCTIONS = children(types).flatMap(([name, type]) => [[name, type], ...children(type)]);

/**
 * The data lists some of a shorthand's values only under its longhands.
 * @param {string} property
 * @param {string} value
 * @returns {Entry[]}
 */
function valueEntries(property, value) {
  if (properties[property]?.[value]) return [properties[property][value]];
  const longhands = Object.keys(properties).filter((name) => name.startsWith(`${property}-`));
  return longhands.map((name) => properties[name][value]).filter(Boolean);
}

/**
 * @param {import("css-tree").CssNode} node
 * @param {import("css-tree").WalkContext} context
 * @returns {[feature: string, entries: (Entry | undefined)[]] | undefined}
 */
function featureOf(node, { atrule, declaration, function: call }) {
  const { name } = node;
  const property = declaration?.property;
  switch (node.type) {
    case "Atrule":
      return [`@${name}`, [atRules[name]]];
    case "Feature":
      return [`@${atrule?.name} (${name})`, [atRules[atrule?.name]?.[name]]];
    case "PseudoClassSelector":
      return [`:${name}`, [selectors[name]]];
    case "PseudoElementSelector":
      return [`::${name}`, [selectors[name]]];
    case "Declaration":
      return [node.property, [properties[node.property]]];
    case "Dimension":
      return [`the unit ${node.unit}`, [types.length[node.unit]]];
    case "Function": {
      const entries = FUNCTIONS.filter(([each]) => each === name).map(([, entry]) => entry);
      return [`${name}()`, entries.length > 0 ? entries : valueEntries(property, name)];
    }
    case "Identifier":
      if (name === "from" && call)
        return [`${call.name}(from …)`, [types.color[call.name]?.relative_syntax]];
      return property ? [`${property}: ${name}`, valueEntries(property, name)] : undefined;
  }
}

/**
 * A feature may be used inside an `@supports` rule that tests for it.
 * @param {string} sheet
 * @returns {Gap[]}
 */
export function gapsInSheet(sheet) {
  /** @type {Gap[]} */
  const gaps = [];
  /** @type {string[][]} The features that each enclosing rule tests for. */
  const guards = [];
  walk(parse(sheet, { parseCustomProperty: true }), {
    enter(node) {
      if (node.type === "Atrule") guards.push([]);
      const [feature, entries] = featureOf(node, this) ?? [];
      if (!feature) return;
      if (this.atrulePrelude && this.atrule.name === "supports") {
        const isNegated = this.atrulePrelude.children.first.children?.first.name === "not";
        if (!isNegated) guards.at(-1).push(feature);
        return;
      }
      if (guards.flat().includes(feature)) return;
      const name = node.name ?? node.property;
      // What has a vendor's prefix, or is a value of something that has, is meant for one engine.
      if (/^-(webkit|moz)-/.test(name)) return;
      if (sheet.includes(`-webkit-${this.declaration?.property}:${name}`)) return;
      const browsers = lackingAll(entries, (prefix) => sheet.includes(prefix + name));
      if (browsers.length > 0) gaps.push({ feature, browsers });
    },
    leave(node) {
      if (node.type === "Atrule") guards.pop();
    },
  });
  return gaps;
}

/** A declaration, or else a function with a hyphen in its name, which prose would not have. */
const STYLE = /(?:^|[;"{])\s*([a-z-]+):([^;"}]*)|\b[a-z]+-[a-z-]+\(/g;

/**
 * Finds inline styles by their look.
 * @param {string} text Some HTML, or a string from a script.
 * @returns {Gap[]}
 */
export function gapsInText(text) {
  return [...text.matchAll(STYLE)].flatMap(([whole, property, value]) =>
    gapsInSheet(property ? `a{${property}:${value}}` : `a{--a:${whole})}`),
  );
}
