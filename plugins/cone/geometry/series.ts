import { modulo } from "../linalg/integers.ts";
import { quasipolynomialOf } from "../linalg/quasipolynomial.ts";
import { add, type Rational, type RationalRow, times } from "../linalg/rational.ts";
import {
  expansionOf,
  polynomialText,
  type RationalSeries,
  seriesText,
} from "../linalg/rational-series.ts";
import { Immutable } from "./immutable.ts";
import { checkNatural, jsonInteger, published, type Scalar, toInteger } from "./numbers.ts";

/**
 * A function of `n` that is a polynomial on each residue class.
 *
 * @example
 * ```ts
 * const counts = cone([[1, 0], [2, 1]]).quasipolynomial([1, 0]);
 * counts.period() // => 2
 * counts.evaluate(101) // => 51n
 * ```
 */
export class Quasipolynomial extends Immutable {
  readonly #rows: readonly RationalRow[];

  /** @internal */
  constructor(rows: readonly RationalRow[]) {
    super();
    this.#rows = Object.freeze(rows.map((row) => Object.freeze(row.map(published))));
  }

  /** The least period. */
  period(): number {
    return this.#rows.length;
  }

  /** For each residue of `n`, the coefficients of 1, n, n^2 and so on. */
  coefficients(): readonly RationalRow[] {
    return this.#rows;
  }

  /** The value at any integer. */
  evaluate(n: Scalar): Rational {
    const [exact, period] = [toInteger(n), BigInt(this.period())];
    const row = this.#rows[Number(modulo(exact, period))];
    return published(
      row.reduceRight((sum, coefficient) => add(times(sum, exact), coefficient), 0n),
    );
  }

  override toString(): string {
    const texts = this.#rows.map((row) => polynomialText(row, "n"));
    if (texts.length === 1) return texts[0];
    return texts.map((text, i) => `${text} for n = ${i} mod ${texts.length}`).join("\n");
  }
}

/**
 * The numbers of lattice points by degree, as `numerator(t) / ((1 - t^k1) ... (1 - t^kn))`.
 *
 * @example
 * ```ts
 * const series = cone([[1, 0], [1, 2]]).hilbertSeries();
 * series // => (1 + t) / (1 - t)^2
 * series.expansion(4) // => [1n, 3n, 5n, 7n]
 * ```
 */
export class GradedSeries extends Immutable implements RationalSeries {
  /** The coefficients, from that of `t^0` up. */
  readonly numerator: readonly bigint[];
  /** The `k` of each factor `1 - t^k`, in ascending order. */
  readonly denominator: readonly number[];
  /** What the grading was divided by: its gcd on the lattice points of the cone. */
  readonly gradingDenominator: bigint;

  /** @internal */
  constructor({ numerator, denominator }: RationalSeries, gradingDenominator = 1n) {
    super();
    this.numerator = Object.freeze([...numerator]);
    this.denominator = Object.freeze([...denominator]);
    this.gradingDenominator = gradingDenominator;
    Object.freeze(this);
  }

  /** The first coefficients, from degree 0. */
  expansion(terms: number): readonly bigint[] {
    checkNatural(terms, "the number of terms");
    return expansionOf(this, terms);
  }

  /** What gives every coefficient above the degree of the series as a rational function. */
  quasipolynomial(): Quasipolynomial {
    return this.cached("quasipolynomial", () => new Quasipolynomial(quasipolynomialOf(this)));
  }

  /** The series as `sage cone series --json` gives it. */
  toJSON(): { numerator: (number | string)[]; denominator: readonly number[] } {
    return { numerator: this.numerator.map(jsonInteger), denominator: this.denominator };
  }

  override toString(): string {
    return seriesText(this);
  }
}
