import type { Matrix } from "../../linalg/matrix.ts";
import { areEqual, distinct, primitive } from "../../linalg/vectors.ts";
import type { PlotOptions } from "../../plot/options.ts";
import type { Plot } from "../../plot/plot.ts";
import { Immutable } from "../immutable.ts";
import { checkLattice, type Lattice } from "../lattice/lattice.ts";
import { LatticeVector } from "../lattice/vector.ts";
import type { VectorLike } from "../numbers.ts";
import { checkOptions } from "../options.ts";
import { describe } from "../printing.ts";
import { latticeOf, toRays } from "../rays.ts";
import { polyhedron } from "./factories.ts";
import type { Polyhedron } from "./polyhedron.ts";

/** How `latticePolytope` reads its points. */
export interface LatticePolytopeOptions {
  /** Default: the lattice of the points, if they are lattice vectors, and else M. */
  readonly lattice?: Lattice;
  /** With `false`, every point is kept as a vertex. */
  readonly computeVertices?: boolean;
}

/**
 * The convex hull of finitely many lattice points, with its vertices in a fixed order.
 *
 * @example
 * ```ts
 * cone([[1, 0], [0, 1]]).latticePolytope().vertices() // => [N(1, 0), N(0, 1), N(0, 0)]
 * ```
 */
export class LatticePolytope extends Immutable {
  readonly #lattice: Lattice;
  readonly #rows: Matrix;

  /** @internal The vertices by their coordinates in the lattice. Use `latticePolytope`. */
  constructor(lattice: Lattice, rows: Matrix) {
    super();
    this.#lattice = lattice;
    this.#rows = rows;
  }

  /** The lattice of the vertices. */
  lattice(): Lattice {
    return this.#lattice;
  }

  /** The rank of the lattice. */
  latticeDim(): number {
    return this.#lattice.rank();
  }

  /** The dimension of the affine hull. */
  dim(): number {
    return this.polyhedron().dim();
  }

  /** The vertices, in the order in which they were given. */
  vertices(): readonly LatticeVector[] {
    return this.cached("vertices", () => this.#vectorsAt(this.#rows));
  }

  /** One vertex, counted from 0. */
  vertex(index: number): LatticeVector {
    const vertex = Number.isInteger(index) ? this.vertices()[index] : undefined;
    if (vertex) return vertex;
    throw new RangeError(`there is no vertex ${describe(index)} among ${this.nvertices()}`);
  }

  /** The number of vertices. */
  nvertices(): number {
    return this.#rows.length;
  }

  /** The number of vertices, by its newer name in Sage. */
  nVertices(): number {
    return this.nvertices();
  }

  /** All lattice points: the vertices, and then the others in lexicographic order. */
  points(): readonly LatticeVector[] {
    return this.cached("points", () =>
      this.#vectorsAt(distinct([...this.#rows, ...this.polyhedron().integralPoints()])),
    );
  }

  /** The number of lattice points. */
  npoints(): number {
    return this.polyhedron().integralPointsCount();
  }

  /** The lattice points of the relative interior. */
  interiorPoints(): readonly LatticeVector[] {
    return this.cached("interiorPoints", () => this.points().filter((p) => this.#isInner(p)));
  }

  /** The lattice points of the facets. */
  boundaryPoints(): readonly LatticeVector[] {
    return this.cached("boundaryPoints", () => this.points().filter((p) => !this.#isInner(p)));
  }

  /** The primitive inner normals of the facets, in the dual lattice. */
  facetNormals(): readonly LatticeVector[] {
    return this.cached("facetNormals", () => {
      const forms = this.polyhedron()
        .inequalities()
        .map((row) => primitive(row.slice(1)));
      return this.#lattice.formsInDual(forms).map((form) => this.#lattice.dual().vectorAt(form));
    });
  }

  /** For each of `facetNormals()`, the `b` such that `b + a.x >= 0` is the facet. */
  facetConstants(): readonly bigint[] {
    return this.cached("facetConstants", () =>
      this.facetNormals().map((normal) => {
        const values = this.vertices().map((vertex) => vertex.dot(normal));
        return -values.sort((a, b) => Number(a - b))[0];
      }),
    );
  }

  /** Whether the dimension is full, and every facet has lattice distance 1 from the origin. */
  isReflexive(): boolean {
    const shape = this.polyhedron();
    return shape.isFullDimensional() && shape.inequalities().every(([constant]) => constant === 1n);
  }

  /** The polar of a reflexive polytope, whose vertices are the facet normals. */
  polar(): LatticePolytope {
    if (!this.isReflexive()) throw new RangeError("only a reflexive polytope has a lattice polar");
    return this.cached("polar", () =>
      latticePolytope(this.facetNormals(), { lattice: this.#lattice.dual() }),
    );
  }

  /** The same set, in the coordinates of the lattice's basis. */
  polyhedron(): Polyhedron {
    return this.cached("polyhedron", () =>
      polyhedron({ vertices: this.#rows, ambientDim: this.latticeDim() }),
    );
  }

  /** Whether both have the same lattice and the same vertices in the same order. */
  equals(other: unknown): boolean {
    if (!(other instanceof LatticePolytope) || !this.#lattice.equals(other.#lattice)) return false;
    const theirs = other.vertices().map((vertex) => this.#lattice.coordinates(vertex));
    return areEqual(this.#rows, theirs);
  }

  /** A picture, in a lattice of rank 1 to 3. */
  plot(options: PlotOptions = {}): Plot {
    return this.polyhedron().plot({ title: `${this}`, ...options });
  }

  override toString(): string {
    return `A lattice polytope: ${this.dim()}-dimensional, ${this.nvertices()} vertices.`;
  }

  #isInner(point: LatticeVector): boolean {
    return this.polyhedron().relativeInteriorContains(this.#lattice.coordinates(point));
  }

  #vectorsAt(rows: Matrix): LatticeVector[] {
    return rows.map((row) => this.#lattice.vectorAt(row));
  }
}

/**
 * The convex hull of lattice points. Those that are vertices keep their order.
 *
 * @example
 * ```ts
 * latticePolytope([[1, 0], [0, 0], [0, 1], [-1, -1]]).vertices() // => [M(1, 0), M(0, 1), M(-1, -1)]
 * ```
 */
export function latticePolytope(
  points: Iterable<VectorLike>,
  options: LatticePolytopeOptions = {},
): LatticePolytope {
  checkOptions(options, ["lattice", "computeVertices"]);
  const list = toRays(points, "the points");
  const isNamed = list.some((point) => point instanceof LatticeVector && !point.parent().isPlain());
  const lattice = options.lattice ?? (isNamed ? latticeOf(list) : latticeOf(list).dual());
  checkLattice(lattice);
  if (!lattice.isTorsionFree()) throw new RangeError(`there are no polytopes in ${lattice}`);
  const rows = list.map((point) => lattice.coordinates(point));
  const all = new LatticePolytope(lattice, rows);
  if (options.computeVertices === false) return all;
  const corners = new Set(
    all
      .polyhedron()
      .vertices()
      .map((vertex) => vertex.join()),
  );
  return new LatticePolytope(
    lattice,
    distinct(rows).filter((row) => corners.has(row.join())),
  );
}
