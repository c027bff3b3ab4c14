/**
 * Runs code so that Ctrl-C stops it and keeps the session. Only a script that `node:vm` started
 * can be stopped in a loop, so the code is also resumed from such a script after each of its awaits.
 */
import { drainMicrotasks } from "bun:jsc";
import { runInThisContext } from "node:vm";
import type { Result, Runner } from "../runtime/evaluate.ts";
import { runScript } from "../runtime/scope.ts";
import { type Insertion, parseModule, withInsertions } from "../syntax.ts";

const ENTER = "$sage$enter";
const RESUME = "$sage$resume";

/** What Ctrl-C throws. The name is the one that Sage prints. */
export const INTERRUPT = Object.assign(new Error(), { name: "KeyboardInterrupt" });

/** The places at which the operand of each await starts and ends, outside nested functions. */
function awaitEdges(node: unknown, depth = 0): Insertion[] {
  if (typeof node !== "object" || node === null) return [];
  const { type = "", start = 0, end = 0 } = node as { type?: string; start?: number; end?: number };
  const inner = /Function|Method/.test(type) ? depth + 1 : depth;
  if (inner > 1) return [];
  const edges = Object.values(node).flatMap((child) => awaitEdges(child, inner));
  if (type !== "AwaitExpression") return edges;
  return [{ at: start + "await".length, text: ` ${RESUME}(` }, ...edges, { at: end, text: ")" }];
}

async function resumable(script: string): Promise<string> {
  return withInsertions(script, awaitEdges(await parseModule(script)));
}

export const runInterruptibly: Runner = async ({ script, awaits }) => {
  const code = awaits ? await resumable(script) : script;
  const { promise, resolve, reject } = Promise.withResolvers<Result>();
  let state: "waiting" | "running" | "stopped" = "waiting";

  function stop(): void {
    state = "stopped";
    reject(INTERRUPT);
  }

  function enter(action: () => void): void {
    if (state === "stopped") return;
    Reflect.set(globalThis, ENTER, () => {
      action();
      drainMicrotasks();
    });
    try {
      state = "running";
      runInThisContext(`${ENTER}()`, { breakOnSigint: true, displayErrors: false });
      state = "waiting";
    } catch (thrown) {
      if (Object(thrown).code === "ERR_SCRIPT_EXECUTION_INTERRUPTED") stop();
      else reject(thrown);
    }
  }

  function resume(awaited: unknown): Promise<unknown> {
    const settled = Promise.resolve(awaited);
    return new Promise((proceed) => {
      const go = (): void => proceed(settled);
      const schedule = (): unknown => (state === "running" ? go() : setImmediate(enter, go));
      settled.then(schedule, schedule);
    });
  }

  Reflect.set(globalThis, RESUME, resume);
  process.on("SIGINT", stop);
  setImmediate(enter, () => Promise.resolve(runScript<Result>(code)).then(resolve, reject));
  // A promise that nothing will settle must wait for Ctrl-C, where Bun would exit.
  const keepAlive = setInterval(() => undefined, 2 ** 30);
  return promise.finally(() => {
    clearInterval(keepAlive);
    process.off("SIGINT", stop);
  });
};
