import type { Jobserver } from "../build/jobserver.ts";
import { InstallError, throwIfInterrupted } from "../errors.ts";
import type { InstallOptions } from "../types.ts";

/** A make gives a token back without telling us. */
const TOKEN_POLL_MS = 10;

/** Something to do once some other things are done. */
export interface Task<T> {
  readonly name: string;
  /** Names of earlier tasks. */
  readonly after: readonly string[];
  run(): Promise<T>;
}

/**
 * Runs tasks as their prerequisites finish: one at a time, or one for each token of a jobserver.
 */
export async function schedule<T>(
  tasks: readonly Task<T>[],
  { keepGoing, signal }: Pick<InstallOptions, "keepGoing" | "signal">,
  jobserver?: Jobserver,
): Promise<T[]> {
  const waitingFor = new Map(tasks.map((task) => [task, task.after.length]));
  const followers = new Map(tasks.map(({ name }) => [name, [] as Task<T>[]]));
  for (const task of tasks) for (const name of task.after) followers.get(name)?.push(task);
  const position = new Map(tasks.map((task, index) => [task, index]));
  const ready = tasks.filter(({ after }) => after.length === 0);
  const running = new Set<Promise<void>>();
  const results: T[] = [];
  const failures = new Map<string, Error>();

  async function perform(task: Task<T>): Promise<void> {
    waitingFor.delete(task);
    try {
      results.push(await task.run());
    } catch (error) {
      failures.set(task.name, error as Error);
      return;
    } finally {
      jobserver?.give();
    }
    for (const follower of followers.get(task.name) ?? []) {
      const left = (waitingFor.get(follower) ?? 0) - 1;
      waitingFor.set(follower, left);
      if (left > 0) continue;
      // Kept in the plan's order, which one job at a time then follows exactly.
      const later = ready.findIndex(
        (it) => Number(position.get(it)) > Number(position.get(follower)),
      );
      ready.splice(later < 0 ? ready.length : later, 0, follower);
    }
  }

  const mayStart = (): boolean =>
    ready.length > 0 && !signal?.aborted && (keepGoing || failures.size === 0);
  while (mayStart() || running.size > 0) {
    if (running.size === 0) jobserver?.refill();
    while (mayStart() && (jobserver?.take() ?? running.size === 0)) {
      const done: Promise<void> = perform(ready.shift() as Task<T>).then(
        () => void running.delete(done),
      );
      running.add(done);
    }
    await Promise.race(jobserver && mayStart() ? [...running, Bun.sleep(TOKEN_POLL_MS)] : running);
  }
  throwIfInterrupted(signal);
  if (failures.size === 0) return results;
  throw new InstallError(
    failures,
    [...waitingFor.keys()].map(({ name }) => name),
  );
}
