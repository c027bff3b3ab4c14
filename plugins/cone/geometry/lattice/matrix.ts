import { determinant, rank } from "../../linalg/elimination.ts";
import { type Matrix, multiply, transpose, type Vector } from "../../linalg/matrix.ts";
import { areEqual } from "../../linalg/vectors.ts";
import { ReadonlyList } from "../immutable.ts";
import { jsonInteger, toIntegerRow, toList, type VectorLike } from "../numbers.ts";
import { matrixText } from "../printing.ts";

/** A matrix, as a list of its rows. */
export type MatrixLike = Iterable<VectorLike>;

/**
 * A frozen array of rows of `bigint`, which prints as Sage prints a matrix.
 *
 * @example
 * ```ts
 * cone([[1, 0], [1, 2]]).rayMatrix().det() // => 2n
 * ```
 */
export class IntegerMatrix extends ReadonlyList<Vector> {
  readonly #width: number;

  /** @internal Use `matrix`. */
  constructor(rows: Matrix, width: number) {
    super(rows.map((row) => Object.freeze([...row])));
    this.#width = width;
    Object.freeze(this);
  }

  /** The number of rows. */
  nrows(): number {
    return this.length;
  }

  /** The number of columns. */
  ncols(): number {
    return this.#width;
  }

  /** The matrix whose rows are the columns of this one. */
  transpose(): IntegerMatrix {
    return new IntegerMatrix(transpose(this, this.#width), this.length);
  }

  /** The dimension of the span of the rows. */
  rank(): number {
    return rank(this);
  }

  /** The determinant of a square matrix. */
  det(): bigint {
    if (this.length === this.#width) return determinant(this);
    throw new TypeError(`a ${this.length} by ${this.#width} matrix has no determinant`);
  }

  /** The product with a matrix on the right. */
  mul(right: MatrixLike): IntegerMatrix {
    const other = matrix(right);
    if (other.length !== this.#width) {
      throw new TypeError(`cannot multiply ${this.#width} columns by ${other.length} rows`);
    }
    return new IntegerMatrix(multiply(this, other, other.#width), other.#width);
  }

  /** Whether both have the same entries. */
  equals(other: MatrixLike): boolean {
    return areEqual(this, matrix(other));
  }

  /** The rows: numbers, or decimal strings past 2^53 - 1. */
  toJSON(): (number | string)[][] {
    return this.map((row) => row.map(jsonInteger));
  }

  override toString(): string {
    return matrixText(this.map((row) => row.map(String)));
  }
}

/**
 * An integer matrix from its rows.
 *
 * @example
 * ```ts
 * matrix([[1, 2], [2, 4]]).rank() // => 1
 * ```
 */
export function matrix(rows: MatrixLike): IntegerMatrix {
  if (rows instanceof IntegerMatrix) return rows;
  const exact = toList(rows, "the rows of a matrix").map(toIntegerRow);
  const width = exact[0]?.length ?? 0;
  const odd = exact.findIndex((row) => row.length !== width);
  if (odd < 0) return new IntegerMatrix(exact, width);
  throw new TypeError(`row ${odd} has ${exact[odd].length} entries, but row 0 has ${width}`);
}
