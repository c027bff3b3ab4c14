export type { SageErrorOptions, SourceLocation } from "./errors.ts";
export { InputError, messageOf, SageError, UsageError } from "./errors.ts";
export { defineCommand, defineConfig, definePlugin } from "./plugin.ts";
export { didYouMean, nearestName } from "./suggest.ts";
export type { DecodedText, TextFormat } from "./text.ts";
export { decodeText, encodeText, readText } from "./text.ts";
export type * from "./types.ts";
