import { dirname, join, resolve } from "node:path";
import { type Project, UsageError, type Values } from "../../../core/mod.ts";
import { FEATURE_NAME } from "../extract/markers.ts";
import { fs } from "../lazy.ts";
import { settings as fields } from "../plugin.ts";
import type { DoctestOptions } from "../types.ts";

type Optional = "environment" | "warnLong" | "randorder" | "signal";

/** The options of a run, with the config and the defaults filled in. */
export type Settings = Required<Omit<DoctestOptions, Optional>> &
  Pick<DoctestOptions, Optional> & { readonly project: Project };

export type Config = Values<typeof fields>;

/** The plugin's section of the config, or its defaults if the project does not list the plugin. */
export function configOf(project: Project): Config {
  const entries = Object.entries(fields).map(([key, field]) => {
    const fallback = "default" in field ? field.default : "multiple" in field ? [] : undefined;
    return [key, project.settings.doctest?.[key].value ?? fallback];
  });
  return Object.fromEntries(entries);
}

/** Whether a package is installed for a folder. Bun's resolver might download one that is not. */
export function isInstalled(specifier: string, folder: string): boolean {
  const [name] = /^(?:@[^/]+\/)?[^/]*/.exec(specifier) as RegExpExecArray;
  if (fs().existsSync(join(folder, "node_modules", name))) return true;
  return dirname(folder) !== folder && isInstalled(specifier, dirname(folder));
}

function findEnvironment(name: string, folder: string): string {
  const file = resolve(folder, name);
  if (fs().statSync(file, { throwIfNoEntry: false })?.isFile()) return file;
  try {
    return Bun.resolveSync(!/^[./]/.test(name) && isInstalled(name, folder) ? name : file, folder);
  } catch {
    throw new UsageError(`the environment "${name}" is neither a file nor an installed package`);
  }
}

/** A word that can be no feature would select nothing, and the run would seem to be fine. */
function splitOptional(lists: readonly string[]): string[] {
  const words = lists.flatMap((list) => list.split(",")).map((word) => word.trim());
  const wrong = words.find((word) => !FEATURE_NAME.test(word));
  if (wrong === undefined) return words;
  throw new UsageError(`"${wrong}" in the optional list is not the name of a feature`, {
    hint: "Separate names with commas, as in --optional=sage,gap.",
  });
}

export function resolveSettings(project: Project, options: DoctestOptions): Settings {
  const config = configOf(project);
  const long = options.long ?? false;
  const environment = options.environment ?? config.environment;
  const folder = options.environment === undefined ? project.root : project.cwd;
  const optional = options.optional?.length ? options.optional : config.optional;
  return {
    ...options,
    project,
    cwd: project.cwd,
    environment: environment ? findEnvironment(environment, folder) : undefined,
    exclude: [
      ...config.exclude.map((glob) => absoluteGlob(glob, project.root)),
      ...(options.exclude ?? []).map((glob) => absoluteGlob(glob, project.cwd)),
    ],
    console: options.console ?? config.console ?? false,
    threads: (options.threads ?? config.threads) || Number(project.env.SAGE_NUM_THREADS),
    timeout: options.timeout ?? (long ? config.timeoutLong : config.timeout),
    long,
    optional: splitOptional(optional),
    randomSeed: options.randomSeed ?? config.randomSeed ?? Math.floor(Math.random() * 2 ** 31),
    fileIterations: options.fileIterations ?? 1,
    globalIterations: options.globalIterations ?? 1,
    exitfirst: options.exitfirst ?? false,
    fix: options.fix ?? false,
  };
}

/** As in `.gitignore`, a glob without a slash matches a name at any depth. */
export function absoluteGlob(glob: string, folder: string): string {
  const trimmed = glob.replace(/\/$/, "");
  if (!trimmed.includes("/")) return `**/${trimmed}`;
  return resolve(folder.replace(/[*?[\]{}!\\]/g, "\\$&"), trimmed);
}
