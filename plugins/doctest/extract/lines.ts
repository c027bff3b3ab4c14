import type { Line } from "./types.ts";

const TAB_WIDTH = 4;

export function toLines(text: string): Line[] {
  return text.split("\n").map((line, index) => ({ text: line, number: index + 1, column: 0 }));
}

export function joinLines(lines: readonly Line[]): string {
  return lines.map(({ text }) => text).join("\n");
}

export function isBlank(line: Line): boolean {
  return line.text.trim() === "";
}

/** The line without its first `count` characters. */
export function advance(line: Line, count: number): Line {
  return { text: line.text.slice(count), number: line.number, column: line.column + count };
}

/** The line without what a pattern matches at its start. */
export function strip(line: Line, leader: RegExp): Line {
  return advance(line, leader.exec(line.text)?.[0].length ?? 0);
}

function widen(width: number, space: string): number {
  return space === "\t" ? width + TAB_WIDTH - (width % TAB_WIDTH) : width + 1;
}

/** The width of a line's indentation. */
export function indentOf({ text }: Line): number {
  return [...text.slice(0, text.length - text.trimStart().length)].reduce(widen, 0);
}

/** The line without up to `width` columns of indentation. */
export function dedent(line: Line, width: number): Line {
  let count = 0;
  for (let taken = 0; taken < width && /\s/.test(line.text[count] ?? ""); count++) {
    taken = widen(taken, line.text[count]);
  }
  return advance(line, count);
}

/** The lines without the indentation that they share. */
export function dedentAll(lines: readonly Line[]): Line[] {
  const shared = lines
    .filter((line) => !isBlank(line))
    .reduce((least, line) => Math.min(least, indentOf(line)), Infinity);
  return lines.map((line) => dedent(line, shared));
}

/** Gives, for an offset into a text, the index of its line and its column in that line. */
export function locator(text: string): (offset: number) => [index: number, column: number] {
  const starts = [0];
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) {
    starts.push(end + 1);
  }
  return (offset) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return [low, offset - starts[low]];
  };
}
