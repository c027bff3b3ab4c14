/** The reader of tables, one row a line: plain text, or CSV as spreadsheets save it. */
import type { Document } from "../formats.ts";
import { LIMITS } from "../limits.ts";
import { parseLists, RowCollector } from "../lists.ts";
import { type Problem, problemOfRows } from "../problem.ts";
import type { Rational } from "../rational.ts";
import { blankOut, Scanner, type Source } from "../scanner.ts";
import { cellsOf, type Delimiter, delimiterOf, linesOf, type Piece } from "./cells.ts";

/** From `#` to the end of the line, unless it is a spreadsheet's error such as `#N/A` or `#REF!`. */
const COMMENT = /#(?!N\/A|[A-Z/0]+[!?])[^\n]*/g;
const NUMBER_LIKE = /^[-+]?\.?\d[-+\d.,/eE]*$/;
/** A line that opens a bracket, perhaps after a name, and goes on as data does and no title. */
const BRACKETED = /^\s*(?:[A-Za-z_]\w*\*?\(|[[({])\s*(?:$|[-+.\d[({\]]|\w+\*?[(,])/;
const GROUPED_OR_DECIMAL = /^[-+]?[1-9]\d{0,2},\d{3}$/;

function firstCells(line: Piece, delimiter = delimiterOf(line)): string[] {
  const cells = cellsOf(line, delimiter).take(LIMITS.dimension + 1);
  return Array.from(cells, ({ text }) => text);
}

/**
 * Whether a line above the data is a title or a header. A row with a slip or a label in it is
 * neither: it is mostly numbers, or starts like a number and has no word.
 */
function isHeading(line: Piece): boolean {
  const cells = firstCells(line).filter((cell) => cell !== "");
  const numbers = cells.filter((cell) => NUMBER_LIKE.test(cell)).length;
  const hasWord = /\p{L}{2}/u.test(line.text);
  if (numbers === 0) return hasWord || !/^[-+.\d]/.test(cells[0] ?? "");
  return hasWord && delimiterOf(line) === " " && 2 * numbers <= cells.length;
}

/** A spreadsheet's header leaves the cell above a column of labels, or an unused column, empty. */
function labelColumns(header: Piece | undefined, delimiter: Delimiter): number {
  if (!header) return 0;
  return Math.max(
    firstCells(header, delimiter).findIndex((cell) => cell !== ""),
    0,
  );
}

function readCell(scanner: Scanner, { text, at }: Piece, delimiter: Delimiter): Rational {
  const hasDecimalComma = text.includes(",") && (delimiter === ";" || delimiter === "\t");
  if (hasDecimalComma && GROUPED_OR_DECIMAL.test(text)) {
    const hint = `Write ${text.replace(",", "")} or ${text.replace(",", ".")}.`;
    scanner.fail(`the comma in ${text} may mark decimals or group thousands`, at, hint);
  }
  if (hasDecimalComma) return readDecimalComma(scanner, { text, at });
  if (text === "") scanner.fail("a cell is empty", at, "Write 0 for zero.");
  scanner.position = at;
  const value = scanner.number();
  if (scanner.position === at + text.length) return value;
  return scanner.fail(`expected one number, found ${JSON.stringify(text.slice(0, 30))}`, at);
}

function readDecimalComma(scanner: Scanner, { text, at }: Piece): Rational {
  if (/^[-+]?\d{0,100},\d{1,100}(?:[eE][-+]?\d{1,2})?$/.test(text)) {
    return new Scanner({ text: text.replace(",", ".") }).number();
  }
  return scanner.fail(`expected one number, found ${JSON.stringify(text.slice(0, 30))}`, at);
}

function readTable(scanner: Scanner, header: Piece | undefined, first: Piece): Rational[][] {
  const delimiter = delimiterOf(first);
  const labels = labelColumns(header, delimiter);
  const collector = new RowCollector(scanner);
  const is4ti2Header = /^\s*\d+\s+\d+$/.test(first.text);
  const hint = is4ti2Header
    ? "If the first line is a size, as in 4ti2, give --from 4ti2."
    : undefined;
  for (const line of linesOf(scanner.text)) {
    if (line.at < first.at) continue;
    const row: Rational[] = [];
    for (const cell of cellsOf(line, delimiter).drop(labels)) {
      if (row.push(readCell(scanner, cell, delimiter)) > LIMITS.dimension)
        scanner.reserve(0, row.length);
    }
    if (row.length === 0) scanner.fail("this row has a label and no entries", line.at);
    collector.add(row, line.at, hint);
  }
  return collector.rows;
}

/** Whether a text is the single line `1,0;1,2`, in which semicolons part rows and not cells. */
function isOneLiner(line: Piece, rest: Iterator<Piece>): boolean {
  const [firstRow, second] = line.text.split(";", 2);
  return second !== undefined && /[,\s]/.test(firstRow.trim()) && rest.next().done === true;
}

function readDocument({ text, file, meaning = "rays" }: Document, isCsv: boolean): Problem {
  const scanner = new Scanner({ text: text.replace(COMMENT, blankOut), file });
  const lines = linesOf(scanner.text);
  let header: Piece | undefined;
  let doubtful: Piece | undefined;
  for (const line of lines) {
    const isList = BRACKETED.test(line.text);
    if (!isList && isHeading(line)) {
      header = line;
      if (firstCells(line).some((cell) => NUMBER_LIKE.test(cell))) doubtful ??= line;
      continue;
    }
    const body = (): Source => ({
      text: blankOut(scanner.text.slice(0, line.at)) + scanner.text.slice(line.at),
      file,
    });
    const isInline = isList || (!isCsv && !header && isOneLiner(line, lines));
    const rows = isInline ? parseLists(body()) : readTable(scanner, header, line);
    const notes = doubtful && [`line ${scanner.locate(doubtful.at).line} is taken for a title`];
    return { ...problemOfRows(rows, meaning), notes };
  }
  return scanner.fail("there is no row of numbers", 0);
}

export function readCsv(document: Document): Problem {
  return readDocument(document, true);
}

export function readRows(document: Document): Problem {
  return readDocument(document, false);
}
