export { findChecks, findExports, registerDoctests, runDoctests } from "./library.ts";
export type * from "./types.ts";
