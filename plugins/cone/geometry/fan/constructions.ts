import { isZero, negated } from "../../linalg/vectors.ts";
import { Cone } from "../cone/cone.ts";
import type { Lattice } from "../lattice/lattice.ts";
import { isList, type VectorLike } from "../numbers.ts";
import { checkOptions } from "../options.ts";
import { directionsIn, toRays } from "../rays.ts";
import { checkFan, type FanParts } from "./base.ts";
import type { Fan } from "./fan.ts";
import { FanPredicates } from "./predicates.ts";
import { commonRefinementOf } from "./refinement.ts";
import { Subdivision } from "./subdivision.ts";

/** What `subdivide` does, in this order. */
export interface SubdivisionOptions {
  /** First subdivide at every old ray, which makes the fan simplicial. */
  readonly makeSimplicial?: boolean;
  /** Points of the support, at which to subdivide one after another. */
  readonly newRays?: Iterable<VectorLike>;
}

/** New fans from old ones. In a subdivision the old rays keep their places. */
export abstract class FanConstructions extends FanPredicates {
  protected abstract create(parts: FanParts): Fan;

  /**
   * The star subdivision at each of some points in turn.
   *
   * @example
   * ```ts
   * const blowUp = fan([cone([[1, 0], [0, 1]])]).subdivide([[1, 1]]);
   * blowUp.generatingCones().map((cone) => cone.ambientRayIndices()) // => [[0, 2], [1, 2]]
   * ```
   */
  subdivide(given: Iterable<VectorLike> | SubdivisionOptions = {}): Fan {
    const options = isList(given) ? { newRays: given as Iterable<VectorLike> } : given;
    checkOptions(options, ["newRays", "makeSimplicial"]);
    const { newRays = [], makeSimplicial = false } = options as SubdivisionOptions;
    const rays = toRays(newRays, "the new rays");
    const foreign = rays.find((ray) => this.lattice().isForeign(ray));
    if (foreign) throw new TypeError(`${foreign} is not a point of the space of ${this}`);
    const rows = directionsIn(this.lattice(), rays);
    if (rows.some(isZero)) throw new RangeError("a fan cannot be subdivided at the origin");
    return this.#subdivided((subdivision) => {
      if (makeSimplicial) subdivision.makeSimplicial();
      for (const row of rows) subdivision.insert(row);
    });
  }

  /** A simplicial subdivision with no new rays. */
  makeSimplicial(): Fan {
    return this.subdivide({ makeSimplicial: true });
  }

  /**
   * A smooth subdivision that keeps every smooth cone. In dimension 2 it is the minimal one.
   *
   * @example
   * ```ts
   * fan([cone([[0, 1], [3, -2]])]).resolve().rays() // => [N(0, 1), N(3, -2), N(1, 0), N(2, -1)]
   * ```
   */
  resolve(): Fan {
    return this.cached("resolve", () =>
      this.#subdivided((subdivision) => subdivision.makeSmooth()),
    );
  }

  /** The coarsest fan that refines both. They must have the same lattice and the same support. */
  commonRefinement(other: Fan): Fan {
    checkFan(other);
    if (!this.lattice().equals(other.lattice())) {
      throw new RangeError(
        `the fans are in different lattices, ${this.lattice()} and ${other.lattice()}`,
      );
    }
    return this.create(commonRefinementOf(this, other));
  }

  /** The products of a cone of each, with this fan's rays first. The lattice is as for cones. */
  cartesianProduct(other: Fan, lattice?: Lattice | { readonly lattice?: Lattice }): Fan {
    checkFan(other);
    const [mine, theirs] = [this, other].map(
      (fan) => new Cone({ lattice: fan.lattice(), rows: fan.rows }),
    );
    const rays = mine.cartesianProduct(theirs, lattice);
    const shifted = other.cells.map((cell) => cell.map((index) => index + this.nrays()));
    const cells = this.cells.flatMap((first) => shifted.map((second) => [...first, ...second]));
    return this.create({ lattice: rays.lattice(), rows: rays.rows, cells });
  }

  /** The fan of the opposite cones, Sage's `-fan`. */
  neg(): Fan {
    const virtualRows = this.parts.virtualRows?.map(negated);
    return this.create({ ...this.parts, rows: this.rows.map(negated), virtualRows });
  }

  /** The fan itself if the steps change nothing. */
  #subdivided(steps: (subdivision: Subdivision) => void): Fan {
    const subdivision = new Subdivision(this);
    steps(subdivision);
    const parts = subdivision.result();
    if (parts.cells.length === this.cells.length) return this.self;
    return this.create({ ...parts, virtualRows: this.parts.virtualRows });
  }
}
