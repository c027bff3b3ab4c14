import { closeSync, constants, openSync, readSync, rmSync, writeSync } from "node:fs";
import { SageError } from "../../../core/mod.ts";
import { codeOf } from "../errors.ts";

/** The descriptors on which `supervise.sh` opens the pipe, out of the way of a script's own. */
const DESCRIPTORS = "20,21";
/** No more than a pipe is sure to hold. */
const MAX_TOKENS = 4096;

/**
 * One budget for packages and their makes, by GNU make's protocol: a pipe with a byte for each free
 * job. A package takes one for its first job, and its make takes the others from the same pipe.
 */
export class Jobserver {
  readonly fifo: string;
  readonly makeflags: string;
  readonly #jobs: number;
  readonly #descriptor: number;

  constructor(fifo: string, jobs: number) {
    rmSync(fifo, { force: true });
    if (!Bun.spawnSync(["mkfifo", fifo]).success)
      throw new SageError(`cannot make the pipe ${fifo}`);
    this.fifo = fifo;
    this.makeflags = `-j --jobserver-fds=${DESCRIPTORS}`;
    this.#jobs = Math.min(jobs, MAX_TOKENS);
    this.#descriptor = openSync(fifo, constants.O_RDWR | constants.O_NONBLOCK);
    this.refill();
  }

  #read(count: number): number {
    try {
      return readSync(this.#descriptor, Buffer.alloc(count));
    } catch (error) {
      if (codeOf(error) === "EAGAIN") return 0;
      throw error;
    }
  }

  take(): boolean {
    return this.#read(1) === 1;
  }

  give(): void {
    writeSync(this.#descriptor, "+");
  }

  /** For when nothing runs: a make that was killed has taken its tokens with it. */
  refill(): void {
    this.#read(2 * MAX_TOKENS);
    writeSync(this.#descriptor, "+".repeat(this.#jobs));
  }

  close(): void {
    closeSync(this.#descriptor);
    rmSync(this.fifo, { force: true });
  }
}
