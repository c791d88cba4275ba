export function sameItems(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((item, at) => item === b[at]);
}

/** Keeps the result of slow work for as long as its inputs stay the same. */
export class Memo<Value> {
  value: Value | undefined;
  #inputs: unknown[] | undefined;

  of(inputs: unknown[], work: () => Value): Value {
    if (!this.#inputs || !sameItems(inputs, this.#inputs)) this.value = work();
    this.#inputs = inputs;
    return this.value as Value;
  }
}
