import { delimiter, dirname, join, resolve } from "node:path";
import { InputError } from "./errors.ts";
import type { EnvironmentContribution, Variables } from "./types.ts";

/** A project's root, and the variables that the user set for it. */
export interface Environment {
  readonly root: string;
  readonly given: Variables;
  readonly sources: Variables;
}

export const CONFIG_NAMES = ["sage.config.ts", "sage.config.js", "sage.config.mjs"];

/** Each folder variable, with the variable and the path that it is derived from. */
const FOLDERS = [
  ["SAGE_LOCAL", "SAGE_ROOT", "local"],
  ["SAGE_SHARE", "SAGE_LOCAL", "share"],
  ["SAGE_ETC", "SAGE_LOCAL", "etc"],
  ["DOT_SAGE", "HOME", ".sage"],
  ["SAGE_CACHE", "DOT_SAGE", "cache"],
] as const;

export async function findFile(folder: string, names: string[]): Promise<string | undefined> {
  for (const name of names) {
    if (await Bun.file(join(folder, name)).exists()) return join(folder, name);
  }
  return undefined;
}

export async function findUpwards(folder: string, names: string[]): Promise<string | undefined> {
  if (await findFile(folder, names)) return folder;
  return dirname(folder) === folder ? undefined : findUpwards(dirname(folder), names);
}

function home(variables: Variables): string {
  return variables.HOME || process.getBuiltinModule("node:os").homedir();
}

function absolute(path: string, base: string, variables: Variables): string {
  return resolve(
    base,
    path.replace(/^~(?=\/|$)/, () => home(variables)),
  );
}

async function findRoot(cwd: string, variables: Variables): Promise<string> {
  if (!variables.SAGE_ROOT) {
    const configured = await findUpwards(cwd, CONFIG_NAMES);
    return configured ?? (await findUpwards(cwd, ["package.json"])) ?? cwd;
  }
  const root = absolute(variables.SAGE_ROOT, cwd, variables);
  const stats = await Bun.file(root)
    .stat()
    .catch(() => undefined);
  if (stats?.isDirectory()) return root;
  const hint = "Set SAGE_ROOT to the project's folder, or unset it.";
  throw new InputError(`tried the root ${root} (from SAGE_ROOT), but it is no folder`, { hint });
}

/** Finds the root from a folder, and lays the process's variables over the root's `.env`. */
export async function loadEnvironment(cwd: string, outer: Variables): Promise<Environment> {
  const root = await findRoot(cwd, outer);
  const file = await findFile(root, [".env"]);
  let saved: Variables = {};
  if (file) {
    const { readDotenv } = await import("./dotenv.ts");
    saved = await readDotenv(file, { ...outer, SAGE_ROOT: root });
  }
  const sources: Record<string, string> = {};
  for (const name in saved) sources[name] = ".env";
  for (const name in outer) sources[name] = "environment";
  const given = { ...saved, ...outer };
  if (outer.SAGE_ROOT || !saved.SAGE_ROOT) return { root, given, sources };
  const moved = await loadEnvironment(root, { ...given, SAGE_ROOT: saved.SAGE_ROOT });
  return { ...moved, sources: { ...moved.sources, ...sources } };
}

/** Fills in the variables that are unset or empty. Its own result passes through unchanged. */
export function deriveVariables(root: string, given: Variables): Variables {
  const env: Record<string, string> = { ...given, SAGE_ROOT: root };
  for (const [name, base, path] of FOLDERS) {
    const parent = base === "HOME" ? home(env) : env[base];
    env[name] = absolute(env[name] || join(parent, path), root, env);
  }
  const threads = env.SAGE_NUM_THREADS?.trim() ?? "";
  if (!/^\d{0,15}$/.test(threads)) {
    const problem = `SAGE_NUM_THREADS must be a whole number, not "${threads}"`;
    throw new InputError(`the environment of the root ${root} is broken: ${problem}`);
  }
  env.SAGE_NUM_THREADS = String(Number(threads) || navigator.hardwareConcurrency);
  return env;
}

/** Adds contributions. A value yields to the user's; a list goes to the front of its search path. */
export function applyContributions(
  { root, given }: Environment,
  contributions: readonly EnvironmentContribution[],
): Variables {
  const env = { ...given };
  for (const [name, value] of contributions.flatMap(Object.entries)) {
    if (typeof value === "string") {
      env[name] = given[name] || value;
    } else if (value.length > 0) {
      const front: string[] = value.map((folder: string) => resolve(root, folder));
      const rest = env[name] ? env[name].split(delimiter) : [];
      env[name] = [...new Set(front), ...rest.filter((old) => !front.includes(old))].join(
        delimiter,
      );
    }
  }
  return deriveVariables(root, env);
}
