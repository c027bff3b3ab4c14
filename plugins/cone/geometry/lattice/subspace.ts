import { rank, reducedEchelon } from "../../linalg/elimination.ts";
import type { Matrix } from "../../linalg/matrix.ts";
import { clearDenominators, type RationalRow, ratio, rationalText } from "../../linalg/rational.ts";
import { Immutable } from "../immutable.ts";
import { pointOfArguments, published, toRationalRow } from "../numbers.ts";
import { matrixText } from "../printing.ts";
import type { PointArguments } from "./elements.ts";

/**
 * A subspace of Q^n.
 *
 * @example
 * ```ts
 * const space = cone([[1, 0], [0, 1], [-1, 0]]).linearSubspace();
 * space.dimension() // => 1
 * space.contains("-1/2", 0) // => true
 * ```
 */
export class Subspace extends Immutable {
  readonly #rows: Matrix;
  readonly #degree: number;

  /** @internal The rows are independent. */
  constructor(rows: Matrix, degree: number) {
    super();
    this.#rows = rows;
    this.#degree = degree;
  }

  /** The dimension. */
  dimension(): number {
    return this.#rows.length;
  }

  /** The dimension of the space around it. */
  degree(): number {
    return this.#degree;
  }

  /** The basis in reduced echelon form. */
  basis(): readonly RationalRow[] {
    return this.cached("basis", () => {
      const { rows, scale } = reducedEchelon(this.#rows);
      const sign = scale < 0n ? -1n : 1n;
      const exact = (entry: bigint): RationalRow[number] =>
        published(ratio(sign * entry, sign * scale));
      return rows.map((row) => Object.freeze(row.map(exact)));
    });
  }

  /** Whether a rational point lies in it. */
  contains(...point: PointArguments): boolean {
    const row = clearDenominators(toRationalRow(pointOfArguments(point)));
    return row.length === this.#degree && rank([...this.#rows, row]) === this.dimension();
  }

  /** Whether both have the same points. */
  equals(other: unknown): boolean {
    if (!(other instanceof Subspace) || other.#degree !== this.#degree) return false;
    return other.dimension() === this.dimension() && other.#rows.every((row) => this.contains(row));
  }

  override toString(): string {
    const size = `degree ${this.#degree} and dimension ${this.dimension()}`;
    const basis = matrixText(this.basis().map((row) => row.map(rationalText)));
    return `Vector space of ${size} over Rational Field\nBasis matrix:\n${basis}`;
  }
}
