import { emit, receive } from "./channel.ts";
import { ExampleRun, type Setting } from "./example.ts";
import { Loader } from "./loader.ts";
import { describeThrown } from "./observe.ts";
import { type CompiledExample, codeOf, type Job } from "./protocol.ts";
import { addEnvironment, addGlobals, addModule, importCore, type Scope } from "./scope.ts";

/** How long a file's timers and sockets may go on after its last example, to fail or to finish. */
const GRACE_MS = 500;
/** How many such spans are granted for as long as a result comment is still to be reached. */
const MOST_GRACES = 10;
const WARNING_REGISTRY = Symbol.for("sage-toolkit.warnings.v1");
const { setTimeout, setInterval, clearTimeout } = globalThis;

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

async function runBlock(
  examples: readonly CompiledExample[],
  setting: Setting,
  job: Job,
): Promise<ExampleRun[]> {
  randomState = job.seed | 0;
  const known = new Set(Object.keys(globalThis));
  const runs = examples.map((example) => new ExampleRun(example, setting));
  for (const run of runs) {
    await run.run();
    if (job.pauses) {
      emit({ type: "pause" });
      receive();
    }
  }
  // The globals that the block itself set go with it. Those of a module last as long as that does.
  for (const name of Object.keys(globalThis)) {
    if (!known.has(name) && codeOf(examples.flat()).some((code) => code.includes(name)))
      Reflect.deleteProperty(globalThis, name);
  }
  return runs;
}

/** Gives whether the event loop ran dry in time. */
function drain(runs: readonly ExampleRun[]): Promise<boolean> {
  return new Promise((resolve) => {
    let graces = 0;
    const timer = setInterval(() => {
      if (++graces === MOST_GRACES || !runs.some(({ hasUnreached }) => hasUnreached))
        resolve(false);
    }, GRACE_MS).unref();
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

async function runBlocks(outer: Scope, loader: Loader, job: Job): Promise<ExampleRun[]> {
  const runs: ExampleRun[][] = [];
  for (const examples of job.blocks) {
    const run = async (): Promise<void> => {
      runs.push(await runBlock(examples, { scope: Object.create(outer), loader }, job));
    };
    // Once the core is in use, each block must be shown the warnings that an earlier one has seen.
    if (!(WARNING_REGISTRY in globalThis)) await run();
    else {
      const { captureWarnings, formatWarning } = await importCore(loader);
      await captureWarnings(run, {
        onWarning: (warning) => console.warn("%s", formatWarning(warning)),
      });
    }
  }
  return runs.flat();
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
  loader.inspect(codeOf(job.blocks.flat(2)).join("\n"));
  const scope = await openScope(loader, job);
  // Within the graph, so that whatever the examples leave open is closed with it.
  const runs = scope ? await loader.graph.run(() => runBlocks(scope, loader, job)) : [];
  clearTimeout(keepAlive);
  const reusable =
    (await drain(runs)) && job.reuse && loader.complete && !loader.reachesHost && isUntouched();
  emit({ type: "done", modules: loader.modules(), complete: loader.complete, reusable });
  if (reusable) loader.graph.dispose();
  return reusable;
}
