/** The cones of a fan as a chain complex. A cone is oriented by its `rayBasis()`. */
import { determinant, dualForms, independentRows } from "../../linalg/elimination.ts";
import { hermiteBasis } from "../../linalg/hermite.ts";
import { dot, type Matrix } from "../../linalg/matrix.ts";
import { smith } from "../../linalg/smith.ts";
import { negated, zeroVector } from "../../linalg/vectors.ts";
import type { Cone } from "../cone/cone.ts";
import { IntegerMatrix } from "../lattice/matrix.ts";

/** Cones with a sign each. */
export type Chain<Item = Cone> = readonly (readonly [sign: 1 | -1, cone: Item])[];

/** The group Z^rank, times a cyclic group of each order in `torsion`. */
export interface HomologyGroup {
  readonly rank: number;
  readonly torsion: readonly bigint[];
}

/** A complex that has the cones of codimension k in degree k. */
export interface ChainComplex {
  /** By degree: a column for each cone, and a row for each one of the next degree. */
  readonly differentials: ReadonlyMap<number, IntegerMatrix>;
  readonly homology: ReadonlyMap<number, HomologyGroup>;
}

export function basisOf({ rows }: Cone): Matrix {
  return independentRows(rows).map((index) => rows[index]);
}

export function orientation(square: Matrix): 1 | -1 {
  return determinant(square) > 0n ? 1 : -1;
}

/** As in Sage, the outward direction stands before all those that lead out of the cone's span. */
export function boundaryOf(cone: Cone): Chain {
  const { forms } = dualForms(basisOf(cone), cone.latticeDim());
  return cone.facets().map((facet) => {
    const inward = cone.rows[cone.indices.findIndex((index) => !facet.indices.includes(index))];
    const frame = [cone.codim() % 2 === 0 ? negated(inward) : inward, ...basisOf(facet)];
    return Object.freeze([
      orientation(frame.map((row) => forms.map((form) => dot(form, row)))),
      facet,
    ]);
  });
}

/** From the boundaries of the items of each degree, beginning with `first`. */
export function complexOf<Item>(
  levels: readonly (readonly Item[])[],
  first: number,
  boundary: (item: Item) => Chain<Item>,
): ChainComplex {
  const matrices = levels.slice(1).map((lower, k) => {
    const places = new Map(lower.map((item, index) => [item, index]));
    const rows = lower.map(() => zeroVector(levels[k].length));
    for (const [column, item] of levels[k].entries()) {
      for (const [sign, facet] of boundary(item))
        rows[places.get(facet) as number][column] = BigInt(sign);
    }
    return new IntegerMatrix(rows, levels[k].length);
  });
  const divisors = matrices.map((matrix) => smith(hermiteBasis(matrix), matrix.ncols()).divisors);
  const groups = levels.map(({ length }, k): HomologyGroup => {
    const [incoming, outgoing] = [divisors[k - 1] ?? [], divisors[k] ?? []];
    const torsion = incoming.filter((divisor) => divisor > 1n);
    return { rank: length - incoming.length - outgoing.length, torsion };
  });
  return {
    differentials: new Map(matrices.map((matrix, k) => [first + k, matrix])),
    homology: new Map(groups.map((group, k) => [first + k, group])),
  };
}
