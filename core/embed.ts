import { SageError } from "./errors.ts";
import type { Project, ProjectOptions, SageResult } from "./types.ts";

/** The path is computed so that no bundler follows it: a browser bundle stays free of Bun's APIs. */
function importUnderBun<Module>(file: string): Promise<Module> {
  if (typeof Bun === "undefined") throw new SageError("projects and commands need Bun");
  return import(/* @vite-ignore */ /* webpackIgnore: true */ `${import.meta.dirname}/${file}`);
}

/**
 * Loads the project around a folder, for a script or a worker process. It imports the config and
 * the manifests only, and applies the config's warning filters.
 *
 * @example
 * ```ts
 * const project = await loadProject({ config: { plugins: [] }, env: { SAGE_NUM_THREADS: "3" } });
 * project.env.SAGE_NUM_THREADS // => "3"
 * ```
 */
export async function loadProject(options: ProjectOptions = {}): Promise<Project> {
  const { openProject } = await importUnderBun<typeof import("./project.ts")>("project.ts");
  const { provideToolkit } = await importUnderBun<typeof import("./config.ts")>("config.ts");
  const project = await openProject(options);
  if (!project.configFile) await provideToolkit(project.root);
  return project;
}

/**
 * Runs a `sage` command line in this process, as a test would, and captures what it prints
 * through its context or the console.
 *
 * @example
 * ```ts
 * const hi = definePlugin({ name: "hi", description: "Greet", run: ({ print }) => print("Hi") });
 * (await runSage(["hi"], { config: { plugins: [hi] } })).stdout // => "Hi\n"
 * ```
 */
export async function runSage(
  argv: readonly string[],
  options: ProjectOptions = {},
): Promise<SageResult> {
  const { runCaptured } = await importUnderBun<typeof import("./capture.ts")>("capture.ts");
  return runCaptured(argv, options);
}

/**
 * The file to `require` or to run in place of a module: the module and its relative imports as one
 * file of bytecode, which is kept until a source changes. It is for commands that take less time
 * than their dozens of modules take to load. The core, manifests, packages and the `shared` files
 * stay outside, so that they exist only once. Of `import.meta`, bundled code has `dirname` only.
 *
 * @example
 * ```ts
 * const file = await bundled(`${import.meta.dirname}/../plugins/cone/linalg/integers.ts`);
 * require(file).gcd(12n, 18n) // => 6n
 * ```
 */
export async function bundled(entry: string, shared: readonly string[] = []): Promise<string> {
  return (await importUnderBun<typeof import("./bundle.ts")>("bundle.ts")).findBundle(
    entry,
    shared,
  );
}
