import { join } from "node:path";
import { defineCommand } from "../../../core/mod.ts";
import { completionScript, SHELLS } from "../completion/shells.ts";
import { BUN, TOOLKIT } from "../runtime/launch.ts";

export default defineCommand({
  args: {
    shell: {
      type: "string",
      positional: true,
      required: true,
      choices: SHELLS,
      description: "bash, zsh or fish",
    },
  },
  async run({ args, project, write }): Promise<void> {
    const names = (await project.commands()).commands.map(({ name }) => name);
    // By its path, since the `sage` on PATH may be SageMath's, or none.
    write(completionScript(args.shell, [...BUN, join(TOOLKIT, "sage.ts")], names));
  },
});
