import { basename, dirname, join, resolve } from "node:path";

const CACHE = join(import.meta.dirname, "../node_modules/.cache/sage/bundles");
/** A run that started before the source changed may still be using an older bundle. */
const KEPT_MS = 24 * 60 * 60 * 1000;

function stateOf(file: string): string {
  const { size, lastModified } = Bun.file(file);
  return `${file} ${size} ${lastModified}`;
}

/** A bundle's name holds the state of all its sources, so one that exists is never out of date. */
function bundlePath(entry: string, states: readonly string[]): string {
  const hash = Bun.hash([Bun.revision, entry, ...states].join("\n"));
  return `${CACHE}/${hash.toString(36)}/${basename(entry, ".ts")}.cjs`;
}

function sourceListPath(entry: string): string {
  return `${CACHE}/${Bun.hash(entry).toString(36)}.json`;
}

/** Leaves out the core, manifests and `shared` files, and notes the state of the rest before it is read. */
function tracking(states: Map<string, string>, shared: readonly string[]): Bun.BunPlugin {
  const setup: Bun.BunPlugin["setup"] = (build) => {
    build.onResolve({ filter: /^[./]/ }, ({ path, importer }) => {
      const file = resolve(dirname(importer), path);
      const isShared = dirname(file) === import.meta.dirname || basename(file) === "plugin.ts";
      return isShared || shared.includes(file) ? { path: file, external: true } : undefined;
    });
    build.onLoad({ filter: /./ }, ({ path }) => void states.set(path, stateOf(path)));
  };
  return { name: "track sources", setup };
}

async function build(entry: string, shared: readonly string[]): Promise<string> {
  const fs = process.getBuiltinModule("node:fs");
  fs.mkdirSync(CACHE, { recursive: true });
  for (const old of fs.readdirSync(CACHE).map((name) => join(CACHE, name))) {
    const age = Date.now() - (fs.statSync(old, { throwIfNoEntry: false })?.mtimeMs ?? Infinity);
    if (age > KEPT_MS) fs.rmSync(old, { recursive: true, force: true });
  }
  const draft = fs.mkdtempSync(`${CACHE}/draft-`);
  try {
    const states = new Map<string, string>();
    await Bun.build({
      entrypoints: [entry],
      outdir: `${draft}/bundle`,
      naming: "[name].cjs",
      target: "bun",
      format: "cjs",
      bytecode: true,
      packages: "external",
      plugins: [tracking(states, shared)],
    });
    const sources = [...states.keys()].sort();
    const path = bundlePath(
      entry,
      sources.map((file) => states.get(file) as string),
    );
    if (!fs.existsSync(path)) fs.renameSync(`${draft}/bundle`, dirname(path));
    fs.writeFileSync(`${draft}/sources`, JSON.stringify(sources));
    fs.renameSync(`${draft}/sources`, sourceListPath(entry));
    delete import.meta.require.cache[sourceListPath(entry)];
    return path;
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

/** `require` reads at once, where any asynchronous read would first start a thread. */
function knownSources(entry: string): string[] {
  try {
    return import.meta.require(sourceListPath(entry));
  } catch {
    return [];
  }
}

/** The file to load for `entry`: its bundle, made now if need be. */
export async function findBundle(entry: string, shared: readonly string[]): Promise<string> {
  const path = bundlePath(entry, knownSources(entry).map(stateOf));
  if (Bun.file(path).size > 0) return path;
  // With a read-only cache, or when another run gets in the way, the source serves as it is.
  return build(entry, shared).catch(() => entry);
}
