"""Reads trials as JSON and prints Sage's answers, in the forms that answers.ts gives ours."""
import json
import sys
import warnings
from itertools import permutations

from sage.all import QQ, ZZ, Cone, FaceFan, Fan, Fan2d, LatticePolytope, NormalFan, Polyhedron
from sage.all import gcd, matrix, vector
from sage.version import version


class Unordered(list):
    pass


def text_of(value):
    if isinstance(value, Unordered):
        return "{%s}" % ",".join(sorted(map(text_of, value)))
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str) or not hasattr(value, "__len__"):
        return str(value)
    return "[%s]" % ",".join(map(text_of, value))


def ray_set(cone):
    return Unordered(cone.rays())


def cone_set(cones):
    return Unordered(map(ray_set, cones))


def primitive(row):
    row = vector(QQ, row)
    return row / gcd(list(row))


def outline(shape):
    if shape.is_empty():
        return "empty"
    counts = [shape.dim(), shape.n_vertices(), shape.n_rays(), shape.n_lines()]
    generators = [Unordered(shape.vertices_list()), Unordered(map(primitive, shape.rays_list()))]
    facets = shape.inequalities_list() if shape.is_full_dimensional() else []
    return [
        counts + [shape.n_inequalities()],
        [] if shape.n_lines() else generators,
        Unordered(map(primitive, facets)),
    ]


def polyhedron_of(given):
    parts = {name: [list(map(QQ, row)) for row in rows] for name, rows in given.items()}
    return Polyhedron(base_ring=QQ, **parts)


def polyhedron_questions(trial):
    first, second = map(polyhedron_of, trial["polyhedra"])
    point = vector(ZZ, trial["point"])
    is_polytope = first.is_compact() and not first.is_empty()
    tests = [first.contains, first.interior_contains, first.relative_interior_contains]
    return {
        "Polyhedron": lambda: outline(first),
        "Polyhedron repr": lambda: repr(first),
        "Polyhedron.f_vector": first.f_vector,
        "Polyhedron.faces": lambda: [len(first.faces(dim)) for dim in range(-1, first.dim() + 1)],
        "Polyhedron.contains": lambda: [test(point) for test in tests],
        "Polyhedron.is_*": lambda: [first.is_compact(), first.is_universe(), first.is_lattice_polytope()],
        "Polyhedron.integral_points": lambda: is_polytope and Unordered(first.integral_points()),
        "Polyhedron.volume": lambda: is_polytope and first.volume(),
        "Polyhedron.intersection": lambda: outline(first.intersection(second)),
        "Polyhedron.convex_hull": lambda: outline(first.convex_hull(second)),
        "Polyhedron.minkowski_sum": lambda: outline(first.minkowski_sum(second)),
        "Polyhedron.product": lambda: outline(first.product(second)),
        "Polyhedron.translation": lambda: outline(first.translation(point)),
        "Polyhedron.dilation": lambda: outline(first.dilation(point[0] / 3)),
    }


def polytope_questions(trial):
    polytope = LatticePolytope(trial["polytopes"][0])
    facets = Unordered(zip(polytope.facet_constants(), polytope.facet_normals()))
    return {
        "LatticePolytope": lambda: [Unordered(polytope.vertices()), facets, polytope.is_reflexive()],
        "LatticePolytope.polar": lambda: Unordered(polytope.polar().vertices()),
        "NormalFan": lambda: [repr(NormalFan(polytope)), cone_set(NormalFan(polytope))],
        "FaceFan": lambda: [repr(FaceFan(polytope)), cone_set(FaceFan(polytope))],
    }


def homology_of(fan):
    chains = fan.complex()
    groups = [chains.homology(degree).invariants() for degree in range(fan.dim() + 1)]
    return [[list(orders).count(0), sorted(filter(None, orders))] for orders in groups]


def fan_questions(fan, other, trial, kind):
    point = vector(ZZ, trial["point"])
    inner = sum(vector(ZZ, ray) for ray in trial["subfan"][0])

    def each_cone(ask):
        return Unordered([ray_set(cone), ask(cone)] for level in fan.cones() for cone in level)

    def boundary(cone):
        return Unordered([sign, ray_set(facet)] for sign, facet in fan.oriented_boundary(cone))

    questions = {
        "rays": fan.rays,
        "generating_cones": lambda: cone_set(fan),
        "dim": fan.dim,
        "cones": lambda: [cone_set(level) for level in fan.cones()],
        "cone_lattice": lambda: len(fan.cone_lattice().cover_relations()),
        "is_complete": fan.is_complete,
        "is_simplicial": fan.is_simplicial,
        "is_smooth": lambda: [fan.is_smooth(codim) for codim in range(3)],
        "adjacent": lambda: each_cone(lambda cone: cone_set(cone.adjacent())),
        "facet_of": lambda: each_cone(lambda cone: cone_set(cone.facet_of())),
        "star_generators": lambda: each_cone(lambda cone: cone_set(cone.star_generators())),
        "oriented_boundary": lambda: each_cone(boundary),
        "complex": lambda: homology_of(fan),
        "contains": lambda: sum(fan.contains(cone) for level in other.cones() for cone in level),
        "support_contains": lambda: fan.support_contains(point),
        "cone_containing": lambda: ray_set(fan.cone_containing(point)),
        "cone_containing (indices)": lambda: ray_set(fan.cone_containing(0, fan.nrays() - 1)),
        "subdivide": lambda: fan.support_contains(point) and cone_set(fan.subdivide([point])),
        "make_simplicial": lambda: cone_set(fan.make_simplicial()),
        "common_refinement": lambda: cone_set(fan.common_refinement(other)),
        "common_refinement (subdivisions)": lambda: cone_set(
            fan.subdivide([inner]).common_refinement(fan.make_simplicial())
        ),
        "cartesian_product": lambda: cone_set(fan.cartesian_product(Fan([[0], [1]], [[1], [-1]]))),
        "neg": lambda: cone_set(-fan),
        "is_equivalent": lambda: fan.is_equivalent(other),
        "is_isomorphic": lambda: fan.is_complete() and [fan.is_isomorphic(f) for f in (other, -fan)],
        "virtual_rays": lambda: len(fan.virtual_rays()),
        "Gale_transform": lambda: fan.Gale_transform().rows(),
        "primitive_collections": lambda: Unordered(map(sorted, fan.primitive_collections())),
        "vertex_graph": lambda: Unordered(
            [cone_set([a, b]), label[0]] for a, b, label in fan.vertex_graph().edges(sort=False)
        ),
    }
    return {kind + "." + name: ask for name, ask in questions.items()}


def fan_on(cones):
    return Fan([Cone([list(ray) for ray in rays]) for rays in cones], discard_faces=True)


def normal_form(rays):
    """The least Hermite form over all orders of the rays. Sage's own test is known to be wrong."""
    orders = permutations(Cone(rays).rays())
    return min(matrix(ZZ, order).transpose().hermite_form().list() for order in orders)


def questions_of(trial):
    complete, other = (fan_on(FaceFan(LatticePolytope(points))) for points in trial["polytopes"])
    plane = Fan2d(trial["planeRays"])
    twins = trial["twins"]
    return {
        **polyhedron_questions(trial),
        **polytope_questions(trial),
        **fan_questions(complete, other, trial, "complete fan"),
        **fan_questions(fan_on(trial["subfan"]), complete, trial, "partial fan"),
        "Fan (check)": lambda: cone_set(fan_on(trial["loose"])),
        "Fan2d": lambda: [plane.rays(), [sorted(cone.ambient_ray_indices()) for cone in plane]],
        "Cone isomorphism, by all orders": lambda: normal_form(twins[0]) == normal_form(twins[1]),
    }


def answer(ask):
    try:
        return text_of(ask())
    except ValueError:
        return "refused"
    except Exception as error:
        return "fails: %r" % error


warnings.simplefilter("ignore")
answers = [
    {name: answer(ask) for name, ask in questions_of(trial).items()} for trial in json.load(sys.stdin)
]
json.dump({"version": version, "answers": answers}, sys.stdout)
