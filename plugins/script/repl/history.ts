import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { messageOf } from "../../../core/mod.ts";

/** The name carries the version of the format: one line of input a line, the oldest first. */
export const HISTORY_FILE = "repl/history-v1.txt";
export const HISTORY_SIZE = 1000;

/** What was typed before, in a file that sessions side by side may each append to. */
export class History {
  #file: string | undefined;

  constructor(file: string) {
    this.#file = file;
  }

  /** The lines, the newest first. */
  load(): string[] {
    let kept: string[] = [];
    this.#withFile((file) => {
      mkdirSync(dirname(file), { recursive: true });
      const all = existsSync(file) ? readFileSync(file, "utf8").split("\n").filter(Boolean) : [];
      kept = all.slice(-HISTORY_SIZE);
      if (all.length > 2 * HISTORY_SIZE) writeFileSync(file, `${kept.join("\n")}\n`);
    });
    return kept.toReversed();
  }

  add(line: string): void {
    if (line.trim() === "") return;
    this.#withFile((file) => appendFileSync(file, `${line}\n`, { mode: 0o600 }));
  }

  #withFile(use: (file: string) => void): void {
    try {
      if (this.#file) use(this.#file);
    } catch (error) {
      this.#file = undefined;
      console.error("%s", `warning: the history is not saved: ${messageOf(error)}`);
    }
  }
}
