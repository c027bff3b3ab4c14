import { LimitError } from "../kernel/limit-error.ts";
import type { Table } from "../kernel/table.ts";
import { overBinomial } from "../linalg/binomials.ts";
import { addMultiple, type Vector } from "../linalg/matrix.ts";
import { zeroVector } from "../linalg/vectors.ts";
import { denominatorFor, divisorsOf, type Poles, rationalForm } from "./cyclotomic.ts";
import { descend, type GradedCone, gradedCone } from "./graded.ts";
import { withProbe } from "./probe.ts";
import { compute, type Run, type Steps } from "./run.ts";
import { simplexWorker } from "./simplices.ts";
import type { ConeDescription, EngineOptions, Grading, HilbertSeries } from "./types.ts";

/** Of a denominator. It also keeps every sum of degrees in the kernel far below 2^31. */
const MOST_DEGREE = 2 ** 22;

/** A denominator of the series: a pole's order is at most the rank of the rays whose degree it divides. */
function denominatorBound({ chart: { dim }, degrees }: GradedCone): number[] {
  const refuse = (): never => {
    throw new LimitError(
      `the degrees of the rays take the series past the limit of degree ${MOST_DEGREE}`,
    );
  };
  if (degrees.some((degree) => degree * BigInt(dim) > MOST_DEGREE)) refuse();
  const poles: Poles = new Map();
  for (const order of degrees.flatMap((degree) => divisorsOf(Number(degree)))) {
    poles.set(order, Math.min((poles.get(order) ?? 0) + 1, dim));
  }
  const bound = denominatorFor(poles);
  return bound.reduce((sum, k) => sum + k, 0) > MOST_DEGREE ? refuse() : bound;
}

/** The terms of the series, as the kernel's `Term.list` writes them. Undefined if the probe is not generic. */
function* termsFor(run: Run, cone: GradedCone, probe: Vector): Steps<Table | undefined> {
  const { exports, thresholds } = run;
  const incidence = exports.findIncidence(cone.rays.handle, cone.facets.handle);
  const forms = run.table([cone.grading, probe], probe.length);
  const series = exports.startSeries(
    incidence,
    forms.handle,
    thresholds.subdivideFrom,
    thresholds.tabulatedValues,
  );
  const evaluate = simplexWorker(run, exports.seriesEvaluator(series));
  // The volume is not wanted, and is cheapest with all degrees 1.
  const ones = run.table([cone.degrees.map(() => 1n)], cone.degrees.length);
  for (const progress of descend(
    run,
    exports.startDescent(incidence, ones.handle, series),
    "series",
  )) {
    do {
      if (exports.hasProbeFailed(series)) return undefined;
      yield progress;
    } while (evaluate() > 0);
  }
  return run.tableAt(exports.seriesTerms(series));
}

/** The first coefficients of the sum of the terms. Each node of their tree divides once for all below it. */
function expand(terms: Table, length: number): bigint[] {
  // A count of points is far from wide.
  const entries = terms.entries().words;
  const open = [{ degree: 0, sum: zeroVector(length) }];
  const closeDownTo = (depth: number): void => {
    for (const { degree, sum } of open.slice(depth).reverse()) {
      open.pop();
      overBinomial(sum, degree);
      addMultiple(open[open.length - 1].sum, 1n, sum);
    }
  };
  for (let i = 0; i < entries.length; i += 3) {
    const [depth, number] = [Number(entries[i]), Number(entries[i + 1])];
    if (depth >= 0) closeDownTo(Math.max(depth, 1));
    if (depth > 0) open.push({ degree: number, sum: zeroVector(length) });
    if (depth < 0 && number < length) open[open.length - 1].sum[number] += BigInt(entries[i + 2]);
  }
  closeDownTo(1);
  return open[0].sum;
}

/**
 * The Hilbert series of a pointed cone, as a quotient. Without a grading, every extreme ray must be
 * able to have degree 1.
 *
 * @example
 * ```ts
 * const series = hilbertSeries({ ambientDim: 2, generators: [[1n, 0n], [1n, 3n]] }, undefined);
 * series.numerator // => [1n, 2n]
 * series.denominator // => [1, 1]
 * ```
 */
export function hilbertSeries(
  description: ConeDescription,
  grading: Grading | undefined,
  options: EngineOptions = {},
): HilbertSeries {
  return compute(options, function* (run) {
    const cone = yield* gradedCone(run, description, grading);
    const { gradingDenominator } = cone;
    if (cone.chart.dim === 0) return { numerator: [1n], denominator: [], gradingDenominator };
    const bound = denominatorBound(cone);
    const terms = yield* withProbe(run, cone.rays, (probe) => termsFor(run, cone, probe));
    const expansion = expand(
      terms,
      bound.reduce((sum, k) => sum + k),
    );
    return { ...rationalForm(expansion, bound), gradingDenominator };
  });
}
