import type { PlanOptions } from "../types.ts";
import { openWorkspace } from "../workspace.ts";
import { buildReason, type Decision, makePlan, type Plan } from "./plan.ts";

/** Why an install would build a package, or not. */
export interface Explanation {
  readonly name: string;
  readonly rebuild: boolean;
  readonly reason: string;
  /** The dependencies that would be built, each with its own reason. */
  readonly details: readonly string[];
}

/** Follows the stale normal dependencies down to what started it all. */
function causes(decision: Decision, { decisions }: Plan): string[] {
  const lines: string[] = [];
  const seen = new Set(decision.dependencies.normal);
  for (const name of seen) {
    const below = decisions.get(name);
    if (!below?.reasons.length) continue;
    lines.push(`${name}: ${below.reasons.join("; ")}`);
    for (const next of below.dependencies.normal) seen.add(next);
  }
  for (const name of decision.dependencies.orderOnly) {
    const reason = decisions.get(name)?.reasons.join("; ");
    if (reason && !seen.has(name)) lines.push(`${name}: ${reason} (order-only, so not a cause)`);
  }
  return lines;
}

/**
 * Explains whether an install would build a package.
 *
 * @example
 * ```ts
 * (await why("tomato", { root: "examples/spkg", prefix: "/nowhere" })).reason // => "not installed"
 * ```
 */
export async function why(typed: string, options: PlanOptions): Promise<Explanation> {
  const workspace = await openWorkspace(options);
  const pkg = workspace.tree.get(typed);
  const { name } = pkg;
  const made = await makePlan(workspace, [pkg], options);
  const decision = made.decisions.get(name);
  if (!decision) return { name, rebuild: false, reason: "provided by the system", details: [] };
  const toBuild = buildReason(decision);
  const current = workspace.stamps.get(name)?.record
    ? `version ${pkg.version} is installed, with the same recipe and dependencies`
    : `version ${pkg.version} was installed by Sage, which records no recipe`;
  const reason = toBuild || `up to date: ${current}`;
  return { name, rebuild: toBuild !== "", reason, details: causes(decision, made) };
}
