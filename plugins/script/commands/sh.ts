import { basename } from "node:path";
import { defineCommand, SageError, type Variables } from "../../../core/mod.ts";
import { launch } from "../runtime/launch.ts";

/** A shell's start-up files often set `PATH` afresh, which would undo the environment. */
const WITHOUT_STARTUP_FILES: Readonly<Record<string, readonly string[]>> = {
  bash: ["--norc"],
  zsh: ["--no-rcs"],
  fish: ["--no-config"],
};

function promptOf(shell: string): Variables {
  const prompts: Variables = { bash: "\\W\\$ ", zsh: "%1~%# " };
  return { PS1: `(sage-sh) ${prompts[shell] ?? "$ "}` };
}

export default defineCommand({
  args: {
    args: { type: "string", passthrough: true, description: "For the shell, as in -c 'make all'" },
  },
  run(context): Promise<number> {
    const { args } = context.args;
    const wanted = context.project.env.SHELL || "/bin/sh";
    const shell = Bun.which(wanted);
    if (!shell) throw new SageError(`the shell ${wanted}, from SHELL, is not a program`);
    const name = basename(shell);
    const command = [shell, ...(WITHOUT_STARTUP_FILES[name] ?? []), ...args];
    return launch(command, context, args.length === 0 ? promptOf(name) : {});
  },
});
