import { INSPECT } from "./printing.ts";

/** Lets a subclass put its fields on an object of its choice, such as a function. */
class Carrier {
  constructor(carrier?: object) {
    // biome-ignore lint/correctness/noConstructorReturn: this is how an instance becomes callable
    if (carrier) return carrier;
  }
}

/** An object that prints as its `toString()`, and keeps what it has computed. */
export abstract class Immutable extends Carrier {
  #cache: Map<string, unknown> | undefined;

  /** Computes a value once. An array is frozen, so that no caller can change a later answer. */
  protected cached<T>(key: string, compute: () => T): T {
    this.#cache ??= new Map();
    if (this.#cache.has(key)) return this.#cache.get(key) as T;
    const value = compute();
    this.#cache.set(key, Array.isArray(value) ? Object.freeze(value) : value);
    return value;
  }

  abstract override toString(): string;

  [INSPECT](): string {
    return this.toString();
  }
}

/** The base of frozen arrays with methods of their own. `map` and its kin give plain arrays. */
export const ReadonlyList = class<T> extends Array<T> {
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  constructor(items: readonly T[]) {
    super();
    for (let i = 0; i < items.length; i++) this[i] = items[i];
  }

  [INSPECT](): string {
    return this.toString();
  }
} as new <T>(
  items: readonly T[],
) => readonly T[];
