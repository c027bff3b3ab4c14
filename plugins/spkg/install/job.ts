import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Runner } from "../build/runner.ts";
import { buildFlags, buildVariables, type Variables } from "../build/variables.ts";
import { header, type Site, siteOf } from "../build/wrap.ts";
import { cacheFolder } from "../layout.ts";
import type { Decision } from "../plan/plan.ts";
import { identityOf } from "../plan/staleness.ts";
import { type PackIndex, readPackIndex } from "../prefix/pack.ts";
import type { Stamp } from "../prefix/stamps.ts";
import type { Package } from "../tree/package.ts";
import { digest, hasLinkedSources, packageFiles, type Recipe, readRecipe } from "../tree/recipe.ts";
import { mentions, type Phase, type Scripts } from "../tree/scripts.ts";
import { distfilesOf, type Session } from "./session.ts";

/** A larger file is data, and no script. */
const MAX_HELPER_BYTES = 2 ** 20;

/** All that is known about one package's install before it starts. */
export interface Job {
  readonly session: Session;
  readonly decision: Decision;
  readonly site: Site;
  readonly scripts: Scripts;
  readonly runner: Runner;
  readonly variables: Variables;
  readonly old: Stamp | undefined;
  readonly recipe: Recipe;
  readonly dependencies: Readonly<Record<string, string>>;
  /** A digest of everything that the build reads. */
  readonly key: string;
  readonly pack: string;
}

/** Each prefix has a folder of its own, so the lock on a prefix covers its part of the cache. */
function packFile({ env, options, prefix }: Session, name: string, key: string): string {
  return join(cacheFolder(env, options.cache), digest(prefix).slice(0, 16), name, `${key}.pack`);
}

/** The scripts of a build, with the package's other files, which they may call. */
function buildText(pkg: Package, { preinst, build, install }: Scripts): string {
  const helpers = packageFiles(pkg)
    .filter((path) => !/^(patches\/|SPKG\.|dependencies|spkg-[\w-]+(\.in|\.m4)?$)/.test(path))
    .map((path) => pkg.path(path))
    .filter((file) => Bun.file(file).size <= MAX_HELPER_BYTES)
    .map((file) => readFileSync(file, "latin1"));
  return [preinst?.text, build?.text, install?.text, ...helpers].join("\n");
}

export function makeJob(decision: Decision, scripts: Scripts, session: Session): Job {
  const { pkg, dependencies: needs } = decision;
  const recipe = readRecipe(pkg, session.root, needs.files);
  const dependencies = Object.fromEntries(
    [...needs.normal].sort().map((name) => [name, identityOf(name, needs, session)]),
  );
  const flags = buildFlags(buildText(pkg, scripts), session.env);
  const place = [session.prefix, process.platform, process.arch];
  const key = digest(JSON.stringify([pkg.label, recipe, dependencies, flags, place]));
  return {
    session,
    decision,
    site: siteOf(pkg, session),
    scripts,
    variables: {
      ...buildVariables(session, flags),
      SAGE_CHECK: decision.checkMode,
      SAGE_DISTFILES: distfilesOf(session, session.options),
    },
    old: session.stamps.get(pkg.name),
    recipe,
    dependencies,
    key,
    pack: packFile(session, pkg.name, key),
    runner: new Runner(pkg.label, session, session.supervision),
  };
}

export function announce({ session, site }: Job, message: string): void {
  session.report(`[${site.pkg.label}] ${message}`);
}

/**
 * Whether the key covers all that goes into the package, and its hooks can do without the sources.
 */
export function isCacheable({ decision: { pkg, dependencies }, scripts }: Job): boolean {
  if (pkg.source === "pip" || dependencies.always || hasLinkedSources(pkg)) return false;
  const readsRepository = mentions([scripts.build, scripts.install], /\bSAGE_SRC\b/);
  if (readsRepository && dependencies.files.length === 0) return false;
  return !mentions([scripts.preinst, scripts.pipinst, scripts.postinst], /\b(src|dist)\b/);
}

/** An earlier build that may stand in for this one. If a check is due, it must have passed it. */
export function findCached(job: Job): PackIndex | undefined {
  const { decision, scripts, pack } = job;
  const index = decision.forced || !isCacheable(job) ? undefined : readPackIndex(pack);
  const isCheckDue = decision.checkMode !== "no" && scripts.check;
  return index?.reusable && (!isCheckDue || index.testResult === "passed") ? index : undefined;
}

/** Runs one of the package's scripts, if it has that one. */
export async function runPhase({ scripts, site, runner }: Job, phase: Phase): Promise<void> {
  const script = scripts[phase];
  if (!script) return;
  const file = join(site.folder, `spkg-${phase}`);
  // An unwrapped executable gets the same surroundings, and bash runs it if it has no shebang.
  const command = script.wrapped ? [file] : ["-c", `${header(script, site)}exec "$0"`, file];
  await runner.run(`spkg-${phase}`, ["bash", ...command], site.folder);
}
