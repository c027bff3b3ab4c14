import { didYouMean, InputError } from "../../../core/mod.ts";
import type { Stamp } from "../prefix/stamps.ts";
import { type CheckMode, type Dependencies, readDependencies } from "../tree/dependencies.ts";
import { NAME, type Package } from "../tree/package.ts";
import type { PlanOptions, PlanStep } from "../types.ts";
import { openWorkspace, type Workspace } from "../workspace.ts";
import { conditionsFor } from "./conditions.ts";
import { walkInOrder } from "./order.ts";

/** What an install would do with one package, and why. */
export interface Decision {
  readonly pkg: Package;
  readonly dependencies: Dependencies;
  readonly checkMode: CheckMode;
  /** Why the package is out of date. Empty if it is not. */
  readonly reasons: readonly string[];
  readonly forced: boolean;
  readonly requested: boolean;
  /** The package through which this one was first reached. */
  readonly parent: string | undefined;
}

/** The decisions on some packages and all that they need, in build order. */
export interface Plan {
  readonly decisions: ReadonlyMap<string, Decision>;
  /** Those that lead to a build. */
  readonly steps: readonly Decision[];
  /** The packages asked for that need no build, since the system provides them. */
  readonly provided: readonly string[];
}

/** What stands for a dependency in the record of a build. */
export function identityOf(name: string, needs: Dependencies, workspace: Workspace): string {
  if (workspace.system.has(name) && !needs.insisted.has(name)) return "system";
  const stamp = workspace.stamps.get(name);
  return stamp ? (stamp.record?.identity ?? `version ${stamp.version}`) : "absent";
}

function dependencyChanges(stamp: Stamp, needs: Dependencies, workspace: Workspace): string[] {
  const before = new Map(Object.entries(stamp.record?.dependencies ?? {}));
  return [...new Set([...needs.normal, ...before.keys()])].flatMap((name) => {
    if (!before.has(name)) return `its dependency ${name} is new`;
    if (!needs.normal.has(name)) return `it no longer depends on ${name}`;
    const same = before.get(name) === identityOf(name, needs, workspace);
    return same ? [] : `its dependency ${name} changed`;
  });
}

type Recipes = typeof import("../tree/recipe.ts");

/** Why a package is out of date, given which of its normal dependencies are. */
function findReasons(
  pkg: Package,
  needs: Dependencies,
  stale: readonly string[],
  workspace: Workspace,
  recipes: Recipes | undefined,
): string[] {
  const stamp = workspace.stamps.get(pkg.name);
  const { version } = pkg;
  if (!stamp || !recipes) return ["not installed"];
  if (stamp.damaged) return ["its stamp is damaged"];
  if (stamp.version !== version) return [`version changed from ${stamp.version} to ${version}`];
  const reasons = needs.always ? ["it depends on FORCE"] : [];
  if (stamp.record) {
    const recipe = recipes.readRecipe(pkg, workspace.root, needs.files);
    reasons.push(...recipes.recipeChanges(stamp.record.recipe, recipe));
  }
  if (stale.length > 0)
    reasons.push(...stale.map((name) => `its dependency ${name} will be built`));
  else if (stamp.record) reasons.push(...dependencyChanges(stamp, needs, workspace));
  return reasons;
}

export function checkName({ name, folder }: Package): void {
  if (NAME.test(name.toLowerCase())) return;
  const hint = "Use letters, digits and underscores: a dash starts the version.";
  throw new InputError(`"${name}" cannot be the name of a package`, { file: folder, hint });
}

function warnOfTypos({ system, tree, report }: Workspace): void {
  for (const name of system) {
    const hint = tree.find(name) ? undefined : didYouMean(name, tree.names);
    if (hint) report(`warning: the system package "${name}" is not in the tree. ${hint}`);
  }
}

export async function makePlan(
  workspace: Workspace,
  packages: readonly Package[],
  { force = false, deps = true, check }: Omit<PlanOptions, "root">,
): Promise<Plan> {
  const { tree, system, stamps } = workspace;
  warnOfTypos(workspace);
  const names = packages.map(({ name }) => name);
  const provided = force ? [] : names.filter((name) => system.has(name));
  const requested = new Set(names.filter((name) => force || !system.has(name)));
  const conditions = conditionsFor(workspace, names, check);
  // An empty prefix has no recipes to compare, and its plan need not load the code for that.
  const recipes = stamps.names.length > 0 ? await import("../tree/recipe.ts") : undefined;
  const decisions = new Map<string, Decision>();

  function* decide(name: string, parent: string | undefined): Generator<string> {
    const pkg = tree.get(name);
    checkName(pkg);
    const dependencies = readDependencies(pkg, conditions);
    const { normal, orderOnly, insisted } = dependencies;
    const isFollowed = (other: string): boolean =>
      requested.has(other) || (deps && (!system.has(other) || insisted.has(other)));
    const followed = [...normal].filter(isFollowed);
    yield* followed;
    yield* [...orderOnly].filter(isFollowed);
    const stale = followed.filter((other) => decisions.get(other)?.reasons.length);
    const reasons = findReasons(pkg, dependencies, stale, workspace, recipes);
    const forced = force && requested.has(name);
    if (forced || reasons.length > 0) yield* [...dependencies.check].filter(isFollowed);
    const checkMode = conditions.checkMode(name);
    const origin = { requested: requested.has(name), parent };
    decisions.set(name, { pkg, dependencies, checkMode, reasons, forced, ...origin });
  }

  walkInOrder(requested, decide);
  const steps = [...decisions.values()].filter(({ forced, reasons }) => forced || reasons.length);
  return { decisions, steps, provided };
}

export function reasonOf({ reasons, forced, requested, parent }: Decision): string {
  const all = forced ? ["forced", ...reasons] : reasons;
  return (requested ? all : [...all, `needed by ${parent}`]).join("; ");
}

/** How a package comes to be in a plan: `app -> lib -> name`. */
export function chainOf(name: string, { decisions }: Plan): string {
  const chain = [name];
  for (let at = decisions.get(name); at?.parent && !at.requested; at = decisions.get(at.parent)) {
    chain.push(at.parent);
  }
  return chain.reverse().join(" -> ");
}

/** A line for each experimental package of a plan, with the chain that pulls it in. */
export function experimentalSteps(made: Plan): string[] {
  return made.steps
    .filter(({ pkg }) => pkg.type === "experimental")
    .map(({ pkg: { name }, requested }) => {
      return `${name} is experimental${requested ? "" : ` (${chainOf(name, made)})`}`;
    });
}

/** Says why packages that were asked for are not among the steps. */
export function reportOmitted({ decisions, provided }: Plan, { report }: Workspace): void {
  for (const name of provided)
    report(`${name} is provided by the system; --force builds it anyway`);
  for (const { pkg, requested, forced, reasons } of decisions.values()) {
    if (!requested || forced || reasons.length > 0) continue;
    report(`${pkg.name} ${pkg.version} is already installed; use --force to build it again`);
  }
}

/**
 * The packages that installing some would build, in order, each with its reason. With no names,
 * it looks at the installed ones.
 *
 * @example
 * ```ts
 * const steps = await plan(["tom"], { root: "examples/spkg", prefix: "/nowhere" });
 * steps.map(({ name }) => name) // => ["soil", "tomato"]
 * ```
 */
export async function plan(names: readonly string[], options: PlanOptions): Promise<PlanStep[]> {
  const workspace = await openWorkspace(options);
  const { tree, stamps, report } = workspace;
  const packages =
    names.length > 0 ? tree.select(names) : tree.all.filter(({ name }) => stamps.has(name));
  const made = await makePlan(workspace, packages, options);
  if (names.length > 0) reportOmitted(made, workspace);
  for (const line of experimentalSteps(made)) report(`${line}, so installing needs --yes`);
  return made.steps.map((step) => ({ name: step.pkg.name, reason: reasonOf(step) }));
}
