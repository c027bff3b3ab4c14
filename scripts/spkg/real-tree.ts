// Builds three real packages from SageMath 9.5's own tree, unmodified, and removes them again.
// The tree's upstream/ must hold their archives, and the machine needs gmp, zlib and cmake.
import { existsSync, readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { run, scratchFolder, spkg, treeArgument } from "./support.ts";

const PACKAGES = ["gf2x", "glpk", "qhull"];

const root = treeArgument("check:spkg");
const scratch = scratchFolder();
const prefix = join(scratch, "local");
const env = { SAGE_TUNE_GF2X: "no", SAGE_CACHE: join(scratch, "cache") };

function sage(...args: string[]): string {
  return spkg([...args, "--root", root, "--prefix", prefix, "--system", "gmp,zlib,cmake"], env);
}

function check(claim: string, holds: boolean): void {
  console.log(`${holds ? "ok    " : "FAILED"} ${claim}`);
  if (!holds) process.exitCode = 1;
}

function installedFiles(): string[] {
  return readdirSync(prefix, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => relative(prefix, join(entry.parentPath, entry.name)));
}

function install(outcome: string): void {
  const started = performance.now();
  const results: { outcome: string }[] = JSON.parse(
    sage("install", ...PACKAGES, "--jobs", "2", "--json"),
  );
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  const count = results.filter((result) => result.outcome === outcome).length;
  check(`${count} packages are ${outcome}, in ${seconds} s`, count === PACKAGES.length);
  const version = run([join(prefix, "bin/glpsol"), "--version"]).split("\n")[0];
  check(`glpsol runs: ${version}`, version.includes("GLPK"));
  const libraries = ["libgf2x.so", "libqhull_r.so"];
  check(
    `lib holds ${libraries.join(" and ")}`,
    libraries.every((file) => existsSync(join(prefix, "lib", file))),
  );
  check(`${installedFiles().length} files verify`, sage("verify") === "");
  sage("uninstall", ...PACKAGES);
  check(`uninstall leaves ${installedFiles().length} files`, installedFiles().length === 0);
}

const listed: { name: string; type: string }[] = JSON.parse(sage("list", "--json"));
check(`list gives ${listed.length} packages`, listed.length === 354);
const standard = listed.filter(({ type }) => type === "standard").map(({ name }) => name);
const steps: { name: string }[] = JSON.parse(
  spkg(["plan", ...standard, "--json", "--root", root, "--prefix", prefix]),
);
const planned = new Set(steps.map(({ name }) => name));
check(
  `one plan holds all ${standard.length} standard ones`,
  standard.every((name) => planned.has(name)),
);
install("built");
install("cached");
