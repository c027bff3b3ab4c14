import { dot, type Matrix } from "../../linalg/matrix.ts";
import { saturationIndex } from "../../linalg/smith.ts";
import { areEqual, compareRows, sumOf } from "../../linalg/vectors.ts";
import { common, type Indices, isSubset } from "../index-sets.ts";
import { checkCone } from "./base.ts";
import type { Cone } from "./cone.ts";
import { ConeMembership } from "./membership.ts";

/** Questions with a yes or a no. */
export abstract class ConePredicates extends ConeMembership {
  /** Whether the rays are linearly independent. */
  isSimplicial(): boolean {
    return this.nrays() === this.dim();
  }

  /**
   * Whether the rays are part of a basis of the lattice.
   *
   * @example
   * ```ts
   * cone([[1, 0], [-1, 3]]).isSmooth() // => false
   * ```
   */
  isSmooth(): boolean {
    return this.cached(
      "isSmooth",
      () => this.isSimplicial() && saturationIndex(this.rows, this.latticeDim()) === 1n,
    );
  }

  /** Whether the cone contains no line. */
  isStrictlyConvex(): boolean {
    return this.lineality() === 0;
  }

  /** `isStrictlyConvex`, by its name in optimization. */
  isPointed(): boolean {
    return this.isStrictlyConvex();
  }

  /** Whether the cone has the dimension of its lattice. */
  isSolid(): boolean {
    return this.codim() === 0;
  }

  /** `isSolid`, by its name for polyhedra. */
  isFullDimensional(): boolean {
    return this.isSolid();
  }

  /** Whether the cone is solid and contains no line. */
  isProper(): boolean {
    return this.isSolid() && this.isStrictlyConvex();
  }

  /** Whether the cone is the origin alone. */
  isTrivial(): boolean {
    return this.dim() === 0;
  }

  /** Whether the cone is the whole space. */
  isFullSpace(): boolean {
    return this.lineality() === this.latticeDim();
  }

  /** Whether the cone is its own relative interior, as only a subspace is. */
  isRelativelyOpen(): boolean {
    return this.lineality() === this.dim();
  }

  /**
   * Whether both are the same set of points in the same lattice.
   *
   * @example
   * ```ts
   * cone([[1, 0], [-1, 3]]).isEquivalent(cone([[-1, 3], [1, 0]])) // => true
   * ```
   */
  isEquivalent(other: Cone): boolean {
    checkCone(other);
    if (this.dim() !== other.dim()) return false;
    if (this.lattice() !== other.lattice() || !this.isStrictlyConvex()) return this.isFaceOf(other);
    // Extreme rays are unique, and comparing them is far cheaper than testing each on each facet.
    const [mine, theirs] = [this, other].map(({ shape }) => shape.extreme.toSorted(compareRows));
    return areEqual(mine, theirs);
  }

  /**
   * Whether this is a face of another cone. Every cone is a face of itself.
   *
   * @example
   * ```ts
   * cone([[1, 0]]).isFaceOf(cone([[1, 0], [0, 1]])) // => true
   * ```
   */
  isFaceOf(other: Cone): boolean {
    checkCone(other);
    if (this.ambient() === other.ambient()) return isSubset(this.indices, other.indices);
    return other.raysOfFace(this.self) !== undefined;
  }

  /** @internal The indices of the rays of the face that is the given cone, if there is one. */
  raysOfFace(cone: Cone): Indices | undefined {
    if (!this.lattice().equals(cone.lattice())) return undefined;
    const rows = cone.rowsIn(this.lattice());
    if (!rows.every((row) => this.holds(row))) return undefined;
    const indices = this.#smallestFaceWith(rows);
    const mine = this.rowsIn(cone.lattice());
    return indices.every((index) => cone.holds(mine[index])) ? indices : undefined;
  }

  #smallestFaceWith(rows: Matrix): Indices {
    const { normals, incidence } = this.walls;
    const inside = sumOf(rows, this.latticeDim());
    const all = this.rows.map((_, index) => index);
    return incidence.filter((_, i) => dot(normals[i], inside) === 0n).reduce(common, all);
  }
}
