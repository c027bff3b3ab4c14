import { decodeText, defineCommand, InputError } from "../../../core/mod.ts";
import { BUN, entry, launch } from "../runtime/launch.ts";

/** Bun reads an 8-bit encoding as UTF-8. That is harmless in a comment, but would garble a string. */
async function checkEncoding(file: string): Promise<void> {
  const asBunReadsIt = await Bun.file(file).text();
  if (!asBunReadsIt.includes("\ufffd")) return;
  const { text, encoding } = decodeText(await Bun.file(file).bytes(), file);
  if (encoding !== "windows-1252") return;
  const transpiler = new Bun.Transpiler({ loader: file.endsWith("x") ? "tsx" : "ts" });
  const [meant, read] = await Promise.all(
    [text, asBunReadsIt].map((source) => transpiler.transform(source).catch(() => undefined)),
  );
  if (meant === read) return;
  throw new InputError("the code has accents in Windows-1252 or Latin-1, which Bun would misread", {
    file,
    hint: "Save the file as UTF-8.",
  });
}

async function checkScript(file: string): Promise<void> {
  const stats = await Bun.file(file)
    .stat()
    .catch(() => undefined);
  if (!stats) throw new InputError("no such file", { file });
  if (stats.isDirectory()) throw new InputError("this is a folder, not a script", { file });
  if (stats.isFile()) await checkEncoding(file);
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
