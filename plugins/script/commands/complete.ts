import { defineCommand } from "../../../core/mod.ts";
import { complete } from "../completion/candidates.ts";

export default defineCommand({
  args: {
    words: { type: "string", passthrough: true, description: "The words up to the cursor" },
  },
  async run({ args, project, print }): Promise<void> {
    const forms = project.plugins.flatMap(({ manifest }) =>
      Object.entries(manifest.shortForms ?? {}),
    );
    const { words, files } = complete(
      await project.commands(),
      Object.fromEntries(forms),
      args.words,
    );
    print(files ? "files" : "words");
    for (const [word, description] of words) print(`${word}\t${description.replace(/\s+/g, " ")}`);
  },
});
