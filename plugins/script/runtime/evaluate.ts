import { type Compiled, compile } from "./compile.ts";

export type Result = { readonly value: unknown } | undefined;

/** Runs a compiled script in the global scope, and gives what that gives. */
export type Runner = (compiled: Compiled) => Result | Promise<Result>;

/** As in a doctest, `x = 1` needs no declaration. */
const ASSIGNED = /^\s*([A-Za-z_$][\w$]*)\s*=(?![=>])/;

/** Variables are globals, so one of these would be taken from the toolkit as well. */
const VITAL =
  /^(?:process|console|globalThis|setImmediate|Object|Array|String|Number|BigInt|Symbol|Math|JSON|Map|Set|Promise|Reflect|Error)$/;

/** This gives `process` the value that it has already. */
const OWN_IMPORT = /["'](?:node:)?process["']/;

/** Variables are properties that can be defined anew, so a `const` may be declared again. */
function declare(name: string): void {
  const value = Reflect.get(globalThis, name);
  const variable = { value, writable: true, enumerable: true, configurable: true };
  if (VITAL.test(name) || !Reflect.defineProperty(globalThis, name, variable)) {
    throw new SyntaxError(`"${name}" is built in, and cannot be declared here`);
  }
}

/** Runs typed code. It gives the value to show, in a box, since that may be a promise. */
export async function evaluate(source: string, run: Runner): Promise<{ value: unknown }> {
  const compiled = await compile(source);
  const assigned = ASSIGNED.exec(source)?.[1];
  if (assigned && !(assigned in globalThis)) declare(assigned);
  const names = compiled.names.filter((name) => name !== "process" || !OWN_IMPORT.test(source));
  names.forEach(declare);
  const result = await run(compiled);
  for (const name of compiled.constant ? names : []) {
    Object.defineProperty(globalThis, name, { writable: false });
  }
  return { value: compiled.shows ? result?.value : undefined };
}

function describeError({ name, message }: Error): string {
  return message === "" ? name : `${name}: ${message}`;
}

/** A value, in the form that a doctest expects. */
export function describeValue(value: unknown, colors = false): string {
  return value instanceof Error ? describeError(value) : Bun.inspect(value, { colors });
}

/** What was thrown, in the form that a doctest expects. */
export function describeThrown(thrown: unknown): string {
  const isBuildFailure = thrown instanceof AggregateError && thrown.errors[0]?.position;
  const error = isBuildFailure ? thrown.errors[0] : thrown;
  if (error instanceof BuildMessage) return `SyntaxError: ${error.message}`;
  const isError = error instanceof Error || error instanceof ResolveMessage;
  return isError ? describeError(error as Error) : `Uncaught ${Bun.inspect(error)}`;
}

/** Runs the code of `sage eval`. It gives the line to print: a string stands bare, for the shell. */
export async function answer(source: string, run: Runner): Promise<string | undefined> {
  const value = await (await evaluate(source, run)).value;
  return value === undefined || typeof value === "string" ? value : describeValue(value);
}
