import { type Package, readMetadata } from "./package.ts";

const FILE = "src/pyproject.toml.m4";
const ARRAY = /^(?:requires|(?:build|host)-requires|dependencies) *= *\[((?:"[^"]*"|[^"\]])*)\]/gm;
/** An m4 macro, a package URL, or a requirement that holds on every platform. */
const ITEM = /SPKG_INSTALL_REQUIRES_(\w+)|"(?:pkg:\w+\/)?([\w.-]+)[^";]*"|"[^"]*"/g;

/**
 * The names that passagemath's own distributions need to be built and to run. Not each of them need
 * be a package of the tree.
 */
export function pyprojectNames(pkg: Package): string[] {
  if (!pkg.has("src") || Bun.file(pkg.path(FILE)).size === 0) return [];
  const text = readMetadata(pkg.path(FILE)).replace(/(^|\s)#.*/g, "$1");
  const items = [...text.matchAll(ARRAY)].flatMap(([, array]) => [...array.matchAll(ITEM)]);
  return items
    .flatMap(([, macro, quoted]) => macro ?? quoted ?? [])
    .map((name) => name.toLowerCase().replace(/[-.]/g, "_"))
    .map((name) => name.replace(/^passagemath_/, "sagemath_"));
}
