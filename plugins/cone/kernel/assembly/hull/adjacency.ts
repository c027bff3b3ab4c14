// The search for edges that a new constraint cuts. A ray is known here by its incidence set: the
// constraints that vanish on it.
import { Collector, newCollector } from "../runtime/collector";
import { create } from "../runtime/heap";
import { List } from "../runtime/list";
import { mark, rewind } from "../runtime/scratch";
import { scratchSpan } from "../runtime/span";
import { parallel } from "../runtime/threads";
import { Bits, commonSize, unite } from "../sets/bits";
import { newSetIndex, SetIndex } from "../sets/set-index";
import { CLUSTERING_QUERIES } from "../thresholds";
import { startEdgeSearch } from "./edge-search";

/**
 * The index holds the rays of one side of the hyperplane (the targets), then those on it, then those
 * of the other side (the queries). Each is labelled with the address of its own set.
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
    this.index.reset(words, queries.length + targets.length + neutral.length);
    this.targetCount = this.admit(targets, reach);
    this.firstQuery = this.admit(neutral, reach);
    this.admit(queries, reach);
    if (queries.length >= CLUSTERING_QUERIES) parallel(clusterParts, this, 2, 1);
    this.index.build(queries.length);
    rewind(position);
  }

  /** Returns the size of the index. */
  admit(sets: List<Bits>, reach: Bits): i32 {
    const index = this.index;
    for (let i = 0; i < sets.length; i++) {
      if (commonSize(sets[i], reach, index.words) >= this.dim - 2)
        index.add(sets[i], sets[i].address);
    }
    return index.length;
  }

  /** Appends the edges between the queries and the targets to `out`. */
  findEdges(out: List<Bits>): void {
    const count = this.index.length - this.firstQuery;
    parallel(findEdgesOfQueries, this, count, 4 + count / 256);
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

/** Clusters the targets, which is part 0, and the others. */
function clusterParts(context: usize, start: i32, _end: i32): void {
  const adjacency = changetype<Adjacency>(context);
  const index = adjacency.index;
  if (start === 0) index.cluster(0, adjacency.targetCount);
  else {
    index.cluster(adjacency.targetCount, adjacency.firstQuery);
    index.cluster(adjacency.firstQuery, index.length);
  }
}

function findEdgesOfQueries(context: usize, start: i32, end: i32): void {
  const adjacency = changetype<Adjacency>(context);
  const labels = adjacency.index.labels;
  const edges = adjacency.edges.own;
  const search = startEdgeSearch(adjacency.index, adjacency.targetCount, adjacency.dim);
  for (let query = adjacency.firstQuery + start; query < adjacency.firstQuery + end; query++) {
    for (let i = search.findNeighbours(query) - 1; i >= 0; i--) {
      edges.push(changetype<Bits>(labels[query]));
      edges.push(changetype<Bits>(labels[search.targets[i]]));
    }
  }
}
