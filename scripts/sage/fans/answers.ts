/** Our answers, under Sage's names, in the forms that answers.py gives them. */
import {
  type Cone,
  cone,
  type Fan,
  faceFan,
  fan,
  fan2d,
  latticePolytope,
  normalFan,
  type Polyhedron,
  polyhedron,
} from "../../../plugins/cone/mod.ts";
import type { Trial } from "./trials.ts";

export type Questions = Record<string, () => unknown>;

/** Nested lists of numbers as text, where a `Set` stands for a list in no order. */
export function textOf(value: unknown): string {
  if (value instanceof Set) return `{${[...value].map(textOf).sort().join(",")}}`;
  return Array.isArray(value) ? `[${value.map(textOf).join(",")}]` : `${value}`;
}

const raySet = (one: Cone): Set<unknown> => new Set(one.rays());
const coneSet = (cones: Iterable<Cone>): Set<unknown> => new Set([...cones].map(raySet));

/** Vertices and rays are a choice where there are lines, and facets where there are equations. */
function outline(shape: Polyhedron): unknown {
  if (shape.isEmpty()) return "empty";
  const counts = [shape.dim(), shape.nVertices(), shape.nRays(), shape.nLines(), shape.nFacets()];
  const generators = shape.nLines() > 0 ? [] : [new Set(shape.vertices()), new Set(shape.rays())];
  return [counts, generators, new Set(shape.isFullDimensional() ? shape.inequalities() : [])];
}

function polyhedronQuestions({ polyhedra, point }: Trial): Questions {
  const [first, second] = polyhedra.map((input) => polyhedron(input));
  const isPolytope = first.isCompact() && !first.isEmpty();
  return {
    Polyhedron: () => outline(first),
    "Polyhedron repr": () => `${first}`,
    "Polyhedron.f_vector": () => first.fVector(),
    "Polyhedron.faces": () => first.fVector().map((_, i) => first.faces(i - 1).length),
    "Polyhedron.contains": () => [
      first.contains(point),
      first.interiorContains(point),
      first.relativeInteriorContains(point),
    ],
    "Polyhedron.is_*": () => [first.isCompact(), first.isUniverse(), first.isLatticePolytope()],
    "Polyhedron.integral_points": () => isPolytope && new Set(first.integralPoints()),
    "Polyhedron.volume": () => isPolytope && first.volume(),
    "Polyhedron.intersection": () => outline(first.intersection(second)),
    "Polyhedron.convex_hull": () => outline(first.convexHull(second)),
    "Polyhedron.minkowski_sum": () => outline(first.minkowskiSum(second)),
    "Polyhedron.product": () => outline(first.product(second)),
    "Polyhedron.translation": () => outline(first.translation(point)),
    "Polyhedron.dilation": () => outline(first.dilation(`${point[0]}/3`)),
  };
}

function polytopeQuestions({ polytopes: [points] }: Trial): Questions {
  const polytope = latticePolytope(points);
  const facets = polytope.facetNormals().map((normal, i) => [polytope.facetConstants()[i], normal]);
  return {
    LatticePolytope: () => [new Set(polytope.vertices()), new Set(facets), polytope.isReflexive()],
    "LatticePolytope.polar": () => new Set(polytope.polar().vertices()),
    NormalFan: () => [`${normalFan(polytope)}`, coneSet(normalFan(polytope))],
    FaceFan: () => [`${faceFan(polytope)}`, coneSet(faceFan(polytope))],
  };
}

function fanQuestions(given: Fan, other: Fan, { point, subfan }: Trial, kind: string): Questions {
  const inner = subfan[0].reduce((sum, ray) => sum.map((entry, i) => entry + ray[i]));
  const eachCone = (ask: (one: Cone) => unknown): Set<unknown> =>
    new Set(
      given
        .cones()
        .flat()
        .map((one) => [raySet(one), ask(one)]),
    );
  const questions: Questions = {
    rays: () => given.rays(),
    generating_cones: () => coneSet(given),
    dim: () => given.dim(),
    cones: () => given.cones().map(coneSet),
    cone_lattice: () => given.coneLattice().coverRelations().length,
    is_complete: () => given.isComplete(),
    is_simplicial: () => given.isSimplicial(),
    is_smooth: () => [given.isSmooth(), given.isSmooth(1), given.isSmooth(2)],
    adjacent: () => eachCone((one) => coneSet(one.adjacent())),
    facet_of: () => eachCone((one) => coneSet(one.facetOf())),
    star_generators: () => eachCone((one) => coneSet(given.embed(one).starGenerators())),
    oriented_boundary: () =>
      eachCone((one) => new Set(given.orientedBoundary(one).map(([s, to]) => [s, raySet(to)]))),
    complex: () =>
      [...given.complex().homology.values()].map(({ rank, torsion }) => [rank, torsion]),
    contains: () =>
      other
        .cones()
        .flat()
        .filter((one) => given.contains(one)).length,
    support_contains: () => given.supportContains(point),
    cone_containing: () => raySet(given.coneContaining(point)),
    "cone_containing (indices)": () => raySet(given.coneContaining(0, given.nrays() - 1)),
    subdivide: () => given.supportContains(point) && coneSet(given.subdivide([point])),
    make_simplicial: () => coneSet(given.makeSimplicial()),
    common_refinement: () => coneSet(given.commonRefinement(other)),
    "common_refinement (subdivisions)": () =>
      coneSet(given.subdivide([inner]).commonRefinement(given.makeSimplicial())),
    cartesian_product: () => coneSet(given.cartesianProduct(fan([[0], [1]], [[1], [-1]]))),
    neg: () => coneSet(given.neg()),
    is_equivalent: () => given.isEquivalent(other),
    is_isomorphic: () =>
      given.isComplete() && [other, given.neg()].map((f) => given.isIsomorphic(f)),
    virtual_rays: () => given.virtualRays().length,
    Gale_transform: () => given.galeTransform(),
    primitive_collections: () => new Set(given.primitiveCollections()),
    vertex_graph: () =>
      new Set(
        given
          .vertexGraph()
          .edges()
          .map(([a, b, [index]]) => [coneSet([a, b]), index]),
      ),
  };
  return Object.fromEntries(
    Object.entries(questions).map(([name, ask]) => [`${kind}.${name}`, ask]),
  );
}

export function questionsOf(trial: Trial): Questions {
  const fanOn = (cones: Trial["loose"]): Fan =>
    fan(
      cones.map((rays) => cone(rays)),
      { discardFaces: true },
    );
  const [complete, other] = trial.polytopes.map((points) =>
    fanOn(
      faceFan(points)
        .generatingCones()
        .map((one) => one.rays().map((ray) => ray.map(Number))),
    ),
  );
  const plane = fan2d(trial.planeRays);
  return {
    ...polyhedronQuestions(trial),
    ...polytopeQuestions(trial),
    ...fanQuestions(complete, other, trial, "complete fan"),
    ...fanQuestions(fanOn(trial.subfan), complete, trial, "partial fan"),
    "Fan (check)": () => coneSet(fanOn(trial.loose)),
    Fan2d: () => [plane.rays(), plane.generatingCones().map((one) => one.ambientRayIndices())],
    "Cone isomorphism, by all orders": () =>
      cone(trial.twins[0]).isIsomorphic(cone(trial.twins[1])),
  };
}
