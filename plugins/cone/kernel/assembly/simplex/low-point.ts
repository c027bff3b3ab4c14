// The search for a lattice point low in a simplex. Subdividing at a point whose coordinates sum to
// s (its height) multiplies the sum of the determinants by s. The search is a heuristic in floating
// point; each point that it proposes is checked exactly.
import { addMultiple } from "../numbers/combine";
import { add, bitLength, compare, fromFloat, Int, scaledFloat, toFloat } from "../numbers/integer";
import { Row, zeroRow } from "../numbers/row";
import { mark, rewind, temporary } from "../runtime/scratch";
import { Span, scratchSpan } from "../runtime/span";
import { MOST_SEARCH_NODES, RESIDUES_PER_SEARCH_NODE } from "../thresholds";
import { floatDot, ReducedBasis, reduceBasis } from "./reduced-basis";
import { SimplexLattice } from "./simplex-lattice";

const TOLERANCE: f64 = 1e-9;
/** The factor by which the height grows after a vain search, and shrinks below a point found. */
const GROWTH: f64 = 1.3;
const SHRINKING: f64 = 0.95;
const NODES_PER_EXACT_CHECK: f64 = 200;

/** Enumerates coefficients from the last basis vector to the first, nearest the centroid first. */
@unmanaged
class Search {
  basis: ReducedBasis;
  /** Only points up to this sum of coordinates are sought, in the basis's float scale. */
  height: f64;
  nodesLeft: f64;
  coefficients: Span<f64>;
  /** For each level, the projections that the levels from there on give: the point's, the centroid's. */
  points: Span<f64>;
  centroids: Span<f64>;
  best: Row;
  bestSum: Int;

  /** Keeps `point` or its negative, if that is in the simplex and the lowest so far. */
  consider(point: Row): bool {
    const dim = this.basis.dim;
    let sum: Int = 0;
    for (let i = 0; i < dim; i++) sum = add(sum, point[i]);
    for (let i = 0; i < dim; i++) if (point[i] !== 0 && (point[i] ^ sum) < 0) return false;
    if (sum === 0 || compare(abs(sum), this.bestSum) >= 0) return false;
    for (let i = 0; i < dim; i++) point[i] = abs(point[i]);
    this.best = point;
    this.bestSum = abs(sum);
    this.height = min(this.height, SHRINKING * scaledFloat(this.bestSum, this.basis.scale));
    return true;
  }

  considerCoefficients(): bool {
    const dim = this.basis.dim;
    const position = mark();
    const point = zeroRow(dim);
    for (let i = 0; i < dim; i++)
      addMultiple(point, fromFloat(this.coefficients[i]), this.basis.vectors[i], 0, dim);
    const isKept = this.consider(point);
    if (!isKept) rewind(position);
    return isKept;
  }

  /**
   * The first coefficient ranges over an interval, whose lower end in height is the one to try. The
   * simplex is widened by `slack`. False if it gave a point that the exact check refused.
   */
  solveFirst(shift: f64, slack: f64): bool {
    const dim = this.basis.dim;
    const rest = this.points.from(dim);
    const direction = this.basis.orthogonal(0);
    let low = -Infinity;
    let high = Infinity;
    let restSum: f64 = 0;
    let slope: f64 = 0;
    for (let i = 0; i < dim; i++) {
      if (direction[i] > 0) low = max(low, (-slack - rest[i]) / direction[i]);
      else if (direction[i] < 0) high = min(high, (-slack - rest[i]) / direction[i]);
      else if (rest[i] < -slack) return true;
      restSum += rest[i];
      slope += direction[i];
    }
    low = ceil(low - shift);
    high = floor(high - shift);
    const coefficient = slope > 0 ? low : high;
    const height = restSum + (coefficient + shift) * slope;
    if (!(low <= high && height <= this.height && height > abs(slack))) return true;
    this.coefficients[0] = coefficient;
    this.nodesLeft -= NODES_PER_EXACT_CHECK;
    return this.considerCoefficients();
  }

  /** Whether the direction from the centroid to the point leaves the point within the projected simplex. */
  mayBeInside(level: i32): bool {
    const dim = this.basis.dim;
    const point = this.points.from(level * dim);
    const centroid = this.centroids.from(level * dim);
    let reach: f64 = 0;
    let value: f64 = 0;
    for (let i = 0; i < dim; i++) {
      const direction = point[i] - this.height * centroid[i];
      reach = max(reach, direction);
      value += direction * point[i];
    }
    return value <= this.height * (reach + TOLERANCE * this.height);
  }

  descend(level: i32): void {
    const basis = this.basis;
    const dim = basis.dim;
    let shift: f64 = 0;
    for (let j = level + 1; j < dim; j++) shift += this.coefficients[j] * basis.mu[j * dim + level];
    if (level === 0) {
      // Where the first vector is shorter than the slack, the end of the widened interval is outside.
      const slack = TOLERANCE * this.height;
      if (!this.solveFirst(shift, slack)) this.solveFirst(shift, -slack);
      return;
    }
    const direction = basis.orthogonal(level);
    const point = this.points.from(level * dim);
    let low: f64 = 0;
    let high: f64 = 0;
    for (let i = 0; i < dim; i++) {
      low = min(low, direction[i]);
      high = max(high, direction[i]);
    }
    const unit = (1 + TOLERANCE) / basis.squaredNorms[level];
    const middle =
      this.height * floatDot(this.centroids.from(level * dim), direction, dim) * unit - shift;
    let down = floor(middle);
    let up = down + 1;
    for (; this.nodesLeft > 0; this.nodesLeft--) {
      const canRise = up + shift <= this.height * high * unit + TOLERANCE;
      const canFall = down + shift >= this.height * low * unit - TOLERANCE;
      if (!canRise && !canFall) break;
      const coefficient = canRise && (!canFall || up - middle < middle - down) ? up++ : down--;
      this.coefficients[level] = coefficient;
      for (let i = 0; i < dim; i++)
        point[i] = point[dim + i] + (coefficient + shift) * direction[i];
      if (this.mayBeInside(level)) this.descend(level - 1);
    }
  }
}

/**
 * The height at which a random lattice has one point is about the d-th root of d! / determinant.
 * This is that, times the determinant, over 2^scale.
 */
function expectedHeight(dim: i32, determinant: Int, scale: i32): f64 {
  const bits = bitLength(determinant);
  const fraction = f64(bits % dim) / f64(dim);
  const root = scaledFloat(determinant, scale + bits / dim) * (1 - fraction / 2);
  return max((f64(dim + 2) / Math.E) * root, f64.MIN_NORMAL_VALUE);
}

/** The scaled coordinates of a point lower than `ceiling`, which is at most 1; or null. On the scratch stack. */
export function findLowPoint(lattice: SimplexLattice, ceiling: f64): Row {
  const dim = lattice.dim;
  const basis = reduceBasis(lattice);
  const roof = ceiling * scaledFloat(lattice.determinant, basis.scale);
  const search = temporary<Search>();
  search.basis = basis;
  search.best = changetype<Row>(0);
  search.bestSum =
    ceiling < 1 ? fromFloat(floor(ceiling * toFloat(lattice.determinant))) : lattice.determinant;
  search.coefficients = scratchSpan<f64>(dim);
  search.points = scratchSpan<f64>((dim + 1) * dim);
  search.centroids = scratchSpan<f64>((dim + 1) * dim);
  search.points.from(dim * dim).clear(dim);
  search.centroids.from(dim * dim).clear(dim);
  for (let level = dim - 1; level >= 0; level--) {
    const direction = basis.orthogonal(level);
    const centroid = search.centroids.from(level * dim);
    let sum: f64 = 0;
    for (let i = 0; i < dim; i++) sum += direction[i];
    const weight = sum / f64(dim + 1) / basis.squaredNorms[level];
    for (let i = 0; i < dim; i++) centroid[i] = centroid[dim + i] + weight * direction[i];
  }
  for (let i = 0; i < dim; i++) {
    search.coefficients.clear(dim);
    search.coefficients[i] = 1;
    search.considerCoefficients();
  }
  // A search that finds a point, or reaches the limit, leaves the height lower than it was asked.
  let height = ceiling * expectedHeight(dim, lattice.determinant, basis.scale);
  for (; height < Infinity; height *= GROWTH) {
    const limit = min(roof, SHRINKING * scaledFloat(search.bestSum, basis.scale));
    search.height = min(height, changetype<usize>(search.best) === 0 ? roof : limit);
    search.nodesLeft = min(
      toFloat(lattice.determinant) / RESIDUES_PER_SEARCH_NODE,
      MOST_SEARCH_NODES,
    );
    search.descend(dim - 1);
    if (search.height !== height) break;
  }
  return search.best;
}
