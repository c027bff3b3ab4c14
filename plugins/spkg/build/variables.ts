import { type as systemName } from "node:os";
import { join } from "node:path";
import { SAVED_SCRIPTS, STAMPS, searchPaths, VENV, WHEELS } from "../layout.ts";
import type { Environment } from "../types.ts";
import type { Workspace } from "../workspace.ts";

export type Variables = Record<string, string>;

/** The variables that change what a compiler or a configure script makes. */
const FLAG = new RegExp(
  "^((C|CXX|CPP|F|FC|F77|LD|AS)FLAGS|CC|CXX|CPP|FC|F77|AR|AS|LD|RANLIB|LIBS|ABI|\\w+_CONFIGURE|" +
    "SAGE_(DEBUG|FAT_BINARY|EDITABLE|SPKG_INSTALL_DOCS|TUNE_\\w+))$",
);

/** Those that differ from shell to shell without changing the result, or that a build is given. */
const INCIDENTAL = new RegExp(
  "^(_|PATH|HOME|USER|(OLD)?PWD|SHLVL|TERM|TMPDIR|MAKE\\w*|" +
    "SAGE_(ROOT|LOCAL|SHARE|ETC|CACHE|DISTFILES|NUM_THREADS|CHECK\\w*))$",
);

/** Libraries whose place a script learns from `SAGE_CONFIGURE_X` and `SAGE_X_PREFIX`. */
const LIBRARIES = ["gmp", "mpfr", "mpc", "ntl", "flint", "pari", "glpk", "freetype", "suitesparse"];

/** The user's variables that a build depends on: the known flags, and any that its scripts read. */
export function buildFlags(scripts: string, env: Environment): Variables {
  const read = new Set(scripts.match(/(?<=\$\{?)\w+/g));
  const names = Object.keys(env).filter(
    (name) => env[name] && (FLAG.test(name) || (read.has(name) && !INCIDENTAL.test(name))),
  );
  return Object.fromEntries(names.sort().map((name) => [name, env[name] as string]));
}

function compilerFlags(env: Environment): Variables {
  const variables: Variables = {};
  for (const name of ["CFLAGS", "CXXFLAGS", "FCFLAGS", "F77FLAGS"]) {
    const given = env[name] || env.CFLAGS;
    const withLevel = (level: string): string => {
      if (env.SAGE_DEBUG === "yes") return given || "-Og -g";
      return given || (env.SAGE_DEBUG === "no" ? level : `${level} -g`);
    };
    variables[`ORIGINAL_${name}`] = env[name] ?? "";
    variables[name] = variables[`${name}_NON_NATIVE`] = withLevel("-O2");
    variables[`${name}_O3`] = variables[`${name}_O3_NON_NATIVE`] = withLevel("-O3");
  }
  return variables;
}

/** Builds split `LDFLAGS` into words, so a prefix with spaces is named only in `LD_RUN_PATH`. */
function linkerFlags(lib: string, env: Environment): Variables {
  const given = env.LDFLAGS ?? "";
  if (/[\s,'"`$\\()&;<>|*?#]/.test(lib)) return { LDFLAGS: given, LD_RUN_PATH: lib };
  const linkPath = process.platform === "linux" ? ` -Wl,-rpath-link,${lib}` : "";
  return { LDFLAGS: `-L${lib} -Wl,-rpath,${lib}${linkPath} ${given}`.trim() };
}

function libraryPlaces({ prefix, stamps, system }: Workspace): Variables {
  const variables: Variables = { SAGE_GMP_INCLUDE: "/usr/include" };
  for (const name of LIBRARIES.filter((library) => stamps.has(library) && !system.has(library))) {
    variables[`SAGE_CONFIGURE_${name.toUpperCase()}`] = `--with-${name}=${prefix}`;
    variables[`SAGE_${name.toUpperCase()}_PREFIX`] = prefix;
    variables[`SAGE_${name.toUpperCase()}_INCLUDE`] = join(prefix, "include");
  }
  return variables;
}

/** Puts folders in front of the search paths of an environment. */
export function prepend(paths: Record<string, string[]>, env: Environment): Variables {
  const joined = Object.entries(paths).map(([name, folders]) => {
    return [name, [...new Set([...folders, ...(env[name] ? env[name].split(":") : [])])].join(":")];
  });
  return Object.fromEntries(joined);
}

/** What every script finds in its environment, whether the installer runs it or a person does. */
export function buildVariables(workspace: Workspace, flags: Variables = {}): Variables {
  const { root, prefix } = workspace;
  const env: Environment = { ...workspace.env, PATH: workspace.env.PATH || "/usr/bin:/bin" };
  const compiler = (preferred: string, other: string): string =>
    Bun.which(preferred, { PATH: env.PATH }) ? preferred : other;
  // These are written to disk, so a variable that a script merely reads, perhaps a token, is not.
  const kept = Object.entries(flags).filter(([name]) => FLAG.test(name) || /^SAGE_/.test(name));
  return {
    ...Object.fromEntries(kept),
    SAGE_ROOT: root,
    SAGE_SRC: join(root, "src"),
    SAGE_LOCAL: prefix,
    SAGE_INST_LOCAL: prefix,
    SAGE_SHARE: join(prefix, "share"),
    SAGE_ETC: join(prefix, "etc"),
    SAGE_VENV: join(prefix, VENV),
    SAGE_SPKG_INST: join(prefix, STAMPS),
    SAGE_SPKG_SCRIPTS: join(prefix, SAVED_SCRIPTS),
    SAGE_SPKG_WHEELS: join(prefix, WHEELS),
    LC_ALL: "C",
    UNAME: systemName(),
    MAKE: env.MAKE || "make",
    SAGE_NUM_THREADS: env.SAGE_NUM_THREADS || "1",
    CP: "cp",
    CC: env.CC || compiler("gcc", "cc"),
    CXX: env.CXX || compiler("g++", "c++"),
    FC: env.FC || "gfortran",
    ...compilerFlags(env),
    ...linkerFlags(join(prefix, "lib"), env),
    ...libraryPlaces(workspace),
    ...prepend(searchPaths(prefix, true), env),
  };
}
