/** Cutting the lines of a table into cells. */

/** A piece of a text, and where it starts. */
export interface Piece {
  readonly text: string;
  readonly at: number;
}

export interface Cell extends Piece {
  /** Counted from 0. */
  readonly column: number;
}

export type Delimiter = ";" | "," | "\t" | " ";

/** The lines that have more than delimiters in them, without the empty cells at their ends. */
export function* linesOf(text: string): Generator<Piece> {
  for (const { 0: line, index } of text.matchAll(/[^\n]+/g)) {
    let end = line.length;
    while (end > 0 && " \t,;".includes(line[end - 1])) end--;
    if (/[^\s,;"]/.test(line)) yield { text: line.slice(0, end), at: index };
  }
}

/** Spreadsheets that write a decimal comma part the cells by semicolons or tabs. */
export function delimiterOf({ text }: Piece): Delimiter {
  if (text.includes(";")) return ";";
  if (!text.includes(",")) return text.includes("\t") ? "\t" : " ";
  return text.trim().includes("\t") && !/,\s|\s,/.test(text) ? "\t" : ",";
}

const CELLS: Readonly<Record<Delimiter, RegExp>> = {
  ";": /(?<=^|;)(?:\s*"[^"]*"\s*(?=;|$)|[^;]*)/g,
  ",": /(?<=^|,)(?:\s*"[^"]*"\s*(?=,|$)|[^,]*)/g,
  "\t": /\S+/g,
  " ": /\S+/g,
};

/** A line's cells, trimmed and without their quotes. */
export function* cellsOf(line: Piece, delimiter: Delimiter): Generator<Cell> {
  let column = 0;
  for (const { 0: cell, index } of line.text.matchAll(CELLS[delimiter])) {
    const trimmed = cell.trim();
    const isQuoted = trimmed.length > 1 && trimmed.startsWith('"') && trimmed.endsWith('"');
    const text = isQuoted ? trimmed.slice(1, -1).trim() : trimmed;
    yield { text, at: line.at + index + cell.indexOf(text), column: column++ };
  }
}
