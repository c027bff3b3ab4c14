// Pulling triangulations: a face is its first ray joined to the facets that lack that ray. They
// need incidences alone, and are made in pieces of bounded size, so they are never held whole.
import { Row } from "../numbers/row";
import { Backlog, newBacklog } from "../runtime/backlog";
import { Collector, newCollector } from "../runtime/collector";
import { allocate, create, release } from "../runtime/heap";
import { List } from "../runtime/list";
import { mark, rewind } from "../runtime/scratch";
import { scratchSpan } from "../runtime/span";
import { parallel } from "../runtime/threads";
import { Bits, firstMember, has, include, listMembers, sizeOf, unite } from "../sets/bits";
import { FaceList, facetsOf, scratchFaces } from "../sets/subfaces";
import { SIMPLICES_PER_TASK } from "../thresholds";

/** The join of some apexes with a face. Its sets follow: the apexes, the face, the face's neighbours. */
@unmanaged
export class Pyramid {
  words: i32;
  faceDim: i32;
  neighbourCount: i32;
  unused: i32;

  @inline
  setAt(index: i32): Bits {
    return changetype<Bits>(changetype<usize>(this) + offsetof<Pyramid>()).from(index * this.words);
  }
}

@unmanaged
export class Triangulator {
  dim: i32;
  /** The rows that the members of the sets stand for. */
  rays: List<Row>;
  pyramids: Backlog<Pyramid>;
  /** Rows, `dim` to a simplex. */
  simplices: Collector<Row>;

  /** Queues a pyramid. `neighbours` are faces that meet `face` in all of its facets. */
  add(apexes: Bits, face: Bits, faceDim: i32, neighbours: FaceList): void {
    const words = neighbours.words;
    const bytes = offsetof<Pyramid>() + u64(neighbours.count + 2) * u64(words) * sizeof<u64>();
    const pyramid = changetype<Pyramid>(allocate(bytes));
    pyramid.words = words;
    pyramid.faceDim = faceDim;
    pyramid.neighbourCount = neighbours.count;
    pyramid.setAt(0).copy(apexes, words);
    pyramid.setAt(1).copy(face, words);
    pyramid.setAt(2).copy(neighbours.sets, neighbours.count * words);
    this.pyramids.own.push(pyramid);
  }

  /** Emits simplices until `budget` is spent, and queues the rest. Returns what is left of the budget. */
  pull(apexes: Bits, face: Bits, faceDim: i32, neighbours: FaceList, budget: i32): i32 {
    const words = neighbours.words;
    const position = mark();
    const joined = scratchSpan<u64>(words);
    joined.copy(apexes, words);
    let left = budget;
    if (sizeOf(face, words) === faceDim) {
      unite(joined, face, words);
      const members = scratchSpan<i32>(this.dim);
      const rows = this.simplices.own.extend(listMembers(members, joined, words));
      for (let i = 0; i < this.dim; i++) rows[i] = this.rays[members[i]];
      left--;
    } else if (left <= 0) {
      this.add(apexes, face, faceDim, facetsOf(face, faceDim, neighbours));
    } else {
      const facets = facetsOf(face, faceDim, neighbours);
      const apex = firstMember(face);
      include(joined, apex);
      for (let i = 0; i < facets.count; i++) {
        if (!has(facets.setAt(i), apex))
          left = this.pull(joined, facets.setAt(i), faceDim - 1, facets, left);
      }
    }
    rewind(position);
    return left;
  }
}

function pullPyramids(context: usize, start: i32, end: i32): void {
  const triangulator = changetype<Triangulator>(context);
  for (let i = start; i < end; i++) {
    const pyramid = triangulator.pyramids.batch[i];
    const neighbours = scratchFaces(pyramid.neighbourCount, pyramid.words);
    neighbours.count = pyramid.neighbourCount;
    neighbours.sets = pyramid.setAt(2);
    triangulator.pull(
      pyramid.setAt(0),
      pyramid.setAt(1),
      pyramid.faceDim,
      neighbours,
      SIMPLICES_PER_TASK,
    );
    release(changetype<usize>(pyramid));
  }
}

export function newTriangulator(dim: i32, rays: List<Row>): Triangulator {
  const triangulator = create<Triangulator>();
  triangulator.dim = dim;
  triangulator.rays = rays;
  triangulator.pyramids = newBacklog<Pyramid>();
  triangulator.simplices = newCollector<Row>();
  return triangulator;
}

/** Works on up to `most` pyramids and appends their simplices to `out`. False if none was waiting. */
export function triangulateSome(triangulator: Triangulator, most: i32, out: List<Row>): bool {
  const count = triangulator.pyramids.takeBatch(most);
  parallel(pullPyramids, triangulator, count, 4);
  triangulator.simplices.drainInto(out);
  return count > 0;
}
