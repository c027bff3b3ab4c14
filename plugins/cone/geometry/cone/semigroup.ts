import { hilbertBasis } from "../../engine/hilbert.ts";
import type { EngineOptions } from "../../engine/types.ts";
import { LimitError } from "../../kernel/limit-error.ts";
import { dualForms } from "../../linalg/elimination.ts";
import { integerKernel } from "../../linalg/hermite.ts";
import { addMultiple, dot, type Matrix, type Vector } from "../../linalg/matrix.ts";
import { parallelotopePoints } from "../../linalg/parallelotope.ts";
import { saturationIndex } from "../../linalg/smith.ts";
import { compareRows, content, distinct, withNegatives, zeroVector } from "../../linalg/vectors.ts";
import type { PointArguments } from "../lattice/elements.ts";
import { integerLattice } from "../lattice/lattice.ts";
import type { LatticeVector } from "../lattice/vector.ts";
import { checkOptions, ENGINE_OPTIONS } from "../options.ts";
import type { Cone } from "./cone.ts";
import { ConeSublattices } from "./sublattices.ts";

/** Each takes some hundred bytes as a lattice vector. */
const MOST_GENERATORS = 2_000_000n;

/** How often a step can be taken from a point, given both by their values on the facet normals. */
function mostSteps(point: Vector, step: Vector): bigint {
  let most: bigint | undefined;
  for (const [i, value] of step.entries()) {
    if (value > 0n && (most === undefined || point[i] / value < most)) most = point[i] / value;
  }
  return most ?? 0n;
}

/**
 * The pulling triangulation modulo the lines. Unlike the engine's, it follows the order of the
 * rays and not their entries, so that a change of basis carries it along.
 */
function pulledSimplices(face: Cone, lineality: number): Matrix[] {
  if (face.isSimplicial()) return [face.rows];
  if (face.dim() === lineality) return [[]];
  const facets = face.facets();
  const apex = face.indices.findIndex((ray) =>
    facets.some(({ indices }) => !indices.includes(ray)),
  );
  return facets
    .filter(({ indices }) => !indices.includes(face.indices[apex]))
    .flatMap((facet) => pulledSimplices(facet, lineality))
    .map((simplex) => [face.rows[apex], ...simplex]);
}

/** The monoid of a cone's lattice points. */
export abstract class ConeSemigroup extends ConeSublattices {
  /**
   * Generators of the lattice points, and seldom the fewest: the rays, and the primitive points in
   * the parallelotopes of a triangulation.
   */
  semigroupGenerators(): readonly LatticeVector[] {
    return this.cached("semigroupGenerators", () => {
      const [width, { lines }] = [this.latticeDim(), this.shape];
      const cells = pulledSimplices(this.self, lines.length).map((rays) => [...rays, ...lines]);
      const count = cells.reduce((sum, edges) => sum + saturationIndex(edges, width), 0n);
      if (count > MOST_GENERATORS) {
        const reason = `the parallelotopes have ${count} points, past the limit of ${MOST_GENERATORS}`;
        throw new LimitError(reason, { hint: "hilbertBasis() lists only those that are needed." });
      }
      const points = cells.flatMap((edges) => parallelotopePoints(edges, width));
      const short = points.filter((point) => content(point) === 1n);
      return this.vectorsAt(distinct([...this.rows, ...withNegatives(lines), ...short]));
    });
  }

  /**
   * The rays, followed by the fewest lattice points that generate all others with them. For a cone
   * without lines these are the irreducible points.
   *
   * @example
   * ```ts
   * cone([[1, 0], [1, 2]]).hilbertBasis() // => [N(1, 0), N(1, 2), N(1, 1)]
   * ```
   */
  hilbertBasis(options: EngineOptions = {}): readonly LatticeVector[] {
    checkOptions(options, ENGINE_OPTIONS);
    return this.cached("hilbertBasis", () => this.vectorsAt(this.#hilbertRows(options)));
  }

  /**
   * Natural numbers that give a lattice point of the cone as a combination of `hilbertBasis()`.
   * Each is as large as those before it allow, so one point always gets one answer.
   *
   * @example
   * ```ts
   * cone([[1, 0], [1, 2]]).hilbertCoefficients([4, 3]) // => (2, 1, 1)
   * ```
   */
  hilbertCoefficients(...point: PointArguments): LatticeVector {
    const element = this.lattice()(...point);
    const rest = this.lattice().coordinates(element);
    if (!this.holds(rest)) throw new RangeError(`${element} is not in ${this}`);
    const { normals, lines } = this.shape;
    const heights = (row: Vector): Vector => normals.map((normal) => dot(normal, row));
    const basis = this.#hilbertRows();
    const coefficients = zeroVector(basis.length);
    const take = (index: number, times: bigint): void => {
      coefficients[index] += times;
      addMultiple(rest, -times, basis[index]);
    };
    // Heights only fall, so what does not fit now never will, and the rest ends up on the lines.
    for (const [index, row] of basis.entries()) take(index, mostSteps(heights(rest), heights(row)));
    const { forms, scale } = dualForms(lines, this.latticeDim());
    for (const [i, line] of lines.entries()) {
      const times = dot(forms[i], rest) / scale;
      const sign = times < 0n ? -1n : 1n;
      const step = line.map((entry) => sign * entry);
      take(
        basis.findIndex((row) => compareRows(row, step) === 0),
        sign * times,
      );
    }
    return integerLattice(basis.length).vectorAt(coefficients);
  }

  #hilbertRows(options?: EngineOptions): Matrix {
    return this.cached("hilbertRows", () => {
      const { basis, lines } = hilbertBasis(this.description, options);
      const lineRows = lines.toArray();
      const forms = lines.length > 0 ? integerKernel(lineRows, this.latticeDim()) : undefined;
      const classOf = (row: Vector): string => (forms?.map((form) => dot(form, row)) ?? row).join();
      const given = new Set(this.rows.map(classOf));
      const further = basis.toArray().filter((row) => !given.has(classOf(row)));
      const own = new Set(this.rows.map((row) => row.join()));
      const missing = withNegatives(lineRows).filter((line) => !own.has(line.join()));
      return [...this.rows, ...missing, ...further];
    });
  }
}
