import { emit, receive } from "./channel.ts";
import { ExampleRun, type Setting } from "./example.ts";
import { Loader } from "./loader.ts";
import { describeThrown } from "./observe.ts";
import type { CompiledExample, Job } from "./protocol.ts";
import { addEnvironment, addGlobals, addModule, importCore, type Scope } from "./scope.ts";

/** How long a file's timers and sockets may go on after its last example, to fail or to finish. */
const GRACE_MS = 500;
const WARNING_REGISTRY = Symbol.for("sage-toolkit.warnings.v1");
const { setTimeout, clearTimeout } = globalThis;

let randomState = 0;

/** SplitMix32, which stands in for `Math.random` so that a run can be repeated. */
export function seededRandom(): number {
  const next = (): number => {
    randomState = (randomState + 0x9e3779b9) | 0;
    let bits = Math.imul(randomState ^ (randomState >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return (bits ^ (bits >>> 15)) >>> 0;
  };
  return ((next() >>> 5) * 2 ** 26 + (next() >>> 6)) / 2 ** 53;
}

function programsOf(examples: readonly CompiledExample[]): string {
  const steps = examples.flat();
  const wanted = steps
    .flatMap(({ checks, probes }) => [...checks, ...probes.flat()])
    .map((check) => check.wanted);
  return [...steps.map(({ program }) => program?.body), ...wanted].join("\n");
}

async function runBlock(
  examples: readonly CompiledExample[],
  setting: Setting,
  job: Job,
): Promise<void> {
  randomState = job.seed | 0;
  const known = new Set(Object.keys(globalThis));
  for (const example of examples) {
    await new ExampleRun(example, setting).run();
    if (job.pauses) {
      emit({ type: "pause" });
      receive();
    }
  }
  // The globals that the block itself set go with it. Those of a module last as long as that does.
  for (const name of Object.keys(globalThis)) {
    if (!known.has(name) && programsOf(examples).includes(name))
      Reflect.deleteProperty(globalThis, name);
  }
}

/** Gives whether the event loop ran dry in time. */
function drain(): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(false), GRACE_MS).unref();
    process.once("beforeExit", () => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}

async function openScope(loader: Loader, job: Job): Promise<Scope | undefined> {
  const scope: Scope = Object.create(null);
  let what: "environment" | "module" = "environment";
  try {
    await addEnvironment(scope, loader, job);
    what = "module";
    await addModule(scope, loader, job);
    what = "environment";
    await addGlobals(scope, loader, job);
    return scope;
  } catch (thrown) {
    emit({ type: "unloadable", what, thrown: describeThrown(thrown) });
    return undefined;
  }
}

async function runBlocks(outer: Scope, loader: Loader, job: Job): Promise<void> {
  for (const examples of job.blocks) {
    const run = (): Promise<void> =>
      runBlock(examples, { scope: Object.create(outer), loader }, job);
    // Once the core is in use, each block must be shown the warnings that an earlier one has seen.
    if (!(WARNING_REGISTRY in globalThis)) await run();
    else {
      const { captureWarnings, formatWarning } = await importCore(loader);
      await captureWarnings(run, {
        onWarning: (warning) => console.warn("%s", formatWarning(warning)),
      });
    }
  }
}

/** Tests a file. `isUntouched` tells whether the built-ins are as they were before any file. */
export async function runJob(job: Job, isUntouched: () => boolean): Promise<boolean> {
  const loader = new Loader(job.file, (thrown) =>
    emit({ type: "unloadable", what: "module", thrown: describeThrown(thrown) }),
  );
  // An example that waits for nothing must reach its timeout, not end the process.
  const keepAlive = setTimeout(() => {}, 2 ** 31 - 1);
  randomState = job.seed | 0;
  await loader.open();
  loader.inspect(programsOf(job.blocks.flat()));
  const scope = await openScope(loader, job);
  // Within the graph, so that whatever the examples leave open is closed with it.
  if (scope) await loader.graph.run(() => runBlocks(scope, loader, job));
  clearTimeout(keepAlive);
  const reusable =
    (await drain()) && job.reuse && loader.complete && !loader.reachesHost && isUntouched();
  emit({ type: "done", modules: loader.modules(), complete: loader.complete, reusable });
  if (reusable) loader.graph.dispose();
  return reusable;
}
