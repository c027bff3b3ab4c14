import { addMultiple } from "../numbers/combine";
import {
  bitLength,
  fromFloat,
  Int,
  multiply,
  NARROW_BITS,
  powerOfTwo,
  scaledFloat,
} from "../numbers/integer";
import { Row, sweepScratch } from "../numbers/row";
import { mark, temporary } from "../runtime/scratch";
import { Span, scratchSpan } from "../runtime/span";
import { SimplexLattice } from "./simplex-lattice";

const LOVASZ_FACTOR: f64 = 0.95;
/** Size reduction with a larger quotient has lost precision, and is done again. */
const TRUSTED_QUOTIENT: f64 = 65536;
/** The largest power of two by which a float is scaled at once. */
const MOST_SHIFT: i32 = 500;

// @inline
export function floatDot(a: Span<f64>, b: Span<f64>, dim: i32): f64 {
  let sum: f64 = 0;
  for (let i = 0; i < dim; i++) sum += a[i] * b[i];
  return sum;
}

/** `whole * 2^shift`, for a float without a fraction. */
function shifted(whole: f64, shift: i32): Int {
  let result = fromFloat(whole);
  for (let left = shift; left > 0; left -= MOST_SHIFT)
    result = multiply(result, fromFloat(powerOfTwo(min(left, MOST_SHIFT))));
  return result;
}

/**
 * A basis of a simplex's lattice, reduced by LLL. Floating point only chooses the row operations;
 * they are exact, so rounding can make the basis less short, but never wrong.
 */
@unmanaged
export class ReducedBasis {
  dim: i32;
  vectors: Span<Row>;
  /**
   * The floats are those of each vector over 2^scale. While the vectors differ in size by more than
   * the range of floats, each needs a scale of its own. In the end all have the same.
   */
  scales: Span<i32>;
  orthogonals: Span<f64>;
  squaredNorms: Span<f64>;
  /** The Gram-Schmidt coefficients, a row for each vector. */
  mu: Span<f64>;

  @inline
  orthogonal(index: i32): Span<f64> {
    return this.orthogonals.from(index * this.dim);
  }

  /** The one that all vectors have in the end. */
  @inline
  get scale(): i32 {
    return this.scales[0];
  }

  /** 0 for a narrow vector. */
  ownScale(index: i32): i32 {
    return max(this.vectors[index].bitLength(this.dim) - NARROW_BITS, 0);
  }

  orthogonalize(index: i32, scale: i32): void {
    const dim = this.dim;
    const own = this.orthogonal(index);
    this.scales[index] = scale;
    for (let i = 0; i < dim; i++) own[i] = scaledFloat(this.vectors[index][i], scale);
    for (let j = 0; j < index; j++) {
      const other = this.orthogonal(j);
      const mu = floatDot(own, other, dim) / this.squaredNorms[j];
      this.mu[index * dim + j] = mu;
      for (let i = 0; i < dim; i++) own[i] -= mu * other[i];
    }
    this.squaredNorms[index] = floatDot(own, own, dim);
  }

  /** Returns the largest quotient that it used, up to the range of floats. */
  sizeReduce(index: i32): f64 {
    const dim = this.dim;
    const mu = this.mu.from(index * dim);
    let largest: f64 = 0;
    for (let j = index - 1; j >= 0; j--) {
      const gap = this.scales[index] - this.scales[j];
      const shift = min(gap, MOST_SHIFT);
      const quotient = nearest(mu[j] * powerOfTwo(shift));
      if (quotient === 0 || !(abs(quotient) < Infinity)) continue;
      addMultiple(this.vectors[index], -shifted(quotient, gap - shift), this.vectors[j], 0, dim);
      const taken = quotient * powerOfTwo(-shift);
      mu[j] -= taken;
      for (let i = 0; i < j; i++) mu[i] -= taken * this.mu[j * dim + i];
      largest = max(largest, abs(quotient));
    }
    this.vectors[index].measure(dim);
    return largest;
  }

  /** Whether a size-reduced vector fails Lovász's condition. */
  shouldPrecede(index: i32): bool {
    const mu = this.mu[index * this.dim + index - 1];
    const before = this.squaredNorms[index - 1];
    const ratio = powerOfTwo(2 * (this.scales[index - 1] - this.scales[index]));
    return this.squaredNorms[index] + mu * mu * before < LOVASZ_FACTOR * before * ratio;
  }
}

/** On the scratch stack. */
export function reduceBasis(lattice: SimplexLattice): ReducedBasis {
  const dim = lattice.dim;
  const basis = temporary<ReducedBasis>();
  basis.dim = dim;
  basis.vectors = scratchSpan<Row>(dim);
  basis.scales = scratchSpan<i32>(dim);
  basis.orthogonals = scratchSpan<f64>(dim * dim);
  basis.squaredNorms = scratchSpan<f64>(dim);
  basis.mu = scratchSpan<f64>(dim * dim);
  for (let i = 0; i < dim; i++) basis.vectors[i] = lattice.basisVector(i);
  const position = mark();
  // Well above what LLL needs in exact arithmetic; it ends a run that rounding has led astray.
  let steps = i64(8 * dim * dim) * (bitLength(lattice.determinant) + 8);
  for (let index = 0; index < dim && steps > 0; steps--) {
    sweepScratch(position, basis.vectors, dim, dim);
    basis.orthogonalize(index, basis.ownScale(index));
    if (basis.sizeReduce(index) > TRUSTED_QUOTIENT) continue;
    if (index > 0 && basis.shouldPrecede(index)) {
      basis.vectors.swap(index, index - 1);
      index--;
    } else index++;
  }
  let scale = 0;
  for (let index = 0; index < dim; index++) scale = max(scale, basis.ownScale(index));
  for (let index = 0; index < dim; index++) basis.orthogonalize(index, scale);
  return basis;
}
