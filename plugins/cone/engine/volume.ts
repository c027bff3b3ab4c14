import { descend, gradedCone } from "./graded.ts";
import { compute } from "./run.ts";
import type { ConeDescription, EngineOptions, Grading, Multiplicity } from "./types.ts";

/**
 * The multiplicity of a pointed cone: the sum, over any triangulation, of each determinant divided
 * by the degrees of its rays. Without a grading, every extreme ray must be able to have degree 1.
 *
 * @example
 * ```ts
 * multiplicity({ ambientDim: 2, generators: [[1n, 0n], [1n, 3n]] }, undefined).numerator // => 3n
 * ```
 */
export function multiplicity(
  description: ConeDescription,
  grading: Grading | undefined,
  options: EngineOptions = {},
): Multiplicity {
  return compute(options, function* (run) {
    const { exports } = run;
    const { chart, rays, facets, degrees, gradingDenominator } = yield* gradedCone(
      run,
      description,
      grading,
    );
    const { dim } = chart;
    if (dim === 0) return { numerator: 1n, denominator: 1n, gradingDenominator, dim };
    const incidence = exports.findIncidence(rays.handle, facets.handle);
    const descent = exports.startDescent(incidence, run.table([degrees], degrees.length).handle, 0);
    yield* descend(run, descent, "volume");
    const [[numerator, denominator]] = run.tableAt(exports.totalVolume(descent)).toMatrix();
    return { numerator, denominator, gradingDenominator, dim };
  });
}
