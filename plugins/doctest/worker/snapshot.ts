const { getOwnPropertyDescriptor, getPrototypeOf, isExtensible, ownKeys } = Reflect;
const { is } = Object;

/** Intrinsics that no property leads to. */
function hiddenIntrinsics(): object[] {
  const iterators = [[].values(), new Map().keys(), new Set().keys(), ""[Symbol.iterator]()];
  const functions = [function* () {}, async () => {}, async function* () {}];
  return [...iterators, "".matchAll(/./g), [].values().drop(0), ...functions];
}

/** Every constructor, prototype and namespace that the roots lead to. */
function reachable(roots: readonly object[]): object[] {
  // These two take long to load in full. Code that so much as names them ends its process.
  const skipped: unknown[] = [process, Bun];
  const found = new Set<object>(roots);
  for (const holder of found) {
    const values = ownKeys(holder).map((key) => getOwnPropertyDescriptor(holder, key)?.value);
    for (const value of [getPrototypeOf(holder), ...values]) {
      const isMethod =
        typeof value === "function" && !("prototype" in value) && holder !== globalThis;
      if (Object(value) === value && !isMethod && !skipped.includes(value)) found.add(value);
    }
  }
  return [...found];
}

/** Written with bare loops, since it must not trust the methods that it is there to check. */
function record(holders: readonly object[]): unknown[] {
  const facts: unknown[] = [];
  for (let index = 0; index < holders.length; index++) {
    const holder = holders[index];
    const keys = ownKeys(holder);
    facts[facts.length] = getPrototypeOf(holder);
    facts[facts.length] = isExtensible(holder);
    for (let at = 0; at < keys.length; at++) {
      const property = getOwnPropertyDescriptor(holder, keys[at]) as PropertyDescriptor;
      facts[facts.length] = keys[at];
      facts[facts.length] = property.get ?? property.value;
      facts[facts.length] = property.set ?? property.writable;
      facts[facts.length] = +!property.configurable + 2 * +!property.enumerable;
    }
  }
  return facts;
}

/**
 * Records the global object and all the built-ins, with the modules that files may share. The
 * function that it returns tells whether all of them are still as they were.
 */
export function takeSnapshot(modules: readonly object[]): () => boolean {
  const holders = reachable([globalThis, ...hiddenIntrinsics(), ...modules]);
  const before = record(holders);
  // A few native properties give a new object each time that they are read.
  const isSteady = record(holders).map((fact, index) => is(fact, before[index]));
  return () => {
    const after = record(holders);
    for (let index = 0; index < before.length; index++) {
      if (isSteady[index] && !is(before[index], after[index])) return false;
    }
    return before.length === after.length;
  };
}
