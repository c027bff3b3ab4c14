import { defineCommand } from "../../../core/mod.ts";
import { BUN, entry, launch } from "../runtime/launch.ts";

export default defineCommand({
  args: {
    echo: { type: "boolean", description: "Print piped input after its prompts, as a transcript" },
  },
  run: (context) =>
    launch([...BUN, entry("repl"), ...(context.args.echo ? ["--echo"] : [])], context),
});
