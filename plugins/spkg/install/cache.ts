import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { digest } from "../tree/recipe.ts";
import type { InstallOptions } from "../types.ts";
import type { Workspace } from "../workspace.ts";

type Options = Pick<InstallOptions, "cache">;

export function cacheFolder({ env }: Workspace, { cache }: Options): string {
  const dotSage = env.DOT_SAGE || join(env.HOME || homedir(), ".sage");
  return resolve(cache ?? join(env.SAGE_CACHE || join(dotSage, "cache"), "spkg"));
}

/** Each prefix has a folder of its own, so the lock on a prefix covers its part of the cache. */
export function packFile(
  workspace: Workspace,
  options: Options,
  name: string,
  key: string,
): string {
  const prefix = digest(workspace.prefix).slice(0, 16);
  return join(cacheFolder(workspace, options), prefix, name, `${key}.pack`);
}
