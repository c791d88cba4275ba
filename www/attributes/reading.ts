// The one reader and writer of attributes. It keeps a message for each that is wrong.
import { clipped } from "../words/format.js";
import type { Rule } from "./rules.js";

/**
 * A widget's declaration: for each attribute, a function that gives its rule. The function takes
 * whatever the rule depends on, and is called only once the engine has loaded.
 */
export type Attributes = Record<string, (...context: never[]) => Rule<unknown>>;

export type Key<Declared> = keyof Declared & string;

export type Values<Declared extends Attributes> = {
  [K in keyof Declared]: NonNullable<ReturnType<ReturnType<Declared[K]>["parse"]>>;
};

export type Texts = Partial<Record<string, string>>;

/** `undefined` removes an attribute. */
export type Changes<K extends string = string> = Partial<Record<K, string | number | boolean>>;

/** What `source` has for each of `keys`. */
export function collect(
  keys: readonly string[],
  source: (key: string) => string | null | undefined,
): Texts {
  return Object.fromEntries(keys.map((key) => [key, source(key) ?? undefined]));
}

export function writeAttributes(element: Element, changes: Changes): void {
  for (const [key, value] of Object.entries(changes)) {
    if (value === undefined) element.removeAttribute(key);
    else element.setAttribute(key, String(value));
  }
}

export class Reading<Declared extends Attributes> {
  readonly errors = new Map<string, string>();

  constructor(
    private readonly declared: Declared,
    readonly texts: Texts,
  ) {}

  /** The attribute's value, or `undefined` if it is absent or wrong. */
  get<K extends Key<Declared>>(
    key: K,
    ...context: Parameters<Declared[K]>
  ): Values<Declared>[K] | undefined {
    const text = this.texts[key];
    if (text === undefined) return undefined;
    const rule = (this.declared[key] as Declared[K])(...context);
    const value = rule.parse(text.trim(), text);
    if (value === undefined) this.refuse(key, rule);
    return value as Values<Declared>[K] | undefined;
  }

  /** Reads each attribute that has a default here. Their rules must depend on nothing. */
  over<K extends Key<Declared>>(defaults: Pick<Values<Declared>, K>): Pick<Values<Declared>, K> {
    const values = { ...defaults };
    for (const key of Object.keys(defaults) as K[]) {
      values[key] = this.get(key, ...([] as Parameters<Declared[K]>)) ?? defaults[key];
    }
    return values;
  }

  /** Marks an attribute as wrong, by a rule that is stricter than its declared one. */
  refuse(key: Key<Declared>, { wording }: Rule<unknown>): void {
    const text = this.texts[key]?.trim();
    const got = text === undefined ? "" : text ? `, not “${clipped(text, 24)}”` : ", not blank";
    this.errors.set(key, `${key} must be ${wording}${got}.`);
  }

  isWrong(...keys: Key<Declared>[]): boolean {
    return keys.some((key) => this.errors.has(key));
  }
}
