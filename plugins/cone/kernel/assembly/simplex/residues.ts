import { temporary } from "../runtime/scratch";
import { Span, scratchSpan } from "../runtime/span";
import { SimplexLattice } from "./simplex-lattice";

/** Determinants below this can be enumerated: the sum of two coordinates then fits in 31 bits. */
export const ENUMERABLE_DETERMINANT: i64 = 1 << 30;

/** Rounds up to whole vectors of four 32-bit lanes. */
// @inline
export function paddedWidth(width: i32): i32 {
  return (width + 3) & ~3;
}

/**
 * Steps through the lattice points with all coordinates in [0, 1), from the origin on. It is an
 * odometer over the basis vectors, so the last coordinate never decreases.
 */
@unmanaged
export class Residues {
  width: i32;
  determinant: i32;
  /** The scaled coordinates, padded with zeros. */
  current: Span<i32>;
  wheelCount: i32;
  sizes: Span<i32>;
  turns: Span<i32>;
  /** For each wheel, the change when it turns and all before it return to zero. */
  steps: Span<i32>;

  @inline
  advance(): bool {
    let wheel = 0;
    while (wheel < this.wheelCount && ++this.turns[wheel] === this.sizes[wheel])
      this.turns[wheel++] = 0;
    if (wheel === this.wheelCount) return false;
    const modulus = i32x4.splat(this.determinant);
    const step = changetype<Span<v128>>(this.steps.from(wheel * this.width));
    const current = changetype<Span<v128>>(this.current);
    for (let i = (this.width >> 2) - 1; i >= 0; i--) {
      const sum = i32x4.add(current[i], step[i]);
      current[i] = i32x4.min_u(sum, i32x4.sub(sum, modulus));
    }
    return true;
  }
}

/** On the scratch stack, standing at the origin. */
export function residuesOf(lattice: SimplexLattice): Residues {
  const dim = lattice.dim;
  const width = paddedWidth(dim);
  const determinant = lattice.determinant;
  const residues = temporary<Residues>();
  residues.width = width;
  residues.determinant = i32(determinant);
  residues.current = scratchSpan<i32>(width);
  residues.current.clear(width);
  residues.sizes = scratchSpan<i32>(dim);
  residues.turns = scratchSpan<i32>(dim);
  residues.steps = scratchSpan<i32>(dim * width);
  residues.wheelCount = 0;
  const wound = scratchSpan<i64>(dim);
  wound.clear(dim);
  for (let index = 0; index < dim; index++) {
    const size = lattice.diagonal(index);
    if (size === 1) continue;
    const wheel = residues.wheelCount++;
    const vector = lattice.basisVector(index);
    const step = residues.steps.from(wheel * width);
    step.clear(width);
    for (let j = 0; j <= index; j++) {
      step[j] = i32((vector[j] + determinant - wound[j]) % determinant);
      wound[j] = (wound[j] + (size - 1) * vector[j]) % determinant;
    }
    residues.sizes[wheel] = i32(size);
    residues.turns[wheel] = 0;
  }
  return residues;
}
