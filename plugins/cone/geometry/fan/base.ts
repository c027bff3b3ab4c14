import { rank } from "../../linalg/elimination.ts";
import type { Matrix } from "../../linalg/matrix.ts";
import type { Ambient } from "../cone/base.ts";
import type { Cone } from "../cone/cone.ts";
import { type FaceSelection, selectedDim } from "../cone/faces.ts";
import { FaceComplex, type FaceNode } from "../face-complex.ts";
import type { Indices } from "../index-sets.ts";
import type { Lattice } from "../lattice/lattice.ts";
import { Poset } from "../poset.ts";
import { describe } from "../printing.ts";
import { RayCollection } from "../ray-collection.ts";
import { ConeOfFan } from "./cone-of-fan.ts";
import type { Fan } from "./fan.ts";
import { facetsOf, type Piece, pieceOn } from "./piece.ts";

/** Trusted data: primitive rays in the lattice's coordinates, and the rays of each maximal cone. */
export interface FanParts {
  readonly lattice: Lattice;
  readonly rows: Matrix;
  readonly cells: readonly Indices[];
  readonly virtualRows?: Matrix;
}

/** A fan's cones and their lattice. Each file beside this one adds a family of methods on top. */
export abstract class FanBase extends RayCollection implements Ambient, Iterable<ConeOfFan> {
  /** @internal */
  readonly parts: FanParts;

  /** @internal It checks nothing: use `fan`. */
  constructor(parts: FanParts) {
    super(parts.lattice);
    this.parts = parts;
  }

  /** Every instance is a `Fan`, which TypeScript cannot know here. */
  protected get self(): Fan {
    return this as FanBase as Fan;
  }

  /** @internal */
  get rows(): Matrix {
    return this.parts.rows;
  }

  /** @internal */
  get cells(): readonly Indices[] {
    return this.parts.cells;
  }

  /** @internal The generating cones, each by itself. */
  get pieces(): readonly Piece[] {
    return this.cached("pieces", () =>
      this.cells.map((cell) => pieceOn(this.lattice(), this.rows, cell)),
    );
  }

  /** @internal */
  faceComplex(): FaceComplex<Cone> {
    return this.cached("faceComplex", () => {
      const cells = this.pieces.map((piece) => ({ rays: piece.indices, facets: facetsOf(piece) }));
      return new FaceComplex<Cone>(
        cells,
        (indices, dim) => new ConeOfFan({ ambient: this, indices, dim }),
      );
    });
  }

  /** The maximal cones, in the order in which they were given. */
  generatingCones(): readonly ConeOfFan[] {
    return this.cached("generatingCones", () => this.cells.map((cell) => this.coneOn(cell)));
  }

  /** One maximal cone, counted from 0. */
  generatingCone(index: number): ConeOfFan {
    const cone = Number.isInteger(index) ? this.generatingCones()[index] : undefined;
    if (cone) return cone;
    throw new RangeError(
      `there is no generating cone ${describe(index)} among ${this.cells.length}`,
    );
  }

  /** The number of maximal cones. */
  ngeneratingCones(): number {
    return this.cells.length;
  }

  /** The number of maximal cones, by its newer name in Sage. */
  nGeneratingCones(): number {
    return this.ngeneratingCones();
  }

  [Symbol.iterator](): IterableIterator<ConeOfFan> {
    return this.generatingCones().values();
  }

  /**
   * The cones of one dimension or codimension; without either, a list for each dimension. They are
   * in the order of their ray indices, or of `generatingCones()` where the list is just those.
   *
   * @example
   * ```ts
   * const projectivePlane = fan([[0, 1], [1, 2], [0, 2]], [[1, 0], [0, 1], [-1, -1]]);
   * projectivePlane.cones().map((level) => level.length) // => [1, 3, 3]
   * projectivePlane.cones(2).map((cone) => cone.ambientRayIndices()) // => [[0, 1], [1, 2], [0, 2]]
   * ```
   */
  cones(): readonly (readonly ConeOfFan[])[];
  cones(dim: number | FaceSelection): readonly ConeOfFan[];
  cones(which?: number | FaceSelection): readonly ConeOfFan[] | readonly (readonly ConeOfFan[])[] {
    const levels = this.cached("cones", () => {
      const [complex, tops] = [this.faceComplex(), this.generatingCones()];
      const found = complex.levels(tops.map((top) => this.#nodeOf(top)));
      const all = found.map((level) => Object.freeze(complex.faces(level) as ConeOfFan[]));
      return tops.every((top) => top.dim() === all.length - 1) ? all.with(-1, tops) : all;
    });
    if (which === undefined) return levels;
    return levels[selectedDim(which, this.dim())] ?? Object.freeze([]);
  }

  /** The poset of all cones, with the fan itself on top. */
  coneLattice(): Poset<ConeOfFan | Fan> {
    return this.cached("coneLattice", () => {
      const below = (upper: ConeOfFan | Fan): readonly ConeOfFan[] =>
        upper instanceof ConeOfFan ? (upper.facets() as ConeOfFan[]) : this.generatingCones();
      return new Poset<ConeOfFan | Fan>([...this.cones(), [this.self]], below);
    });
  }

  /** The numbers of cones of each dimension from 0 to `dim()`. */
  fVector(): readonly number[] {
    return this.cached("fVector", () =>
      Array.from({ length: this.dim() + 1 }, (_, dim) => this.cones(dim).length),
    );
  }

  /** The fan in LaTeX: a capital sigma with the rank of its lattice. */
  latex(): string {
    return `\\Sigma^{${this.latticeDim()}}`;
  }

  override toString(): string {
    const lattice = this.lattice();
    return `Rational polyhedral fan in ${lattice.isPlain() ? `${lattice.rank()}-d lattice` : lattice}`;
  }

  /** The cone of the fan on these of its rays. */
  protected coneOn(indices: Indices): ConeOfFan {
    const complex = this.faceComplex();
    const dim = rank(indices.map((index) => this.rows[index]));
    return complex.face(complex.node(indices, dim)) as ConeOfFan;
  }

  #nodeOf(cone: Cone): FaceNode<Cone> {
    return this.faceComplex().node(cone.indices, cone.dim());
  }
}

export function checkFan(value: unknown): asserts value is Fan {
  if (!(value instanceof FanBase)) throw new TypeError(`wanted a fan, found ${describe(value)}`);
}
