// The Hilbert series as a sum over simplices. A point belongs to the one simplex that it enters
// when it moves a little towards a generic probe, so each simplex loses the facets from which the
// probe points outwards, and nothing is counted twice (Köppe and Verdoolaege).
import { dot } from "../numbers/dot";
import { Row } from "../numbers/row";
import { newTable, Table } from "../numbers/table";
import { create } from "../runtime/heap";
import { heapSpan, Span, scratchSpan } from "../runtime/span";
import { MAX_THREADS, threadIndex } from "../runtime/threads";
import { Evaluator, newEvaluator } from "../simplex/evaluator";
import { residuesOf } from "../simplex/residues";
import { SimplexLattice } from "../simplex/simplex-lattice";
import { Incidence } from "./incidence";
import { newTerm, Term } from "./terms";

@unmanaged
export class Series {
  incidence: Incidence;
  grading: Row;
  /** Of the rays. */
  degrees: Span<i32>;
  /** The greatest determinant for which residues are carried down the face graph. */
  carriedDeterminant: i32;
  /** For the simplices past that. It holds the probe. */
  evaluator: Evaluator;
  roots: Span<Term>;
  /** Whether the probe lay on a facet of a simplex. The sum is then void. */
  probeFailed: bool;

  /** The calling thread's tree. */
  get root(): Term {
    if (changetype<usize>(this.roots[threadIndex]) === 0)
      this.roots[threadIndex] = newTerm(changetype<Term>(0), 0);
    return this.roots[threadIndex];
  }
}

function addSimplex(context: usize, lattice: SimplexLattice): void {
  const series = changetype<Series>(context);
  const dim = lattice.dim;
  const probe = lattice.probeCoordinates();
  const degrees = scratchSpan<i64>(dim);
  // A coordinate of 0 on a lost facet counts as 1.
  const zeroCounts = scratchSpan<i64>(dim);
  let term = series.root;
  for (let i = 0; i < dim; i++) {
    if (probe[i] === 0) series.probeFailed = true;
    degrees[i] = dot(lattice.rays[i], series.grading, dim);
    zeroCounts[i] = probe[i] < 0 ? lattice.determinant : 0;
    term = term.with(i32(degrees[i]));
  }
  const coefficients = term.coefficients;
  const residues = residuesOf(lattice);
  const residue = residues.current;
  do {
    // The host keeps the sum of the degrees below 2^31, and the determinant is below 2^30.
    let scaled: i64 = 0;
    for (let i = 0; i < dim; i++)
      scaled += degrees[i] * select<i64>(i64(residue[i]), zeroCounts[i], residue[i] !== 0);
    coefficients[i32(scaled / lattice.determinant)]++;
  } while (residues.advance());
}

/** `forms` has two rows: the grading, which is positive on the rays, and a probe inside the cone. */
export function startSeries(
  incidence: Incidence,
  forms: Table,
  carriedDeterminant: i32,
  subdivideFrom: f64,
): Series {
  const rays = incidence.rays;
  const series = create<Series>();
  series.incidence = incidence;
  series.grading = forms[0];
  series.degrees = heapSpan<i32>(rays.length);
  for (let i = 0; i < rays.length; i++)
    series.degrees[i] = i32(dot(rays[i], series.grading, rays.width));
  series.carriedDeterminant = carriedDeterminant;
  series.evaluator = newEvaluator(rays.width, addSimplex, series, subdivideFrom);
  series.evaluator.probe = forms[1];
  series.roots = heapSpan<Term>(MAX_THREADS);
  return series;
}

export function seriesEvaluator(series: Series): Evaluator {
  return series.evaluator;
}

export function hasProbeFailed(series: Series): bool {
  return series.probeFailed;
}

/** All threads' trees, one after another, as `Term.list` writes them. */
export function seriesTerms(series: Series): Table {
  const table = newTable(3);
  for (let thread = 0; thread < MAX_THREADS; thread++) {
    if (changetype<usize>(series.roots[thread]) !== 0) series.roots[thread].list(0, table);
  }
  return table;
}
