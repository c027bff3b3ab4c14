import type { Edit } from "../extract/lexer.ts";
import type { Check, Line } from "../extract/types.ts";

/** A text with its own line ends, and the way from a piece of a line to its offset. */
export class RawText {
  readonly text: string;
  readonly #starts: number[];

  constructor(text: string) {
    this.text = text;
    this.#starts = [
      0,
      ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
    ];
  }

  start(line: Line): number {
    return this.#starts[line.number - 1] + line.column;
  }

  end(line: Line): number {
    return this.start(line) + line.text.trimEnd().length;
  }

  /** Whether a piece stands where it is said to. In a line of mixed encodings it may not. */
  holds(line: Line): boolean {
    return this.text.startsWith(line.text, this.start(line));
  }

  /** What starts a new line under a piece: the line end in use there, and the same leaders. */
  breakBefore(line: Line): string {
    const lineStart = this.#starts[line.number - 1];
    const nearby = this.#starts[line.number] ?? lineStart;
    const lineEnd =
      /\r\n$|[\r\n]$/.exec(this.text.slice(Math.max(0, nearby - 2), nearby))?.[0] ?? "\n";
    const margin = this.text.slice(lineStart, this.start(line)).replace(/^(\s*)\/\*[*!]?/, "$1 * ");
    const [leaders] = /^(?:\s|\*\s|>|\/\/[/!.]?)*/.exec(margin) as RegExpExecArray;
    return lineEnd + leaders + margin.slice(leaders.length).replace(/\S/g, " ");
  }
}

function rewriteResult(raw: RawText, { written }: Check, lines: readonly string[]): Edit {
  const [first] = written;
  const before = raw.text.slice(raw.start(first) - first.column, raw.start(first));
  const comment = { ...first, column: Math.max(0, before.search(/\/\/\s*(?:=>|⇒)\s*$/)) };
  const margin = raw.breakBefore(comment);
  const text = lines.join(
    `${margin}//${" ".repeat(Math.max(3, first.column - comment.column - 2))}`,
  );
  return [raw.start(first), raw.end(written[written.length - 1]), text];
}

function rewriteAnswer(
  raw: RawText,
  { written, prompt, style }: Check,
  given: readonly string[],
): Edit {
  const lines = given.map((line) => (line === "" && style === "transcript" ? "<BLANKLINE>" : line));
  const anchor = prompt as Line;
  const afterPrompt = raw.start(anchor) + anchor.text.length;
  const end = written.length > 0 ? raw.end(written[written.length - 1]) : afterPrompt;
  if (written.length > 0 && lines.length > 0) {
    const indent = /^\s*/.exec(written[0].text)?.[0].length ?? 0;
    const first = { ...written[0], column: written[0].column + indent };
    return [raw.start(first), end, lines.join(raw.breakBefore(first)).trimStart()];
  }
  return [afterPrompt, end, lines.map((line) => raw.breakBefore(anchor) + line).join("")];
}

/** The edit that makes a check expect a text, or none if the check cannot be found in the bytes. */
export function rewrite(raw: RawText, check: Check, text: string): Edit | undefined {
  if (![...check.written, ...(check.prompt ? [check.prompt] : [])].every((line) => raw.holds(line)))
    return undefined;
  const lines = text === "" ? [] : text.split(/\r\n?|\n/).map((line) => line.trimEnd());
  if (check.style !== "result") return rewriteAnswer(raw, check, lines);
  return lines.length > 0 ? rewriteResult(raw, check, lines) : undefined;
}
