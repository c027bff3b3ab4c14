import type { Project } from "../../../core/mod.ts";
import { Worker } from "./worker.ts";

const SOURCE_ENTRY = `${import.meta.dirname}/../worker/main.ts`;
/** A snapshot of the built-ins takes as long as starting a few workers, so it must pay off. */
const FEWEST_FILES_FOR_REUSE = 4;
/** After so many workers in a row could not be reused, only each `RETRY_REUSE`th one tries. */
const PATIENCE = 2;
const RETRY_REUSE = 16;
/** How long a worker's exit handlers may take. */
const EXIT_MS = 2000;

/** The worker processes of a run. */
export class Pool {
  /** How many files each worker may yet be given. */
  backlog = 0;
  cpuSeconds = 0;
  readonly #spawn: () => Worker;
  readonly #all = new Set<Worker>();
  #idle: Worker[] = [];
  #spentInARow = 0;

  private constructor(spawn: () => Worker) {
    this.#spawn = spawn;
  }

  /** Starts a first worker at once, so that it is ready by the time that its file has been read. */
  static async open(project: Project, entry = SOURCE_ENTRY): Promise<Pool> {
    const env = await project.environment();
    const pool = new Pool(() => new Worker(entry, project.cwd, env));
    pool.#idle.push(pool.#start());
    return pool;
  }

  /** Gives a worker, and whether it should try to stay fit for another file. */
  take(): { worker: Worker; reuse: boolean } {
    this.#idle = this.#idle.filter(({ isAlive }) => isAlive);
    const worker = this.#idle.pop() ?? this.#start();
    const hopeful = this.#spentInARow < PATIENCE || this.#spentInARow % RETRY_REUSE === 0;
    const reuse = hopeful && this.backlog >= FEWEST_FILES_FOR_REUSE;
    if (!reuse && this.backlog > 0 && this.#idle.length === 0) this.#idle.push(this.#start());
    return { worker, reuse };
  }

  giveBack(worker: Worker, reusable: boolean): void {
    worker.listener = undefined;
    this.#spentInARow = reusable ? 0 : this.#spentInARow + 1;
    if (reusable) {
      this.#idle.push(worker);
    } else {
      const timer = setTimeout(() => worker.kill(), EXIT_MS);
      void worker.ended.then(() => clearTimeout(timer));
    }
  }

  /** Waits until no worker is left. */
  async close(): Promise<void> {
    for (const worker of this.#idle.splice(0)) worker.dismiss();
    await Promise.all([...this.#all].map(({ ended }) => ended));
  }

  #start(): Worker {
    const worker = this.#spawn();
    this.#all.add(worker);
    void worker.ended.then(() => {
      this.cpuSeconds += Number(worker.process.resourceUsage()?.cpuTime.total ?? 0) / 1e6;
      this.#all.delete(worker);
    });
    return worker;
  }
}
