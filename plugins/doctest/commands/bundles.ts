import { dirname, join, resolve } from "node:path";
import { fs } from "../lazy.ts";

/**
 * Loading the plugin's modules one by one takes longer than testing a small file. So the command
 * and the worker are each kept as one file of bytecode, beside the core's own cache, in a folder
 * that is named after the state of the source. Without that folder, the source runs as it is.
 */
export const ENTRIES = { command: "commands/test", worker: "worker/main" } as const;

const PLUGIN = dirname(import.meta.dirname);
const CACHE = join(PLUGIN, "../../node_modules/.cache/sage/doctest");
/** A run that started before the source changed may still be using an older folder. */
const KEPT_MS = 24 * 60 * 60 * 1000;

/** The folder for the source as it is now, which may not have been made yet. */
export function bundleFolder(): string {
  const states = Array.from(new Bun.Glob("**/*.ts").scanSync(PLUGIN), (name) => {
    const { size, lastModified } = Bun.file(`${PLUGIN}/${name}`);
    return `${name} ${size} ${lastModified}`;
  });
  return `${CACHE}/${Bun.hash([Bun.revision, PLUGIN, ...states.sort()].join("\n")).toString(36)}`;
}

export function hasBundles(folder: string): boolean {
  return Bun.file(`${folder}/${ENTRIES.command}.cjs`).size > 0;
}

/** The core and the manifest stay outside, since their classes and objects must exist only once. */
const shareCore: Bun.BunPlugin = {
  name: "share the core",
  setup(build): void {
    build.onResolve({ filter: /\/(?:core\/mod|plugin)\.ts$/ }, ({ path, importer }) => ({
      path: resolve(dirname(importer), path),
      external: true,
    }));
  },
};

/** Makes the folder, all at once. Where that cannot be done, the next run is merely slower. */
export async function makeBundles(folder: string): Promise<void> {
  const { mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } = fs();
  let draft: string | undefined;
  try {
    mkdirSync(CACHE, { recursive: true });
    for (const old of readdirSync(CACHE).map((name) => join(CACHE, name))) {
      if (Date.now() - statSync(old).mtimeMs > KEPT_MS) rmSync(old, { recursive: true });
    }
    draft = mkdtempSync(`${folder}-`);
    await Bun.build({
      entrypoints: Object.values(ENTRIES).map((entry) => join(PLUGIN, `${entry}.ts`)),
      root: PLUGIN,
      outdir: draft,
      naming: "[dir]/[name].cjs",
      target: "bun",
      format: "cjs",
      bytecode: true,
      plugins: [shareCore],
    });
    if (bundleFolder() === folder) renameSync(draft, folder);
  } catch {
    // The cache is read-only, or another run has just made the same folder.
  } finally {
    if (draft) rmSync(draft, { recursive: true, force: true });
  }
}
