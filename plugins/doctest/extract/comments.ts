import { tokenize } from "./lexer.ts";
import { isBlank, locator, strip } from "./lines.ts";
import { parseSource } from "./parser.ts";
import type { Line } from "./types.ts";

/** A block comment, or line comments that follow each other, without their leaders. */
export interface Comment {
  readonly lines: Line[];
  readonly start: number;
  end: number;
}

interface Range {
  readonly start: number;
  readonly end: number;
}

/** The lexer is enough for most files, and the parser takes longer to load than they to run. */
function commentRanges(text: string, file: string): readonly Range[] {
  const { tokens, doubtful } = tokenize(text);
  const parsed = doubtful ? parseSource(text, file)?.comments : undefined;
  return (parsed as Range[] | undefined) ?? tokens.filter(({ kind }) => kind === "comment");
}

function blockLines(comment: string, number: number, column: number): Line[] {
  const [first, ...rest] = comment
    .replace(/\*\/$/, "")
    .split("\n")
    .map((text, index) => ({ text, number: number + index, column: index === 0 ? column : 0 }));
  const filled = rest.filter((line) => !isBlank(line));
  const starred = 2 * filled.filter(({ text }) => /^\s*\*/.test(text)).length > filled.length;
  const body = starred ? rest.map((line) => strip(line, /^\s*\*[ \u00a0]?/)) : rest;
  return [strip(first, /^\/\*[*!]*\s?/), ...body];
}

/** Finds the comments of a source file. A line comment after code is left out. */
export function findComments(text: string, file: string): Comment[] {
  const locate = locator(text);
  const comments: Comment[] = [];
  let run: Comment | undefined;
  for (const { start, end } of commentRanges(text, file)) {
    const [index, column] = locate(start);
    const comment = text.slice(start, end);
    if (comment.startsWith("/*")) {
      comments.push({ lines: blockLines(comment, index + 1, column), start, end });
      run = undefined;
    } else if (text.slice(start - column, start).trim() === "") {
      const line = strip(
        { text: comment, number: index + 1, column },
        /^\/\/(?:[/!]|\.(?!\.))?\s?/,
      );
      if (run?.lines.at(-1)?.number !== index) {
        run = { lines: [], start, end };
        comments.push(run);
      }
      run.lines.push(line);
      run.end = end;
    }
  }
  return comments;
}
