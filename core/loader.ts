import { join, resolve } from "node:path";
import { type ConfigSource, importError, locateKey } from "./config.ts";
import { findUpwards } from "./env.ts";
import { InputError, messageOf } from "./errors.ts";
import { didYouMean } from "./suggest.ts";
import type { FailedPlugin, LoadedPlugin, Plugin } from "./types.ts";
import { isFieldType, isRecord, show } from "./values.ts";

/** The plugins that loaded, in the order of their requirements, and those that did not. */
export interface Plugins {
  readonly plugins: LoadedPlugin[];
  readonly failures: FailedPlugin[];
}

const BUILT_IN_FOLDER = join(import.meta.dirname, "../plugins");
const CONFIG_KEYS = ["plugins", "warnings"];

/** A built-in is any `plugins/NAME/plugin.ts` of this package. */
export function builtInNames(): string[] {
  const manifests = new Bun.Glob("*/plugin.ts").scanSync(BUILT_IN_FOLDER);
  return Array.from(manifests, (manifest) => manifest.split(/[\\/]/)[0]).sort();
}

function checkManifest(manifest: unknown): Plugin {
  if (!isRecord(manifest)) {
    throw new TypeError(`wanted "export default definePlugin({ … })", found ${show(manifest)}`);
  }
  const { name, requires = [], config = {} } = manifest;
  if (
    typeof name !== "string" ||
    !/^\p{L}[\p{L}\d_-]*$/u.test(name) ||
    CONFIG_KEYS.includes(name)
  ) {
    const rule = `a word of letters, digits and hyphens other than ${CONFIG_KEYS.join(" or ")}`;
    throw new TypeError(`a plugin's name must be ${rule}, not ${show(name)}`);
  }
  if (!Array.isArray(requires))
    throw new TypeError(`requires must be a list, not ${show(requires)}`);
  for (const [key, setting] of Object.entries(Object(config))) {
    if (!isRecord(setting) || !isFieldType(setting.type)) {
      throw new TypeError(`the setting "${key}" must be { type, default, description }`);
    }
  }
  return manifest as unknown as Plugin;
}

async function findPlugin(entry: string, root: string, builtIns: string[]): Promise<string> {
  if (builtIns.includes(entry)) return join(BUILT_IN_FOLDER, entry, "plugin.ts");
  const packageJson = `node_modules/${/^(@[^/]+\/)?[^/]*/.exec(entry)?.[0]}/package.json`;
  try {
    // Bun's resolver alone would fetch whatever package a typo names, given no node_modules.
    const installed = !/^[./]/.test(entry) && (await findUpwards(root, [packageJson]));
    return Bun.resolveSync(installed ? entry : resolve(root, entry), root);
  } catch {
    const problem = `no built-in, file or installed package has this name in ${root}.`;
    throw new Error(`${problem} ${didYouMean(entry, builtIns) ?? ""}`.trim());
  }
}

async function loadPlugin(entry: unknown, root: string, builtIns: string[]): Promise<LoadedPlugin> {
  if (typeof entry !== "string") return { manifest: checkManifest(entry), source: "inline" };
  const file = await findPlugin(entry, root, builtIns);
  const module = await import(file).catch((thrown) => {
    throw importError(thrown, file);
  });
  const source = builtIns.includes(entry) ? "built-in" : entry;
  return { manifest: checkManifest(module.default), source };
}

/** Puts each plugin after its requirements. One whose requirement is missing becomes a failure. */
function order(listed: LoadedPlugin[], failures: FailedPlugin[], file?: string): LoadedPlugin[] {
  const byName = new Map<string, LoadedPlugin>();
  for (const plugin of listed) {
    const { name } = plugin.manifest;
    const other = byName.get(name)?.source;
    if (other)
      throw new InputError(`two plugins are named "${name}": ${other} and ${plugin.source}`, {
        file,
      });
    byName.set(name, plugin);
  }
  const ordered: LoadedPlugin[] = [];
  const usable = new Map<string, boolean>();

  function visit(name: string, chain: string[]): boolean {
    if (chain.includes(name)) {
      const cycle = [...chain.slice(chain.indexOf(name)), name].join(" -> ");
      throw new InputError(`plugins require each other in a cycle: ${cycle}`, { file });
    }
    const plugin = byName.get(name);
    if (!plugin || usable.has(name)) return usable.get(name) ?? false;
    const missing = plugin.manifest.requires?.find((other) => !visit(other, [...chain, name]));
    if (missing === undefined) ordered.push(plugin);
    else failures.push({ source: name, reason: `it requires "${missing}", which is not loaded` });
    usable.set(name, missing === undefined);
    return missing === undefined;
  }

  for (const name of byName.keys()) visit(name, []);
  return ordered;
}

/** Imports the manifests that a config lists. */
export async function loadPlugins(source: ConfigSource, root: string): Promise<Plugins> {
  const builtIns = builtInNames();
  const entries = source.config.plugins ?? builtIns;
  if (!Array.isArray(entries)) {
    throw new InputError(
      `"plugins" must be a list, not ${show(entries)}`,
      locateKey(source, "plugins"),
    );
  }
  const outcomes = await Promise.allSettled(
    entries.map((entry) => loadPlugin(entry, root, builtIns)),
  );
  const listed: LoadedPlugin[] = [];
  const failures: FailedPlugin[] = [];
  for (const [index, outcome] of outcomes.entries()) {
    const name = typeof entries[index] === "string" ? entries[index] : `plugins[${index}]`;
    if (outcome.status === "fulfilled") listed.push(outcome.value);
    else failures.push({ source: name, reason: messageOf(outcome.reason) });
  }
  return { plugins: order(listed, failures, source.file), failures };
}
