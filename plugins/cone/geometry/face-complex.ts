// The faces of a cone or a fan, as sets of ray indices. Each is found when it is first asked for.

/** Ascending indices of rays. */
export type Indices = readonly number[];

/** A maximal cone, by its rays and those of each of its facets. */
export interface Cell {
  readonly rays: Indices;
  readonly facets: readonly Indices[];
}

/** A face with its neighbours, as far as they are known. */
export interface FaceNode<Face> {
  readonly rays: Indices;
  readonly dim: number;
  readonly key: number | string;
  face?: Face;
  below?: FaceNode<Face>[];
  above?: FaceNode<Face>[];
}

export function isSubset(small: Indices, large: Indices): boolean {
  let found = 0;
  for (let i = 0; i < large.length && found < small.length; i++) {
    if (large[i] === small[found]) found++;
  }
  return found === small.length;
}

export function common(a: Indices, b: Indices): number[] {
  const both: number[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    if (a[i] < b[j]) i++;
    else if (a[i] > b[j]) j++;
    else both.push(a[i++]);
  }
  return both;
}

/** The sets that no other one contains, each once. */
function maximal(sets: Indices[]): Indices[] {
  const kept: Indices[] = [];
  for (const set of sets.sort((a, b) => b.length - a.length)) {
    if (!kept.some((larger) => isSubset(set, larger))) kept.push(set);
  }
  return kept;
}

/** A bit mask while a small integer holds it. */
function keyOf(rays: Indices): number | string {
  if (rays.length > 0 && rays[rays.length - 1] > 30) return rays.join();
  let mask = 0;
  for (let i = 0; i < rays.length; i++) mask |= 1 << rays[i];
  return mask;
}

/** Lexicographic order. It is kept apart from that of rows, so that it sees small integers only. */
export function compareIndices(a: Indices, b: Indices): number {
  for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return a.length - b.length;
}

function byRays<Face>(a: FaceNode<Face>, b: FaceNode<Face>): number {
  return compareIndices(a.rays, b.rays);
}

/** Every list that it returns is in lexicographic order of ray indices. */
export class FaceComplex<Face> {
  readonly #cells: readonly Cell[];
  readonly #build: (rays: Indices, dim: number) => Face;
  readonly #nodes = new Map<number | string, FaceNode<Face>>();

  /** `build` makes the object for a face, and is called once for each. */
  constructor(cells: readonly Cell[], build: (rays: Indices, dim: number) => Face) {
    this.#cells = cells;
    this.#build = build;
  }

  /** The node of a set of rays that is known to be a face of that dimension. */
  node(rays: Indices, dim: number): FaceNode<Face> {
    const key = keyOf(rays);
    let node = this.#nodes.get(key);
    if (!node) {
      node = { rays, dim, key, face: undefined, below: undefined, above: undefined };
      this.#nodes.set(key, node);
    }
    return node;
  }

  face(node: FaceNode<Face>): Face {
    node.face ??= this.#build(node.rays, node.dim);
    return node.face;
  }

  faces(nodes: readonly FaceNode<Face>[]): Face[] {
    return nodes.map((node) => this.face(node));
  }

  /** The facets of a face. */
  below(node: FaceNode<Face>): readonly FaceNode<Face>[] {
    node.below ??=
      node.rays.length === node.dim
        ? this.#belowSimplex(node)
        : this.#facetsOf(node).map((rays) => this.node(rays, node.dim - 1));
    return node.below;
  }

  /** The faces that have this one as a facet. */
  above(node: FaceNode<Face>): readonly FaceNode<Face>[] {
    if (node.above) return node.above;
    const cells = this.#cells.filter((cell) => isSubset(node.rays, cell.rays));
    const covers = cells.flatMap((cell) => coversIn(cell, node.rays));
    node.above = [...new Set(covers.map((rays) => this.node(rays, node.dim + 1)))].sort(byRays);
    return node.above;
  }

  /** All the faces one step down or up from a level. */
  step(level: readonly FaceNode<Face>[], direction: "below" | "above"): FaceNode<Face>[] {
    const next = new Set<FaceNode<Face>>();
    for (let i = 0; i < level.length; i++) {
      const neighbours = direction === "below" ? this.below(level[i]) : this.above(level[i]);
      for (let k = 0; k < neighbours.length; k++) next.add(neighbours[k]);
    }
    return Array.from(next).sort(byRays);
  }

  /** All faces of the given ones, by dimension from the smallest face up. */
  levels(tops: readonly FaceNode<Face>[]): FaceNode<Face>[][] {
    const levels: FaceNode<Face>[][] = [];
    let level: FaceNode<Face>[] = [];
    for (let dim = tops.reduce((most, top) => Math.max(most, top.dim), 0); ; dim--) {
      const joining = tops.filter((top) => top.dim === dim);
      if (joining.length > 0) level = [...new Set([...level, ...joining])].sort(byRays);
      if (level.length === 0) return levels.reverse();
      levels.push(level);
      level = this.step(level, "below");
    }
  }

  /** A simplex loses any one ray; losing the last one first gives lexicographic order. */
  #belowSimplex({ rays, dim, key }: FaceNode<Face>): FaceNode<Face>[] {
    const facets: FaceNode<Face>[] = [];
    for (let i = dim - 1; i >= 0; i--) {
      const known = typeof key === "number" ? this.#nodes.get(key ^ (1 << rays[i])) : undefined;
      facets.push(known ?? this.node(rays.toSpliced(i, 1), dim - 1));
    }
    return facets;
  }

  #facetsOf({ rays, dim }: FaceNode<Face>): Indices[] {
    const cell = this.#cells.find((candidate) => isSubset(rays, candidate.rays)) as Cell;
    if (cell.rays.length === rays.length) return cell.facets.toSorted(compareIndices);
    const cuts = cell.facets.map((facet) => common(rays, facet));
    const proper = cuts.filter((cut) => cut.length >= dim - 1 && cut.length < rays.length);
    return maximal(proper).sort(compareIndices);
  }
}

/** A face that covers another lies on a maximal set of the facets through that one. */
function coversIn({ rays, facets }: Cell, face: Indices): Indices[] {
  const through = facets.filter((facet) => isSubset(face, facet));
  const facetsOfRay = new Map(rays.map((ray): [number, number[]] => [ray, []]));
  for (const [index, facet] of through.entries()) {
    for (const ray of facet) facetsOfRay.get(ray)?.push(index);
  }
  const outside = [...facetsOfRay.values()].filter((indices) => indices.length < through.length);
  return maximal(outside).map((indices) =>
    indices.reduce<Indices>((meet, index) => common(meet, through[index]), rays),
  );
}
