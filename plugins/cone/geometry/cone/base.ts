import type { ConeDescription } from "../../engine/types.ts";
import { zeroSets } from "../../linalg/incidence.ts";
import type { Matrix } from "../../linalg/matrix.ts";
import { areEqual, compareRows, withNegatives } from "../../linalg/vectors.ts";
import type { FaceComplex } from "../face-complex.ts";
import { compareIndices, type Indices } from "../index-sets.ts";
import type { Lattice } from "../lattice/lattice.ts";
import type { Subspace } from "../lattice/subspace.ts";
import type { LatticeVector } from "../lattice/vector.ts";
import { describe } from "../printing.ts";
import { RayCollection } from "../ray-collection.ts";
import type { Cone } from "./cone.ts";
import { type Shape, shapeOf } from "./shape.ts";

/** A cone or a fan, seen from one of its faces. */
export interface Ambient extends RayCollection {
  latex(): string;
  /** @internal */
  faceComplex(): FaceComplex<Cone>;
}

/** A cone by itself, from trusted rays and perhaps its shape, or a face of something larger. */
export type ConeParts =
  | { readonly lattice: Lattice; readonly rows: Matrix | (() => Matrix); readonly shape?: Shape }
  | { readonly ambient: Ambient; readonly indices: Indices; readonly dim: number };

/** Facet normals and the rays on each, in lexicographic order of those rays' indices. */
export interface Walls {
  readonly normals: Matrix;
  readonly incidence: readonly Indices[];
}

/** What a cone is made of. Each file beside this one adds a family of methods on top. */
export abstract class ConeBase extends RayCollection implements Iterable<LatticeVector> {
  readonly #parts: ConeParts;
  #rows: Matrix | undefined;
  #shape: Shape | undefined;
  #walls: Walls | undefined;

  /** @internal It checks nothing: use `cone`. */
  constructor(parts: ConeParts) {
    super("ambient" in parts ? parts.ambient.lattice() : parts.lattice);
    this.#parts = parts;
    this.#shape = "shape" in parts ? parts.shape : undefined;
  }

  protected abstract create(parts: ConeParts): Cone;

  /** Every instance is a `Cone`, which TypeScript cannot know here. */
  protected get self(): Cone {
    return this as ConeBase as Cone;
  }

  /** @internal */
  get rows(): Matrix {
    if (this.#rows) return this.#rows;
    const parts = this.#parts;
    if ("ambient" in parts) this.#rows = parts.indices.map((i) => parts.ambient.rows[i]);
    else this.#rows = typeof parts.rows === "function" ? parts.rows() : parts.rows;
    return this.#rows;
  }

  /** @internal The shorter known description. The engine's answers do not depend on which. */
  get description(): ConeDescription {
    const [ambientDim, shape] = [this.latticeDim(), this.#shape];
    if (shape && shape.normals.length < shape.extreme.length) {
      return { ambientDim, inequalities: shape.normals, equations: shape.equations };
    }
    return { ambientDim, generators: this.rows };
  }

  /** @internal */
  get shape(): Shape {
    this.#shape ??= shapeOf(this.description);
    return this.#shape;
  }

  /** @internal */
  get walls(): Walls {
    if (this.#walls) return this.#walls;
    const { normals } = this.shape;
    const zeros = zeroSets(normals, this.rows);
    const order = zeros.map((_, i) => i).sort((i, j) => compareIndices(zeros[i], zeros[j]));
    this.#walls = { normals: order.map((i) => normals[i]), incidence: order.map((i) => zeros[i]) };
    return this.#walls;
  }

  /** @internal The rays of the dual cone, as forms on the coordinates. */
  get dualRows(): Matrix {
    return [...this.walls.normals, ...withNegatives(this.shape.equations.toReversed())];
  }

  /** @internal `ambientRayIndices()`, without the cost of freezing. */
  get indices(): Indices {
    return "indices" in this.#parts ? this.#parts.indices : this.rows.map((_, index) => index);
  }

  [Symbol.iterator](): IterableIterator<LatticeVector> {
    return this.rayIterator();
  }

  override dim(): number {
    const parts = this.#parts;
    if ("dim" in parts) return parts.dim;
    return parts.shape ? this.latticeDim() - parts.shape.equations.length : super.dim();
  }

  /** The cone or fan that this is a face of. A cone that was built by itself is its own. */
  ambient(): Ambient {
    return "ambient" in this.#parts ? this.#parts.ambient : this.self;
  }

  /** The places of this cone's rays among those of `ambient()`, in ascending order. */
  ambientRayIndices(): readonly number[] {
    return this.cached("ambientRayIndices", () => [...this.indices]);
  }

  /**
   * The inner normals of the facets, in the order of `facets()`. They vanish on the lines; for a
   * cone that is not solid they are one choice modulo `orthogonalSublattice()`.
   *
   * @example
   * ```ts
   * cone([[1, 0], [-1, 3]]).facetNormals() // => [M(0, 1), M(3, 1)]
   * ```
   */
  facetNormals(): readonly LatticeVector[] {
    return this.cached("facetNormals", () => this.formsAt(this.walls.normals));
  }

  /**
   * A basis of the lattice points in the largest subspace of the cone.
   *
   * @example
   * ```ts
   * cone([[1, 0], [0, 1], [-1, 0]]).lines() // => [N(1, 0)]
   * ```
   */
  lines(): readonly LatticeVector[] {
    return this.cached("lines", () => this.vectorsAt(this.shape.lines));
  }

  /** The lines in lexicographic order. */
  lineSet(): readonly LatticeVector[] {
    return this.cached("lineSet", () => this.lines().toSorted(compareRows));
  }

  /** The largest subspace in the cone. */
  linearSubspace(): Subspace {
    return this.cached("linearSubspace", () => this.subspaceOn(this.shape.lines));
  }

  /** The dimension of the largest subspace in the cone. */
  lineality(): number {
    // Independent rays span no line, which spares a face its hull.
    return !this.#shape && this.nrays() === this.dim() ? 0 : this.shape.lines.length;
  }

  /** Whether both have the same lattice and the same rays in the same order. */
  equals(other: unknown): boolean {
    if (!(other instanceof ConeBase) || !this.lattice().equals(other.lattice())) return false;
    return areEqual(this.rows, other.rowsIn(this.lattice()));
  }

  /** The cone in LaTeX: a sigma with its dimension. */
  latex(): string {
    const symbol = `\\sigma^{${this.dim()}}`;
    return this.ambient() === this.self ? symbol : `${symbol} \\subset ${this.ambient().latex()}`;
  }

  override toString(): string {
    if (this.ambient() !== this.self) return `${this.dim()}-d face of ${this.ambient()}`;
    const lattice = this.lattice();
    return `${this.dim()}-d cone in ${lattice.isPlain() ? `${lattice.rank()}-d lattice` : lattice}`;
  }

  protected formsAt(forms: Matrix): LatticeVector[] {
    const dual = this.dualLattice();
    return this.lattice()
      .formsInDual(forms)
      .map((form) => dual.vectorAt(form));
  }
}

export function checkCone(value: unknown): asserts value is Cone {
  if (!(value instanceof ConeBase)) throw new TypeError(`wanted a cone, found ${describe(value)}`);
}
