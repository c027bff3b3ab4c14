// Two rays of a pointed cone in dimension d span an edge exactly when they share d - 2 constraints
// and no third ray, a witness, has all that they share. If there is a witness, then there is one
// that shares strictly more with the first ray: a neighbour of it in the face that the two span.
import { mark, rewind, temporary } from "../runtime/scratch";
import { Span, scratchSpan } from "../runtime/span";
import { Bits, commonSize, intersect, sizeOf } from "../sets/bits";
import { SetIndex } from "../sets/set-index";
import { SetSearch, startSearch } from "../sets/set-search";
import { scratchWitnesses } from "../sets/witnesses";

@unmanaged
export class EdgeSearch {
  index: SetIndex;
  search: SetSearch;
  /** The sets before this number are the targets. */
  targetCount: i32;
  dim: i32;
  /** The result of `findNeighbours`. */
  targets: Span<i32>;
  supersets: Span<i32>;

  /** Lists the targets that span an edge with a ray, and returns their number. */
  findNeighbours(ray: i32): i32 {
    const set = this.index.setAt(ray);
    const size = sizeOf(set, this.index.words);
    const count = this.search.find(this.targets, set, this.dim - 2, 0, this.targetCount);
    // The d - 1 constraints of a simple ray are independent, so any d - 2 of them define an edge.
    if (count === 0 || size === this.dim - 1) return count;
    const position = mark();
    const ordered = scratchSpan<i32>(count);
    const kept = this.keepUnwitnessed(ray, ordered, this.orderByOverlap(ordered, set, size, count));
    rewind(position);
    return kept;
  }

  /** A counting sort of the `targets` that share enough with `set`, the greatest overlap first. */
  orderByOverlap(out: Span<i32>, set: Bits, size: i32, count: i32): i32 {
    const index = this.index;
    const tooMany = size - (this.dim - 2) + 1;
    const misses = scratchSpan<i32>(count);
    const starts = scratchSpan<i32>(tooMany + 2);
    for (let i = 0; i <= tooMany; i++) starts[i] = 0;
    for (let i = 0; i < count; i++) {
      misses[i] = min(size - commonSize(set, index.setAt(this.targets[i]), index.words), tooMany);
      starts[misses[i] + 1]++;
    }
    for (let i = 1; i <= tooMany; i++) starts[i] += starts[i - 1];
    for (let i = 0; i < count; i++) out[starts[misses[i]]++] = this.targets[i];
    return starts[tooMany - 1];
  }

  /** In that order, each witness among the targets has been met already; only the others need a search. */
  keepUnwitnessed(ray: i32, candidates: Span<i32>, count: i32): i32 {
    const index = this.index;
    const words = index.words;
    const set = index.setAt(ray);
    const common = scratchSpan<u64>(words);
    const witnesses = scratchWitnesses(set, words, count);
    let kept = 0;
    for (let i = 0, enlisted = 0, level = 0; i < count; i++) {
      const candidate = index.setAt(candidates[i]);
      const shared = intersect(common, set, candidate, words);
      // Neighbours matter only to candidates that share less, so a ray with very many stays cheap.
      if (shared !== level)
        while (enlisted < kept) witnesses.add(index.setAt(this.targets[enlisted++]));
      level = shared;
      if (witnesses.contain(common)) continue;
      const isSimple = sizeOf(candidate, words) === this.dim - 1;
      const other = isSimple ? -1 : this.bestWitness(ray, common, shared);
      if (other < 0) this.targets[kept++] = candidates[i];
      else witnesses.add(index.setAt(other));
    }
    return kept;
  }

  /** Of the rays that are no targets and have all of `common`, the one that shares most with `ray`; or -1. */
  bestWitness(ray: i32, common: Bits, size: i32): i32 {
    const index = this.index;
    const count = this.search.find(this.supersets, common, size, this.targetCount, index.length);
    let best = -1;
    let most = 0;
    for (let i = 0; i < count; i++) {
      const other = this.supersets[i];
      if (other === ray) continue;
      const shared = commonSize(index.setAt(ray), index.setAt(other), index.words);
      if (shared <= most) continue;
      best = other;
      most = shared;
    }
    return best;
  }
}

/** On the scratch stack. */
export function startEdgeSearch(index: SetIndex, targetCount: i32, dim: i32): EdgeSearch {
  const search = temporary<EdgeSearch>();
  search.index = index;
  search.search = startSearch(index);
  search.targetCount = targetCount;
  search.dim = dim;
  search.targets = search.search.newResult();
  search.supersets = search.search.newResult();
  return search;
}
