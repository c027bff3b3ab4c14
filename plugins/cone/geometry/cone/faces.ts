import { fVector } from "../../engine/faces.ts";
import { rank } from "../../linalg/elimination.ts";
import { zeroVector } from "../../linalg/vectors.ts";
import { type Cell, FaceComplex, type FaceNode } from "../face-complex.ts";
import { common, type Indices } from "../index-sets.ts";
import { IntegerMatrix } from "../lattice/matrix.ts";
import { checkOptions } from "../options.ts";
import { Poset } from "../poset.ts";
import { describe } from "../printing.ts";
import { checkCone } from "./base.ts";
import type { Cone } from "./cone.ts";
import { ConePredicates } from "./predicates.ts";

/** One dimension of faces, counted from below or from above. */
export interface FaceSelection {
  readonly dim?: number;
  readonly codim?: number;
}

/**
 * Faces, and a cone's place among those of its ambient cone or fan. A face is one object however
 * it is reached, and every list of faces is in lexicographic order of `ambientRayIndices()`.
 */
export abstract class ConeFaces extends ConePredicates {
  /**
   * The faces of one dimension or codimension; without either, a list for each dimension from
   * `lineality()` up.
   *
   * @example
   * ```ts
   * const octant = cone([[1, 0, 0], [0, 1, 0], [0, 0, 1]]);
   * octant.faces().map((level) => level.length) // => [1, 3, 3, 1]
   * octant.faces({ codim: 1 })[0] // => 2-d face of 3-d cone in 3-d lattice N
   * ```
   */
  faces(): readonly (readonly Cone[])[];
  faces(dim: number | FaceSelection): readonly Cone[];
  faces(which?: number | FaceSelection): readonly Cone[] | readonly (readonly Cone[])[] {
    if (which === undefined) return this.faceLattice().levelSets();
    const dim = selectedDim(which, this.dim());
    if (dim < this.lineality() || dim > this.dim()) return Object.freeze([]);
    return this.cached(`faces ${dim}`, () => this.#complex.faces(this.#level(dim)));
  }

  /** The faces of codimension 1, in the order of `facetNormals()`. */
  facets(): readonly Cone[] {
    return this.faces(this.dim() - 1);
  }

  /** The faces of the ambient cone or fan that have this one as a facet. */
  facetOf(): readonly Cone[] {
    return this.cached("facetOf", () => this.#complex.faces(this.#complex.above(this.#node)));
  }

  /**
   * The other faces of the ambient cone or fan that share a facet with this one and, below the
   * top dimension, are facets of one face together with it.
   *
   * @example
   * ```ts
   * const pyramid = cone([[1, 0, 1], [0, 1, 1], [-1, 0, 1], [0, -1, 1]]);
   * pyramid.faces(1)[0].adjacent().map((face) => face.ambientRayIndices()) // => [[1], [3]]
   * ```
   */
  adjacent(): readonly Cone[] {
    return this.cached("adjacent", () => {
      const [complex, node] = [this.#complex, this.#node];
      const sharing = complex.step(complex.below(node), "above").filter((other) => other !== node);
      if (this.dim() === this.ambient().dim()) return complex.faces(sharing);
      const siblings = new Set(complex.step(complex.above(node), "below"));
      return complex.faces(sharing.filter((other) => siblings.has(other)));
    });
  }

  /** The face of this cone that is the same set as the given cone, or a `RangeError`. */
  embed(cone: Cone): Cone {
    checkCone(cone);
    if (cone.ambient() === this.self) return cone;
    const own = this.raysOfFace(cone);
    if (!own) throw new RangeError(`${cone} is not a face of ${this}`);
    const { indices } = this;
    return this.faceOn(own.map((index) => indices[index]));
  }

  /** The poset of all faces, from the largest subspace in the cone up to the cone itself. */
  faceLattice(): Poset<Cone> {
    return this.cached("faceLattice", () => {
      const complex = this.#complex;
      const nodes = complex.levels([this.#node]);
      const size = nodes.reduce((count, level) => count + level.length, 0);
      const build = (): Cone[][] => nodes.map((level) => complex.faces(level));
      return new Poset({ size, build }, (face) => complex.faces(complex.below(face.#node)));
    });
  }

  /** The lengths of the lists of `faces()`, counted without an object for each face. */
  fVector(): readonly number[] {
    return this.cached("fVector", () => fVector(this.description));
  }

  /** A row for each ray and a column for each facet, with 1 where the ray is on the facet. */
  incidenceMatrix(): IntegerMatrix {
    return this.cached("incidenceMatrix", () => {
      const { incidence } = this.walls;
      const rows = this.rows.map(() => zeroVector(incidence.length));
      for (const [facet, rays] of incidence.entries())
        for (const ray of rays) rows[ray][facet] = 1n;
      return new IntegerMatrix(rows, incidence.length);
    });
  }

  /** @internal */
  faceComplex(): FaceComplex<Cone> {
    return this.cached("faceComplex", () => {
      const cell: Cell = { rays: this.indices, facets: this.walls.incidence };
      const [ambient, top] = [this.self, this.dim()];
      return new FaceComplex([cell], (indices, dim) =>
        dim === top ? ambient : this.create({ ambient, indices, dim }),
      );
    });
  }

  /** The face of the ambient cone or fan on these of its rays. */
  protected faceOn(indices: Indices): Cone {
    const { rows } = this.ambient();
    const dim = rank(indices.map((index) => rows[index]));
    return this.#complex.face(this.#complex.node(indices, dim));
  }

  get #complex(): FaceComplex<Cone> {
    return this.ambient().faceComplex();
  }

  get #node(): FaceNode<Cone> {
    return this.#complex.node(this.indices, this.dim());
  }

  /** Walks from the nearer end, since the middle of a face lattice is by far its widest part. */
  #level(dim: number): FaceNode<Cone>[] {
    const isFromBelow = this.ambient() === this.self && dim - this.lineality() < this.dim() - dim;
    let level = [this.#node];
    if (isFromBelow) {
      level = [this.#complex.node(this.walls.incidence.reduce(common), this.lineality())];
    }
    while (level[0].dim !== dim) level = this.#complex.step(level, isFromBelow ? "above" : "below");
    return level;
  }
}

/** The dimension that is meant, among the faces of something of dimension `top`. */
export function selectedDim(which: number | FaceSelection, top: number): number {
  if (typeof which === "object") checkOptions(which, ["dim", "codim"]);
  const { dim, codim } = typeof which === "object" ? which : { dim: which, codim: undefined };
  if (dim !== undefined && codim !== undefined) {
    throw new RangeError("dimension and codimension cannot be specified together");
  }
  const given = dim ?? codim;
  if (given === undefined || !Number.isInteger(given)) {
    throw new TypeError(`the dimension of a face must be an integer, not ${describe(given)}`);
  }
  return dim ?? top - given;
}
