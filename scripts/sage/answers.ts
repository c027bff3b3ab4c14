/** Our side of compare.ts: what each method answers, under Sage's name for it. */
import {
  type Cone,
  classifyCone2d,
  cone,
  cones,
  integralLength,
  type Lattice,
  normalizeRays,
} from "../../plugins/cone/mod.ts";
import type { Trial } from "./trials.ts";

/** Sage reduces parallelotope points pair by pair, and is asked only while they are this few. */
const MOST_GENERATORS = 60;
/** The cones of operators live in the square of the dimension. */
const MOST_OPERATOR_DIM = 3;

/** Methods without arguments whose answers are plain numbers or truth values. */
const PLAIN =
  `dim dimension codim codimension lattice_dim ambient_dim ambient_dimension nrays lineality
  lyapunov_rank is_simplicial is_smooth is_strictly_convex is_solid is_full_dimensional is_proper
  is_full_space is_universe is_trivial is_compact is_empty is_finite is_open is_closed
  is_relatively_open`.split(/\s+/);

type Answers = Record<string, unknown>;

function plainAnswers(subject: Cone): Answers {
  const call = (name: string): unknown => {
    const camelCase = name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
    return Reflect.get(subject, camelCase).call(subject);
  };
  return Object.fromEntries(PLAIN.map((name) => [name, call(name)]));
}

function lifts(lattice: Lattice): unknown {
  return lattice.gens().map((gen) => gen.lift());
}

function faceAnswers(subject: Cone, { rays, subset }: Trial): Answers {
  const key = (face: Cone): number[] => [...rays.keys()].filter((i) => face.contains(rays[i]));
  const each = (ask: (face: Cone) => unknown): unknown =>
    subject
      .faceLattice()
      .list()
      .map((face) => [key(face), ask(face)]);
  const part = cone(subset, subject.lattice());
  const facets = subject.facets();
  return {
    faces: subject.faces().map((level) => level.map(key)),
    facets: each((face) => face.facets().map(key)),
    facet_of: each((face) => face.facetOf().map(key)),
    adjacent: each((face) => face.adjacent().map(key)),
    ambient: each((face) => [`${face}`, face.latex(), face.ambient() === subject]),
    ambient_ray_indices: each((face) => subject.rays(face.ambientRayIndices())),
    face_lattice: subject
      .faceLattice()
      .coverRelations()
      .map((pair) => pair.map(key)),
    facet_normals: subject.facetNormals(),
    incidence_matrix: [subject.incidenceMatrix(), subject.rays(), subject.facetNormals()],
    is_face_of: part.isFaceOf(subject),
    embed: part.isFaceOf(subject) ? key(subject.embed(part)) : null,
    relative_quotient: facets.map((facet) => [key(facet), lifts(subject.relativeQuotient(facet))]),
    relative_orthogonal_quotient: facets.map((facet) => [
      key(facet),
      lifts(facet.relativeOrthogonalQuotient(subject)),
    ]),
  };
}

function semigroupAnswers(subject: Cone, seed: number): Answers {
  if (subject.semigroupGenerators().length > MOST_GENERATORS) return {};
  const point = subject.randomElement({ seed });
  return {
    semigroup_generators: subject.semigroupGenerators(),
    Hilbert_basis: [subject.hilbertBasis(), subject.rays()],
    Hilbert_coefficients: [subject.hilbertCoefficients(point), subject.hilbertBasis(), point],
  };
}

function operatorAnswers(subject: Cone, other: Cone): Answers {
  const always = {
    discrete_complementarity_set: subject.discreteComplementaritySet(),
    lyapunov_like_basis: subject.lyapunovLikeBasis(),
  };
  if (subject.latticeDim() > MOST_OPERATOR_DIM) return always;
  return {
    ...always,
    positive_operators_gens: subject.positiveOperatorsGens(other),
    cross_positive_operators_gens: subject.crossPositiveOperatorsGens(),
    Z_operators_gens: subject.zOperatorsGens(),
  };
}

function functionAnswers({ rays, points, dim, seed }: Trial): Answers {
  const [first, second] = normalizeRays(rays).filter((ray) => !ray.isZero());
  const { trivial, nonnegativeOrthant, schur, rearrangement } = cones;
  const catalog = [
    trivial(dim),
    nonnegativeOrthant(dim),
    schur(dim),
    rearrangement(1 + (seed % dim), dim),
  ];
  return {
    normalize_rays: normalizeRays(points),
    integral_length: points.map((point) => `${integralLength(point)}`),
    cones: catalog.map((each) => each.rays()),
    ...(second && { classify_cone_2d: classifyCone2d(first, second) }),
  };
}

export function answersOf(trial: Trial): Answers {
  const { rays, points, seed } = trial;
  const [subject, other, image] = [rays, trial.other, trial.image].map((given) => cone(given));
  const product = subject.cartesianProduct(other);
  const polyhedron = subject.polyhedron();
  return {
    ...plainAnswers(subject),
    ...faceAnswers(subject, trial),
    ...semigroupAnswers(subject, seed),
    ...operatorAnswers(subject, other),
    ...functionAnswers(trial),
    rays: subject.rays(),
    ray: subject.rays().map((_, i) => subject.ray(i)),
    lines: subject.lines(),
    lattice: `${subject.lattice()}`,
    dual_lattice: `${subject.dualLattice()}`,
    span: [subject.span().gens(), subject.rays()],
    ambient_vector_space: subject.ambientVectorSpace().basis(),
    linear_subspace: `${subject.linearSubspace()}`,
    cardinality: `${subject.cardinality()}`,
    contains: points.map((point) => subject.contains(point)),
    interior_contains: points.map((point) => subject.interiorContains(point)),
    relative_interior_contains: points.map((point) => subject.relativeInteriorContains(point)),
    interior: points.map((point) => subject.interior().contains(point)),
    relative_interior: points.map((point) => subject.relativeInterior().contains(point)),
    an_element: [subject.anElement()],
    some_elements: subject.someElements(),
    random_element: [subject.randomElement({ seed }), subject.randomElement({ seed, ring: "QQ" })],
    closure: subject.closure().rays(),
    dual: subject.dual().rays(),
    intersection: subject.intersection(other).rays(),
    cartesian_product: [`${product}`, product.rays()],
    strict_quotient: [`${subject.strictQuotient()}`, subject.strictQuotient().rays()],
    solid_restriction: [`${subject.solidRestriction()}`, subject.solidRestriction().rays()],
    polyhedron: [polyhedron.vertices(), polyhedron.rays(), polyhedron.lines()],
    is_equivalent: [other, cone(rays.toReversed())].map((each) => subject.isEquivalent(each)),
    is_isomorphic: [other, image].map((each) => [
      subject.isIsomorphic(each),
      subject.isomorphism(each),
    ]),
    sublattice: subject.sublattice().gens(),
    orthogonal_sublattice: subject.orthogonalSublattice().gens(),
    sublattice_complement: subject.sublatticeComplement().gens(),
    sublattice_quotient: lifts(subject.sublatticeQuotient()),
  };
}
