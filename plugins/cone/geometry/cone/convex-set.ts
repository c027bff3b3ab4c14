import { dot, multiply } from "../../linalg/matrix.ts";
import { type RationalRow, ratio } from "../../linalg/rational.ts";
import { primitive, sumOf } from "../../linalg/vectors.ts";
import { type MatrixLike, matrix } from "../lattice/matrix.ts";
import type { Subspace } from "../lattice/subspace.ts";
import type { LatticeVector } from "../lattice/vector.ts";
import { published } from "../numbers.ts";
import { checkOptions } from "../options.ts";
import { describe } from "../printing.ts";
import { dice } from "../random.ts";
import type { Cone } from "./cone.ts";
import { ConeInterior } from "./interior.ts";
import { ConeOperators } from "./operators.ts";
import { checked } from "./shape.ts";

/** How `randomElement` draws. */
export interface RandomElementOptions {
  /** The same seed gives the same point. Default: a random one. */
  readonly seed?: number | bigint;
  /** `"ZZ"`, the default, for a lattice point; `"QQ"` for a rational one. */
  readonly ring?: "ZZ" | "QQ";
}

/** The largest factor on a ray, and the largest denominator, of a random element. */
const RANDOM_SIZE = 9;

/** What Sage asks of every convex set, and points of a cone to try things on. */
export abstract class ConeAsConvexSet extends ConeOperators {
  /** The points on no facet. A subspace has no facet, and is its own relative interior. */
  relativeInterior(): Cone | ConeInterior {
    if (this.isRelativelyOpen()) return this.self;
    return this.cached("relativeInterior", () => new ConeInterior(this.self, false));
  }

  /** The relative interior of a solid cone, and else the empty set. */
  interior(): Cone | ConeInterior {
    return this.isSolid() ? this.relativeInterior() : new ConeInterior(this.self, true);
  }

  /** The rational span of the cone. */
  affineHull(): Subspace {
    return this.subspaceOn(this.rayBasis().map((ray) => this.lattice().coordinates(ray)));
  }

  /** The origin and `rayBasis()`: affinely independent points that span the cone. */
  anAffineBasis(): readonly LatticeVector[] {
    return Object.freeze([this.lattice().zero(), ...this.rayBasis()]);
  }

  /** A lattice point of the relative interior: the sum of the rays. */
  representativePoint(): LatticeVector {
    return this.lattice().vectorAt(sumOf(this.rows, this.latticeDim()));
  }

  /** The origin. */
  anElement(): LatticeVector {
    return this.lattice().zero();
  }

  /** The sums of none, one, and so on up to five of the first rays. */
  someElements(): readonly LatticeVector[] {
    const sums = Array.from({ length: Math.min(this.nrays(), 5) + 1 }, (_, count) =>
      sumOf(this.rows.slice(0, count), this.latticeDim()),
    );
    return Object.freeze(this.vectorsAt(sums));
  }

  /**
   * A combination of the rays with random factors that are not negative.
   *
   * @example
   * ```ts
   * const wedge = cone([[1, 0], [1, 2]]);
   * wedge.contains(wedge.randomElement({ seed: 1 })) // => true
   * ```
   */
  randomElement(options?: RandomElementOptions & { readonly ring?: "ZZ" }): LatticeVector;
  randomElement(options: RandomElementOptions): RationalRow;
  randomElement(options: RandomElementOptions = {}): RationalRow {
    checkOptions(options, ["seed", "ring"]);
    const { seed, ring = "ZZ" } = options;
    if (ring !== "ZZ" && ring !== "QQ") {
      throw new RangeError(`the ring must be "ZZ" or "QQ", not ${describe(ring)}`);
    }
    const draw = dice(seed);
    const factors = this.rows.map(() => BigInt(draw(0, RANDOM_SIZE)));
    const point = this.lattice().vectorAt(multiply([factors], this.rows, this.latticeDim())[0]);
    if (ring === "ZZ") return point;
    const denominator = BigInt(draw(1, RANDOM_SIZE));
    return Object.freeze(point.ambientEntries.map((entry) => published(ratio(entry, denominator))));
  }

  /**
   * The image under an integer matrix that acts on columns, in a lattice of the same name.
   *
   * @example
   * ```ts
   * cone([[1, 0], [0, 1]]).linearTransformation([[1, 1], [0, 2]]).rays() // => [N(1, 0), N(1, 2)]
   * ```
   */
  linearTransformation(map: MatrixLike): Cone {
    const forms = matrix(map);
    if (forms.length > 0 && forms.ncols() !== this.latticeDim()) {
      throw new TypeError(`the matrix needs ${this.latticeDim()} columns, not ${forms.ncols()}`);
    }
    const images = this.rows.map((row) => primitive(forms.map((form) => dot(form, row))));
    const lattice = this.lattice().withRank(forms.length);
    return this.create({ lattice, ...checked(images, forms.length) });
  }

  /** The cone itself, which is closed. */
  closure(): Cone {
    return this.self;
  }

  /** Always true. */
  isClosed(): boolean {
    return true;
  }

  /** Always false: the origin is in every cone. */
  isEmpty(): boolean {
    return false;
  }

  /** True only of the whole space. */
  isOpen(): boolean {
    return this.isFullSpace();
  }

  /** `isFullSpace`, by its name for convex sets. */
  isUniverse(): boolean {
    return this.isFullSpace();
  }

  /** True only of the origin. */
  isCompact(): boolean {
    return this.isTrivial();
  }

  /** True only of the origin. */
  isFinite(): boolean {
    return this.isTrivial();
  }

  /** The number of points: 1 or `Infinity`. */
  cardinality(): number {
    return this.isTrivial() ? 1 : Infinity;
  }

  /** `dim`, by its name for convex sets. */
  dimension(): number {
    return this.dim();
  }

  /** `codim`, by its name for convex sets. */
  codimension(): number {
    return this.codim();
  }

  /** `latticeDim`, by its name for convex sets. */
  ambientDimension(): number {
    return this.latticeDim();
  }
}
