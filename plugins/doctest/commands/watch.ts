import { dirname } from "node:path";
import { SOURCE_FILE } from "../extract/document.ts";
import { fs } from "../lazy.ts";
import { STATUS } from "../run/session.ts";
import type { Settings } from "../run/settings.ts";
import type { Context } from "./args.ts";
import { findTargets, narrow } from "./targets.ts";
import type { Round } from "./test.ts";

/** An editor saves a file in several steps, which are waited out. */
const SETTLE_MS = 50;

/** The files that a result rests on, each as it was when the result was had. */
interface Basis {
  readonly stamps: ReadonlyMap<string, string>;
  /** False if an import failed or the run was cut short: then any change may matter. */
  readonly complete: boolean;
}

/** What tells one state of a file from another. One that changed after `since` matches no state. */
function stampOf(path: string, since = Infinity): string {
  const stats = fs().statSync(path, { throwIfNoEntry: false });
  if (!stats) return "missing";
  return stats.ctimeMs > since
    ? "changed meanwhile"
    : `${stats.ino} ${stats.size} ${stats.mtimeMs}`;
}

/** Watches folders, since a file that an editor replaces would take its watcher with it. */
class Bell {
  readonly #watchers = new Map<string, { close(): void }>();
  #rung = Promise.withResolvers<void>();

  /** Whether a module has come or changed since this was last cleared. */
  sawModule = false;

  readonly ring = (): void => this.#rung.resolve();

  add(folder: string): void {
    if (this.#watchers.has(folder) || folder.includes("/node_modules/")) return;
    try {
      const watcher = fs().watch(folder, (_, name) => {
        this.sawModule ||= SOURCE_FILE.test(name ?? "") || /^[^.].*\.json$/.test(name ?? "");
        this.ring();
      });
      this.#watchers.set(folder, watcher.on("error", this.ring));
      // Something may have happened in it before the watcher was there.
      this.ring();
    } catch {
      // The folder is gone, and its parent will tell if it comes back.
    }
  }

  async wait(): Promise<void> {
    await this.#rung.promise;
    await Bun.sleep(SETTLE_MS);
    this.#rung = Promise.withResolvers();
  }

  close(): void {
    for (const watcher of this.#watchers.values()) watcher.close();
  }
}

/** Tests the files, and then again those that loaded a file which changes, until Ctrl-C. */
export async function watch(context: Context, settings: Settings, round: Round): Promise<number> {
  const bases = new Map<string, Basis>();
  const bell = new Bell();
  const shared = [settings.environment, settings.project.configFile].filter(
    (path) => path !== undefined,
  );

  function remember(
    path: string,
    modules: readonly string[] | undefined,
    since: number,
    complete: boolean,
  ): void {
    const known = complete ? [] : (bases.get(path)?.stamps.keys() ?? []);
    const paths = [path, ...shared, ...(modules ?? []), ...known];
    bases.set(path, {
      stamps: new Map(paths.map((file) => [file, stampOf(file, since)])),
      complete,
    });
    for (const file of paths) bell.add(dirname(file));
  }

  async function run(files: readonly string[]): Promise<void> {
    const since = Date.now();
    await round(files, (path, { modules, complete = false }) =>
      remember(path, modules, since, complete),
    );
    // What the examples themselves wrote must not start them again.
    bell.sawModule = false;
    if (!settings.signal?.aborted) context.note("Watching for changes. Ctrl-C ends it.");
  }

  function survey(): string[] {
    const { files, folders } = findTargets(context, settings);
    for (const folder of [...folders, ...files.map(dirname)]) bell.add(folder);
    return files;
  }

  function affected(files: readonly string[]): string[] {
    const stamps = new Map<string, string>();
    const hasChanged = ([path, stamp]: [string, string]): boolean => {
      if (!stamps.has(path)) stamps.set(path, stampOf(path));
      return stamps.get(path) !== stamp;
    };
    const stale = new Set(
      files.filter((file) => bases.get(file)?.stamps.entries().some(hasChanged) ?? true),
    );
    return files.filter(
      (file) =>
        stale.has(file) || ((stale.size > 0 || bell.sawModule) && !bases.get(file)?.complete),
    );
  }

  settings.signal?.addEventListener("abort", bell.ring);
  try {
    const all = survey();
    // What is not run at first is still run once it changes.
    for (const file of all) remember(file, [], Infinity, true);
    await run(narrow(all, context));
    for (await bell.wait(); !settings.signal?.aborted; await bell.wait()) {
      const files = affected(survey());
      if (files.length > 0) await run(files);
    }
    return STATUS.interrupted;
  } finally {
    bell.close();
  }
}
