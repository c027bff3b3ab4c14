// A worker process. It tests one file, and a further one only for as long as it can show that the
// files before have left no trace: starting a process takes longer than most files do.
import { receive } from "./channel.ts";
import { runJob, seededRandom } from "./job.ts";
import { Loader } from "./loader.ts";
import { recordConsole } from "./observe.ts";
import type { Job } from "./protocol.ts";

const exit = process.exit.bind(process);

async function watchBuiltIns(): Promise<() => boolean> {
  const { takeSnapshot } = await import("./snapshot.ts");
  return takeSnapshot(
    ["node:assert", "node:path"].map((name) => process.getBuiltinModule(name) as object),
  );
}

async function serve(): Promise<void> {
  let isUntouched: (() => boolean) | undefined;
  // A first import is slow, and can be had while the parent still reads the first file.
  await new Loader(`${import.meta.dirname}/main.ts`, () => {}).open();
  for (let line = receive(); line !== undefined; line = receive()) {
    const job: Job = JSON.parse(line);
    if (job.reuse) isUntouched ??= await watchBuiltIns();
    if (!(await runJob(job, isUntouched ?? (() => false)))) break;
  }
  exit(0);
}

Math.random = seededRandom;
recordConsole();
// Not awaited: the event loop of a module that still awaits never runs dry.
void serve();
