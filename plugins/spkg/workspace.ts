import { resolve } from "node:path";
import { defaultPrefix, recoverIfNeeded } from "./layout.ts";
import { Stamps } from "./prefix/stamps.ts";
import { Tree } from "./tree/tree.ts";
import type { Environment, TreeOptions } from "./types.ts";

/** A package tree, and the prefix that it installs into. */
export interface Workspace {
  readonly root: string;
  readonly prefix: string;
  readonly tree: Tree;
  readonly stamps: Stamps;
  readonly system: ReadonlySet<string>;
  readonly env: Environment;
  readonly report: (message: string) => void;
}

/** Every operation starts here, so none of them sees what a killed one left behind. */
export async function openWorkspace(options: TreeOptions): Promise<Workspace> {
  const root = resolve(options.root);
  const prefix = resolve(options.prefix ?? defaultPrefix(root));
  const report = options.onMessage ?? ((): void => {});
  await recoverIfNeeded(prefix, report);
  return {
    root,
    prefix,
    tree: new Tree(root),
    stamps: new Stamps(prefix),
    system: new Set(options.system),
    env: options.env ?? process.env,
    report,
  };
}
