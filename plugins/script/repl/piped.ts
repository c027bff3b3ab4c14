import { readText } from "../../../core/mod.ts";
import { type Lines, PROMPT, withoutPrompt } from "./input.ts";

async function* linesOfStdin(): AsyncGenerator<string> {
  // A file may be in any encoding. A pipe is answered line by line, since its writer may be waiting.
  if (!(await Bun.stdin.stat()).isFile()) return yield* console;
  yield* (await readText("-")).text.split("\n");
}

/** The lines of a pipe or a file. With `echo`, each is printed after its prompt. */
export function pipedLines(echo: boolean): Lines {
  const source = linesOfStdin();
  return {
    interactive: false,
    async read(prompt): Promise<string | undefined> {
      const { value: line } = await source.next();
      const isBlank = prompt === PROMPT && line?.trim() === "";
      if (echo && line !== undefined && !isBlank) console.log("%s", prompt + withoutPrompt(line));
      return line;
    },
  };
}
