import { addMultiple } from "../numbers/combine";
import { bitLength, fromFloat, scaledFloat } from "../numbers/integer";
import { Row } from "../numbers/row";
import { temporary } from "../runtime/scratch";
import { Span, scratchSpan } from "../runtime/span";
import { SimplexLattice } from "./simplex-lattice";

const LOVASZ_FACTOR: f64 = 0.95;
/** Size reduction with a larger quotient has lost precision, and is done again. */
const TRUSTED_QUOTIENT: f64 = 65536;

// @inline
export function floatDot(a: Span<f64>, b: Span<f64>, dim: i32): f64 {
  let sum: f64 = 0;
  for (let i = 0; i < dim; i++) sum += a[i] * b[i];
  return sum;
}

/**
 * A basis of a simplex's lattice, reduced by LLL. Floating point only chooses the row operations;
 * they are exact, so rounding can make the basis less short, but never wrong.
 */
@unmanaged
export class ReducedBasis {
  dim: i32;
  vectors: Span<Row>;
  /** The floats are the scaled coordinates over 2^scale, which keeps them in range. */
  scale: i32;
  orthogonals: Span<f64>;
  squaredNorms: Span<f64>;
  /** The Gram-Schmidt coefficients, a row for each vector. */
  mu: Span<f64>;

  @inline
  orthogonal(index: i32): Span<f64> {
    return this.orthogonals.from(index * this.dim);
  }

  orthogonalize(index: i32): void {
    const dim = this.dim;
    const own = this.orthogonal(index);
    for (let i = 0; i < dim; i++) own[i] = scaledFloat(this.vectors[index][i], this.scale);
    for (let j = 0; j < index; j++) {
      const other = this.orthogonal(j);
      const mu = floatDot(own, other, dim) / this.squaredNorms[j];
      this.mu[index * dim + j] = mu;
      for (let i = 0; i < dim; i++) own[i] -= mu * other[i];
    }
    this.squaredNorms[index] = floatDot(own, own, dim);
  }

  /** Returns the largest quotient that it used. */
  sizeReduce(index: i32): f64 {
    const dim = this.dim;
    const mu = this.mu.from(index * dim);
    let largest: f64 = 0;
    for (let j = index - 1; j >= 0; j--) {
      const quotient = nearest(mu[j]);
      if (quotient === 0 || !(abs(quotient) < Infinity)) continue;
      addMultiple(this.vectors[index], -fromFloat(quotient), this.vectors[j], 0, dim);
      mu[j] -= quotient;
      for (let i = 0; i < j; i++) mu[i] -= quotient * this.mu[j * dim + i];
      largest = max(largest, abs(quotient));
    }
    this.vectors[index].measure(dim);
    return largest;
  }
}

/** On the scratch stack. */
export function reduceBasis(lattice: SimplexLattice): ReducedBasis {
  const dim = lattice.dim;
  const basis = temporary<ReducedBasis>();
  basis.dim = dim;
  basis.scale = bitLength(lattice.determinant);
  basis.vectors = scratchSpan<Row>(dim);
  basis.orthogonals = scratchSpan<f64>(dim * dim);
  basis.squaredNorms = scratchSpan<f64>(dim);
  basis.mu = scratchSpan<f64>(dim * dim);
  for (let i = 0; i < dim; i++) basis.vectors[i] = lattice.basisVector(i);
  // Well above what LLL needs in exact arithmetic; it ends a run that rounding has led astray.
  let steps = i64(8 * dim * dim) * (basis.scale + 8);
  for (let index = 0; index < dim && steps > 0; steps--) {
    basis.orthogonalize(index);
    if (basis.sizeReduce(index) > TRUSTED_QUOTIENT) continue;
    const mu = index > 0 ? basis.mu[index * dim + index - 1] : 0;
    if (
      index > 0 &&
      basis.squaredNorms[index] < (LOVASZ_FACTOR - mu * mu) * basis.squaredNorms[index - 1]
    ) {
      basis.vectors.swap(index, index - 1);
      index--;
    } else index++;
  }
  for (let index = 0; index < dim; index++) basis.orthogonalize(index);
  return basis;
}
