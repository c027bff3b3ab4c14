import { independentRows, rank } from "../linalg/elimination.ts";
import { identity, type Matrix, transpose } from "../linalg/matrix.ts";
import { compareRows } from "../linalg/vectors.ts";
import { Immutable } from "./immutable.ts";
import type { Lattice } from "./lattice/lattice.ts";
import { IntegerMatrix } from "./lattice/matrix.ts";
import { Subspace } from "./lattice/subspace.ts";
import type { LatticeVector } from "./lattice/vector.ts";
import { toList } from "./numbers.ts";
import { describe } from "./printing.ts";

/** What cones and fans share: a list of rays in a lattice. */
export abstract class RayCollection extends Immutable {
  readonly #lattice: Lattice;

  constructor(lattice: Lattice) {
    super();
    this.#lattice = lattice;
  }

  /**
   * @internal The rays by their coordinates in the lattice's basis. All computation is done on
   * these, so that a sublattice or a quotient is no special case.
   */
  abstract get rows(): Matrix;

  /** The lattice that the rays are in. */
  lattice(): Lattice {
    return this.#lattice;
  }

  /** The lattice that normals are in. */
  dualLattice(): Lattice {
    return this.#lattice.dual();
  }

  /** The rank of the lattice. */
  latticeDim(): number {
    return this.#lattice.rank();
  }

  /** The rank of the lattice, by its other name in Sage. */
  ambientDim(): number {
    return this.latticeDim();
  }

  /** The dimension of the span of the rays. */
  dim(): number {
    return this.cached("dim", () => rank(this.rows));
  }

  /** The rank of the lattice less the dimension. */
  codim(): number {
    return this.latticeDim() - this.dim();
  }

  /** The number of rays. */
  nrays(): number {
    return this.rows.length;
  }

  /** The number of rays, by its newer name in Sage. */
  nRays(): number {
    return this.nrays();
  }

  /**
   * The primitive generators, or those with the given indices.
   *
   * @example
   * ```ts
   * cone([[2, 0], ["1/3", 1]]).rays() // => [N(1, 0), N(1, 3)]
   * ```
   */
  rays(indices?: Iterable<number>): readonly LatticeVector[] {
    if (indices === undefined) return this.cached("rays", () => this.vectorsAt(this.rows));
    return Object.freeze(toList(indices, "the indices of rays").map((index) => this.ray(index)));
  }

  /** One ray, counted from 0. */
  ray(index: number): LatticeVector {
    const ray = Number.isInteger(index) ? this.rays()[index] : undefined;
    if (ray) return ray;
    throw new RangeError(`there is no ray ${describe(index)} among ${this.nrays()}`);
  }

  /** An iterator over `rays(indices)`. */
  rayIterator(indices?: Iterable<number>): IterableIterator<LatticeVector> {
    return this.rays(indices).values();
  }

  /** The rays without repeats and in lexicographic order, so that equal sets give equal lists. */
  raySet(): readonly LatticeVector[] {
    return this.cached("raySet", () =>
      this.rays()
        .toSorted(compareRows)
        .filter((ray, i, all) => i === 0 || compareRows(ray, all[i - 1]) !== 0),
    );
  }

  /** The matrix whose columns are the rays. */
  rayMatrix(): IntegerMatrix {
    return this.cached("rayMatrix", () => this.#asColumns(this.rays()));
  }

  /** The rays that are linearly independent of those before them. */
  rayBasis(): readonly LatticeVector[] {
    return this.cached("rayBasis", () => this.rays(independentRows(this.rows)));
  }

  /** The matrix whose columns are `rayBasis()`. */
  rayBasisMatrix(): IntegerMatrix {
    return this.#asColumns(this.rayBasis());
  }

  /** The sublattice that the rays generate, which need not be saturated. */
  span(): Lattice {
    return this.cached("span", () => this.#lattice.span(this.rays()));
  }

  /** The rational span of the lattice. */
  ambientVectorSpace(): Subspace {
    return this.subspaceOn(identity(this.latticeDim()));
  }

  /** @internal The coordinates of the rays in another lattice's basis, if it spans them all. */
  rowsIn(lattice: Lattice): Matrix {
    if (lattice === this.#lattice) return this.rows;
    return this.rays().map((ray) => lattice.directionOf(ray) as Matrix[number]);
  }

  protected vectorsAt(rows: Matrix): LatticeVector[] {
    return rows.map((row) => this.#lattice.vectorAt(row));
  }

  protected subspaceOn(basis: Matrix): Subspace {
    return new Subspace(this.vectorsAt(basis), this.#lattice.zero().length);
  }

  #asColumns(vectors: Matrix): IntegerMatrix {
    return new IntegerMatrix(transpose(vectors, this.#lattice.zero().length), vectors.length);
  }
}
