import { gcd, lcm } from "../linalg/integers.ts";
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
    // Every simplex has `dim` rays, so these weights bring all terms over one denominator.
    const common = degrees.reduce(lcm, 1n);
    const weights = run.table(
      degrees.map((degree) => [common / degree]),
      1,
    );
    const descent = exports.startDescent(
      exports.findIncidence(rays.handle, facets.handle),
      weights.handle,
      0,
    );
    yield* descend(run, descent, "volume");
    const sum = run
      .tableAt(exports.branchVolumes(descent))
      .toMatrix()
      .reduce((total, [part]) => total + part, 0n);
    const scale = common ** BigInt(dim);
    const divisor = gcd(sum, scale);
    return { numerator: sum / divisor, denominator: scale / divisor, gradingDenominator, dim };
  });
}
