import { integerKernel, splitLattice } from "../../linalg/hermite.ts";
import { dot, type Matrix } from "../../linalg/matrix.ts";
import { saturate } from "../../linalg/smith.ts";
import type { PointArguments } from "../lattice/elements.ts";
import type { Lattice } from "../lattice/lattice.ts";
import type { LatticeVector } from "../lattice/vector.ts";
import { checkCone } from "./base.ts";
import type { Cone } from "./cone.ts";
import { ConeConstructions } from "./constructions.ts";

/**
 * The lattices that a cone defines, in Fulton's notation. Given a point, each of the first four
 * methods returns it as an element of its lattice, or throws a `TypeError`.
 */
export abstract class ConeSublattices extends ConeConstructions {
  /**
   * N_σ: the lattice points in the span of the cone. Its basis is in Hermite form.
   *
   * @example
   * ```ts
   * cone([[1, 2, 3], [4, -5, 1]]).sublattice() // => Sublattice <N(1, 2, 3), N(0, 13, 11)>
   * ```
   */
  sublattice(): Lattice;
  sublattice(...point: PointArguments): LatticeVector;
  sublattice(...point: PointArguments): Lattice | LatticeVector {
    return this.#latticeOrElement("sublattice", point, () =>
      this.#spanOf(integerKernel(this.shape.equations, this.latticeDim())),
    );
  }

  /**
   * N(σ): the quotient of the lattice by `sublattice()`.
   *
   * @example
   * ```ts
   * cone([[1, 2]]).sublatticeQuotient(1, 1) // => N[1, 1]
   * ```
   */
  sublatticeQuotient(): Lattice;
  sublatticeQuotient(...point: PointArguments): LatticeVector;
  sublatticeQuotient(...point: PointArguments): Lattice | LatticeVector {
    return this.#latticeOrElement("sublatticeQuotient", point, () =>
      this.lattice().quotient(this.sublattice()),
    );
  }

  /** A sublattice whose basis completes that of `sublattice()` to a basis of the lattice. */
  sublatticeComplement(): Lattice;
  sublatticeComplement(...point: PointArguments): LatticeVector;
  sublatticeComplement(...point: PointArguments): Lattice | LatticeVector {
    return this.#latticeOrElement("sublatticeComplement", point, () =>
      this.#spanOf(splitLattice(this.shape.equations, this.latticeDim()).complement),
    );
  }

  /**
   * M(σ): the points of the dual lattice that vanish on the cone.
   *
   * @example
   * ```ts
   * cone([[1, 2]]).orthogonalSublattice() // => Sublattice <M(2, -1)>
   * ```
   */
  orthogonalSublattice(): Lattice;
  orthogonalSublattice(...point: PointArguments): LatticeVector;
  orthogonalSublattice(...point: PointArguments): Lattice | LatticeVector {
    return this.#latticeOrElement("orthogonalSublattice", point, () => {
      const dual = this.dualLattice();
      const forms = saturate(this.lattice().formsInDual(this.shape.equations), this.latticeDim());
      return dual.span(forms.map((form) => dual.vectorAt(form)));
    });
  }

  /**
   * N_σ / N_ρ for a subcone ρ of this cone σ. If ρ is a facet, the generator points into σ.
   *
   * @example
   * ```ts
   * cone([[1, 0], [1, -2]]).relativeQuotient(cone([[1, 0]])).gens() // => [N[0, -1]]
   * ```
   */
  relativeQuotient(subcone: Cone): Lattice {
    const positivePoint = sideOf(this.self, subcone);
    return this.sublattice().quotient(subcone.sublattice(), { positivePoint });
  }

  /**
   * M(σ) / M(ρ) for a cone ρ that contains this cone σ. If σ is a facet of ρ, the generator is
   * positive on ρ.
   *
   * @example
   * ```ts
   * cone([[1, 0]]).relativeOrthogonalQuotient(cone([[1, 0], [1, -2]])).gens() // => [M[0, -1]]
   * ```
   */
  relativeOrthogonalQuotient(supercone: Cone): Lattice {
    checkCone(supercone);
    const positiveDualPoint = sideOf(supercone, this.self);
    const relations = supercone.orthogonalSublattice();
    return this.orthogonalSublattice().quotient(relations, { positiveDualPoint });
  }

  #spanOf(rows: Matrix): Lattice {
    return this.lattice().span(this.vectorsAt(rows));
  }

  #latticeOrElement(
    key: string,
    point: PointArguments,
    build: () => Lattice,
  ): Lattice | LatticeVector {
    const lattice = this.cached(key, build);
    return point.length === 0 ? lattice : lattice(...point);
  }
}

/** A ray of the larger cone outside the span of the smaller, if that span is a hyperplane in it. */
function sideOf(larger: Cone, smaller: Cone): LatticeVector | undefined {
  checkCone(smaller);
  const isInside =
    larger.lattice().equals(smaller.lattice()) &&
    smaller.rays().every((ray) => larger.sublattice().contains(ray));
  if (!isInside) throw new RangeError(`${smaller} does not lie in the span of ${larger}`);
  if (larger.dim() !== smaller.dim() + 1) return undefined;
  const { equations } = smaller.shape;
  const rows = larger.rowsIn(smaller.lattice());
  return larger.ray(rows.findIndex((row) => equations.some((form) => dot(form, row) !== 0n)));
}
