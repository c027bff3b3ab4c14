// From constraints to rays. Read the other way round, it goes from generators to facets.
import type { SolutionHandle } from "../kernel/exports.ts";
import type { Table } from "../kernel/table.ts";
import { type Claim, type Contender, race } from "./race.ts";
import type { Run, Steps } from "./run.ts";

/** The cone on which some constraints are not negative. */
export interface Solution {
  readonly rays: Table;
  /** One constraint for each facet. */
  readonly facets: Table;
  /** Constraints that vanish on the whole cone. */
  readonly equations: Table;
}

export function readSolution(run: Run, handle: SolutionHandle): Solution {
  return {
    rays: run.tableAt(run.exports.solutionRays(handle)),
    facets: run.tableAt(run.exports.solutionFacets(handle)),
    equations: run.tableAt(run.exports.solutionEquations(handle)),
  };
}

/**
 * Beneath-beyond, in random order, which keeps the expected work least. Flat cells are the sign of
 * structure, on which its rival does well: they raise the rival's share, and too many end the attempt.
 */
function* byBoundary(
  run: Run,
  constraints: Table,
  rival: Claim,
): Steps<SolutionHandle | undefined> {
  const { exports, thresholds } = run;
  const total = constraints.length;
  const boundary = exports.startBoundary(constraints.shuffled().handle, thresholds.spareBits);
  for (let done = 0, reported = 0; done < total && exports.insertPoint(boundary, done); done++) {
    if (done === total - 1) return exports.finishBoundary(boundary);
    const made = exports.madeCells(boundary);
    const flatness = exports.flatCells(boundary) / made;
    if (flatness > thresholds.flatShare && made > thresholds.cellsPerPoint * done) break;
    if (made < reported + thresholds.raysPerTurn) continue;
    reported = made;
    rival.share = Math.min(thresholds.hullOutsiderShare + flatness / thresholds.evenFlatShare, 1);
    yield { stage: "convex hull", done, total };
  }
  rival.share = 1;
  return undefined;
}

function* byDoubleDescription(
  run: Run,
  constraints: Table,
  order: "lexicographic" | "deepest cut",
): Steps<SolutionHandle> {
  const { exports, thresholds } = run;
  const total = constraints.length;
  const { handle } = constraints.sorted();
  const state = exports.startDoubleDescription(handle);
  for (let done = 0, work = 0; done < total; done++) {
    if (order === "deepest cut") exports.chooseDeepCut(state, handle, done);
    work += exports.insertConstraint(state, handle, done);
    if (work < thresholds.raysPerTurn) continue;
    work = 0;
    yield { stage: "convex hull", done, total };
  }
  return exports.finishDoubleDescription(state);
}

/** The constraints must be distinct, primitive and of full rank. */
export function* solve(run: Run, constraints: Table): Steps<Solution> {
  const { length, width } = constraints;
  const { raceExcess, boundaryDimension, hullOutsiderShare } = run.thresholds;
  // The lexicographic order keeps the intermediate cones of structured input small. Where it does
  // not, mostly because the cone is much smaller than its first constraints suggest, deep cuts do.
  const lexicographic = { steps: byDoubleDescription(run, constraints, "lexicographic"), share: 1 };
  if (length - width < raceExcess) return readSolution(run, yield* lexicographic.steps);
  const deepest = {
    steps: byDoubleDescription(run, constraints, "deepest cut"),
    get share(): number {
      return hullOutsiderShare * lexicographic.share;
    },
  };
  const contenders: Contender<SolutionHandle>[] = [lexicographic, deepest];
  if (width >= boundaryDimension) {
    lexicographic.share = hullOutsiderShare;
    contenders.unshift({ steps: byBoundary(run, constraints, lexicographic), share: 1 });
  }
  return readSolution(run, yield* race(run, contenders));
}
