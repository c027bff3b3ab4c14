import { type Entries, entriesOf, rowOf } from "../kernel/entries.ts";
import type { Table } from "../kernel/table.ts";
import type { Matrix } from "../linalg/matrix.ts";
import { compareRows } from "../linalg/vectors.ts";
import { JSON_LAYOUT, printRows, type Sink, TEXT_LAYOUT } from "./row-text.ts";

/**
 * An immutable list of integer rows, packed so that a million of them need no million arrays.
 *
 * @example
 * ```ts
 * RowSet.from([[1n, 2n], [0n, 5n]], 2).sorted().at(0) // => [0n, 5n]
 * ```
 */
export class RowSet implements Iterable<bigint[]> {
  readonly length: number;
  readonly width: number;
  readonly #entries: Entries;

  private constructor(entries: Entries, length: number, width: number) {
    this.#entries = entries;
    this.length = length;
    this.width = width;
  }

  static from(rows: Matrix, width: number): RowSet {
    const odd = rows.find((row) => row.length !== width);
    if (odd) throw new TypeError(`a row has ${odd.length} entries where ${width} are wanted`);
    return new RowSet(entriesOf(rows.flat()), rows.length, width);
  }

  /** @internal */
  static copyOf(table: Table): RowSet {
    return new RowSet(table.entries(), table.length, table.width);
  }

  at(index: number): bigint[] {
    if (!Number.isInteger(index) || index < 0 || index >= this.length) {
      throw new RangeError(`there is no row ${index} among ${this.length}`);
    }
    return rowOf(this.#entries, index, this.width);
  }

  *[Symbol.iterator](): Iterator<bigint[]> {
    for (let index = 0; index < this.length; index++) yield this.at(index);
  }

  toArray(): bigint[][] {
    const rows: bigint[][] = [];
    for (let i = 0; i < this.length; i++) rows.push(rowOf(this.#entries, i, this.width));
    return rows;
  }

  /** In lexicographic order. */
  sorted(): RowSet {
    return RowSet.from(this.toArray().sort(compareRows), this.width);
  }

  /** The rows whose entry in `column` has a sign that `keep` accepts. */
  filterByColumn(column: number, keep: (sign: -1 | 0 | 1) => boolean): RowSet {
    const kept = range(this.length).filter((row) => {
      const entry = this.#entries.words[row * this.width + column];
      return keep(entry < 0 ? -1 : entry > 0 ? 1 : 0);
    });
    return this.#pick(kept, range(this.width));
  }

  selectColumns(columns: readonly number[]): RowSet {
    return this.#pick(range(this.length), columns);
  }

  /** Writes the JSON array of the rows, piece by piece. Entries past 2^53 - 1 are strings. */
  writeJson(sink: Sink): void {
    printRows(this.#entries, this.length, this.width, JSON_LAYOUT, sink);
  }

  /** Writes one row to a line, piece by piece. */
  writeText(sink: Sink): void {
    printRows(this.#entries, this.length, this.width, TEXT_LAYOUT, sink);
  }

  #pick(rows: readonly number[], columns: readonly number[]): RowSet {
    const { words: source, digits } = this.#entries;
    const Packed = source.constructor as new (length: number) => Entries["words"];
    const words = new Packed(rows.length * columns.length);
    let next = 0;
    for (const row of rows) {
      for (const column of columns) words[next++] = source[row * this.width + column];
    }
    return new RowSet({ words, digits }, rows.length, columns.length);
  }
}

function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}
