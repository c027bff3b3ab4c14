/** A chain of names at the end of a line, such as `cones.nonn`, unless it follows a call. */
const CHAIN = /(?<![.\p{ID_Continue}$])((?:[\p{ID_Continue}$]+\??\.)*)([\p{ID_Continue}$]*)$/u;
const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

function propertiesOf(value: unknown): string[] {
  const names = new Set<string>();
  for (let layer = Object(value); layer && layer !== Object.prototype; ) {
    // The indices of a large array would take long to list, and none can follow a dot.
    const isLarge =
      (Array.isArray(layer) || ArrayBuffer.isView(layer)) && Object(layer).length > 1e4;
    for (const name of isLarge ? [] : Object.getOwnPropertyNames(layer)) names.add(name);
    layer = Object.getPrototypeOf(layer);
  }
  return [...names].filter((name) => IDENTIFIER.test(name) && !name.startsWith("$sage$"));
}

/** The names that could end a line, and the part that is typed. No function is called to find them. */
export function completeName(line: string): [names: string[], typed: string] {
  const [chain, path, typed] = CHAIN.exec(line) ?? [];
  if (!chain) return [[], ""];
  try {
    const steps = path.split(/\??\./).slice(0, -1);
    const owner = steps.reduce((value, name) => Object(value)[name], globalThis as unknown);
    const names = propertiesOf(owner).filter((name) => name.startsWith(typed));
    return [names.sort(), typed];
  } catch {
    // A getter that throws has nothing to offer.
    return [[], typed];
  }
}
