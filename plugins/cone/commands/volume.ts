import { multiplicity } from "../engine/mod.ts";
import { over, rationalText } from "../linalg/rational.ts";
import { divisionRemark, gradedCone, gradingArguments, needingGrading } from "./graded.ts";
import { defineTask } from "./task.ts";

export default defineTask(gradingArguments, (problem, options, args) => {
  const cone = gradedCone(problem, args.grading, options);
  if (!cone) return { summary: ["Normalized volume: 0"], values: { multiplicity: 0n } };
  const { gradingDenominator, dim, ...measured } = needingGrading(cone, () =>
    multiplicity(cone.description, cone.grading, options),
  );
  if (cone.isOverPolytope) {
    // The engine measured the first dilation whose plane has lattice points.
    const volume = over(measured, gradingDenominator ** BigInt(Math.max(dim - 1, 0)));
    return {
      summary: [`Normalized volume: ${rationalText(volume)}`],
      values: { multiplicity: volume },
    };
  }
  const value = over(measured);
  return {
    summary: [`Multiplicity: ${rationalText(value)}`, ...divisionRemark(gradingDenominator)],
    values: { multiplicity: value, gradingDenominator },
  };
});
