import type { Table } from "../kernel/table.ts";
import { splitLattice } from "../linalg/hermite.ts";
import { lllBasis } from "../linalg/lll.ts";
import {
  dot,
  identity,
  type Matrix,
  transpose,
  unitVector,
  type Vector,
} from "../linalg/matrix.ts";
import { scaledDuals } from "./chart.ts";
import type { Run, Steps } from "./run.ts";
import { solve } from "./solve.ts";

/** Edge vectors are rounded to this many parts of a lattice step. */
const RESOLUTION = 1024n;
/** Vertices for each dimension that stand for the polytope's shape. */
const SAMPLE_RATIO = 4;

/** A basis of the integer forms that begins with `level`, then goes from the polytope's thin directions to its wide ones. */
function thinForms(run: Run, rays: Table, level: Vector): Matrix {
  const dim = rays.width;
  const { kernel, complement } = splitLattice([level], dim);
  const others = scaledDuals(run, [...complement, ...kernel]).slice(1);
  const sample = rays
    .shuffled()
    .toMatrix()
    .slice(0, SAMPLE_RATIO * dim);
  const vertices = [...rays.independent().toMatrix(), ...sample];
  const spreads = others.map((form, i) => {
    const values = vertices.map((ray) => (RESOLUTION * dot(form, ray)) / dot(level, ray));
    return [...values.map((value) => value - values[0]), ...unitVector(dim - 1, i)];
  });
  const columns = transpose(others, dim);
  const reduced = lllBasis(spreads).map((row) => row.slice(vertices.length));
  return [level, ...reduced.map((factors) => columns.map((column) => dot(column, factors)))];
}

/**
 * The lattice points at level 1 of a pointed cone, by project-and-lift. `level` must be primitive,
 * and positive on the rays. Unlike the other algorithms, it does not mind large denominators.
 */
export function* liftedPoints(run: Run, rays: Table, level: Vector): Steps<Table> {
  const { exports } = run;
  const dim = rays.width;
  const forms = thinForms(run, rays, level);
  const projections: Table[] = [];
  let projected = rays.values(forms);
  for (let width = dim; width >= 2; width--) {
    const kept = identity(projected.width).slice(0, width);
    const solution = yield* solve(run, projected.values(kept).distinctRays());
    projections.unshift(solution.rays);
    projected = solution.facets;
  }
  const lifting = exports.startLifting(dim);
  for (const facets of projections) exports.addProjection(lifting, facets.handle);
  const lift = run.paced((most) => exports.liftSome(lifting, most), 64);
  const points = exports.liftedPoints(lifting);
  while (lift()) yield { stage: "lattice points", done: exports.tableLength(points) };
  return run.tableAt(points).values(transpose(scaledDuals(run, forms), dim));
}
