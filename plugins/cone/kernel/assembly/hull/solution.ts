import { newTable, Table } from "../numbers/table";
import { create } from "../runtime/heap";

/** What is known of the cone `{ x : a.x >= 0 for each constraint a }` once all are inserted. */
@unmanaged
export class Solution {
  rays: Table;
  /** One constraint for each facet. */
  facets: Table;
  /** Constraints that vanish on the whole cone, and span all the forms that do. */
  equations: Table;
}

export function newSolution(dim: i32): Solution {
  const solution = create<Solution>();
  solution.rays = newTable(dim);
  solution.facets = newTable(dim);
  solution.equations = newTable(dim);
  return solution;
}

export function solutionRays(solution: Solution): Table {
  return solution.rays;
}

export function solutionFacets(solution: Solution): Table {
  return solution.facets;
}

export function solutionEquations(solution: Solution): Table {
  return solution.equations;
}
