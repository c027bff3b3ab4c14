import { UsageError } from "../../../core/mod.ts";
import { type Found, findFiles, uncommitted } from "../run/files.ts";
import type { Settings } from "../run/settings.ts";
import { readTiming } from "../run/timings.ts";
import type { Context } from "./args.ts";

function pathsOf({ args, config, project }: Context): readonly string[] {
  if (args.paths.length > 0) return args.paths;
  if (config.paths.length > 0) return config.paths;
  if (args.all || args.new || args.failed) return [project.root];
  throw new UsageError("there is nothing to test", {
    hint: "Name files or folders, pass --all, or set doctest.paths in sage.config.ts.",
  });
}

/** The parts go by the files' names alone, so that machines with different timings agree on them. */
function takeShard(files: readonly string[], shard: string): string[] {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(shard)?.slice(1).map(Number) ?? [0, 0];
  if (index < 1 || index > count)
    throw new UsageError(`--shard must be K/N with K from 1 to N, not "${shard}"`);
  return files.filter((_, position) => position % count === index - 1);
}

/** The files under the command's paths, and the folders that were searched. */
export function findTargets(context: Context, { cwd, exclude }: Settings): Found {
  const { shard } = context.args;
  const found = findFiles(pathsOf(context), cwd, exclude);
  return shard === undefined ? found : { ...found, files: takeShard(found.files, shard) };
}

/** Applies `--new` and `--failed`. */
export function narrow(files: readonly string[], { args, project }: Context): readonly string[] {
  const changed = args.new ? uncommitted(files, project.cwd) : files;
  return args.failed
    ? changed.filter((file) => readTiming(project, file)?.failed !== false)
    : changed;
}
