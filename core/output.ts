import type { Output } from "./types.ts";

/**
 * Writes every byte before it returns, so that neither an exit nor a blocked event loop can cut
 * output short. `process.stdout` promises neither, and takes longer to load than the whole core.
 */
function writeAll(descriptor: number, data: string | Uint8Array): void {
  const { writeSync } = process.getBuiltinModule("node:fs");
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let offset = 0; offset < bytes.length; ) {
    try {
      offset += writeSync(descriptor, bytes, offset, Math.min(bytes.length - offset, 2 ** 30));
    } catch (error) {
      const { code } = error as { code?: string };
      if (code === "EAGAIN") Bun.sleepSync(1);
      else if (descriptor === 2) return;
      else if (code === "EPIPE") process.exit();
      else throw error;
    }
  }
}

/**
 * The first lines go through the console, so that most commands never pay for loading `node:fs`.
 * The console hides errors: it gets no file, whose disk may be full, and too little to outlast a
 * closed pipe for long.
 */
let consoleAllowance = Bun.stdout.size === Infinity ? 4096 : -1;
const { log } = console;

function writeStdout(data: string | Uint8Array): void {
  consoleAllowance -= data.length;
  if (consoleAllowance >= 0) {
    const text = typeof data === "string" ? data : String.fromCharCode(...data);
    if (/^[\n -~]*\n$/.test(text)) {
      log("%s", text.slice(0, -1));
      return;
    }
  }
  writeAll(1, data);
}

/** The process's own stdout and stderr. When the reader of stdout leaves, the process ends quietly. */
export const processOutput: Output = {
  print: (line = "") => writeStdout(`${line}\n`),
  write: writeStdout,
  note: (line) => writeAll(2, `${line}\n`),
};
