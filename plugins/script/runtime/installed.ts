import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

/** Whether a folder, or one above it, holds a path. */
export function isVisibleFrom(folder: string, path: string): boolean {
  if (existsSync(join(folder, path))) return true;
  return dirname(folder) !== folder && isVisibleFrom(dirname(folder), path);
}

export function isInstalled(name: string, folder: string): boolean {
  return isVisibleFrom(folder, `node_modules/${name}`);
}
