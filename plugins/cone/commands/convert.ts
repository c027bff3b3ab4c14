import { defineCommand, type Settings, UsageError } from "../../../core/mod.ts";
import { FORMAT_NAMES, FORMATS, formatOfPath, suffixOf, type Written } from "../formats/formats.ts";
import { compute, engineArguments } from "./compute.ts";
import { inputArguments, readInput } from "./input.ts";
import { companionPath } from "./load.ts";
import { outputArguments, saveFiles } from "./save.ts";

const convertArguments = {
  ...inputArguments,
  to: {
    type: "string",
    choices: FORMAT_NAMES,
    description: "The format to write (default: the one of the output's suffix)",
  },
  ...outputArguments,
  json: { type: "boolean", description: "The same as --to json" },
  ...engineArguments,
} as const;

async function save(
  path: string,
  { text, companions = {} }: Written,
  force: boolean,
): Promise<void> {
  const files = new Map([[path, text]]);
  for (const [suffix, content] of Object.entries(companions)) {
    const companion = companionPath(path, suffix);
    if (companion === path)
      throw new UsageError(`${suffix} is the suffix of a file that goes beside it`, { file: path });
    files.set(companion, content);
  }
  await saveFiles(files, force);
}

export default defineCommand<typeof convertArguments, Settings>({
  args: convertArguments,
  async run(context) {
    const { args, write, note } = context;
    const path = args.output === "-" ? undefined : args.output;
    if (args.json && (args.to ?? "json") !== "json")
      throw new UsageError("give either --json or --to");
    const format = args.json ? "json" : (args.to ?? formatOfPath(path ?? ""));
    if (!format) throw new UsageError(`name a format with --to: ${FORMAT_NAMES.join(", ")}`);
    if (!path && FORMATS[format].companions) {
      throw new UsageError(`${format} takes several files`, {
        hint: "Name the first with -o NAME.mat.",
      });
    }
    const problem = await readInput(args, context);
    const writer = await FORMATS[format].writer(suffixOf(path ?? ""));
    const written = compute(context, (options) => writer(problem, options));
    if (path) await save(path, written, args.force);
    else write(written.text);
    for (const line of written.notes ?? []) note(`note: ${line}`);
    if (problem.axesScaling && format !== "json") {
      note(`note: the coordinates are multiplied by ${problem.axesScaling.join(" ")}`);
    }
  },
});
