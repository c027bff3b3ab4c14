import { compare } from "./equal.ts";
import type { CompiledCheck, Observation, Program, Thrown } from "./protocol.ts";

/** What a statement did: its value, and the arguments of each of its calls of the console. */
export interface Effect {
  readonly gives: Program["gives"];
  readonly value: unknown;
  readonly calls: readonly unknown[][];
}

const MAX_SHOWN = 1 << 22;
const MAX_CALLS = 10_000;
/** The worker, as source or as a bundle, and the example itself, whose line the report gives. */
const OWN_CODE = [import.meta.dirname, Bun.main, "at captureWarnings ", "file://"];
const { inspect } = Bun;

/** The calls of the console since it was last emptied. */
export const consoleCalls: unknown[][] = [];

export function recordConsole(): void {
  for (const name of ["log", "info", "debug", "warn", "error"] as const) {
    const print = console[name];
    console[name] = (...values: unknown[]): void => {
      if (consoleCalls.length < MAX_CALLS) consoleCalls[consoleCalls.length] = values;
      print(...values);
    };
  }
}

function errorText({ name, message }: Error): string {
  return message === "" ? `${name}` : `${name}: ${message}`;
}

function show(value: unknown, compact = false): string {
  try {
    const text =
      value instanceof Error ? errorText(value) : inspect(value, compact ? { compact } : {});
    return text.slice(0, MAX_SHOWN);
  } catch {
    return "[a value that cannot be shown]";
  }
}

/** Bun reports a module's syntax errors as messages with a position, alone or in a bundle. */
export function describeThrown(thrown: unknown): Thrown {
  const first =
    thrown instanceof AggregateError && thrown.errors[0]?.position ? thrown.errors[0] : thrown;
  const { position, message, stack, name } = Object(first);
  if (position?.file && name === "BuildMessage") {
    return { text: `SyntaxError: ${message}`, trace: `    at ${position.file}:${position.line}` };
  }
  if (!(first instanceof Error) && name !== "ResolveMessage")
    return { text: `Uncaught ${show(first)}`, trace: "" };
  const frames = String(stack ?? "")
    .split("\n")
    .filter((frame) => /^\s+at .*\//.test(frame) && !OWN_CODE.some((path) => frame.includes(path)));
  const text = errorText(first as Error).slice(0, MAX_SHOWN);
  const className = first.constructor?.name;
  const alias =
    className && className !== name ? className + text.slice(String(name).length) : undefined;
  return { text, trace: frames.join("\n"), alias };
}

function isObject(value: unknown): value is object {
  return Object(value) === value;
}

function ownText(value: unknown): string | undefined {
  if (typeof value === "string") return value.slice(0, MAX_SHOWN);
  if (!isObject(value) || Array.isArray(value) || ArrayBuffer.isView(value)) return undefined;
  try {
    return value.toString === Object.prototype.toString ? undefined : String(value);
  } catch {
    return undefined;
  }
}

function describeValue(value: unknown): Partial<Observation> {
  const [shown, text] = [show(value), ownText(value)];
  const compact = shown.includes("\n") ? show(value, true) : shown;
  return { shown, compact, text, isString: typeof value === "string", hasObject: isObject(value) };
}

function judgeValues(wanted: unknown[] | undefined, got: unknown[]): Partial<Observation> {
  if (wanted === undefined) return {};
  const numbers = compare(wanted, got);
  if (numbers) return { verdict: "equal", numbers };
  // The name of a class or a function, as in `=> Promise`, describes the value.
  return typeof wanted[0] === "function" ? {} : { verdict: "different" };
}

/** The calls that a check is about: with as many checks as calls, each has its own. */
function callsFor(
  check: CompiledCheck,
  all: readonly CompiledCheck[],
  { calls }: Effect,
): unknown[] {
  return calls.length === all.length ? calls[all.indexOf(check)] : calls.flat();
}

/** Looks at what a statement did, for one of its checks. `wanted` is the expected text's value. */
export function observe(
  check: CompiledCheck,
  all: readonly CompiledCheck[],
  effect: Effect,
  wanted: unknown[] | undefined,
): Observation {
  const { gives, value, calls } = effect;
  if (check.style === "fence") return { prints: false };
  const printedObject = calls.some((call) => call.some(isObject));
  if (check.style === "transcript") {
    const described = value === undefined ? {} : describeValue(value);
    const judged = gives === "value" ? judgeValues(wanted, [value]) : {};
    return { prints: false, ...described, ...judged, hasObject: printedObject || isObject(value) };
  }
  const wantsUndefined = wanted?.length === 1 && wanted[0] === undefined;
  const prints = gives !== "value" || (value === undefined && calls.length > 0 && !wantsUndefined);
  if (!prints) return { prints, ...describeValue(value), ...judgeValues(wanted, [value]) };
  if (calls.length === 0) return { prints, isString: true };
  const printed = callsFor(check, all, effect);
  const described =
    printed.length === 1 ? describeValue(printed[0]) : { isString: typeof printed[0] === "string" };
  return { prints, ...described, ...judgeValues(wanted, printed), hasObject: printedObject };
}
