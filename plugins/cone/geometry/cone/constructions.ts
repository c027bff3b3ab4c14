import { dualForms } from "../../linalg/elimination.ts";
import { integerKernel } from "../../linalg/hermite.ts";
import { dot, type Matrix } from "../../linalg/matrix.ts";
import { distinct, isZero, negated, primitive, zeroVector } from "../../linalg/vectors.ts";
import { common } from "../index-sets.ts";
import { checkLattice, type Lattice } from "../lattice/lattice.ts";
import { checkOptions } from "../options.ts";
import { checkCone } from "./base.ts";
import type { Cone } from "./cone.ts";
import { ConeFaces } from "./faces.ts";
import { generatorsOf, shapeOf } from "./shape.ts";

/** New cones from old ones. */
export abstract class ConeConstructions extends ConeFaces {
  #dual: Cone | undefined;

  /**
   * The cone of the forms that are not negative on this one. Its first rays are `facetNormals()`,
   * and its own dual is this very object.
   *
   * @example
   * ```ts
   * cone([[1, 0]]).dual().rays() // => [M(1, 0), M(0, 1), M(0, -1)]
   * ```
   */
  dual(): Cone {
    if (this.#dual) return this.#dual;
    const lattice = this.lattice();
    const { extreme, lines, normals, equations } = this.shape;
    // Putting the normals in order takes all incidences, so it waits until the rays are wanted.
    const rows = (): Matrix => lattice.formsInDual(this.dualRows);
    // In dual bases the two descriptions just change places.
    const shape = lattice.part
      ? undefined
      : { extreme: normals, lines: equations, normals: extreme, equations: lines };
    this.#dual = this.create({ lattice: lattice.dual(), rows, shape });
    this.#dual.#dual = this.self;
    return this.#dual;
  }

  /**
   * The common points, in the intersection of the two lattices. Two faces of one cone or fan meet
   * in a face of it.
   *
   * @example
   * ```ts
   * cone([[1, 0], [-1, 3]]).intersection(cone([[-1, 0], [2, 5]])).rays() // => [N(-1, 3), N(2, 5)]
   * ```
   */
  intersection(other: Cone): Cone {
    checkCone(other);
    if (this.ambient() === other.ambient()) return this.faceOn(common(this.indices, other.indices));
    const lattice = this.lattice().intersection(other.lattice());
    const [mine, theirs] = [this.#constraintsOn(lattice), other.#constraintsOn(lattice)];
    const shape = shapeOf({
      ambientDim: lattice.rank(),
      inequalities: [...mine.normals, ...theirs.normals],
      equations: [...mine.equations, ...theirs.equations],
    });
    return this.create({ lattice, rows: generatorsOf(shape), shape });
  }

  /**
   * The product, with this cone's rays first. It lies in the direct sum of the two lattices,
   * unless another lattice is given.
   *
   * @example
   * ```ts
   * cone([[1]]).cartesianProduct(cone([[1]])).rays() // => [N+N(1, 0), N+N(0, 1)]
   * ```
   */
  cartesianProduct(other: Cone, given?: Lattice | { readonly lattice?: Lattice }): Cone {
    checkCone(other);
    if (typeof given === "object" && given !== null) checkOptions(given, ["lattice"]);
    const sum = this.lattice().directSum(other.lattice());
    const lattice = (typeof given === "object" ? given?.lattice : given) ?? sum;
    checkLattice(lattice);
    const [left, right] = [
      zeroVector(this.lattice().degree()),
      zeroVector(other.lattice().degree()),
    ];
    const rows = [
      ...this.rays().map((ray) => [...ray.ambientEntries, ...right]),
      ...other.rays().map((ray) => [...left, ...ray.ambientEntries]),
    ].map((lift) => lattice.directionOf(lift));
    if (lattice.degree() !== sum.degree() || !lattice.isTorsionFree() || rows.includes(undefined)) {
      throw new TypeError(`the product of ${this} and ${other} does not lie in ${lattice}`);
    }
    return this.create({ lattice, rows: rows as Matrix });
  }

  /** The cone of the opposite rays, Sage's `-cone`. */
  neg(): Cone {
    return this.create({ lattice: this.lattice(), rows: this.rows.map(negated) });
  }

  /**
   * The image in the quotient by the lines, as a cone in a smaller lattice of the same name.
   *
   * @example
   * ```ts
   * cone([[1, 0], [0, 1], [-1, 0]]).strictQuotient() // => 1-d cone in 1-d lattice N
   * ```
   */
  strictQuotient(): Cone {
    if (this.lineality() === 0) return this.self;
    return this.cached("strictQuotient", () =>
      this.#imageUnder(integerKernel(this.shape.lines, this.latticeDim())),
    );
  }

  /**
   * The same cone in the coordinates of `sublattice()`, where it is solid.
   *
   * @example
   * ```ts
   * cone([[1, 1, 0], [0, 1, 0]]).solidRestriction() // => 2-d cone in 2-d lattice N
   * ```
   */
  solidRestriction(): Cone {
    if (this.isSolid()) return this.self;
    return this.cached("solidRestriction", () => {
      const kernel = integerKernel(this.shape.equations, this.latticeDim());
      return this.#imageUnder(dualForms(kernel, this.latticeDim()).forms);
    });
  }

  /** For a map under which the rays stay extreme or vanish. */
  #imageUnder(forms: Matrix): Cone {
    const images = this.rows.map((row) => primitive(forms.map((form) => dot(form, row))));
    const rows = distinct(images.filter((image) => !isZero(image)));
    return this.create({ lattice: this.lattice().withRank(forms.length), rows });
  }

  /** The constraints, as forms on the coordinates of a sublattice. */
  #constraintsOn(sublattice: Lattice): { normals: Matrix; equations: Matrix } {
    if (sublattice === this.lattice()) return this.shape;
    const basis = sublattice.gens().map((gen) => this.lattice().coordinates(gen));
    const restrict = (forms: Matrix): Matrix =>
      forms.map((form) => basis.map((vector) => dot(form, vector)));
    return { normals: restrict(this.shape.normals), equations: restrict(this.shape.equations) };
  }
}
