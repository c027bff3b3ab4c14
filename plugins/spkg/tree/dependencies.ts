import { didYouMean, InputError, type SourceLocation } from "../../../core/mod.ts";
import { expandMakeText, words } from "./make-text.ts";
import type { Package } from "./package.ts";
import type { Tree } from "./tree.ts";

/** What a package needs, with macros expanded and conditions decided. */
export interface Dependencies {
  /** A change to one of these rebuilds the package. */
  readonly normal: Set<string>;
  readonly orderOnly: Set<string>;
  /** Order-only, and needed only to run the package's check. */
  readonly check: Set<string>;
  /** Named by their stamp, so built even if the system provides them. */
  readonly insisted: Set<string>;
  /** Paths and patterns from the root, whose change rebuilds the package. */
  readonly files: string[];
  /** `FORCE`: the package is never up to date. */
  always: boolean;
}

export type CheckMode = "yes" | "no" | "warn";

/** What the conditions in dependency files ask about. */
export interface Conditions {
  readonly tree: Tree;
  readonly system: ReadonlySet<string>;
  /** The packages that are installed or asked for. */
  readonly enabled: ReadonlySet<string>;
  checkMode(name: string): CheckMode;
  warn(message: string, place: SourceLocation): void;
}

// Control characters mark what a macro stood for, so that a path with spaces stays one word.
const IF_PRESENT = "\u0001";
const ROOT = "\u0002";
const STAMPS = "\u0003";

/** A macro's packages count only if the tree has them: a small tree leaves Python to the system. */
function ifPresent(names: string): string {
  return names.replace(/\S+/g, `${IF_PRESENT}$&`);
}

const MACROS = new Map([
  ["PYTHON", ifPresent("python3")],
  ["MP_LIBRARY", ifPresent("gmp")],
  ["BLAS", ifPresent("openblas")],
  ["SAGERUNTIME", ifPresent("sagelib ipython pexpect")],
  ["SAGE_ROOT", ROOT],
  ["SAGE_SRC", `${ROOT}/src`],
  ["SAGE_LOCAL", STAMPS],
  ["SAGE_VENV", STAMPS],
  ["SPKG_INST_RELDIR", "installed"],
  ["INST", `${STAMPS}/installed`],
  ["PCFILES", ""],
  ["SCRIPTS", ""],
]);

function pythonToolchain(tree: Tree): string {
  const added = tree.find("setuptools_wheel")
    ? "setuptools_wheel"
    : "flit_core hatchling python_build";
  return ifPresent(`setuptools pip setuptools_scm wheel ${added}`);
}

function macro(name: string, conditions: Conditions, place: SourceLocation): string {
  const fixed = MACROS.get(name);
  if (fixed !== undefined) return fixed;
  if (name === "PYTHON_TOOLCHAIN") return pythonToolchain(conditions.tree);
  if (name === "OPTIONAL_INSTALLED_PACKAGES") return [...conditions.enabled].join(" ");
  if (name.startsWith("SAGE_CHECK_")) return conditions.checkMode(name.slice("SAGE_CHECK_".length));
  if (name.startsWith("inst_")) return name.slice("inst_".length);
  if (name.startsWith("vers_")) return "VERSION";
  conditions.warn(`the macro $(${name}) is unknown, and stands for nothing`, place);
  return "";
}

/** The words of a dependency file before and after its `|`. Only the first line counts. */
export function parseDependencies(
  text: string,
  variable: (name: string) => string,
  place: SourceLocation,
): [before: string[], after: string[]] {
  const line = text.slice(0, text.search(/[#\n]|$/));
  const expanded = line.includes("$") ? expandMakeText(line, variable, place) : line;
  const [before, after = "", surplus] = expanded.split("|");
  if (surplus !== undefined) throw new InputError('there is more than one "|"', place);
  return [words(before), words(after)];
}

/** What Sage adds without being told: a Python package needs Python and its installers. */
function implicitWords(pkg: Package, tree: Tree): string[] {
  const declared = pkg.has("version_requirements.txt");
  if (!declared && !pkg.has("requirements.txt")) return [];
  if (!declared) return pkg.has("dependencies_order_only") ? [] : words(ifPresent("pip"));
  if (pkg.name === "pip") return words(ifPresent("python3"));
  const installers = pkg.source === "wheel" ? ifPresent("pip") : pythonToolchain(tree);
  return words(`${ifPresent("python3")} ${installers}`).filter(
    (word) => word.slice(1) !== pkg.name,
  );
}

type Kind = "normal" | "orderOnly" | "check";

/** Each file, with what its words before and after the `|` are. */
const FILES: readonly [file: string, before: Kind, after: Kind][] = [
  ["dependencies", "normal", "orderOnly"],
  ["dependencies_build", "normal", "orderOnly"],
  ["dependencies_optional", "normal", "orderOnly"],
  ["dependencies_order_only", "orderOnly", "orderOnly"],
  ["dependencies_check", "check", "check"],
];

export function readDependencies(pkg: Package, conditions: Conditions): Dependencies {
  const { tree, system, enabled } = conditions;
  const found: Dependencies = {
    normal: new Set(),
    orderOnly: new Set(),
    check: new Set(),
    insisted: new Set(),
    files: [],
    always: false,
  };

  function add(word: string, kind: Kind, place: SourceLocation): void {
    if (word[0] === IF_PRESENT) {
      if (tree.find(word.slice(1))) found[kind].add(word.slice(1));
    } else if (word.startsWith(`${STAMPS}/installed/`)) {
      const name = word.slice(`${STAMPS}/installed/`.length).split("-", 1)[0];
      add(name, kind, place);
      if (tree.find(name)) found.insisted.add(name);
    } else if (word === "FORCE") {
      found.always = true;
    } else if (word.includes("/")) {
      if (kind === "normal" && word[0] !== STAMPS) found.files.push(word.replace(`${ROOT}/`, ""));
    } else if (tree.find(word) || system.has(word)) {
      found[kind].add(word);
    } else {
      const hint = didYouMean(word, tree.names) ?? "If the machine has it, name it in --system.";
      const problem = `${pkg.name} depends on "${word}", which is not in the tree`;
      throw new InputError(problem, { ...place, hint });
    }
  }

  for (const [file, ...kinds] of FILES) {
    const text = pkg.read(file);
    if (text === undefined) continue;
    const place = { file: pkg.path(file), line: 1 };
    const sides = parseDependencies(text, (name) => macro(name, conditions, place), place);
    for (const [side, kind] of kinds.entries()) {
      if (kind === "check" && conditions.checkMode(pkg.name) === "no") continue;
      for (const word of sides[side]) {
        const applies =
          file !== "dependencies_optional" || enabled.has(word.replace(IF_PRESENT, ""));
        if (applies) add(word, kind, place);
      }
    }
  }
  for (const word of implicitWords(pkg, tree)) add(word, "orderOnly", {});
  for (const name of found.normal) found.orderOnly.delete(name);
  return found;
}

/** All that must be there before a package is built. */
export function prerequisites({ normal, orderOnly, check }: Dependencies): string[] {
  return [...new Set([...normal, ...orderOnly, ...check])];
}
