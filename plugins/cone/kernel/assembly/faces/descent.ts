// Volumes and Hilbert series over the face graph. The top of the graph is cut into branches, which
// threads take in turn. Between batches the graph is dropped if it has grown too large.
import { multiply } from "../numbers/integer";
import { permanentRow, Row } from "../numbers/row";
import { newTable, Table } from "../numbers/table";
import { Collector, newCollector } from "../runtime/collector";
import { create, permanent } from "../runtime/heap";
import { List, newList } from "../runtime/list";
import { mark, rewind, temporary } from "../runtime/scratch";
import { parallel } from "../runtime/threads";
import { Bits, has } from "../sets/bits";
import { FaceList, facetsOf, leastMissed } from "../sets/subfaces";
import { DESCENT_BRANCHES } from "../thresholds";
import { Face, FaceGraph, newFaceGraph, volumeOf } from "./face-graph";
import { FaceLattice, wholeLattice } from "./face-lattice";
import { Incidence } from "./incidence";
import { Series } from "./series";
import { walkFace } from "./series-walk";

/** A path from the whole cone down to a face. */
@unmanaged
class Branch {
  /** Null for the whole cone. */
  parent: Branch;
  depth: i32;
  apex: i32;
  /** The face's place among the parent's facets. */
  choice: i32;
}

/** The end of a branch, worked out on the scratch stack. */
@unmanaged
class Place {
  rays: Bits;
  lattice: FaceLattice;
  facets: FaceList;
}

@unmanaged
export class Descent {
  graph: FaceGraph;
  branches: List<Branch>;
  nextBranch: i32;
  /** Null if only the volume is wanted. */
  series: Series;
  volumes: Collector<Row>;

  /** Follows a branch, and writes its steps into `path`. */
  follow(branch: Branch, path: Face): Place {
    const incidence = this.graph.incidence;
    if (branch.depth === 0) {
      const root = temporary<Place>();
      root.rays = incidence.allRays;
      root.lattice = wholeLattice(incidence.dim);
      root.facets = incidence.facets;
      return root;
    }
    const place = this.follow(branch.parent, path);
    const facets = place.facets;
    place.rays = facets.setAt(branch.choice);
    place.lattice = this.graph.measure(
      path.step(branch.depth - 1),
      branch.apex,
      facets.labels[branch.choice],
      place.lattice,
    );
    place.facets =
      branch.depth === 1
        ? incidence.ridgesOf(branch.choice)
        : facetsOf(place.rays, place.lattice.dim, facets);
    return place;
  }

  /** Replaces the first branch by those one step longer. */
  split(): void {
    const branch = this.branches[this.nextBranch++];
    const position = mark();
    const place = this.follow(branch, this.graph.newFace(branch.depth, true));
    const apex = leastMissed(place.rays, place.facets);
    for (let choice = 0; choice < place.facets.count; choice++) {
      if (has(place.facets.setAt(choice), apex)) continue;
      const child = changetype<Branch>(permanent(offsetof<Branch>()));
      child.parent = branch;
      child.depth = branch.depth + 1;
      child.apex = apex;
      child.choice = choice;
      this.branches.push(child);
    }
    rewind(position);
  }
}

function descendBranches(context: usize, start: i32, end: i32): void {
  const descent = changetype<Descent>(context);
  const graph = descent.graph;
  const position = mark();
  for (let i = start; i < end; i++) {
    const branch = descent.branches[descent.nextBranch + i];
    const path = graph.newFace(branch.depth, true);
    const place = descent.follow(branch, path);
    const base = graph.faceOf(place.rays, place.lattice, place.facets);
    path.step(branch.depth - 1).base = base;
    if (changetype<usize>(descent.series) !== 0) walkFace(descent.series, path);
    else {
      const volume = permanentRow(1);
      volume[0] = volumeOf(base);
      for (let j = 0; j < branch.depth; j++)
        volume[0] = multiply(volume[0], graph.weightOf(path.step(j)));
      descent.volumes.own.push(volume.seal(1));
    }
    rewind(position);
  }
}

/** `weights` has one entry for each ray. `series` may be null. The dimension must be at least 1. */
export function startDescent(incidence: Incidence, weights: Table, series: Series): Descent {
  const descent = create<Descent>();
  descent.graph = newFaceGraph(incidence, weights);
  descent.series = series;
  descent.volumes = newCollector<Row>();
  descent.branches = newList<Branch>();
  descent.branches.push(create<Branch>());
  do descent.split();
  while (
    descent.branches.length - descent.nextBranch < DESCENT_BRANCHES &&
    2 * descent.branches[descent.nextBranch].depth < incidence.dim
  );
  return descent;
}

/** Works on up to `most` branches, and returns how many are left. */
export function descendSome(descent: Descent, most: i32, cacheBytes: f64): i32 {
  descent.graph.cache.trim(cacheBytes);
  const left = descent.branches.length - descent.nextBranch;
  const count = min(most, left);
  parallel(descendBranches, descent, count, 1 + count / 256);
  descent.nextBranch += count;
  return left - count;
}

/** One entry for each branch. Their sum is the cone's `volume`. */
export function branchVolumes(descent: Descent): Table {
  const table = newTable(1);
  descent.volumes.drainInto(table.rows);
  return table;
}
