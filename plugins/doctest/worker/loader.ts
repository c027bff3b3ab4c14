import { readFileSync, unbufferStreams } from "./channel.ts";

/** What the text of some code says that it may do. */
interface Traits {
  readonly usesStreams: boolean;
  /** Whether it may change something that no snapshot of the globals would show. */
  readonly reachesHost: boolean;
}

const STREAMS = /\bstd(?:out|err)\b/;
const HOST = [
  /\b(?:process|Bun|require|Worker|BroadcastChannel|addEventListener|performance\.m)|\bimport\s*\(/,
  // The console keeps counters, timers and groups, and `import.meta` leads to the environment.
  /\bconsole\b(?!\.(?:log|info|debug|warn|error|table|dir|assert)\b)/,
  /\b(?:import|doctest)\.meta\b(?!\.(?:url|dir|file|path|main))/,
];
const SPECIFIER = /\b(?:from|import)\s*["']([^"'./][^"']*)["']/g;
/** Built-in modules that keep no state beyond their exports. */
export const STATELESS_MODULE = /^(?:node:)?(?:assert(?:\/strict)?|path)$/;

const MAX_RESCANNED = 50_000;

const traitsByFile = new Map<string, Traits>();
let unbuffered = false;

function isStateful(specifier: string): boolean {
  const builtIn =
    /^bun(?::|$)/.test(specifier) || process.getBuiltinModule("node:module").isBuiltin(specifier);
  return builtIn && !STATELESS_MODULE.test(specifier);
}

function traitsOf(code: string): Traits {
  const reachesHost =
    HOST.some((pattern) => pattern.test(code)) ||
    [...code.matchAll(SPECIFIER)].some(([, name]) => isStateful(name));
  return { usesStreams: STREAMS.test(code), reachesHost };
}

/** Comments often have these words, so a hit is confirmed on the code without them. */
function traitsOfSource(source: string, file: string): Traits {
  const traits = traitsOf(source);
  const isWorthIt = (traits.reachesHost || traits.usesStreams) && source.length < MAX_RESCANNED;
  if (!isWorthIt || !/\.[cm]?[jt]s$/.test(file)) return traits;
  return traitsOf(
    new Bun.Transpiler({ loader: "ts", deadCodeElimination: false }).transformSync(source),
  );
}

function traitsOfFile(file: string): Traits {
  let traits = traitsByFile.get(file);
  try {
    traits ??= traitsOfSource(readFileSync(file, "utf8"), file);
  } catch {
    traits = { usesStreams: true, reachesHost: true };
  }
  traitsByFile.set(file, traits);
  return traits;
}

/** A package may import itself by name even without `exports`, which is all that Bun honours. */
function ownPackage(specifier: string, folder: string): string | undefined {
  for (let root = folder; root !== ""; root = root.slice(0, root.lastIndexOf("/"))) {
    try {
      const { name } = JSON.parse(readFileSync(`${root}/package.json`, "utf8"));
      const isOwn = specifier === name || specifier.startsWith(`${name}/`);
      return isOwn ? `${root}/${specifier.slice(name.length + 1)}` : undefined;
    } catch {
      // No manifest here, so look further up.
    }
  }
  return undefined;
}

/** The modules of one file's examples: instances of their own, shared with no other file. */
export class Loader {
  readonly graph: Bun.ModuleGraph;
  readonly folder: string;
  readonly url: string;
  reachesHost = false;
  /** Whether every import so far has worked. */
  complete = true;
  #require: NodeJS.Require | undefined;

  constructor(file: string, onError: (thrown: unknown) => void) {
    this.folder = file.slice(0, file.lastIndexOf("/"));
    this.url = Bun.pathToFileURL(file).href;
    this.graph = new Bun.ModuleGraph({ onError });
  }

  async open(): Promise<void> {
    const anchor = await this.graph.import(`${import.meta.dirname}/anchor.ts`);
    this.#require = (anchor as typeof import("./anchor.ts")).graphRequire;
  }

  resolve(specifier: string): string {
    try {
      return Bun.resolveSync(specifier, this.folder);
    } catch (error) {
      const own = ownPackage(specifier, this.folder);
      if (own === undefined) throw error;
      return Bun.resolveSync(own, this.folder);
    }
  }

  async import(specifier: string, type?: string): Promise<Record<string, unknown>> {
    try {
      const path = this.resolve(String(specifier));
      this.reachesHost ||= !path.startsWith("/") && !STATELESS_MODULE.test(path);
      // A graph takes no attributes, and what they ask for is data.
      const loaded =
        type && type !== "json" ? import(path, { with: { type } }) : this.graph.import(path);
      this.reachesHost ||= type !== undefined;
      return (await loaded) as Record<string, unknown>;
    } catch (error) {
      this.complete = false;
      throw error;
    } finally {
      for (const file of this.modules()) this.#note(traitsOfFile(file));
    }
  }

  require(specifier: string): unknown {
    return this.#require?.(this.resolve(specifier));
  }

  /** What an example knows as `import.meta`. */
  meta(): object {
    const { url, folder } = this;
    const path = Bun.fileURLToPath(url);
    const resolve = (specifier: string): string => Bun.pathToFileURL(this.resolve(specifier)).href;
    return {
      url,
      dirname: folder,
      dir: folder,
      filename: path,
      path,
      main: false,
      env: process.env,
      resolve,
    };
  }

  /** Takes note of code that is about to run. */
  inspect(code: string): void {
    this.#note(traitsOf(code));
  }

  /** The files that have been loaded. */
  modules(): string[] {
    const files = Object.keys(this.#require?.cache ?? {});
    return files.filter(
      (file) => file.startsWith("/") && file !== `${import.meta.dirname}/anchor.ts`,
    );
  }

  #note({ usesStreams, reachesHost }: Traits): void {
    this.reachesHost ||= reachesHost;
    if (usesStreams && !unbuffered) unbufferStreams();
    unbuffered ||= usesStreams;
  }
}
