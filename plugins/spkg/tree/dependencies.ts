import { didYouMean, InputError, type SourceLocation } from "../../../core/mod.ts";
import { type Conditions, macro, PREFIX, ROOT } from "./macros.ts";
import { expandMakeText, words } from "./make-text.ts";
import type { Package } from "./package.ts";
import { pyprojectNames } from "./pyproject.ts";

/** What a package needs, with macros expanded and conditions decided. No name is there twice. */
export interface Dependencies {
  /** A change to one of these rebuilds the package. */
  readonly normal: string[];
  readonly orderOnly: string[];
  /** Order-only, and needed only to run the package's check. */
  readonly check: string[];
  /** Those that are named by their stamp, and so are built even if the system provides them. */
  readonly insisted: string[];
  /** The optional ones that do not count, since they are neither installed nor wanted. */
  readonly dormant: string[];
  /** Paths and patterns from the root, whose change rebuilds the package. */
  readonly files: string[];
  /** `FORCE`: the package is never up to date. */
  always: boolean;
}

type Kind = "normal" | "orderOnly" | "check";

const STAMP_FOLDER = `${PREFIX}/installed/`;

/** Each file, with what its words before the `|` are. Those after it are never normal. */
const FILES: readonly { file: string; kind: Kind }[] = [
  { file: "dependencies", kind: "normal" },
  { file: "dependencies_build", kind: "normal" },
  { file: "dependencies_optional", kind: "normal" },
  { file: "dependencies_order_only", kind: "orderOnly" },
  { file: "dependencies_check", kind: "check" },
];

/** The words of a dependency file before and after its `|`. Only the first line counts. */
export function parseDependencies(
  text: string,
  variable: (name: string) => string,
  place: SourceLocation,
): { before: string[]; after: string[] } {
  const sides = expandMakeText(text.split("\n", 1)[0].split("#", 1)[0], variable, place).split("|");
  if (sides.length > 2) throw new InputError('there is more than one "|"', place);
  return { before: words(sides[0]), after: words(sides[1] ?? "") };
}

/** As in Sage, a list that starts or goes on below the first line is lost, but not silently. */
function checkLaterLines(text: string, file: string, { tree, warn }: Conditions): void {
  const lines = text.split("\n").map((line) => line.split("#", 1)[0]);
  const index = lines.findIndex((line, place) => place > 0 && /\S/.test(line));
  const isNeed = (word: string): boolean => word.includes("$(") || tree.find(word) !== undefined;
  const later = words(lines[index] ?? "").filter((word) => word !== "|");
  if (later.length === 0 || !later.every(isNeed)) return;
  const line = index + 1;
  warn(`only the first line counts, so the names on line ${line} are no dependencies`, {
    file,
    line,
  });
}

/** What Sage adds without being told: a Python package needs Python and its installers. */
function implicitNames(pkg: Package, conditions: Conditions): string[] {
  let text = "";
  if (pkg.has("version_requirements.txt")) {
    const isBuilt = pkg.source !== "wheel" && pkg.name !== "pip";
    text = `python3 ${isBuilt ? macro("PYTHON_TOOLCHAIN", conditions) : "pip"}`;
  } else if (pkg.has("requirements.txt") && !pkg.has("dependencies_order_only")) {
    text = "pip";
  }
  return words(text).filter((name) => name !== pkg.name && conditions.tree.find(name));
}

function addName(found: Dependencies, kind: Kind, name: string): void {
  if (found.normal.includes(name) || found[kind].includes(name)) return;
  const weaker = kind === "orderOnly" ? found.check : found.orderOnly;
  const at = weaker.indexOf(name);
  if (at >= 0 && kind === "check") return;
  if (at >= 0) weaker.splice(at, 1);
  found[kind].push(name);
}

function addWord(
  found: Dependencies,
  kind: Kind,
  word: string,
  { tree, system }: Conditions,
): boolean {
  if (word === "FORCE") {
    found.always = true;
  } else if (!word.includes("/")) {
    if (!tree.find(word) && !system.has(word)) return false;
    addName(found, kind, word);
  } else if (word.startsWith(STAMP_FOLDER)) {
    const name = word.slice(STAMP_FOLDER.length).split("-", 1)[0];
    if (!tree.find(name)) return system.has(name);
    addName(found, kind, name);
    found.insisted.push(name);
  } else if (kind === "normal" && word[0] !== PREFIX) {
    found.files.push(word.replace(`${ROOT}/`, ""));
  }
  return true;
}

export function readDependencies(pkg: Package, conditions: Conditions): Dependencies {
  const found: Dependencies = {
    normal: [],
    orderOnly: [],
    check: [],
    insisted: [],
    dormant: [],
    files: [],
    always: false,
  };
  for (const { file, kind } of FILES) {
    if (!pkg.has(file) || (kind === "check" && conditions.checkMode(pkg.name) === "no")) continue;
    const place = { file: pkg.path(file), line: 1 };
    const variable = (name: string): string => macro(name, conditions, place);
    const text = pkg.read(file) ?? "";
    const { before, after } = parseDependencies(text, variable, place);
    checkLaterLines(text, place.file, conditions);
    const add = (word: string, as: Kind): void => {
      if (file === "dependencies_optional" && !conditions.enabled.has(word)) {
        found.dormant.push(word);
        return;
      }
      if (addWord(found, as, word, conditions)) return;
      const hint =
        didYouMean(word, conditions.tree.names) ?? "If the machine has it, name it in --system.";
      const problem = `${pkg.name} depends on "${word.replace(STAMP_FOLDER, "")}", which is not in the tree`;
      throw new InputError(problem, { ...place, hint });
    };
    for (const word of before) add(word, kind);
    for (const word of after) add(word, kind === "normal" ? "orderOnly" : kind);
  }
  for (const name of implicitNames(pkg, conditions)) addName(found, "orderOnly", name);
  for (const name of pyprojectNames(pkg)) {
    const isNew = name !== pkg.name && !found.orderOnly.includes(name);
    if (isNew && conditions.tree.find(name)) addName(found, "normal", name);
  }
  return found;
}

/** All that must be there before a package is built. */
export function prerequisites({ normal, orderOnly, check }: Dependencies): string[] {
  return normal.concat(orderOnly, check);
}
