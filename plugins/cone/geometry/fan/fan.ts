import { experimental } from "../../../../core/mod.ts";
import { integerKernel, splitLattice } from "../../linalg/hermite.ts";
import { type Matrix, transpose } from "../../linalg/matrix.ts";
import { compareRows, zeroVector } from "../../linalg/vectors.ts";
import { plotFan } from "../../plot/cones.ts";
import type { PlotOptions } from "../../plot/options.ts";
import type { Plot } from "../../plot/plot.ts";
import { classifyCone2d } from "../cone/classify.ts";
import type { Cone } from "../cone/cone.ts";
import { type Indices, isSubset } from "../index-sets.ts";
import { IntegerMatrix } from "../lattice/matrix.ts";
import type { LatticeVector } from "../lattice/vector.ts";
import { checkOptions } from "../options.ts";
import type { FanParts } from "./base.ts";
import {
  basisOf,
  boundaryOf,
  type Chain,
  type ChainComplex,
  complexOf,
  orientation,
} from "./chains.ts";
import type { ConeOfFan } from "./cone-of-fan.ts";
import { FanConstructions } from "./constructions.ts";
import { partsOfSavedFan, type SavedFan, savedFan } from "./json.ts";
import { FANS_ISSUE } from "./membership.ts";
import { ascending } from "./piece.ts";

/** The rays of a fan, and its 2-d cones between them, each with its `classifyCone2d`. */
export interface VertexGraph {
  vertices(): readonly ConeOfFan[];
  edges(): readonly (readonly [ConeOfFan, ConeOfFan, type: readonly bigint[]])[];
}

/** A lattice basis of a complement to the span of some rows. */
function complementOf(rows: Matrix, rank: number): Matrix {
  return splitLattice(integerKernel(rows, rank), rank).complement;
}

/** Berge's method: each cell in turn makes the sets that it contains grow by one ray outside it. */
function minimalNonFaces(cells: readonly Indices[], rays: Indices): Indices[] {
  let sets: Indices[] = [[]];
  for (const cell of cells) {
    const kept = sets.filter((set) => !isSubset(set, cell));
    const outside = rays.filter((ray) => !cell.includes(ray));
    const grown = sets
      .filter((set) => isSubset(set, cell))
      .flatMap((set) => outside.map((ray) => ascending([...set, ray])));
    sets = [...kept, ...grown.filter((set) => !kept.some((smaller) => isSubset(smaller, set)))];
  }
  return sets.sort((a, b) => a.length - b.length || compareRows(a, b));
}

/**
 * A rational polyhedral fan: strictly convex cones that meet in common faces. It is immutable, and
 * iterates over its generating cones. Make one with `fan`, `fan2d`, `faceFan` or `normalFan`.
 *
 * @example
 * ```ts
 * fan([cone([[1, 0], [0, 1]])]) instanceof Fan // => true
 * ```
 */
export class Fan extends FanConstructions {
  static {
    Fan.prototype.complex = experimental(FANS_ISSUE)(Fan.prototype.complex);
    Fan.prototype.vertexGraph = experimental(FANS_ISSUE)(Fan.prototype.vertexGraph);
  }

  /** A fan from what `toJSON` gave, as an object or as text. It is checked. */
  static fromJSON(saved: string | object): Fan {
    return new Fan(partsOfSavedFan(saved));
  }

  /** The rays, the generating cones and the lattice, in a form that `sage cone plot` reads. */
  toJSON(): SavedFan {
    return savedFan(this);
  }

  protected create(parts: FanParts): Fan {
    return new Fan(parts);
  }

  /** `codim`, by its other name in Sage. */
  codimension(): number {
    return this.codim();
  }

  /** Vectors that span the whole space together with the rays: those given, or else a choice. */
  virtualRays(): readonly LatticeVector[] {
    return this.cached("virtualRays", () =>
      this.vectorsAt(this.parts.virtualRows ?? complementOf(this.rows, this.latticeDim())),
    );
  }

  /**
   * The minimal sets of rays that lie in no common cone, as indices. They are the monomials that
   * generate the Stanley-Reisner ideal.
   *
   * @example
   * ```ts
   * fan2d([[1, 0], [0, 1], [-1, 0], [0, -1]]).primitiveCollections() // => [[0, 2], [1, 3]]
   * ```
   */
  primitiveCollections(): readonly (readonly number[])[] {
    return this.cached("primitiveCollections", () =>
      minimalNonFaces(this.cells, [...this.rows.keys()]).map((set) => Object.freeze(set)),
    );
  }

  /** The Hermite basis of the affine relations among the rays and the origin, which comes last. */
  galeTransform(): IntegerMatrix {
    return this.cached("galeTransform", () => {
      const points = [...this.rows, zeroVector(this.latticeDim())].map((row) => [...row, 1n]);
      const forms = transpose(points, this.latticeDim() + 1);
      return new IntegerMatrix(integerKernel(forms, points.length), points.length);
    });
  }

  /** The graph whose vertices are the 1-d cones, and whose edges are the 2-d ones. Experimental. */
  vertexGraph(): VertexGraph {
    const edges = this.cones(2).map((wall) => {
      const [from, to] = wall.indices.map((index) => this.coneOn([index]));
      return Object.freeze([from, to, classifyCone2d(wall.ray(0), wall.ray(1))] as const);
    });
    return { vertices: () => this.cones(1), edges: () => Object.freeze(edges) };
  }

  /** The facets of a cone, or the generating cones of the fan itself, each with its orientation. */
  orientedBoundary(cone: Cone | Fan): Chain {
    if (cone !== this) return Object.freeze(boundaryOf(this.embed(cone as Cone)));
    const signed = this.generatingCones().map((top) => {
      const frame = [...complementOf(top.rows, this.latticeDim()), ...basisOf(top)];
      return Object.freeze([orientation(frame), top] as const);
    });
    return Object.freeze(signed);
  }

  /**
   * The chain complex of the cones over Z. If `extended`, a complete fan itself has degree -1.
   * The form of the result is experimental.
   */
  complex(options: { readonly extended?: boolean } = {}): ChainComplex {
    checkOptions(options, ["extended"]);
    const { extended = false } = options;
    if (extended && !this.isComplete()) {
      throw new RangeError("only a complete fan has an extended complex");
    }
    const levels = this.fVector().map((_, codim) => this.cones({ codim }));
    const boundary = (item: Cone | Fan): Chain => this.orientedBoundary(item);
    return complexOf<Cone | Fan>(
      extended ? [[this], ...levels] : levels,
      extended ? -1 : 0,
      boundary,
    );
  }

  /** A picture, in a lattice of dimension 1 to 3. */
  plot(options: PlotOptions = {}): Plot {
    return plotFan(this, options);
  }
}
