import { runCommandLine } from "./cli.ts";
import { processOutput } from "./output.ts";
import type { Project } from "./types.ts";

/** A package script named `sage` starts in the package's root, but paths are meant from where it was typed. */
function returnToUsersFolder(): void {
  const { env } = process;
  if (env.npm_lifecycle_event !== "sage") return;
  const folder = env.npm_config_user_agent?.startsWith("bun/")
    ? env.npm_config_local_prefix
    : env.INIT_CWD;
  // A `sage` started further down, in some other folder, must stay there.
  delete env.npm_lifecycle_event;
  if (!folder) return;
  process.chdir(folder);
  env.PWD = folder;
}

function exportDotenv({ env, envSources }: Project): void {
  for (const name in envSources) process.env[name] ??= env[name];
}

/** Runs the command line of this process, and sets its exit status. */
export async function main(): Promise<void> {
  try {
    returnToUsersFolder();
    const host = { output: processOutput, onProject: exportDotenv };
    const result = await runCommandLine(process.argv.slice(2), host);
    if (typeof result === "number") process.exitCode = result;
  } catch (thrown) {
    process.exitCode = await (await import("./report.ts")).reportFailure(thrown);
  }
}
