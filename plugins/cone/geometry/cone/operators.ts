import { directSummands, rationalKernel } from "../../linalg/elimination.ts";
import { dot, type Matrix, type Vector } from "../../linalg/matrix.ts";
import { negated } from "../../linalg/vectors.ts";
import { IntegerMatrix } from "../lattice/matrix.ts";
import type { LatticeVector } from "../lattice/vector.ts";
import { checkCone } from "./base.ts";
import type { Cone } from "./cone.ts";
import { ConeGrading } from "./grading.ts";
import { generatorsOf, shapeOf } from "./shape.ts";

/** The form `L -> s.(L x)` on matrices, which are read row by row. */
function tensor(s: Vector, x: Vector): Vector {
  return s.flatMap((left) => x.map((right) => left * right));
}

function folded(entries: Vector, height: number, width: number): IntegerMatrix {
  const rows = Array.from({ length: height }, (_, i) => entries.slice(i * width, (i + 1) * width));
  return new IntegerMatrix(rows, width);
}

/** Generators of the matrices on which all forms are not negative. */
function matricesAbove(inequalities: Matrix, height: number, width: number): IntegerMatrix[] {
  const gens = generatorsOf(shapeOf({ ambientDim: height * width, inequalities }));
  return gens.map((entries) => folded(entries, height, width));
}

/**
 * The linear maps that optimization asks about. A matrix acts on columns, in the basis of the
 * cone's lattice.
 */
export abstract class ConeOperators extends ConeGrading {
  /**
   * Each pair of a ray and a ray of the dual cone that vanishes on it.
   *
   * @example
   * ```ts
   * cone([[1, 0], [0, 1]]).discreteComplementaritySet()
   * // => [[N(1, 0), M(0, 1)], [N(0, 1), M(1, 0)]]
   * ```
   */
  discreteComplementaritySet(): readonly (readonly [x: LatticeVector, s: LatticeVector])[] {
    return this.cached("discreteComplementaritySet", () => {
      const forms = this.formsAt(this.dualRows);
      return this.#complementaryPairs().map(([x, s]) =>
        Object.freeze([this.ray(x), forms[s]] as const),
      );
    });
  }

  /** A basis of the maps `L` with `s.(L x) = 0` for each complementary pair `(x, s)`. */
  lyapunovLikeBasis(): readonly IntegerMatrix[] {
    return this.cached("lyapunovLikeBasis", () => {
      const n = this.latticeDim();
      return rationalKernel(this.#complementaryForms(), n * n).map((map) => folded(map, n, n));
    });
  }

  /**
   * The length of `lyapunovLikeBasis()`: the dimension of the cone's group of automorphisms.
   *
   * @example
   * ```ts
   * cones.nonnegativeOrthant(3).lyapunovRank() // => 3
   * ```
   */
  lyapunovRank(): number {
    // An irreducible proper polyhedral cone has rank 1; the rest are the maps that it cannot see.
    const factors = directSummands(this.strictQuotient().rows).length;
    return factors + this.lineality() * this.dim() + this.codim() * this.latticeDim();
  }

  /** Generators of the cone of the maps that take this cone into another, or into itself. */
  positiveOperatorsGens(target: Cone = this.self): readonly IntegerMatrix[] {
    checkCone(target);
    const forms = target.dualRows.flatMap((s) => this.rows.map((x) => tensor(s, x)));
    return Object.freeze(matricesAbove(forms, target.latticeDim(), this.latticeDim()));
  }

  /** Generators of the cone of the maps with `s.(L x) >= 0` for each complementary pair. */
  crossPositiveOperatorsGens(): readonly IntegerMatrix[] {
    return this.cached("crossPositiveOperatorsGens", () =>
      matricesAbove(this.#complementaryForms(), this.latticeDim(), this.latticeDim()),
    );
  }

  /** Generators of the Z-operators, which are the negatives of the cross-positive ones. */
  zOperatorsGens(): readonly IntegerMatrix[] {
    return this.cached("zOperatorsGens", () =>
      this.crossPositiveOperatorsGens().map(
        (map) => new IntegerMatrix(map.map(negated), map.ncols()),
      ),
    );
  }

  /**
   * The finest decomposition of a cone without lines into a direct sum over the rationals. The
   * factors are cones in the same lattice, in the order of their first rays.
   *
   * @example
   * ```ts
   * cone([[1, 0], [1, 2]]).irreducibleFactors().map((factor) => factor.rays())
   * // => [[N(1, 0)], [N(1, 2)]]
   * ```
   */
  irreducibleFactors(): readonly Cone[] {
    if (!this.isStrictlyConvex()) {
      throw new RangeError(`${this} contains a line, so its factors are not unique`);
    }
    return this.cached("irreducibleFactors", () => {
      const parts = directSummands(this.rows);
      if (parts.length <= 1) return [this.self];
      const lattice = this.lattice();
      return parts.map((part) => this.create({ lattice, rows: part.map((i) => this.rows[i]) }));
    });
  }

  /** Whether a cone without lines has more than one irreducible factor. */
  isReducible(): boolean {
    return this.irreducibleFactors().length > 1;
  }

  #complementaryPairs(): [ray: number, form: number][] {
    const forms = this.dualRows;
    return this.rows.flatMap((x, i) =>
      forms.flatMap((s, j): [number, number][] => (dot(s, x) === 0n ? [[i, j]] : [])),
    );
  }

  #complementaryForms(): Matrix {
    const forms = this.dualRows;
    return this.#complementaryPairs().map(([x, s]) => tensor(forms[s], this.rows[x]));
  }
}
