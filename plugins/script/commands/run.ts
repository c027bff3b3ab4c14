import { defineCommand, InputError } from "../../../core/mod.ts";
import { BUN, entry, launch } from "../runtime/launch.ts";

async function checkScript(file: string): Promise<void> {
  const stats = await Bun.file(file)
    .stat()
    .catch(() => undefined);
  if (!stats) throw new InputError("no such file", { file });
  if (stats.isDirectory()) throw new InputError("this is a folder, not a script", { file });
}

export default defineCommand({
  args: {
    file: { type: "path", positional: true, required: true, description: "The script, or -" },
    args: { type: "string", passthrough: true, description: "Its arguments" },
  },
  async run(context): Promise<number> {
    const { file, args } = context.args;
    if (file !== "-") await checkScript(file);
    // Bun takes one `--` for itself, so it is given one.
    return launch([...BUN, "--preload", entry("preload"), file, "--", ...args], context);
  },
});
