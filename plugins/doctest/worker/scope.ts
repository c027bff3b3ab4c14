import type { Loader } from "./loader.ts";
import type { Import, Job } from "./protocol.ts";

/** Names and their values. Each scope inherits from the one around it. */
export type Scope = Record<string, unknown>;

/** These are the language's own, whatever a plugin offers, so they are no reason to load one. */
const STANDARD_NAME =
  /^(?:console|undefined|NaN|Infinity|globalThis|Object|Array|String|Number|Boolean|BigInt|Symbol|Math|JSON|Date|RegExp|Map|Set|Promise|\w*Error|setTimeout|process|Bun)$/;

export function define(scope: Scope, name: string, value: unknown): void {
  Object.defineProperty(scope, name, { value, writable: true, configurable: true });
}

/** Binds a name to an export, and follows the module when that assigns to it. */
function bind(scope: Scope, name: string, get: () => unknown): void {
  Object.defineProperty(scope, name, {
    get,
    set(this: Scope, value: unknown): void {
      define(this, name, value);
    },
    configurable: true,
  });
}

function bindExports(scope: Scope, module: Scope, defaultName?: string): void {
  // The fields of a default object are a CommonJS module's exports, and Bun lists them too.
  for (const name of Object.keys(module)) bind(scope, name, () => module[name]);
  if (defaultName && "default" in module && !(defaultName in module)) {
    bind(scope, defaultName, () => module.default);
  }
}

export async function bindImport(
  scope: Scope,
  loader: Loader,
  { specifier, type, bindings }: Import,
): Promise<void> {
  const module = await loader.import(specifier, type);
  for (const [local, exported] of bindings) {
    // A name that is missing may be a type's, so only its use as a value is an error.
    bind(scope, local, () => {
      if (exported === "*") return module;
      if (exported in module) return module[exported];
      throw new SyntaxError(`"${specifier}" has no export named "${exported}"`);
    });
  }
}

export async function addEnvironment(
  scope: Scope,
  loader: Loader,
  { environment }: Job,
): Promise<void> {
  define(scope, "require", (specifier: string) => loader.require(specifier));
  if (environment !== undefined) bindExports(scope, await loader.import(environment));
}

export async function addModule(
  scope: Scope,
  loader: Loader,
  { module, environment }: Job,
): Promise<void> {
  if (module === undefined) return;
  const { path, source, defaultName } = module;
  if (source !== undefined) {
    loader.reachesHost = true;
    const filter = new RegExp(`^${RegExp.escape(loader.resolve(path))}$`);
    const kind = /\.[cm]?ts$/.test(path) ? "ts" : "tsx";
    Bun.plugin({
      name: "decoded source",
      setup: (build) => void build.onLoad({ filter }, () => ({ contents: source, loader: kind })),
    });
  }
  const exports = await loader.import(path);
  const name = defaultName ?? /([\w$]+)\.\w+$/.exec(path)?.[1] ?? "";
  // A default export has no name that its users must know it by. So the one that it is given hides
  // another only if the module chose it, and no environment has said what is in scope.
  const isTaken = name in scope || name in globalThis;
  const yields = isTaken && (defaultName === undefined || environment !== undefined);
  bindExports(scope, exports, yields ? undefined : name);
}

export function importCore(loader: Loader): Promise<typeof import("../../../core/mod.ts")> {
  return loader.import(`${import.meta.dirname}/../../../core/mod.ts`) as never;
}

/** Adds the plugins' globals, but only for examples that use a name which nothing else explains. */
export async function addGlobals(scope: Scope, loader: Loader, { freeNames }: Job): Promise<void> {
  const missing = freeNames.filter((name) => !(name in scope) && !STANDARD_NAME.test(name));
  if (missing.length === 0) return;
  const project = await (await importCore(loader)).loadProject();
  const globals = await project.globals();
  for (const name of missing) if (Object.hasOwn(globals, name)) define(scope, name, globals[name]);
}
