/** A place in a file. Lines and columns count from 1. */
export interface SourceLocation {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** What an error may carry beside its message. */
export interface SageErrorOptions extends SourceLocation {
  /** What to try next, printed on a line of its own. */
  readonly hint?: string;
  readonly exitStatus?: number;
  readonly cause?: unknown;
}

function locate(message: string, { file, line, column }: SourceLocation): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(":");
  return place === "" ? message : `${place}: ${message}`;
}

/**
 * A failure that a user can act on. The command line prints its message, with no stack trace,
 * and exits with its status: 1 unless the options say otherwise.
 *
 * @example
 * ```ts
 * new SageError("the build failed").exitStatus // => 1
 * ```
 */
export class SageError extends Error {
  override name = "SageError";
  readonly exitStatus: number;
  /** The message without the location in front of it. */
  readonly reason: string;
  readonly file: string | undefined;
  readonly line: number | undefined;
  readonly column: number | undefined;
  readonly hint: string | undefined;

  constructor(reason: string, options: SageErrorOptions = {}) {
    super(locate(reason, options), "cause" in options ? { cause: options.cause } : undefined);
    this.exitStatus = options.exitStatus ?? 1;
    this.reason = reason;
    this.file = options.file;
    this.line = options.line;
    this.column = options.column;
    this.hint = options.hint;
  }
}

/**
 * A command line that makes no sense. Its exit status is 2.
 *
 * @example
 * ```ts
 * new UsageError("give a file or --rays").exitStatus // => 2
 * ```
 */
export class UsageError extends SageError {
  override name = "UsageError";

  constructor(reason: string, options: SageErrorOptions = {}) {
    super(reason, { exitStatus: 2, ...options });
  }
}

/**
 * A file, a setting or other input that cannot be accepted. Its exit status is 2.
 *
 * @example
 * ```ts
 * new InputError("no number", { file: "a.in", line: 3, column: 7 }).message // => "a.in:3:7: no number"
 * ```
 */
export class InputError extends SageError {
  override name = "InputError";

  constructor(reason: string, options: SageErrorOptions = {}) {
    super(reason, { exitStatus: 2, ...options });
  }
}

/**
 * The message of whatever was thrown.
 *
 * @example
 * ```ts
 * messageOf(new RangeError("too big")) // => "too big"
 * ```
 */
export function messageOf(thrown: unknown): string {
  if (thrown instanceof AggregateError && thrown.errors.length > 0) {
    return messageOf(thrown.errors[0]);
  }
  return String((thrown as Partial<Error> | null | undefined)?.message ?? thrown);
}
