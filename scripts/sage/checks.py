"""When one of our answers is the same as Sage's, where an order or a basis is a free choice."""

from itertools import permutations

from sage.all import QQ, ZZ, Cone, Polyhedron, ToricLattice, cones, latex, matrix, vector
from sage.geometry.cone import classify_cone_2d, integral_length, normalize_rays


class SageFails(Exception):
    """Sage gives no answer, and ours passes a check of its own."""


class SageIsWrong(Exception):
    """The answers differ, and a computation from the definition sides with ours."""


class Trial:
    def __init__(self, given):
        self.seed, self.dim = given["seed"], given["dim"]
        self.lattice = ToricLattice(self.dim)
        self.given = [vector(ZZ, ray) for ray in given["rays"]]
        self.cone, self.other, self.image, self.part = (
            Cone(given[name], self.lattice) for name in ("rays", "other", "image", "subset")
        )
        self.points = [vector(QQ, point) for point in given["points"]]
        self.keys = {}
        self.faces = {self.key(face): face for face in self.cone.face_lattice()}

    def key(self, face):
        """A face by the given rays in it, which does not depend on the choice of generators."""
        if face not in self.keys:
            self.keys[face] = tuple(i for i, ray in enumerate(self.given) if ray in face)
        return self.keys[face]

    def span(self, rows):
        return (ZZ**self.dim).span([list(row) for row in rows])

    def values(self, form):
        """A form by the direction of its values on the cone."""
        return primitive([vector(form) * ray for ray in self.given])


def primitive(row):
    return tuple(vector(ZZ, row) / (integral_length(vector(ZZ, row)) or 1))


def bag(rows):
    return sorted(tuple(row) for row in rows)


def generates(rays, cone):
    """As many primitive rays as Sage has, for the same set; the same ones, if they are unique."""
    if cone.is_strictly_convex():
        return bag(rays) == bag(cone.rays())
    is_same = Cone(rays, cone.lattice()).is_equivalent(cone)
    return is_same and len(rays) == cone.nrays() and all(primitive(ray) == tuple(ray) for ray in rays)


def check_rays(t, ours):
    if t.cone.is_strictly_convex() and t.cone.nrays() == len(t.given):
        return ours == [list(ray) for ray in t.cone.rays()]
    return generates(ours, t.cone)


def at_each_face(is_same):
    def check(t, ours):
        keys = [tuple(key) for key, _ in ours]
        return sorted(keys) == sorted(t.faces) and all(
            is_same(t, t.faces[tuple(key)], answer) for key, answer in ours
        )

    return check


def neighbours(name):
    """Sage cannot list the facets of a face with lines. Its face lattice then stands in."""

    def from_lattice(t, face, ours):
        poset = t.cone.face_lattice()
        found = set(poset.lower_covers(face))
        if name == "adjacent":
            siblings = {other for upper in poset.upper_covers(face) for other in poset.lower_covers(upper)}
            found = {other for other in siblings - {face} if found & set(poset.lower_covers(other))}
        return bag(ours) == bag(map(t.key, found))

    def from_method(t, face, ours):
        return bag(ours) == bag(map(t.key, getattr(face, name)()))

    def check(t, ours):
        try:
            return at_each_face(from_method)(t, ours)
        except NotImplementedError:
            if at_each_face(from_lattice)(t, ours):
                raise SageFails from None
            return False

    return check


def check_incidence(t, ours):
    def by_keys(entries, rays, normals):
        columns = zip(*entries)
        return {
            t.values(normal): (sum(column), t.key(Cone([r for r, on in zip(rays, column) if on], t.lattice)))
            for normal, column in zip(normals, columns)
        }

    return by_keys(*ours) == by_keys(t.cone.incidence_matrix(), t.cone.rays(), t.cone.facet_normals())


def check_embed(t, ours):
    try:
        return ours == list(t.key(t.cone.embed(t.part)))
    except ValueError:
        return ours is None


def relative(quotient_of):
    """The generator, with its sign, is the same modulo the relations."""

    def check(t, ours):
        quotients = [(quotient_of(t.cone, t.faces[tuple(key)]), lift) for key, [lift] in ours]
        return len(ours) == len(t.cone.facets()) and all(
            vector(lift) - vector(Q.gen(0).lift()) in t.span(Q.W().gens()) for Q, lift in quotients
        )

    return check


def completes_sublattice(t, ours):
    rows = [list(gen) for gen in t.cone.sublattice().gens()] + ours
    return len(rows) == t.dim and abs(matrix(ZZ, rows).det()) == 1


def check_hilbert_basis(t, ours):
    (basis, rays), theirs = ours, t.cone.Hilbert_basis()
    lines = t.span(t.cone.lines()).saturation()
    forms = lines.basis_matrix().right_kernel_matrix()

    def classes(points):
        return {tuple(forms * vector(ZZ, point)) for point in points}

    is_minimal = len(basis) == len(classes(basis) - classes(lines.gens())) + 2 * lines.rank()
    if basis[: len(rays)] != rays or not is_minimal:
        return False
    if t.cone.is_strictly_convex():
        return bag(basis) == bag(theirs)
    # Sage keeps its own rays even where they are multiples of other points modulo the lines.
    on_lines = [point for point in basis if vector(point) in lines]
    return t.span(on_lines) == lines and classes(basis) | classes(t.cone.rays()) == classes(theirs)


def check_semigroup(t, ours):
    if t.cone.is_simplicial():
        return bag(ours) == sorted(set(bag(t.cone.semigroup_generators())))
    lines = t.span(t.cone.lines()).saturation()
    needed = [x for x in t.cone.Hilbert_basis() if t.cone.is_strictly_convex() or x not in t.cone.rays()]
    is_reached = all(any(vector(list(x)) - vector(y) in lines for y in ours) for x in needed)
    return is_reached and all(point in t.cone for point in ours)


def check_coefficients(t, ours):
    """The coefficients are unique only for a smooth cone; any others are held to the definition."""
    coefficients, basis, point = ours
    if t.cone.is_smooth() and not t.cone.is_trivial():
        theirs = zip(map(tuple, t.cone.Hilbert_basis()), t.cone.Hilbert_coefficients(point))
        return dict(theirs) == dict(zip(map(tuple, basis), coefficients))
    total = sum((c * vector(b) for c, b in zip(coefficients, basis)), vector([0] * t.dim))
    return min(coefficients, default=0) >= 0 and list(total) == point and point in t.cone


def flat(maps):
    return [[entry for row in each for entry in row] for each in maps]


def operators(gens_of):
    return lambda t, ours: generates(flat(ours), Cone(flat(gens_of(t)), ToricLattice(t.dim**2)))


def check_complementarity(t, ours):
    def classes(pairs):
        normals = t.cone.facet_normals()
        return sorted((primitive([n * t.lattice(x) for n in normals]), t.values(s)) for x, s in pairs)

    return classes(ours) == classes(t.cone.discrete_complementarity_set())


def are_isomorphic(first, second):
    """From the definition: some matching of the rays, modulo the lines, is unimodular."""
    if (first.dim(), first.lineality()) != (second.dim(), second.lineality()):
        return False
    a, b = (proper_part(cone) for cone in (first, second))
    if a.nrows() != b.nrows() or a.nrows() == 0:
        return a.nrows() == b.nrows()
    inverse = a.matrix_from_rows(a.pivot_rows()).inverse()
    maps = (inverse * matrix(rows) for rows in permutations(b.rows(), a.ncols()))
    return any(U.denominator() == 1 and abs(U.det()) == 1 and bag(a * U) == bag(b) for U in maps)


def proper_part(cone):
    """The rays, in a basis of the lattice points of the span modulo those on the lines."""
    span = (ZZ ** cone.lattice_dim()).span([list(ray) for ray in cone]).saturation()
    quotient = span / span.span([list(line) for line in cone.lines()]).saturation()
    images = [quotient(list(ray)).vector() for ray in cone]
    return matrix(ZZ, [primitive(image) for image in images if image])


def in_coordinates(name):
    """The basis is a free choice. Sage divides by the lines over Q, and may lose the lattice."""

    def check(t, ours):
        text, rays = ours
        theirs = getattr(t.cone, name)()
        if text != str(theirs) or len(rays) != theirs.nrays():
            return False
        cone = Cone(rays, theirs.lattice())
        if are_isomorphic(cone, theirs):
            return True
        if are_isomorphic(cone.solid_restriction(), Cone(proper_part(t.cone).rows())):
            raise SageIsWrong
        return False

    return check


def check_isomorphic(t, ours):
    fault = None
    for other, (answer, U) in zip((t.other, t.image), ours):
        if answer != are_isomorphic(t.cone, other) or answer != (U is not None):
            return False
        if U and not (
            abs(matrix(U).det()) == 1
            and Cone([ray * matrix(U) for ray in t.given], t.lattice).is_equivalent(other)
        ):
            return False
        try:
            if t.cone.is_isomorphic(other) != answer:
                fault = SageIsWrong
        except (ArithmeticError, AssertionError, IndexError, NotImplementedError, ValueError):
            fault = fault or SageFails
    if fault:
        raise fault
    return True


def check_catalog(t, ours):
    theirs = [cones.trivial(t.dim), cones.nonnegative_orthant(t.dim), cones.schur(t.dim)]
    return all(map(generates, ours, theirs + [cones.rearrangement(1 + t.seed % t.dim, t.dim)]))


def check_classification(t, ours):
    first, second = [ray for ray in normalize_rays(t.given, t.lattice) if ray][:2]
    return ours == list(classify_cone_2d(first, second))


def check_product(t, ours):
    theirs = t.cone.cartesian_product(t.other)
    return ours[0] == str(theirs) and generates(ours[1], theirs)


def printed(name):
    return lambda t, ours: ours == str(getattr(t.cone, name)())


def same_lattice(name):
    return lambda t, ours: t.span(ours) == t.span(getattr(t.cone, name)().gens())


def at_points(test_of):
    return lambda t, ours: ours == [test_of(t.cone)(point) for point in t.points]


def all_inside(t, ours):
    return all(vector(QQ, point) in t.cone for point in ours)


CHECKS = {
    "rays": check_rays,
    "ray": check_rays,
    "closure": lambda t, ours: generates(ours, t.cone.closure()),
    "lines": lambda t, ours: t.span(ours) == t.span(t.cone.lines()).saturation(),
    "lattice": printed("lattice"),
    "dual_lattice": printed("dual_lattice"),
    "linear_subspace": printed("linear_subspace"),
    "span": lambda t, ours: t.span(ours[0]) == t.span(Cone(ours[1], t.lattice, check=False).span().gens()),
    "ambient_vector_space": lambda t, ours: bag(ours) == bag(t.cone.ambient_vector_space().basis()),
    "cardinality": lambda t, ours: ours == str(t.cone.cardinality()).lstrip("+"),
    "contains": at_points(lambda cone: cone.contains),
    "interior_contains": at_points(lambda cone: cone.interior_contains),
    "relative_interior_contains": at_points(lambda cone: cone.relative_interior_contains),
    "interior": at_points(lambda cone: cone.interior().__contains__),
    "relative_interior": at_points(lambda cone: cone.relative_interior().__contains__),
    "an_element": lambda t, ours: ours == [list(t.cone.an_element())],
    "some_elements": all_inside,
    "random_element": all_inside,
    "dual": lambda t, ours: generates(ours, t.cone.dual()),
    "intersection": lambda t, ours: generates(ours, t.cone.intersection(t.other)),
    "cartesian_product": check_product,
    "strict_quotient": in_coordinates("strict_quotient"),
    "solid_restriction": in_coordinates("solid_restriction"),
    "polyhedron": lambda t, ours: Polyhedron(*ours) == t.cone.polyhedron(),
    "is_equivalent": lambda t, ours: ours == [t.cone.is_equivalent(c) for c in (t.other, Cone(t.given[::-1]))],
    "is_isomorphic": check_isomorphic,
    "is_face_of": lambda t, ours: ours == t.part.is_face_of(t.cone),
    "embed": check_embed,
    "faces": lambda t, ours: list(map(bag, ours)) == [bag(map(t.key, level)) for level in t.cone.faces()],
    "facets": neighbours("facets"),
    "facet_of": neighbours("facet_of"),
    "adjacent": neighbours("adjacent"),
    "ambient": at_each_face(lambda t, face, ours: ours == [str(face), latex(face), face.ambient() is t.cone]),
    "ambient_ray_indices": at_each_face(lambda t, face, ours: generates(ours, face)),
    "face_lattice": lambda t, ours: sorted((tuple(a), tuple(b)) for a, b in ours)
    == sorted((t.key(a), t.key(b)) for a, b in t.cone.face_lattice().cover_relations()),
    "facet_normals": lambda t, ours: bag(map(t.values, ours)) == bag(map(t.values, t.cone.facet_normals())),
    "incidence_matrix": check_incidence,
    "sublattice": same_lattice("sublattice"),
    "orthogonal_sublattice": same_lattice("orthogonal_sublattice"),
    "sublattice_complement": completes_sublattice,
    "sublattice_quotient": completes_sublattice,
    "relative_quotient": relative(lambda cone, facet: cone.relative_quotient(facet)),
    "relative_orthogonal_quotient": relative(lambda cone, facet: facet.relative_orthogonal_quotient(cone)),
    "semigroup_generators": check_semigroup,
    "Hilbert_basis": check_hilbert_basis,
    "Hilbert_coefficients": check_coefficients,
    "discrete_complementarity_set": check_complementarity,
    "lyapunov_like_basis": lambda t, ours: bag(flat(ours))
    == bag(primitive(vector(m.list()) * m.denominator()) for m in t.cone.lyapunov_like_basis()),
    "positive_operators_gens": operators(lambda t: t.cone.positive_operators_gens(t.other)),
    "cross_positive_operators_gens": operators(lambda t: t.cone.cross_positive_operators_gens()),
    "Z_operators_gens": operators(lambda t: t.cone.Z_operators_gens()),
    "normalize_rays": lambda t, ours: ours == [list(ray) for ray in normalize_rays(t.points, t.lattice)],
    "integral_length": lambda t, ours: ours == [str(integral_length(point)) for point in t.points],
    "classify_cone_2d": check_classification,
    "cones": check_catalog,
}
