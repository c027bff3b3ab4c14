import { SageError } from "../../../core/mod.ts";

/**
 * A computation that would pass one of the engine's limits. The message names the limit, and no
 * part of the result is returned.
 *
 * @example
 * ```ts
 * new LimitError("too large") instanceof Error // => true
 * ```
 */
export class LimitError extends SageError {
  override name = "LimitError";
}

/** It leaves the kernel in no state to go on. */
export class MemoryLimit extends LimitError {}
