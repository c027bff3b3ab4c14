import { expect, test } from "bun:test";
import { join } from "node:path";
import { randomRows } from "./support.ts";

const ENGINE = JSON.stringify(join(import.meta.dirname, "../../../plugins/cone/engine/mod.ts"));

/** Runs code in a process of its own, which prints a line for each worker that it starts. */
function spawnWithEngine(code) {
  const script = `
    import * as engine from ${ENGINE};
    globalThis.Worker = class extends Worker {
      constructor(url) { super(url); console.log("worker"); }
    };
    const cone = (rows) => ({ ambientDim: rows[0].length, generators: rows.map((row) => row.map(BigInt)) });
    ${code}`;
  return Bun.spawn([process.execPath, "--eval", script], { stdout: "pipe" });
}

const points = (count, dim) =>
  JSON.stringify(randomRows(11, count, dim, 50).map((row) => [...row.map(Number), 1]));

test("a small input starts no worker", async () => {
  const child = spawnWithEngine(
    "console.log(engine.hilbertBasis(cone([[1, 0], [1, 2]]), { threads: 2 }).basis.length)",
  );
  expect(await child.stdout.text()).toBe("3\n");
});

test("a large input starts one worker for two threads, which does not keep the process alive", async () => {
  const child = spawnWithEngine(
    `for (const _ of [1, 2]) engine.hull(cone(${points(70, 8)}), { threads: 2 })`,
  );
  expect(await child.stdout.text()).toBe("worker\n");
  expect(await child.exited).toBe(0);
}, 60_000);

test("an interrupt ends a computation that is using its workers", async () => {
  const child = spawnWithEngine(`engine.hull(cone(${points(300, 14)}), { threads: 2 })`);
  await child.stdout.getReader().read();
  child.kill("SIGINT");
  await child.exited;
  expect(child.signalCode).toBe("SIGINT");
}, 60_000);
