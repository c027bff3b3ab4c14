import { InputError } from "../../../core/mod.ts";
import type { CheckMode, Conditions } from "../tree/macros.ts";
import type { Environment } from "../types.ts";
import type { Workspace } from "../workspace.ts";

const MARKS: Readonly<Record<string, CheckMode>> = { "!": "no", "?": "warn" };

/** Python's own test suite fails on most machines, so Sage leaves it out unless told otherwise. */
const DEFAULT_EXCEPTIONS = "!python3";

/** Whose checks run: `SAGE_CHECK` for all, and `x`, `!x` or `?x` in `SAGE_CHECK_PACKAGES`. */
export function checkModes(env: Environment, check = false): (name: string) => CheckMode {
  const general = check ? "yes" : env.SAGE_CHECK?.trim() || "no";
  if (general !== "yes" && general !== "no" && general !== "warn") {
    throw new InputError(`SAGE_CHECK must be yes, no or warn, not "${general}"`);
  }
  const modes = new Map<string, CheckMode>();
  for (const word of (env.SAGE_CHECK_PACKAGES ?? DEFAULT_EXCEPTIONS).split(/[\s,:]+/)) {
    const mode = MARKS[word[0]];
    modes.set(mode ? word.slice(1) : word, mode ?? "yes");
  }
  return (name) => modes.get(name) ?? general;
}

/** The conditions under which dependencies are read, when some packages are asked for. */
export function conditionsFor(
  { tree, system, stamps, env, report }: Workspace,
  requested: readonly string[] = [],
  check = false,
): Conditions {
  return {
    tree,
    system,
    enabled: new Set([...stamps.names, ...requested]),
    checkMode: checkModes(env, check),
    warn: (message, { file }) => report(`warning: ${file}: ${message}`),
  };
}
