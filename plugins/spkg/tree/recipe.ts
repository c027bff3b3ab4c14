import { resolve } from "node:path";
import { decodeText, InputError } from "../../../core/mod.ts";
import { archivesOf } from "./checksums.ts";
import type { Package } from "./package.ts";

const fs = process.getBuiltinModule("node:fs");

/** A digest of each thing that a build reads, by a name that can be shown to the user. */
export type Recipe = Readonly<Record<string, string>>;

/** What no build reads, or what a plan compares in its parsed form. */
const NOT_BUILT_FROM =
  /^(SPKG\.(rst|txt)|README.*|distros|type|dependencies.*|package-version\.txt|checksums\.ini|spkg-configure\.m4|spkg-src|bootstrap)$/;
const LITTER = /^(\.git|\.DS_Store|__pycache__|\..*\.swp)$|~$/;
const MAX_DEPTH = 64;

export function digest(data: string | Uint8Array): string {
  return Bun.CryptoHasher.hash("sha256", data, "hex");
}

/**
 * A `src` link leads to sources elsewhere in the repository, which are neither copied nor hashed.
 */
export function hasLinkedSources(pkg: Package): boolean {
  return pkg.has("src") && fs.lstatSync(pkg.path("src")).isSymbolicLink();
}

/** The files of a package's folder, with links followed. Dangling links are left out. */
export function packageFiles(pkg: Package): string[] {
  const found: string[] = [];
  function visit(path: string, depth: number): void {
    const file = pkg.path(path);
    if (depth > MAX_DEPTH) throw new InputError("these folders nest without end", { file });
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (stats?.isFile()) found.push(path);
    if (!stats?.isDirectory()) return;
    for (const name of fs.readdirSync(file)) {
      if (!LITTER.test(name)) visit(`${path}/${name}`, depth + 1);
    }
  }
  for (const name of pkg.files) {
    if (name === "distros" || LITTER.test(name)) continue;
    if (name !== "src" || !hasLinkedSources(pkg)) visit(name, 0);
  }
  return found.sort();
}

/** A script that is saved again with other line ends is still the same script. */
function fileDigest(file: string, isScript: boolean): string {
  const bytes = fs.readFileSync(file);
  return digest(isScript ? decodeText(bytes, file).text : bytes).slice(0, 32);
}

export function readRecipe(pkg: Package, root: string, patterns: readonly string[]): Recipe {
  const recipe: Record<string, string> = {};
  for (const path of packageFiles(pkg)) {
    if (NOT_BUILT_FROM.test(path)) continue;
    recipe[path] = fileDigest(pkg.path(path), /^spkg-\w+\.in$/.test(path));
  }
  const checksums = archivesOf(pkg).map(({ hashes }) => Object.values(hashes)[0]);
  if (checksums.length > 0) recipe["the archive's checksum"] = checksums.join(" ");
  for (const pattern of patterns) {
    const paths = /[*?[]/.test(pattern) ? new Bun.Glob(pattern).scanSync(root) : [pattern];
    for (const path of [...paths].sort()) {
      const file = resolve(root, path);
      if (fs.statSync(file, { throwIfNoEntry: false })?.isFile()) {
        recipe[`$SAGE_ROOT/${path}`] = fileDigest(file, false);
      }
    }
  }
  return recipe;
}

export function recipeChanges(before: Recipe, now: Recipe): string[] {
  return Object.keys({ ...before, ...now }).flatMap((part) => {
    if (before[part] === now[part]) return [];
    if (!Object.hasOwn(before, part)) return `${part} was added`;
    return Object.hasOwn(now, part) ? `${part} changed` : `${part} was removed`;
  });
}
