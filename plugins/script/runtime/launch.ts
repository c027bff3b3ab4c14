import { join } from "node:path";
import type { Output, Project, Variables } from "../../../core/mod.ts";

type Context = Output & { readonly project: Project };

/** The toolkit has read `.env` already, and Bun would lay its own reading over that. */
export const BUN = [process.execPath, "--no-env-file"];

/** The root of this package. */
export const TOOLKIT = join(import.meta.dirname, "../../..");

/** A file of `entry/`: what a process that is launched starts with. */
export function entry(name: "preload" | "eval" | "repl"): string {
  return join(TOOLKIT, "plugins/script/entry", `${name}.ts`);
}

async function runBeside(command: string[], env: Variables, output: Output): Promise<number> {
  if (!output.captured) return Bun.spawn(command, { env, stdio: [0, 1, 2] }).exited;
  const child = Bun.spawn(command, { env, stderr: "pipe" });
  const [stdout, stderr] = await Promise.all([child.stdout.bytes(), child.stderr.text()]);
  output.write(stdout);
  if (stderr !== "") output.note(stderr.replace(/\n$/, ""));
  return child.exited;
}

/**
 * Replaces this process by a program in the project's environment. Input, signals and the exit
 * status are then the program's own, with nothing in between to pass them on. A change to
 * `process.env` would not do: neither `Bun.spawn` nor the dynamic linker sees it.
 */
export async function launch(
  command: string[],
  context: Context,
  variables: Variables = {},
): Promise<number> {
  const env = { ...(await context.project.environment()), ...variables };
  if (!context.captured && process.platform !== "win32") process.execve?.(command[0], command, env);
  return runBeside(command, env, context);
}
