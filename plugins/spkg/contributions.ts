import { join } from "node:path";
import { type EnvironmentContribution, type PluginContext, userWarning } from "../../core/mod.ts";
import { defaultPrefix, recoverIfNeeded, STAMPS, searchPaths, splitStampName } from "./layout.ts";
import type { settings } from "./plugin.ts";

// Every script and doctest loads this file, so without a prefix it must not even load `node:fs`.

type Context = PluginContext<typeof settings>;

async function findPrefix({ config, project }: Context): Promise<[path: string, used: boolean]> {
  const prefix = config.prefix ?? defaultPrefix(config.root ?? project.root);
  await recoverIfNeeded(prefix, userWarning);
  const stamps = Bun.file(join(prefix, STAMPS));
  return [prefix, Boolean(await stamps.stat().catch(() => undefined))];
}

export async function features(context: Context): Promise<string[]> {
  const [prefix, used] = await findPrefix(context);
  if (!used) return [];
  const stamps = process.getBuiltinModule("node:fs").readdirSync(join(prefix, STAMPS));
  return stamps.flatMap((file) => splitStampName(file)?.[0] ?? []);
}

export async function environment(context: Context): Promise<EnvironmentContribution> {
  const [prefix, used] = await findPrefix(context);
  if (!used) return { SAGE_LOCAL: prefix, PATH: [join(prefix, "bin")] };
  return {
    SAGE_LOCAL: prefix,
    LD_LIBRARY_PATH: [join(prefix, "lib")],
    ...searchPaths(prefix, true),
  };
}
