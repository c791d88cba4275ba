// Finishes a job of esbuild's. It turns a regular expression that is too new for its target into a
// call, which an old browser can parse, but it overlooks `\p{…}` between square brackets.
import { tokenizer, tokTypes } from "acorn";

/**
 * @param {string} script
 * @returns {string}
 */
export function withoutPropertyEscapes(script) {
  let result = "";
  let copied = 0;
  for (const { type, value, start, end } of tokenizer(script, { ecmaVersion: "latest" })) {
    if (type !== tokTypes.regexp || !/\\p\{/i.test(value.pattern)) continue;
    const call = ` new RegExp(${JSON.stringify(value.pattern)},"${value.flags}")`;
    result += script.slice(copied, start) + call;
    copied = end;
  }
  return result + script.slice(copied);
}
