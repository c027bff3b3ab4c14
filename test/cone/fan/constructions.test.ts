import { describe, expect, test } from "bun:test";
import { captureWarnings } from "../../../core/mod.ts";
import { multiply } from "../../../plugins/cone/linalg/matrix.ts";
import {
  cone,
  faceFan,
  fan,
  fan2d,
  normalFan,
  polyhedron,
  toricLattice,
} from "../../../plugins/cone/mod.ts";
import { randomRows, range, seeded, shuffled, unimodular } from "../isomorphism/support.ts";
import { CUBE, cells, OCTAHEDRON, plane, text } from "./support.ts";

const SLOW = 120_000;

const randomPolytope = (draw, dim) =>
  polyhedron([
    ...randomRows(draw, 3, dim, 2),
    ...range(dim + 1).map((i) => range(dim).map((k) => (i === dim ? -1 : Number(i === k)))),
  ]);

/** The cones pass the check as a fan, and cut up those of the coarse one. */
function expectRefines(fine, coarse) {
  expect(fan(cells(fine), fine.rays(), { lattice: fine.lattice() }).equals(fine)).toBe(true);
  expect(coarse.commonRefinement(fine).isEquivalent(fine)).toBe(true);
  expect(fine.rays().slice(0, coarse.nrays())).toEqual([...coarse.rays()]);
}

describe("subdivision", () => {
  test("a point on a wall splits the cones on both sides", () => {
    const split = faceFan(OCTAHEDRON).subdivide({ newRays: [[2, 2, 0]] });
    expect([split.fVector(), `${split.ray(6)}`]).toEqual([[1, 7, 15, 10], "M(1, 1, 0)"]);
    expect(split.isSmooth()).toBe(true);
  });

  test("old rays change nothing, and points outside are refused", () => {
    expect(plane.subdivide([[3, 0]])).toBe(plane);
    expect(plane.makeSimplicial()).toBe(plane);
    expect(plane.resolve()).toBe(plane);
    expect(() => plane.subdivide([[0, 0]])).toThrow("origin");
    expect(() => plane.subdivide([plane.dualLattice()(1, 1)])).toThrow(TypeError);
    expect(() => fan([cone([[1, 0]])]).subdivide([[0, 1]])).toThrow("outside the support");
  });

  test("the cube becomes simplicial without a new ray", () => {
    const cube = faceFan(CUBE);
    expect(cube.makeSimplicial().fVector()).toEqual([1, 8, 18, 12]);
    expectRefines(cube.makeSimplicial(), cube);
  });

  test(
    "in the plane the rays of the resolution are the Hilbert basis",
    () => {
      for (const [order, weight] of [
        [7, 3],
        [101, 100],
        [1000, 1],
        [144, 89],
      ]) {
        const singular = cone([
          [0, 1],
          [order, -weight],
        ]);
        expect(text(fan([singular]).resolve().raySet())).toBe(
          text(cone(singular.hilbertBasis(), { check: false }).raySet()),
        );
      }
    },
    SLOW,
  );

  test("there its size does not depend on the index", () => {
    let [small, large] = [1n, 2n];
    for (let step = 0; step < 200; step++) [small, large] = [large, small + large];
    const smooth = fan([
      cone([
        [0, 1],
        [large, -small],
      ]),
    ]).resolve();
    expect([smooth.isSmooth(), smooth.nrays()]).toEqual([true, 103]);
  });

  test(
    "seeded fans resolve to smooth ones that keep their smooth cones",
    () => {
      const draw = seeded(1);
      for (let run = 0; run < 24; run++) {
        const whole = faceFan(randomPolytope(draw, run % 8 === 0 ? 4 : 3));
        const some = shuffled(draw, whole.cones().slice(2).flat()).slice(0, 5);
        const start = run % 2 === 1 ? whole : fan(some, { discardFaces: true });
        const smooth = start.resolve();
        expect(smooth.generatingCones().every((each) => each.isSmooth())).toBe(true);
        expectRefines(smooth, start);
        const kept = start
          .cones()
          .flat()
          .map((each) => smooth.contains(each));
        expect(kept).toEqual(
          start
            .cones()
            .flat()
            .map((each) => each.isSmooth()),
        );
      }
    },
    SLOW,
  );
});

describe("two fans", () => {
  test(
    "the common refinement of normal fans is that of the Minkowski sum",
    () => {
      const draw = seeded(2);
      for (let run = 0; run < 15; run++) {
        const dim = draw(2, 3);
        const [a, b] = range(2).map(() => randomPolytope(draw, dim));
        const refined = normalFan(a).commonRefinement(normalFan(b));
        expect(refined.isEquivalent(normalFan(a.minkowskiSum(b)))).toBe(true);
        expect(refined.isPolytopal()).toBe(true);
      }
    },
    SLOW,
  );

  test("it needs one support and one lattice", () => {
    const [half, gapped] = [
      fan2d([
        [1, 0],
        [0, 1],
        [-1, 0],
      ]),
      fan(
        [
          [0, 1],
          [2, 3],
        ],
        [
          [1, 0],
          [1, 1],
          [0, 1],
          [-1, 0],
        ],
      ),
    ];
    expect(() => plane.commonRefinement(half)).toThrow("one support");
    expect(() => gapped.commonRefinement(half)).toThrow("one support");
    expect(() => plane.commonRefinement(fan2d(plane.rays(), plane.dualLattice()))).toThrow(
      "different lattices",
    );
  });

  test("a product, and a negative", () => {
    const line = fan([[0], [1]], [[1], [-1]]);
    const product = line.cartesianProduct(plane);
    expect([`${product.lattice()}`, product.fVector()]).toEqual(["3-d lattice N+N", [1, 5, 9, 6]]);
    expect(product.primitiveCollections()).toEqual([
      [0, 1],
      [2, 3, 4],
    ]);
    expect(text(plane.neg().rays())).toBe("N(-1, 0) N(0, -1) N(1, 1)");
  });

  test("Hirzebruch surfaces are told apart, up to the sign of their twist", () => {
    const surface = (twist) =>
      fan2d([
        [1, 0],
        [0, 1],
        [-1, twist],
        [0, -1],
      ]);
    expect([-2, 0, 1, 2].map((twist) => surface(2).isIsomorphic(surface(twist)))).toEqual([
      true,
      false,
      false,
      true,
    ]);
  });

  test("isomorphism looks at the cones, not only at the rays", () => {
    const halves = (...cones) => fan(cones, OCTAHEDRON, { discardFaces: true });
    const rays = range(6).map((index) => [index]);
    expect(halves([0, 1], [1, 2], ...rays).isIsomorphic(halves([3, 2], [2, 4], ...rays))).toBe(
      true,
    );
    expect(halves([0, 1], [1, 2], ...rays).isIsomorphic(halves([0, 1], [1, 3], ...rays))).toBe(
      false,
    );
  });

  test(
    "the map takes seeded fans to their images",
    () => {
      const draw = seeded(3);
      for (let run = 0; run < 40; run++) {
        const dim = draw(2, 4);
        const some = shuffled(draw, faceFan(randomPolytope(draw, dim)).cones().flat()).slice(
          0,
          draw(1, 9),
        );
        const source = fan(some, { discardFaces: true });
        const moved = (map) =>
          fan(cells(source), multiply(source.rays(), map, dim), { lattice: toricLattice(dim) });
        const target = fan(moved(unimodular(draw, dim)).generatingCones().toReversed());
        const map = source.isomorphism(target);
        expect(map.det() ** 2n).toBe(1n);
        expect(moved(map).isEquivalent(target)).toBe(true);
      }
    },
    SLOW,
  );
});

describe("invariants", () => {
  test("a cube with one corner pulled out is complete and not polytopal", () => {
    const cube = faceFan(CUBE);
    const bent = fan(cells(cube), cube.rays().with(0, [1, 2, 3]));
    expect([cube.isPolytopal(), bent.isComplete(), bent.isPolytopal()]).toEqual([
      true,
      true,
      false,
    ]);
    expect(() => fan2d([[1, 0]]).isPolytopal()).toThrow("complete");
  });

  test("nor is a triangle in a triangle whose diagonals all turn one way", () => {
    const rays = [
      [4, 0, 0],
      [0, 4, 0],
      [0, 0, 4],
      [2, 1, 1],
      [1, 2, 1],
      [1, 1, 2],
      [-1, -1, -1],
    ];
    const rest = [
      [3, 4, 5],
      [0, 1, 6],
      [1, 2, 6],
      [0, 2, 6],
      [0, 1, 4],
      [0, 3, 4],
      [1, 2, 5],
      [1, 4, 5],
    ];
    expect(fan([...rest, [0, 2, 3], [2, 3, 5]], rays).isPolytopal()).toBe(false);
    expect(fan([...rest, [0, 2, 5], [0, 3, 5]], rays).isPolytopal()).toBe(true);
  });

  test("relations among the rays, and virtual rays", () => {
    expect(`${plane.galeTransform()}`).toBe("[ 1  1  1 -3]");
    expect(plane.virtualRays()).toEqual([]);
    const ray = fan([cone([[2, 3]])]);
    expect(cone([...ray.rays(), ...ray.virtualRays()]).isSmooth()).toBe(true);
    const framed = fan([cone([[2, 3]])], { virtualRays: [[0, 5]] });
    expect([text(framed.virtualRays()), framed.isEquivalent(framed.neg().neg())]).toEqual([
      "N(0, 1)",
      true,
    ]);
  });

  test("the complex of a complete fan is that of a sphere", () => {
    const cube = faceFan(CUBE);
    const { value, warnings } = captureWarnings(() => [
      cube.complex(),
      cube.complex({ extended: true }),
    ]);
    expect(warnings[0].category).toBe("FutureWarning");
    expect(value.map(({ homology }) => [...homology.values()].map(({ rank }) => rank))).toEqual([
      [1, 0, 0, 0],
      [0, 0, 0, 0, 0],
    ]);
    const { differentials } = value[1];
    for (const degree of [-1, 0, 1]) {
      expect(
        differentials
          .get(degree + 1)
          .mul(differentials.get(degree))
          .rank(),
      ).toBe(0);
    }
  });

  test("the graph of the rays has the type of each wall", () => {
    const { value: graph } = captureWarnings(() =>
      fan2d([
        [1, 0],
        [0, 1],
        [-1, -2],
      ]).vertexGraph(),
    );
    expect(graph.vertices()).toHaveLength(3);
    expect(
      graph
        .edges()
        .map(([, , type]) => type.join())
        .sort(),
    ).toEqual(["1,0", "1,0", "2,1"]);
  });
});
