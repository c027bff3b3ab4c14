/** Puts the plugins' globals in scope, but only for code that may use one: loading them takes time. */
import { dirname, extname } from "node:path";
import { hasFreeName } from "./free-names.ts";

/** Past this many modules, reading on would cost more than the globals do. */
const MOST_MODULES = 64;
const MODULE_NAMES = ["require", "module", "exports", "__dirname", "__filename"];
/** Through these, code can reach a global without naming it. */
const BACK_DOORS = ["globalThis", "global", "self", "eval", "Function"];
const COMPUTED_IMPORT =
  /\b(?:import|require)\s*\((?!\s*(["'])[^"']*\1\s*[,)])|createRequire|import\.meta\.require/;
const LOADERS: Readonly<Record<string, Bun.JavaScriptLoader>> = {
  ".ts": "ts",
  ".mts": "ts",
  ".cts": "ts",
  ".tsx": "tsx",
  ".js": "jsx",
  ".mjs": "jsx",
  ".cjs": "jsx",
  ".jsx": "jsx",
  "": "tsx",
};

function isKnown(name: string): boolean {
  return MODULE_NAMES.includes(name) || (name in globalThis && !BACK_DOORS.includes(name));
}

/** The user's own modules that some code imports. An installed package imports what it needs. */
function ownImports(source: string, folder: string, loader: Bun.JavaScriptLoader): string[] {
  return new Bun.Transpiler({ loader })
    .scanImports(source)
    .filter(({ path }) => !/^(node:|bun(:|$)|sage-toolkit(\/|$))/.test(path))
    .map(({ path }) => Bun.resolveSync(path, folder))
    .filter((file) => /[\\/]/.test(file) && extname(file) in LOADERS)
    .filter((file) => !/[\\/]node_modules[\\/]/.test(file));
}

/** Where the package is missing, loading the project makes this copy stand in for it. */
async function hasToolkit(folder: string): Promise<boolean> {
  return (await import("./installed.ts")).isInstalled("sage-toolkit", folder);
}

async function mayUseGlobals(file: string, text: string | undefined): Promise<boolean> {
  const modules = new Set([file]);
  for (const module of modules) {
    const source = module === file && text !== undefined ? text : await Bun.file(module).text();
    const loader = LOADERS[extname(module)] ?? "tsx";
    if (COMPUTED_IMPORT.test(source) || hasFreeName(source, isKnown, loader)) return true;
    if (source.includes("sage-toolkit") && !(await hasToolkit(dirname(module)))) return true;
    for (const imported of ownImports(source, dirname(module), loader)) modules.add(imported);
    if (modules.size > MOST_MODULES) return true;
  }
  return false;
}

let loading: Promise<void> | undefined;

async function defineGlobals(): Promise<void> {
  const { loadProject } = await import("../../../core/mod.ts");
  for (const [name, value] of Object.entries(await (await loadProject()).globals())) {
    if (!(name in globalThis)) Object.assign(globalThis, { [name]: value });
  }
}

/** Loads the globals, once. They replace neither Bun's own nor those that the user has declared. */
export function loadGlobals(): Promise<void> {
  loading ??= defineGlobals();
  return loading;
}

/** Loads the globals unless it is certain that neither a module nor its imports use them. */
export async function provideGlobals(file: string, text?: string): Promise<void> {
  if (loading || (await mayUseGlobals(file, text).catch(() => true))) await loadGlobals();
}
