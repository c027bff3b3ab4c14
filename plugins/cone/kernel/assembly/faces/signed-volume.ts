// The volume by signed decomposition (Lawrence). A triangulation of the dual cone writes the cone as
// a sum of simplicial cones, up to cones with lines, which count for nothing. The grading need not be
// positive on these, so their volumes have signs. Where it vanishes on a ray, it is moved by ε times
// a generic probe. The poles in ε cancel in the sum, so only each constant term is added.
import { gcd } from "../numbers/gcd";
import { add, divide, Int, multiply } from "../numbers/integer";
import { keepRow, Row, zeroRow } from "../numbers/row";
import { newTable, Table } from "../numbers/table";
import { Backlog, newBacklog } from "../runtime/backlog";
import { create } from "../runtime/heap";
import { mark, rewind } from "../runtime/scratch";
import { heapSpan, Span } from "../runtime/span";
import { MAX_THREADS, parallel, threadIndex } from "../runtime/threads";
import { Triangulator, triangulateSome } from "../simplex/pulling";
import { latticeOfSimplex } from "../simplex/simplex-lattice";
import { Incidence } from "./incidence";
import { startTriangulation } from "./triangulation";

@unmanaged
export class SignedVolume {
  dim: i32;
  triangulator: Triangulator;
  /** Facet normals, `dim` to a simplex. */
  simplices: Backlog<Row>;
  /** The grading and the probe. */
  forms: Table;
  /** Each term is multiplied by this and rounded, since exact sums would have enormous denominators. */
  scale: Int;
  /** One entry for each thread that has worked. */
  sums: Span<Row>;
  /** Whether the probe vanished on a ray with the grading. The sum is then void. */
  probeFailed: bool;

  /** The constant term of D^(d-1) / ∏ (g + ε x), for the scaled coordinates g and x of the forms. */
  termOf(normals: Span<Row>): Int {
    const dim = this.dim;
    const lattice = latticeOfSimplex(normals, dim, this.forms);
    const degrees = lattice.probeCoordinates(0);
    const slopes = lattice.probeCoordinates(1);
    let top: Int = 1;
    let bottom: Int = 1;
    let common: Int = 1;
    let order = 0;
    for (let i = 0; i < dim; i++) {
      if (i > 0) top = multiply(top, lattice.determinant);
      bottom = multiply(bottom, degrees[i] === 0 ? slopes[i] : degrees[i]);
      order += i32(degrees[i] === 0);
    }
    if (bottom === 0) this.probeFailed = true;
    if (bottom === 0) return 0;
    if (order > 0) {
      for (let i = 0; i < dim; i++)
        if (degrees[i] !== 0)
          common = multiply(common, divide(abs(degrees[i]), gcd(common, degrees[i])));
      top = multiply(top, geometricCoefficient(degrees, slopes, dim, common, order));
      for (let i = 0; i < order; i++) bottom = multiply(bottom, common);
    }
    return divide(multiply(top, this.scale), bottom);
  }
}

/** Of ε^order in the product of the 1 / (1 + ε common x / g) with g not 0. Each such g divides `common`. */
function geometricCoefficient(degrees: Row, slopes: Row, dim: i32, common: Int, order: i32): Int {
  const series = zeroRow(order + 1);
  series[0] = 1;
  for (let i = 0; i < dim; i++) {
    if (degrees[i] === 0) continue;
    const ratio = multiply(-slopes[i], divide(common, degrees[i]));
    for (let k = 1; k <= order; k++) series[k] = add(series[k], multiply(ratio, series[k - 1]));
  }
  return series[order];
}

function addTerms(context: usize, start: i32, end: i32): void {
  const volume = changetype<SignedVolume>(context);
  if (changetype<usize>(volume.sums[threadIndex]) === 0)
    volume.sums[threadIndex] = keepRow(zeroRow(1), 1);
  const sum = volume.sums[threadIndex];
  const position = mark();
  for (let i = start; i < end; i++) {
    sum[0] = add(sum[0], volume.termOf(volume.simplices.batch.from(i * volume.dim)));
    sum.seal(1);
    rewind(position);
  }
}

/** `dual` is the incidence of the dual cone, and `scale` has one entry. */
export function startSignedVolume(dual: Incidence, forms: Table, scale: Table): SignedVolume {
  const volume = create<SignedVolume>();
  volume.dim = dual.dim;
  volume.triangulator = startTriangulation(dual, dual.rays.rows);
  volume.simplices = newBacklog<Row>();
  volume.forms = forms;
  volume.scale = scale[0][0];
  volume.sums = heapSpan<Row>(MAX_THREADS);
  return volume;
}

/** Queues the simplices of up to `most` pyramids. False if none was waiting. */
export function decomposeSome(volume: SignedVolume, most: i32): bool {
  return triangulateSome(volume.triangulator, most, volume.simplices.waiting);
}

/** Adds up to `most` of the queued simplices, and returns how many that was; -1 if the probe has failed. */
export function addSignedTerms(volume: SignedVolume, most: i32): i32 {
  const count = volume.simplices.takeBatch(most, volume.dim);
  parallel(addTerms, volume, count, 16);
  return volume.probeFailed ? -1 : count;
}

/** A row for each thread. Their sum misses the scaled volume by less than the number of simplices. */
export function signedSums(volume: SignedVolume): Table {
  const table = newTable(1);
  for (let thread = 0; thread < MAX_THREADS; thread++) {
    if (changetype<usize>(volume.sums[thread]) !== 0) table.rows.push(volume.sums[thread]);
  }
  return table;
}
