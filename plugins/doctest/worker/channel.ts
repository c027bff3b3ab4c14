import type { Event } from "./protocol.ts";

// Taken now, since an example may replace any of them.
const { readSync, writeSync, readFileSync } = process.getBuiltinModule("node:fs");
const { stringify } = JSON;
const { sleepSync } = Bun;

const JOBS = 3;
const mark = `\0${Bun.env.SAGE_DOCTEST_WORKER}`;
const chunk = Buffer.allocUnsafe(1 << 16);

export { readFileSync };

function retrying(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (!["EAGAIN", "EINTR"].includes((error as { code: string }).code)) throw error;
      sleepSync(1);
    }
  }
}

function writeAll(bytes: Uint8Array): void {
  for (let offset = 0; offset < bytes.length; ) {
    offset += retrying(() => writeSync(1, bytes, offset));
  }
}

export function emit(event: Event): void {
  writeAll(Buffer.from(`${mark}${stringify(event)}\n`));
}

/** Waits for the parent's next line. It sends one at a time, and none once it has no more work. */
export function receive(): string | undefined {
  const pieces: Buffer[] = [];
  for (;;) {
    const length = retrying(() => readSync(JOBS, chunk));
    if (length === 0) return undefined;
    pieces.push(Buffer.from(chunk.subarray(0, length)));
    if (chunk[length - 1] === 0x0a) return Buffer.concat(pieces).toString();
  }
}

/**
 * Makes the standard streams write at once. They would hold back the rest of a large write, which
 * would then turn up in the output of a later example. Loading them takes longer than most files.
 */
export function unbufferStreams(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.write = (data: string | Uint8Array, ...rest: unknown[]): boolean => {
      const encoding = rest.find((item) => typeof item === "string") as BufferEncoding | undefined;
      writeAll(typeof data === "string" ? Buffer.from(data, encoding) : data);
      const done = rest.find((item) => typeof item === "function");
      if (done) process.nextTick(done);
      return true;
    };
  }
}
