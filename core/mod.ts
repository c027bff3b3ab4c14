export { bundled, loadProject, runSage } from "./embed.ts";
export type { SageErrorOptions, SourceLocation } from "./errors.ts";
export { InputError, messageOf, SageError, UsageError } from "./errors.ts";
export { defineCommand, defineConfig, definePlugin } from "./plugin.ts";
export { didYouMean, nearestName } from "./suggest.ts";
export type { WarningOptions } from "./superseded.ts";
export {
  deprecatedFunctionAlias,
  deprecation,
  experimental,
  experimentalWarning,
  userWarning,
  warning,
} from "./superseded.ts";
export type { DecodedText, TextFormat } from "./text.ts";
export { decodeText, encodeText, readText } from "./text.ts";
export type * from "./types.ts";
export type { Captured, CaptureOptions, Warning, WarningSettings } from "./warnings.ts";
export { captureWarnings, configureWarnings, formatWarning, listWarnings } from "./warnings.ts";
