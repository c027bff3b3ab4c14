import type { Table } from "../kernel/table.ts";
import { gcd } from "../linalg/integers.ts";
import type { Vector } from "../linalg/matrix.ts";
import { sumOf } from "../linalg/vectors.ts";
import type { GradedCone } from "./graded.ts";
import { withProbe } from "./probe.ts";
import type { Run, Steps } from "./run.ts";

/** Binary places of each term. Fewer than 2^53 terms then miss their sum by far less than a half. */
const PLACES = 56n;

/** A multiple of every product of the degrees of `dim` rays, and so of the volume's denominator. */
function* denominatorBound({ chart: { dim }, degrees }: GradedCone): Steps<bigint> {
  // Each place holds, for every prime, the next highest power of it that a degree has had.
  const places = new Array<bigint>(dim).fill(1n);
  for (let done = 0; done < degrees.length; done++) {
    for (let place = 0, rest = degrees[done]; place < dim && rest > 1n; place++) {
      const common = gcd(places[place], rest);
      places[place] *= rest / common;
      rest = common;
    }
    if (done % 256 === 0) yield { stage: "denominators", done, total: degrees.length };
  }
  return places.reduce((product, factor) => product * factor);
}

/** The volume times `scale`, up to the rounding of each term. Undefined if the probe is not generic. */
function* scaledVolume(
  run: Run,
  { rays, facets, grading }: GradedCone,
  scale: bigint,
  probe: Vector,
): Steps<bigint | undefined> {
  const { exports } = run;
  const volume = exports.startSignedVolume(
    exports.findIncidence(facets.handle, rays.handle),
    run.table([grading, probe], probe.length).handle,
    run.table([[scale]], 1).handle,
  );
  const decompose = run.paced((most) => exports.decomposeSome(volume, most), 8, 64);
  const addTerms = run.paced((most) => exports.addSignedTerms(volume, most), 32);
  let done = 0;
  for (let count = addTerms(); count !== 0 || decompose(); count = addTerms()) {
    if (count < 0) return undefined;
    done += count;
    yield { stage: "signed simplices", done };
  }
  return sumOf(run.tableAt(exports.signedSums(volume)).toMatrix(), 1)[0];
}

/** One row: the volume in lowest terms, from a triangulation of the dual cone. */
export function* signedVolume(run: Run, cone: GradedCone): Steps<Table> {
  const bound = yield* denominatorBound(cone);
  const sum = yield* withProbe(run, cone.facets, (probe) =>
    scaledVolume(run, cone, bound << PLACES, probe),
  );
  const nearest = (sum + (1n << (PLACES - 1n))) >> PLACES;
  return run.table([[nearest, bound]], 2).distinctRays();
}
