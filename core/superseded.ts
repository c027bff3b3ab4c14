import type { SourceLocation } from "./errors.ts";
import { checkIssue, raise } from "./warnings.ts";

/** Which line a warning points at. */
export interface WarningOptions {
  /** 1 is the line that raises the warning, 2 (the default) its caller, and so on outwards. */
  readonly stackLevel?: number;
}

type Callable = (...args: never[]) => unknown;
type Constructor = abstract new (...args: never[]) => unknown;

/** `at name (FILE:1:2)` and `at FILE:1:2`, or `name@FILE:1:2` in Firefox and Safari. */
const FRAME = /^(?:\s*at (?:async )?(?:[^(/]*? \()?|[^@\s]*@)(.+):(\d+):(\d+)\)?$/;

/**
 * The line `stackLevel` calls out from the function that calls this one. That function must not
 * return the result directly, since Bun drops the frame of a tail call.
 */
function callSite({ stackLevel = 2 }: WarningOptions): SourceLocation {
  if (!Number.isInteger(stackLevel) || stackLevel < 1) {
    throw new RangeError(`stackLevel must be a positive integer, not ${stackLevel}`);
  }
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = stackLevel + 10;
  const lines = new Error("call site").stack?.split("\n") ?? [];
  Error.stackTraceLimit = limit;
  const frames = lines
    .map((line) => FRAME.exec(line))
    .filter((frame) => frame !== null)
    .filter(([, file]) => !/^(native$|unknown$|node:)/.test(file))
    .slice(2);
  const frame = frames[stackLevel - 1] ?? frames.at(-1);
  if (frame === undefined) return {};
  const [, place, line, column] = frame;
  const file = place.startsWith("file://") ? decodeURIComponent(new URL(place).pathname) : place;
  return { file, line: Number(line), column: Number(column) };
}

/**
 * Raises a warning of any category whose name ends in `Warning`.
 *
 * @example
 * ```ts
 * const raised = captureWarnings(() => warning(7, "slow", { category: "SpeedWarning" }));
 * raised.warnings[0].category // => "SpeedWarning"
 * ```
 */
export function warning(
  issue: number,
  message: string,
  options: WarningOptions & { readonly category?: `${string}Warning` } = {},
): void {
  raise(options.category ?? "Warning", checkIssue(issue), message, callSite(options));
}

/**
 * Raises a `UserWarning`: a remark on one call's arguments, which no issue explains.
 *
 * @example
 * ```ts
 * captureWarnings(() => userWarning("empty")).warnings[0].text // => "UserWarning: empty"
 * ```
 */
export function userWarning(message: string, options: WarningOptions = {}): void {
  raise("UserWarning", null, message, callSite(options));
}

/**
 * Raises a `DeprecationWarning`, which points at the caller of the function that it stands in.
 *
 * @example
 * ```ts
 * captureWarnings(() => deprecation(7, "use bar")).warnings[0].category // => "DeprecationWarning"
 * ```
 */
export function deprecation(issue: number, message: string, options: WarningOptions = {}): void {
  raise("DeprecationWarning", checkIssue(issue), message, callSite(options));
}

/**
 * Raises a `FutureWarning`: what is being used may still change.
 *
 * @example
 * ```ts
 * captureWarnings(() => experimentalWarning(7, "new")).warnings[0].category // => "FutureWarning"
 * ```
 */
export function experimentalWarning(
  issue: number,
  message: string,
  options: WarningOptions = {},
): void {
  raise("FutureWarning", checkIssue(issue), message, callSite(options));
}

/** A proxy keeps the name, length, statics, `this` and `instanceof` of what it wraps. */
function warnOnUse<T extends Callable | Constructor>(
  target: T,
  options: WarningOptions,
  warn: (at: SourceLocation, self: unknown) => void,
): T {
  if (typeof target !== "function") {
    throw new TypeError(`wanted a function, a method or a class, found ${typeof target}`);
  }
  // A trap is level 1 already, so its caller is the first frame that `callSite` counts.
  const outward = { stackLevel: Math.max(1, (options.stackLevel ?? 2) - 1) };
  return new Proxy(target, {
    apply(inner, self, args): unknown {
      warn(callSite(outward), self);
      return Reflect.apply(inner, self, args);
    },
    construct(inner, args, newTarget): object {
      warn(callSite(outward), undefined);
      return Reflect.construct(inner, args, newTarget);
    },
  });
}

/**
 * Marks a function, a method or a class as experimental: `experimental(7)(f)` or `@experimental(7)`.
 *
 * @example
 * ```ts
 * const root = experimental(7)(Math.sqrt);
 * captureWarnings(() => root(9)).warnings[0].category // => "FutureWarning"
 * ```
 */
export function experimental(
  issue: number,
  options: WarningOptions = {},
): <T extends Callable | Constructor>(target: T, context?: DecoratorContext) => T {
  checkIssue(issue);
  return (target, context) =>
    warnOnUse(target, options, (at) => {
      const name = String(context?.name ?? target.name) || "This function";
      const message = `${name} is experimental. It may change or go without a deprecation.`;
      raise("FutureWarning", issue, message, at);
    });
}

/** The key under which an object or one of its prototypes holds a value. */
function keyOf(owner: unknown, value: unknown): string | undefined {
  for (let level = owner; level; level = Object.getPrototypeOf(level)) {
    const properties = Object.entries(Object.getOwnPropertyDescriptors(level));
    const found = properties.find(([, property]) => property.value === value);
    if (found) return found[0];
  }
  return undefined;
}

/** The name that a declaration such as `const old = deprecatedFunctionAlias(…)` gives. */
function declaredName({ file, line }: SourceLocation): string | undefined {
  const fs = globalThis.process?.getBuiltinModule?.("node:fs");
  if (!file || !line || !fs?.existsSync(file)) return undefined;
  const lines = fs.readFileSync(file, "utf8").split("\n");
  const declaration =
    /([\p{ID_Continue}$]+)\s*(?::[^=\n]+=|[=:])\s*[\w.]*deprecatedFunctionAlias.*$/u;
  return declaration.exec(
    lines
      .slice(Math.max(0, line - 2), line)
      .join("\n")
      .trimEnd(),
  )?.[1];
}

/**
 * An old name for a function or a method: it warns, then calls the new one with the same `this`.
 * The old name is read from the object or the declaration; give `oldName` in code that is bundled.
 *
 * @example
 * ```ts
 * const largest = deprecatedFunctionAlias(7, Math.max, { oldName: "largest" });
 * captureWarnings(() => largest(1, 2)).warnings[0].message
 * // => "largest is deprecated. Please use max instead."
 * ```
 */
export function deprecatedFunctionAlias<T extends Callable>(
  issue: number,
  replacement: T,
  options: WarningOptions & { readonly oldName?: string; readonly newName?: string } = {},
): T {
  checkIssue(issue);
  let { oldName } = options;
  const declaredAt = oldName === undefined ? callSite({ stackLevel: 1 }) : {};
  const alias: T = warnOnUse(replacement, options, (at, self) => {
    oldName ??= keyOf(self, alias) ?? declaredName(declaredAt) ?? "This name";
    const newName = options.newName ?? (replacement.name || "its replacement");
    raise(
      "DeprecationWarning",
      issue,
      `${oldName} is deprecated. Please use ${newName} instead.`,
      at,
    );
  });
  return alias;
}
