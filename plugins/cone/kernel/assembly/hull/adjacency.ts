// The search for edges that a new constraint cuts. A ray is known here by its incidence set: the
// constraints that vanish on it.
import { Collector, newCollector } from "../runtime/collector";
import { create } from "../runtime/heap";
import { List } from "../runtime/list";
import { mark, rewind } from "../runtime/scratch";
import { Span, scratchSpan } from "../runtime/span";
import { parallel } from "../runtime/threads";
import { Bits, commonSize, intersect, isSubset, sizeOf, unite } from "../sets/bits";
import { cluster } from "../sets/cluster";
import { newSetIndex, SetIndex, startSearch } from "../sets/set-index";
import { CLUSTERING_QUERIES, REMEMBERED_WITNESSES } from "../thresholds";

/**
 * Two rays of a pointed cone in dimension d span an edge exactly when they share d - 2 constraints
 * and no third ray, a witness, has all that they share. The index holds the rays of one side (the
 * targets), then the rays on the hyperplane, then the rays of the other side (the queries).
 */
@unmanaged
export class Adjacency {
  dim: i32;
  index: SetIndex;
  targetCount: i32;
  firstQuery: i32;
  /** Pairs of a query's set and a target's. */
  edges: Collector<Bits>;

  /** Builds the index, without the rays that share too little with the queries to matter. */
  prepare(queries: List<Bits>, targets: List<Bits>, neutral: List<Bits>, words: i32): void {
    const position = mark();
    const reach = scratchSpan<u64>(words);
    reach.clear(words);
    for (let i = 0; i < queries.length; i++) unite(reach, queries[i], words);
    const sources = this.index.sources;
    sources.length = 0;
    this.admit(targets, reach, words);
    this.targetCount = sources.length;
    this.admit(neutral, reach, words);
    this.firstQuery = sources.length;
    sources.append(queries.items, queries.length);
    this.index.words = words;
    if (queries.length >= CLUSTERING_QUERIES) parallel(clusterParts, this, 3, 1);
    this.index.build();
    rewind(position);
  }

  admit(sets: List<Bits>, reach: Bits, words: i32): void {
    const sources = this.index.sources;
    for (let i = 0; i < sets.length; i++) {
      if (commonSize(sets[i], reach, words) >= this.dim - 2) sources.push(sets[i]);
    }
  }

  get queryCount(): i32 {
    return this.index.sources.length - this.firstQuery;
  }

  /** Appends the edges between the queries and the targets to `out`. */
  findEdges(out: List<Bits>): void {
    parallel(findEdgesOfQueries, this, this.queryCount, 16);
    this.edges.drainInto(out);
  }
}

export function newAdjacency(dim: i32): Adjacency {
  const adjacency = create<Adjacency>();
  adjacency.dim = dim;
  adjacency.index = newSetIndex();
  adjacency.edges = newCollector<Bits>();
  return adjacency;
}

/** Clusters the targets, the neutral rays and the queries, each among themselves. */
function clusterParts(context: usize, start: i32, end: i32): void {
  const adjacency = changetype<Adjacency>(context);
  const sources = adjacency.index.sources;
  for (let part = start; part < end; part++) {
    const first = part === 0 ? 0 : part === 1 ? adjacency.targetCount : adjacency.firstQuery;
    const last =
      part === 0 ? adjacency.targetCount : part === 1 ? adjacency.firstQuery : sources.length;
    cluster(sources.items.from(first), last - first, adjacency.index.words);
  }
}

/** Whether a remembered witness other than `own` contains `common`. One that does moves forward. */
// @inline
function isRefuted(common: Bits, own: Bits, witnesses: Span<Bits>, count: i32, words: i32): bool {
  let i = 0;
  while (i < count && (!isSubset(common, witnesses[i], words) || witnesses[i] === own)) i++;
  if (i < count) witnesses.swap(i, i >> 1);
  return i < count;
}

function findEdgesOfQueries(context: usize, start: i32, end: i32): void {
  const adjacency = changetype<Adjacency>(context);
  const index = adjacency.index;
  const words = index.words;
  const least = adjacency.dim - 2;
  const edges = adjacency.edges.own;
  const search = startSearch(index);
  const common = scratchSpan<u64>(words);
  const witnesses = scratchSpan<Bits>(REMEMBERED_WITNESSES);
  for (let query = adjacency.firstQuery + start; query < adjacency.firstQuery + end; query++) {
    const set = index.setAt(query);
    // The d - 1 constraints of a simple ray are independent, so any d - 2 of them define an edge.
    const isSimple = sizeOf(set, words) === least + 1;
    const count = search.findOverlapping(set, least, adjacency.targetCount);
    let witnessCount = 0;
    for (let i = 0; i < count; i++) {
      const target = search.found[i];
      const targetSet = index.setAt(target);
      if (intersect(common, set, targetSet, words) < least) continue;
      if (!isSimple && sizeOf(targetSet, words) !== least + 1) {
        if (isRefuted(common, targetSet, witnesses, witnessCount, words)) continue;
        const witness = search.findSuperset(common, query, target);
        witnessCount = min(witnessCount + 1, REMEMBERED_WITNESSES);
        witnesses[witnessCount - 1] = witness < 0 ? targetSet : index.setAt(witness);
        if (witness >= 0) continue;
      }
      edges.push(index.sources[query]);
      edges.push(index.sources[target]);
    }
  }
}
