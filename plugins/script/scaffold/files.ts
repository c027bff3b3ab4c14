import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { type Output, type Project, SageError } from "../../../core/mod.ts";

/** Writes new files under the root, and names each. If one of them exists, it writes none. */
export function createFiles(
  files: Readonly<Record<string, string>>,
  { root, cwd }: Project,
  print: Output["print"],
): void {
  const entries = Object.entries(files).map(([name, text]) => [join(root, name), text]);
  for (const [path] of entries) {
    if (lstatSync(path, { throwIfNoEntry: false })) {
      throw new SageError(`${relative(cwd, path)} exists already, so nothing was written`);
    }
  }
  for (const [path, text] of entries) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: "wx" });
    print(`Wrote ${relative(cwd, path)}`);
  }
}

export function loadedBuiltIns({ plugins }: Project): string[] {
  return plugins.filter(({ source }) => source === "built-in").map(({ manifest }) => manifest.name);
}
