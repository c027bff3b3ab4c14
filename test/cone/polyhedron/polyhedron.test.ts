import { describe, expect, test } from "bun:test";
import {
  cone,
  integerLattice,
  latticePolytope,
  Polyhedron,
  polyhedron,
  toricLattice,
} from "../../../plugins/cone/mod.ts";
import { CUBE, OCTAHEDRON, text } from "../fan/support.ts";
import { randomRows, range, seeded } from "../isomorphism/support.ts";

const rowsText = (rows) => rows.join(";");

const triangle = polyhedron({
  ieqs: [
    [0, 1, 0],
    [0, 0, 1],
    [7, -2, -3],
  ],
});
const empty = polyhedron({
  ieqs: [
    [-1, 1, 0],
    [0, -1, 0],
  ],
});
const trough = polyhedron({
  vertices: [
    [0, 0, 0],
    [1, 0, 0],
  ],
  rays: [[0, 1, 0]],
  lines: [[0, 0, 1]],
});

describe("what a cone returns", () => {
  const quadrant = cone([
    [1, 0],
    [0, 1],
  ]);
  const line = cone([
    [1, 0],
    [-1, 0],
  ]);
  const pyramid = cone([
    [1, 1, 1],
    [1, -1, 1],
    [-1, -1, 1],
    [-1, 1, 1],
  ]);

  test.each([
    [quadrant, "A 2-dimensional polyhedron in QQ^2", "1 vertex and 2 rays"],
    [line, "A 1-dimensional polyhedron in QQ^2", "1 vertex and 1 line"],
    [cone([], integerLattice(2)), "A 0-dimensional polyhedron in QQ^2", "1 vertex"],
    [pyramid, "A 3-dimensional polyhedron in QQ^3", "1 vertex and 4 rays"],
  ])("polyhedron %#", (given, shape, generators) => {
    expect(Bun.inspect(given.polyhedron())).toBe(
      `${shape} defined as the convex hull of ${generators}`,
    );
  });

  test("a polyhedron gives the cone back, if it is one", () => {
    const plane = cone([
      [1, 0],
      [0, 1],
      [-1, -1],
    ]);
    expect(`${cone(plane.polyhedron())}`).toBe("2-d cone in 2-d lattice N");
    expect(cone(plane.polyhedron()).equals(plane)).toBe(true);
    expect(`${cone(polyhedron([[0, 0]]), toricLattice(2, "L"))}`).toBe("0-d cone in 2-d lattice L");
    expect(polyhedron(quadrant)).toBe(quadrant.polyhedron());
    expect(() => cone(triangle)).toThrow("is not a cone");
    expect(() => cone(empty)).toThrow("is not a cone");
    expect(() => cone(quadrant.polyhedron().translation([1, 0]))).toThrow("not at the origin");
    expect(cone(line.polyhedron().translation([5, 0])).isEquivalent(line)).toBe(true);
  });

  test("the lattice polytope has the rays first, and the origin unless there is a line", () => {
    expect(`${quadrant.latticePolytope()}`).toBe("A lattice polytope: 2-dimensional, 3 vertices.");
    expect(text(quadrant.latticePolytope().vertices())).toBe("N(1, 0) N(0, 1) N(0, 0)");
    expect(`${line.latticePolytope()}`).toBe("A lattice polytope: 1-dimensional, 2 vertices.");
    expect(text(line.latticePolytope().vertices())).toBe("N(1, 0) N(-1, 0)");
    expect(`${pyramid.latticePolytope()}`).toBe("A lattice polytope: 3-dimensional, 5 vertices.");
  });
});

describe("polyhedra", () => {
  test("both descriptions are minimal, exact and frozen", () => {
    expect(rowsText(triangle.vertices())).toBe("0,0;0,7/3;7/2,0");
    expect(triangle.vertices()[1][1]).toMatchObject({ numerator: 7n, denominator: 3n });
    const again = polyhedron([...triangle.vertices(), [1, 1], ["0.5", 0]]);
    expect(rowsText(again.inequalities())).toBe("0,0,1;0,1,0;7,-2,-3");
    expect(again.equals(triangle)).toBe(true);
    expect(() => triangle.vertices()[0].push(1n)).toThrow(TypeError);
    expect([trough.rays(), trough.lines(), trough.equations()].map(rowsText)).toEqual([
      "0,1,0",
      "0,0,1",
      "",
    ]);
    expect(`${trough}`).toEndWith("2 vertices, 1 ray, 1 line");
  });

  test("the empty set has nothing, whatever solves its homogeneous part", () => {
    expect([`${empty}`, empty.dim(), empty.nRays(), empty.nLines()]).toEqual([
      "The empty polyhedron in QQ^2",
      -1,
      0,
      0,
    ]);
    expect([empty.fVector(), empty.integralPoints(), empty.volume()]).toEqual([[1], [], 0n]);
    expect(empty.equals(polyhedron({ ambientDim: 2 }))).toBe(true);
    expect(empty.minkowskiSum(triangle).isEmpty()).toBe(true);
    expect(empty.convexHull(triangle).equals(triangle)).toBe(true);
    expect([empty.contains(0, 0), empty.polar().isUniverse()]).toEqual([false, true]);
    expect(polyhedron({ ieqs: [], ambientDim: 2 }).isUniverse()).toBe(true);
  });

  test("generators and constraints together mean their intersection", () => {
    const cut = polyhedron({
      rays: [
        [1, 0],
        [0, 1],
      ],
      inequalities: [[7, -2, -3]],
    });
    expect(cut.equals(triangle)).toBe(true);
  });

  test.each([
    [() => polyhedron([[0, 0], [1]]), "needs 2 entries"],
    [() => polyhedron({ vertices: [[0, 0]], ieqs: [[1, 1]] }), "needs 3 entries"],
    [() => polyhedron({ vertexes: [[0]] }), "vertices"],
    [() => polyhedron([[2 ** 60]]), "past 2^53"],
    [() => triangle.intersection(trough), "QQ^2"],
    [() => trough.integralPoints(), "infinitely many"],
    [() => trough.volume(), "unbounded"],
    [() => trough.ehrhartSeries(), "unbounded"],
  ])("mistake %# is refused", (make, message) => {
    expect(make).toThrow(message);
  });

  test("three kinds of containment", () => {
    const places = (shape, ...point) => [
      shape.contains(...point),
      shape.relativeInteriorContains(...point),
      shape.interiorContains(...point),
    ];
    expect(places(triangle, 0.1, Math.SQRT2)).toEqual([true, true, true]);
    expect(places(triangle, [0, 7 / 3])).toEqual([true, false, false]);
    expect(
      places(
        polyhedron([
          [0, 0],
          [2, 2],
        ]),
        1,
        1,
      ),
    ).toEqual([true, true, false]);
    expect([triangle.contains(1), triangle.contains("a", 1)]).toEqual([false, false]);
  });

  test("faces, with and without lines", () => {
    const cube = polyhedron(CUBE);
    expect(
      cube
        .faceLattice()
        .levelSets()
        .map((level) => level.length),
    ).toEqual([1, 8, 12, 6, 1]);
    expect(cube.faceLattice().coverRelations()).toHaveLength(8 + 24 + 24 + 6);
    expect(cube.facets()[0].ambientVIndices()).toEqual([0, 1, 2, 3]);
    expect(cube.faces(3)[0]).toBe(cube);
    expect(trough.fVector()).toEqual([1, 0, 2, 3, 1]);
    expect(range(5).map((i) => trough.faces(i - 1).length)).toEqual([1, 0, 2, 3, 1]);
  });

  test("constructions", () => {
    const segment = polyhedron([[-1], [1]]);
    const cube = segment.product(segment).product(segment);
    expect(cube.polar().equals(polyhedron(OCTAHEDRON))).toBe(true);
    expect(cube.minkowskiSum(cube).equals(cube.dilation(-2))).toBe(true);
    expect(`${cube.intersection(cube.translation([1, "1/2", 0])).volume()}`).toBe("3");
    expect(`${triangle.volume()}`).toBe("49/12");
    expect(trough.dilation(0).equals(polyhedron([[0, 0, 0]]))).toBe(true);
  });

  test("lattice points and the Ehrhart series agree with a scan, on seeded polytopes", () => {
    const draw = seeded(1);
    const grid = range(13).flatMap((x) => range(13).map((y) => [BigInt(x - 6), BigInt(y - 6)]));
    for (let run = 0; run < 40; run++) {
      const shape = polyhedron(randomRows(draw, draw(1, 5), 2, 6)).dilation(`1/${draw(2, 3)}`);
      const scan = (factor) => {
        const dilated = shape.dilation(factor);
        return grid.filter((point) => dilated.contains(point));
      };
      expect(shape.integralPoints()).toEqual(scan(1));
      expect(shape.ehrhartSeries().expansion(3).map(Number)).toEqual(
        [0, 1, 2].map((k) => scan(k).length),
      );
    }
  });

  test("an unbounded polyhedron has generators for its lattice points, or no points", () => {
    expect(trough.integralPointsGenerators().map(rowsText)).toEqual([
      "0,0,0;1,0,0",
      "0,1,0",
      "0,0,1",
    ]);
    expect(polyhedron({ eqns: [[1, 2, 4]] }).integralPoints()).toEqual([]);
  });

  test("isomorphism is affine and over the integers", () => {
    const unit = polyhedron([
      [0, 0],
      [1, 0],
      [0, 1],
    ]);
    expect(
      unit.isIsomorphic(
        polyhedron([
          [5, 5],
          [7, 6],
          [8, 7],
        ]),
      ),
    ).toBe(true);
    expect(unit.isIsomorphic(unit.translation(["1/2", 0]))).toBe(false);
    expect([empty.isIsomorphic(empty), empty.isIsomorphic(unit)]).toEqual([true, false]);
  });

  test("a JSON round trip", () => {
    for (const shape of [triangle, empty, trough, polyhedron([[2n ** 70n]])]) {
      expect(Polyhedron.fromJSON(JSON.stringify(shape)).equals(shape)).toBe(true);
    }
    expect(() => Polyhedron.fromJSON(cone([[1]]))).toThrow("holds a cone");
  });
});

describe("lattice polytopes", () => {
  test("the cube is reflexive, with the octahedron as its polar", () => {
    const cube = latticePolytope([[0, 0, 0], ...CUBE]);
    expect([cube.nVertices(), cube.npoints(), cube.boundaryPoints().length]).toEqual([8, 27, 26]);
    expect(text(cube.interiorPoints())).toBe("M(0, 0, 0)");
    expect(cube.points().slice(0, 8)).toEqual([...cube.vertices()]);
    expect(cube.polar().polyhedron().equals(polyhedron(OCTAHEDRON))).toBe(true);
    expect(`${cube.polar().lattice()}`).toBe("3-d lattice N");
  });

  test("facets, and what is refused", () => {
    const segment = latticePolytope([[3], [-2]]);
    expect([text(segment.facetNormals()), segment.facetConstants()]).toEqual([
      "N(1) N(-1)",
      [2n, 3n],
    ]);
    expect(() => segment.polar()).toThrow("reflexive");
    expect(() => latticePolytope([["1/2"]])).toThrow("not an element");
  });
});
