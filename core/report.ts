import type { SageError } from "./errors.ts";

/** What to tell the user about a failure, and how to exit. */
export interface Report {
  readonly text: string;
  readonly status: number;
}

/** Only a bug gets a stack trace. An error is known by its shape: it may be another copy's. */
export function describeFailure(thrown: unknown): Report {
  const { exitStatus, message, hint, syscall } = Object(thrown) as SageError & { syscall?: string };
  if (typeof exitStatus === "number") {
    return { text: hint ? `${message}\n${hint}` : message, status: exitStatus };
  }
  const stack = thrown instanceof Error ? thrown.stack : undefined;
  return { text: syscall ? message : (stack ?? Bun.inspect(thrown)), status: 1 };
}

/** Prints a failure, through consola on a terminal, and gives its exit status. */
export async function reportFailure(thrown: unknown): Promise<number> {
  const { text, status } = describeFailure(thrown);
  if (process.stderr.isTTY && !process.env.NO_COLOR)
    (await import("consola")).consola.error("%s", text);
  else console.error("%s", `error: ${text}`);
  return status;
}
