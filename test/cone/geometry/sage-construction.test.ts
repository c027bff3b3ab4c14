// The values that SageMath's manual gives for making cones and reading their rays.
import { describe, expect, test } from "bun:test";
import { captureWarnings } from "../../../core/mod.ts";
import {
  Cone,
  cone,
  integerLattice,
  isCone,
  normalizeRays,
  polyhedron,
  toricLattice,
} from "../../../plugins/cone/mod.ts";
import { expectSet, on, rows, shown } from "./cone-support.ts";

const N = toricLattice(2);
const quadrant = on("1,0; 0,1");
const halfSpace = on("1,0,0; 0,1,0; -1,-1,0; 0,0,1");
const halfPlane = on("1,0; 0,1; -1,0");
const plane = on("1,0; 0,1; -1,-1");
const flatQuadrant = on("1,0,0; 0,1,0");

describe("construction", () => {
  test("takes lists of any kind, and keeps minimal rays in order", () => {
    const mixed = cone([[1, 0], new BigInt64Array([0n, 1n])]);
    expect(Bun.inspect(mixed)).toBe("2-d cone in 2-d lattice N");
    expect(shown(mixed.rays())).toBe("N(1, 0), N(0, 1)");
    expect(`${mixed.rayMatrix()}`).toBe("[1 0]\n[0 1]");
    expect([isCone(1), isCone(mixed)]).toEqual([false, true]);
  });

  test("drops needless rays only when it checks", () => {
    const given = rows("1,0; 0,1; 1,1; 0,1");
    expectSet(cone(given), "N(0, 1), N(1, 0)");
    expect(shown(cone(given, { check: false }))).toBe("N(1, 0), N(0, 1), N(1, 1), N(0, 1)");
  });

  test("wants lattice vectors when it does not normalize", () => {
    const options = { check: false, normalize: false };
    expect(() => cone(rows("1,0; 0,1"), options)).toThrow(TypeError);
    expect(shown(cone([N(2, 0)], options))).toBe("N(2, 0)");
  });

  test("makes flat cones, cones with lines, and the origin", () => {
    expect(on("1,0").dim()).toBe(1);
    expect(shown(halfPlane)).toBe("N(0, 1), N(1, 0), N(-1, 0)");
    expect(halfPlane.isStrictlyConvex()).toBe(false);
    expect(`${plane.rayMatrix()}`).toBe("[ 0  0  1 -1]\n[ 1 -1  0  0]");
    for (const origin of [on("0,0"), cone([], { lattice: N }), cone([N(0)])]) {
      expect([origin.rays(), origin.dim(), origin.latticeDim()]).toEqual([[], 0, 2]);
      expect(`${origin}; ${origin.lattice()}`).toBe("0-d cone in 2-d lattice N; 2-d lattice N");
    }
    expect(() => cone([])).toThrow("a lattice must be given");
  });

  test("takes its lattice from an option or from the rays", () => {
    const L = toricLattice(3, "L");
    const [first, second] = [on("1,0,0; 1,1,1", L), cone([L(1, 0, 0), L(1, 1, 1)])];
    for (const each of [first, second]) expect(shown(each)).toBe("L(1, 0, 0), L(1, 1, 1)");
    expect(first.equals(second)).toBe(true);
    expect(`${cone(N.span([N(1, 2)]).basis())}`).toBe("1-d cone in Sublattice <N(1, 2)>");
  });

  test("takes a polyhedron whose apex is the origin", () => {
    expect(`${cone(plane.polyhedron())}`).toBe("2-d cone in 2-d lattice N");
    expect(cone(plane.polyhedron()).equals(plane)).toBe(true);
    expect(() => cone(polyhedron({ vertices: rows("0,0; 1,0") }))).toThrow("is not a cone");
    expect(() => cone(polyhedron({ vertices: rows("1,0") }))).toThrow("not at the origin");
  });

  test("normalizes rational rays in any lattice", () => {
    const L = toricLattice(2, "L");
    const rest = [
      [0, 2],
      [3, 2],
      ["5/7", "10/3"],
    ];
    const given = [[0, 1], ...rest];
    expect(shown(normalizeRays(given))).toBe("N(0, 1), N(0, 1), N(3, 2), N(3, 14)");
    expect(shown(normalizeRays(given, L.dual()))).toBe("L*(0, 1), L*(0, 1), L*(3, 2), L*(3, 14)");
    expect(shown(normalizeRays([L(0, 1), ...rest]))).toBe("L(0, 1), L(0, 1), L(3, 2), L(3, 14)");
    expect(shown(normalizeRays(given, integerLattice(2)))).toBe("(0, 1), (0, 1), (3, 2), (3, 14)");
    expect(() => normalizeRays(given, integerLattice(3))).toThrow("cannot convert [0, 1]");
    expect(normalizeRays([], integerLattice(3))).toEqual([]);
  });
});

describe("rays", () => {
  test("of a half-space", () => {
    const all = "N(0, 0, 1), N(0, 1, 0), N(0, -1, 0), N(1, 0, 0), N(-1, 0, 0)";
    expect(shown(halfSpace.rays())).toBe(all);
    expect(Bun.inspect(halfSpace.ray(3))).toBe("N(1, 0, 0)");
    expect(halfSpace.rayMatrix().toJSON()).toEqual(rows("0,0,0,1,-1; 0,1,-1,0,0; 1,0,0,0,0"));
    expectSet(halfSpace.raySet(), all);
    expect(shown(halfSpace.rayIterator([1, 2, 1]))).toBe("N(0, 1, 0), N(0, -1, 0), N(0, 1, 0)");
  });

  test("of a half-plane", () => {
    expect(shown(halfPlane.rayIterator())).toBe("N(0, 1), N(1, 0), N(-1, 0)");
    expect(shown(halfPlane.rayIterator([2, 1]))).toBe("N(-1, 0), N(1, 0)");
    expect(shown(halfPlane.rays([0, 2]))).toBe("N(0, 1), N(-1, 0)");
    expect(`${halfPlane.rayMatrix()}`).toBe("[ 0  1 -1]\n[ 1  0  0]");
    expectSet(halfPlane.raySet(), "N(0, 1), N(1, 0), N(-1, 0)");
  });

  test("by iteration, by number and by index", () => {
    expect(shown(flatQuadrant)).toBe("N(1, 0, 0), N(0, 1, 0)");
    expect([quadrant.nrays(), `${quadrant.ray(0)}`]).toEqual([2, "N(1, 0)"]);
  });

  test("have a basis among them", () => {
    const pyramid = on("1,1,1,1; 1,-1,1,1; -1,-1,1,1; -1,1,1,1; 0,0,0,1");
    expect(pyramid.rayBasis()).toEqual(pyramid.rays([0, 1, 2, 4]));
    expect(pyramid.rayBasisMatrix().toJSON()).toEqual(
      rows("1,1,-1,0; 1,-1,-1,0; 1,1,1,0; 1,1,1,1"),
    );
  });

  test("span a space, and hold lines", () => {
    expect([flatQuadrant.dim(), flatQuadrant.latticeDim()]).toEqual([2, 3]);
    expect([flatQuadrant, halfSpace].map((c) => c.linearSubspace().dimension())).toEqual([0, 2]);
    expect(shown(halfPlane.lines())).toBe("N(1, 0)");
    expect(shown(plane.lines())).toBe("N(0, 1), N(1, 0)");
    expectSet(halfPlane.lineSet(), "N(1, 0)");
    expectSet(plane.lineSet(), "N(0, 1), N(1, 0)");
    expect(`${halfPlane.linearSubspace()}`).toBe(
      "Vector space of degree 2 and dimension 1 over Rational Field\nBasis matrix:\n[1 0]",
    );
  });

  test("lie in a lattice that has a dual", () => {
    const [ray, plain] = [on("1,0"), cone([], integerLattice(3))];
    expect(shown([ray.lattice(), ray.dualLattice()])).toBe("2-d lattice N, 2-d lattice M");
    const name = "Ambient free module of rank 3 over the principal ideal domain Integer Ring";
    expect([`${plain.lattice()}`, `${plain.dualLattice()}`]).toEqual([name, name]);
    const unnamed = on("1,0; 0,1", integerLattice(2));
    expect([shown(unnamed), shown(unnamed.facets()[1])]).toEqual(["(1, 0), (0, 1)", "(0, 1)"]);
    expect(`${unnamed}`).toBe("2-d cone in 2-d lattice");
  });
});

describe("containment", () => {
  test("of a point in each of its spellings", () => {
    expect([
      quadrant.contains(N(1, 0)),
      quadrant.contains([1, 0]),
      quadrant.contains(1, 1),
    ]).toEqual([true, true, true]);
    expect([quadrant.contains([1, "1/3"]), quadrant.contains(1 / 2, 1 / Math.sqrt(3))]).toEqual([
      true,
      true,
    ]);
    expect([
      quadrant.contains([-1, 0]),
      quadrant.contains(1),
      quadrant.contains([1, 1, 3]),
    ]).toEqual([false, false, false]);
    expect([1, -1].map((sign) => quadrant.contains(sign / 2, Math.sqrt(3)))).toEqual([true, false]);
  });

  test("of a point of M is false, with a warning at the caller", () => {
    const { value, warnings } = captureWarnings(() => [
      quadrant.contains(N.dual()(1, 0)),
      quadrant.interiorContains(N.dual()(1, 1)),
    ]);
    expect(value).toEqual([false, false]);
    expect(warnings.map(({ file }) => file)).toEqual([import.meta.path, import.meta.path]);
    expect(warnings[0].text).toMatch(/^UserWarning: .*incompatible lattice[^\n]*$/);
  });

  test("in the interior and the relative interior", () => {
    const where = (c: Cone, point: number[]) => [
      c.contains(point),
      c.relativeInteriorContains(point),
      c.interiorContains(point),
    ];
    expect(where(quadrant, [1, 1])).toEqual([true, true, true]);
    expect(where(quadrant, [1, 0])).toEqual([true, false, false]);
    expect(where(flatQuadrant, [1, 1, 0])).toEqual([true, true, false]);
    expect(where(flatQuadrant, [1, 0, 0])).toEqual([true, false, false]);
  });
});

describe("predicates", () => {
  test("equality heeds the order of the rays, and equivalence does not", () => {
    expect([
      quadrant.equals(on("0,1; 1,0")),
      quadrant.equals(on("1,0; 0,1")),
      quadrant.equals(1),
    ]).toEqual([false, true, false]);
    const [first, second] = [on("1,0; -1,3"), on("-1,3; 1,0")];
    expect([shown(first), shown(second)]).toEqual(["N(1, 0), N(-1, 3)", "N(-1, 3), N(1, 0)"]);
    expect([first.equals(second), first.isEquivalent(second)]).toEqual([false, true]);
    expect(on("1,0; 0,3").isIsomorphic(second)).toBe(false);
  });

  test.each([
    ["isSimplicial", true, ["1,0; 0,3", "1,0,0; 0,1,0"]],
    ["isSimplicial", false, ["1,0; 0,3; -1,-1", "1,1,1; 1,-1,1; -1,-1,1; -1,1,1"]],
    [
      "isSmooth",
      true,
      ["1,0; 0,1", "1,0,0; 0,1,0", "1,0,0; 2,1,-1", "1,0,0; 2,1,1", "1,0,0; 2,1,2"],
    ],
    ["isSmooth", false, ["1,0; -1,3"]],
    ["isStrictlyConvex", true, ["1,0; 0,1", "1,0,0; 0,1,0"]],
    ["isStrictlyConvex", false, ["1,0; -1,0", "1,0,0; 0,1,0; -1,-1,0; 0,0,1"]],
    ["isTrivial", true, ["0,0,0"]],
  ])("%s is %p of %j", (method, answer, cones) => {
    for (const text of cones) expect(on(text)[method]()).toBe(answer);
  });
});

describe("new cones", () => {
  const wedge = on("-2,-1,2; 4,1,0; -4,-1,-5; 4,1,5");

  test("normals and duals", () => {
    expectSet(on("1,0; -1,3").facetNormals(), "M(3, 1), M(0, 1)");
    expectSet(on("1,0; -1,3").dual(), "M(3, 1), M(0, 1)");
    expectSet(on("1,1; 0,1", integerLattice(2)).facetNormals(), "(1, 0), (-1, 1)");
    expect([wedge.isStrictlyConvex(), wedge.dim(), wedge.lineality()]).toEqual([false, 3, 1]);
    expect(shown(wedge.linearSubspace().basis()[0])).toBe("1, 1/4, 5/4");
    expectSet(wedge.facetNormals(), "M(7, -18, -2), M(1, -4, 0)");
    expectSet(wedge.dual(), "M(7, -18, -2), M(1, -4, 0)");
    expect(wedge.facetNormals().map((normal) => normal.dot(wedge.lines()[0]))).toEqual([0n, 0n]);
    expect(wedge.dual().dual()).toBe(wedge);
  });

  test.each([
    ["0,0", "", "M(1, 0), M(-1, 0), M(0, 1), M(0, -1)"],
    ["1,0", "M(1, 0)", "M(1, 0), M(0, 1), M(0, -1)"],
    ["1,0; -1,0", "", "M(0, 1), M(0, -1)"],
    ["1,0; 0,1", "M(1, 0), M(0, 1)", "M(1, 0), M(0, 1)"],
    ["1,0; -1,0; 0,1", "M(0, 1)", "M(0, 1)"],
    ["1,0; 0,1; -1,-1", "", ""],
  ])("the normals and the dual of %s", (text, normals, dual) => {
    expectSet(on(text).facetNormals(), normals);
    expectSet(on(text).dual(), dual);
  });

  test("a product", () => {
    const square = on("1").cartesianProduct(on("1"));
    expect(`${square}: ${shown(square)}`).toBe("2-d cone in 2-d lattice N+N: N+N(1, 0), N+N(0, 1)");
  });

  test("intersections, also with a cone of a sublattice, but not with one of M", () => {
    const first = on("1,0; -1,3");
    expect(shown(first.intersection(on("-1,0; 2,5")))).toBe("N(-1, 3), N(2, 5)");
    const diagonal = first.intersection(on("1,1", N.submodule([[1, 1]])));
    expect(`${shown(diagonal)} in ${diagonal.lattice()}`).toBe("N(1, 1) in Sublattice <N(1, 1)>");
    expect(() => first.intersection(first.dual())).toThrow(
      "2-d lattice N and 2-d lattice M have different ambient lattices",
    );
    expectSet(first.intersection(cone(first.dual().rays(), N)), "N(3, 1), N(0, 1)");
  });

  test("strict quotients", () => {
    const [ray, origin] = [halfPlane.strictQuotient(), on("1,0; -1,0").strictQuotient()];
    expect(`${ray}: ${shown(ray)}`).toBe("1-d cone in 1-d lattice N: N(1)");
    expect(`${origin}: ${shown(origin)}`).toBe("0-d cone in 1-d lattice N: ");
  });
});

describe("other forms of a cone", () => {
  const [line, pyramid] = [on("1,0; -1,0"), on("1,1,1; 1,-1,1; -1,-1,1; -1,1,1")];

  test("LaTeX", () => {
    expect(quadrant.latex()).toBe("\\sigma^{2}");
    expect(quadrant.facets()[0].latex()).toBe("\\sigma^{1} \\subset \\sigma^{2}");
  });

  test("a saved copy is equal, and another object", () => {
    const ray = on("1,0");
    expect(`${ray.faceLattice()}`).toBe("Finite poset containing 2 elements");
    const copy = Cone.fromJSON(JSON.stringify(ray));
    expect([`${copy}`, copy.equals(ray), copy === ray]).toEqual([
      "1-d cone in 2-d lattice N",
      true,
      false,
    ]);
  });

  test("lattice polytopes", () => {
    expect([pyramid, quadrant, line].map((c) => `${c.latticePolytope()}`)).toEqual([
      "A lattice polytope: 3-dimensional, 5 vertices.",
      "A lattice polytope: 2-dimensional, 3 vertices.",
      "A lattice polytope: 1-dimensional, 2 vertices.",
    ]);
    expect(shown(quadrant.latticePolytope().vertices())).toBe("N(1, 0), N(0, 1), N(0, 0)");
    expect(shown(line.latticePolytope().vertices())).toBe("N(1, 0), N(-1, 0)");
  });

  test("polyhedra", () => {
    const origin = cone([], integerLattice(2));
    expect([pyramid, quadrant, line, origin].map((c) => `${c.polyhedron()}`)).toEqual([
      "A 3-dimensional polyhedron in QQ^3 defined as the convex hull of 1 vertex and 4 rays",
      "A 2-dimensional polyhedron in QQ^2 defined as the convex hull of 1 vertex and 2 rays",
      "A 1-dimensional polyhedron in QQ^2 defined as the convex hull of 1 vertex and 1 line",
      "A 0-dimensional polyhedron in QQ^2 defined as the convex hull of 1 vertex",
    ]);
  });

  test("a picture", () => {
    expect(quadrant.plot().svg()).toStartWith("<svg");
  });
});
