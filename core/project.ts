import { resolve } from "node:path";
import { type ConfigSource, checkKeys, importConfig, locateKey, resolveSection } from "./config.ts";
import type { Environment } from "./env.ts";
import {
  applyContributions,
  CONFIG_NAMES,
  deriveVariables,
  findFile,
  loadEnvironment,
} from "./env.ts";
import { messageOf } from "./errors.ts";
import { loadPlugins } from "./loader.ts";
import type {
  EnvironmentContribution,
  Plugin,
  PluginContext,
  Project,
  ProjectOptions,
  ResolvedSetting,
  Settings,
  Variables,
} from "./types.ts";
import type { Notice } from "./values.ts";
import {
  configureWarnings,
  DEFAULT_TRACKER,
  parseFilter,
  splitFilters,
  warningVariables,
} from "./warnings.ts";

const WARNING_SETTINGS: Settings = {
  tracker: {
    type: "string",
    default: DEFAULT_TRACKER,
    env: "SAGE_ISSUE_TRACKER",
    description: "Where issue numbers link to",
  },
  filters: { type: "string", multiple: true, description: "What to do with which warnings" },
};

/** What a plugin's commands and contributions are given. */
export function pluginContext(project: Project, name: string | undefined): PluginContext {
  const section = Object.entries((name && project.settings[name]) || {});
  return { project, config: Object.fromEntries(section.map(([key, { value }]) => [key, value])) };
}

type Kind = "features" | "globals" | "environment";

const contributions = new WeakMap<Project, Partial<Record<Kind, Promise<unknown[]>>>>();

async function contribute(project: Project, plugin: Plugin, kind: Kind): Promise<unknown> {
  try {
    const found = await plugin[kind]?.(pluginContext(project, plugin.name));
    return kind === "features" && found ? [...(found as Iterable<string>)] : found;
  } catch (thrown) {
    const what = `the ${kind} of the plugin "${plugin.name}"`;
    console.error("%s", `warning: ${what} failed to load: ${messageOf(thrown)}`);
    return undefined;
  }
}

/** All contributions of a kind, loaded once. One that fails is reported and left out. */
export async function collect<T>(project: Project, kind: Kind): Promise<T[]> {
  const loaded = contributions.get(project) ?? {};
  contributions.set(project, loaded);
  loaded[kind] ??= Promise.all(
    project.plugins.map(({ manifest }) => contribute(project, manifest, kind)),
  );
  return (await loaded[kind]).filter((found) => found !== undefined) as T[];
}

/** Unlike other lists, the filters of the environment add to those of the config. */
async function applyWarningSettings(
  source: ConfigSource,
  environment: Environment,
): Promise<Record<string, ResolvedSetting>> {
  const section = await resolveSection("warnings", WARNING_SETTINGS, source, environment, []);
  const added = splitFilters(environment.given.SAGE_WARNINGS);
  const written = section.filters.value as string[];
  for (const filter of written) parseFilter(filter, () => locateKey(source, "warnings", "filters"));
  const filters = [...written, ...added];
  if (added.length > 0) {
    const origin = `SAGE_WARNINGS (${environment.sources.SAGE_WARNINGS})`;
    section.filters = {
      value: filters,
      source: written.length > 0 ? `${section.filters.source}, ${origin}` : origin,
    };
  }
  configureWarnings({ filters, tracker: section.tracker.value as string });
  return section;
}

/** Loads a project. The deprecated keys that its config uses are added to `notices`. */
export async function openProject(
  options: ProjectOptions,
  notices: Notice[] = [],
): Promise<Project> {
  const cwd = resolve(options.cwd ?? ".");
  const outer = Object.entries({ ...process.env, ...options.env }).filter(
    ([, value]) => value !== undefined,
  );
  const environment = await loadEnvironment(cwd, Object.fromEntries(outer) as Variables);
  const { root } = environment;
  const env = deriveVariables(root, environment.given);
  const source = options.config
    ? { config: options.config, file: undefined }
    : await importConfig(await findFile(root, CONFIG_NAMES));
  const settings: Record<string, Record<string, ResolvedSetting>> = {
    warnings: await applyWarningSettings(source, environment),
  };
  const { plugins, failures } = await loadPlugins(source, root);
  for (const { name, config = {} } of plugins.map(({ manifest }) => manifest)) {
    settings[name] = await resolveSection(name, config, source, environment, notices);
  }
  // A plugin that failed has no known name, so any other section may be its own.
  if (failures.length === 0) {
    checkKeys(source, Object.keys(source.config), ["plugins", ...Object.keys(settings)]);
  }

  const project: Project = {
    root,
    cwd,
    configFile: source.file,
    env,
    envSources: environment.sources,
    plugins,
    failures,
    settings,
    async environment() {
      const added = await collect<EnvironmentContribution>(project, "environment");
      return { ...applyContributions(environment, added), ...warningVariables() };
    },
    features: async () => new Set((await collect<string[]>(project, "features")).flat()),
    globals: async () => Object.assign({}, ...(await collect<object>(project, "globals"))),
    commands: async () => (await import("./help.ts")).summarize(project),
  };
  return project;
}
