import { didYouMean } from "../../../core/mod.ts";
import { describe } from "./printing.ts";

/** The keys of `EngineOptions`. */
export const ENGINE_OPTIONS = ["threads", "maxMemory", "algorithm", "onProgress", "thresholds"];

/** Refuses a misspelt option, which would otherwise give a quiet wrong answer. */
export function checkOptions(options: unknown, known: readonly string[]): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new TypeError(`the options must be an object, not ${describe(options)}`);
  }
  for (const key in options) {
    if (known.includes(key)) continue;
    const hint = didYouMean(key, known) ?? `The options are ${known.join(", ")}.`;
    throw new TypeError(`unknown option "${key}". ${hint}`);
  }
}
