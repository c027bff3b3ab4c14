import { describe, expect, test } from "bun:test";
import { captureWarnings } from "../../../core/mod.ts";
import {
  cone,
  discardFaces,
  Fan,
  faceFan,
  fan,
  fan2d,
  integerLattice,
  latticePolytope,
  normalFan,
  polyhedron,
  toricLattice,
} from "../../../plugins/cone/mod.ts";
import { randomRows, range, seeded } from "../isomorphism/support.ts";
import { CUBE, cells, OCTAHEDRON, plane, text } from "./support.ts";

const N = toricLattice(2);
const quadrant = cone([
  [1, 0],
  [0, 1],
]);

describe("construction", () => {
  test("indices, cones and one object of arguments give the same fan", () => {
    const [cones, rays] = [
      [
        [0, 1],
        [1, 2],
      ],
      [
        [1, 0],
        [0, 1],
        [-1, 0],
      ],
    ];
    const first = fan(cones, rays);
    expect(Bun.inspect(first)).toBe("Rational polyhedral fan in 2-d lattice N");
    expect(first.latex()).toBe("\\Sigma^{2}");
    expect(fan({ cones, rays }).equals(first)).toBe(true);
    expect(fan(cones, { rays, check: false }).equals(first)).toBe(true);
    expect(fan(cones, rays, N).equals(first)).toBe(true);
    const sorted = fan([
      quadrant,
      cone([
        [0, 1],
        [-1, 0],
      ]),
    ]);
    expect(text(sorted.rays())).toBe("N(-1, 0) N(0, 1) N(1, 0)");
    expect([sorted.equals(first), sorted.isEquivalent(first)]).toEqual([false, true]);
    expect([...first]).toEqual([...first.generatingCones()]);
  });

  test("rays are made primitive, and those that are not needed are dropped", () => {
    const made = fan(
      [[0, 2, 3]],
      [
        [2, 0],
        [-5, 1],
        [1, 1],
        [0, "1/3"],
      ],
    );
    expect(text(made.rays())).toBe("N(1, 0) N(0, 1)");
    expect(cells(made)).toEqual([[0, 1]]);
  });

  test("without cones there is still the origin", () => {
    const origin = fan([], N);
    expect([origin.dim(), origin.fVector(), origin.isComplete()]).toEqual([0, [1], false]);
    expect(fan([], toricLattice(0)).isComplete()).toBe(true);
    expect(() => fan([])).toThrow("a lattice must be given");
  });

  test.each([
    [
      () =>
        fan([
          quadrant,
          cone([
            [1, 1],
            [-1, 0],
          ]),
        ]),
      "cannot belong to the same fan",
    ],
    [() => fan([quadrant, cone([[1, 1]])]), "cannot belong to the same fan"],
    [
      () =>
        fan([
          cone([
            [1, 0],
            [-1, 0],
          ]),
        ]),
      "strictly convex",
    ],
    [() => fan([quadrant, cone([[1, 0]])]), "of 2 cones only 1 is maximal"],
    [() => fan([quadrant, quadrant]), "of 2 cones only 1 is maximal"],
    [() => fan([quadrant, quadrant.dual().neg()]), "different lattices"],
    [
      () =>
        fan(
          [[0, 2]],
          [
            [1, 0],
            [0, 1],
          ],
        ),
      "there is no ray 2 among 2",
    ],
    [() => fan([[0, 1]]), "indices into rays"],
    [() => fan([quadrant], [[1, 0]]), "must include all rays"],
    [() => fan([quadrant], { discardFace: true }), "discardFaces"],
    [() => fan([quadrant], { virtualRays: [[1, 1]] }), "virtual rays must be independent"],
  ])("mistake %# is refused", (make, message) => {
    expect(make).toThrow(message);
  });

  test("a diagonal of a square is no face of it", () => {
    const rays = [
      [1, 0, 1],
      [0, 1, 1],
      [-1, 0, 1],
      [0, -1, 1],
    ];
    expect(() =>
      fan(
        [
          [0, 1, 2, 3],
          [0, 2],
        ],
        rays,
        { discardFaces: true },
      ),
    ).toThrow("same fan");
    expect(() =>
      fan(
        [
          [0, 2],
          [1, 3],
        ],
        rays,
      ),
    ).toThrow("same fan");
    expect(
      cells(
        fan(
          [
            [0, 1],
            [0, 1, 2, 3],
          ],
          rays,
          { discardFaces: true },
        ),
      ),
    ).toEqual([[0, 1, 2, 3]]);
    expect(discardFaces([cone([[1, 0]]), quadrant, cone([[1, 1]])]).map((c) => c.dim())).toEqual([
      2, 1,
    ]);
  });

  test("the check agrees with the definition on seeded pairs", () => {
    const draw = seeded(1);
    const verdicts = new Set();
    for (let run = 0; run < 400; run++) {
      const [a, b] = range(2).map(() => cone(randomRows(draw, draw(1, 4), 3, 1)));
      if (!a.isStrictlyConvex() || !b.isStrictlyConvex()) continue;
      const meet = a.intersection(b);
      const isFan = meet.isFaceOf(a) && meet.isFaceOf(b);
      const make = expect(() => fan([a, b], { discardFaces: true }));
      (isFan ? make.not : make).toThrow();
      verdicts.add(isFan);
    }
    expect(verdicts.size).toBe(2);
  });

  test("cones that cross can be cut into a fan, with a warning", () => {
    const bar = (x, y) =>
      cone([
        [x, y, 1],
        [-x, y, 1],
        [x, -y, 1],
        [-x, -y, 1],
      ]);
    const { value, warnings } = captureWarnings(() =>
      fan([bar(2, 1), bar(1, 2)], { allowArrangement: true }),
    );
    expect(warnings.map(({ category }) => category)).toEqual(["FutureWarning"]);
    expect(fan(value.generatingCones()).nGeneratingCones()).toBe(5);
  });

  test("a fan lives in a sublattice, a quotient or plain Z^n, and is saved with it", () => {
    const space = toricLattice(3);
    const sub = space.span([
      [2, 0, 0],
      [0, 1, 1],
    ]);
    const inSub = fan2d(
      [
        [1, 0, 0],
        [0, 1, 1],
        [-2, -1, -1],
      ],
      sub,
    );
    expect(text(inSub.rays())).toBe("N(2, 0, 0) N(0, 1, 1) N(-2, -1, -1)");
    const inQuotient = fan2d(
      [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
      space.quotient([[1, 1, 1]]),
    );
    const plain = fan2d(plane.rays(), integerLattice(2));
    expect(`${plain}`).toBe("Rational polyhedral fan in 2-d lattice");
    for (const each of [inSub, inQuotient, plain]) {
      expect([each.isComplete(), each.isSmooth(), each.isIsomorphic(plane)]).toEqual([
        true,
        true,
        true,
      ]);
      expect(Fan.fromJSON(JSON.stringify(each)).equals(each)).toBe(true);
    }
  });

  test("the saved sample opens, and a later version or a broken fan does not", async () => {
    const saved = await Bun.file(
      `${import.meta.dir}/../../../examples/cones/hirzebruch.json`,
    ).json();
    expect(Fan.fromJSON(saved).toJSON()).toEqual(saved);
    expect(() => Fan.fromJSON({ ...saved, version: 2 })).toThrow("version 2");
    expect(() =>
      Fan.fromJSON({
        ...saved,
        cones: [
          [0, 2],
          [0, 1],
        ],
      }),
    ).toThrow("same fan");
    expect(() => Fan.fromJSON("{")).toThrow("1:2: expected a key");
  });
});

describe("the cones of a fan", () => {
  test("maximal cones are adjacent only if they have the fan's dimension", () => {
    const adjacent = (cones, rays) => fan({ cones, rays }).generatingCone(0).adjacent().length;
    const flat = [
      [1, 0, 0],
      [0, 1, 0],
      [-1, 0, 0],
    ];
    expect(
      adjacent(
        [
          [0, 1],
          [1, 2],
        ],
        [
          [1, 0],
          [0, 1],
          [-1, 0],
        ],
      ),
    ).toBe(1);
    expect(
      adjacent(
        [
          [0, 1],
          [1, 2],
        ],
        flat,
      ),
    ).toBe(1);
    expect(
      fan(
        [
          [0, 1],
          [1, 2],
        ],
        flat,
      ).dim(),
    ).toBe(2);
    expect(adjacent([[0, 1], [1, 2], [3]], [...flat, [0, 0, 1]])).toBe(0);
  });

  test("a generating cone is a facet of nothing, though the fan is above it", () => {
    const octant = fan([
      cone([
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ]),
    ]);
    const top = octant.generatingCone(0);
    expect(top.facetOf()).toEqual([]);
    expect(octant.cones(1)[0].facetOf()).toHaveLength(2);
    expect(octant.coneLattice().upperCovers(top)).toEqual([octant]);
    expect(octant.coneLattice().cardinality()).toBe(9);
    expect(top.ambient()).toBe(octant);
  });

  test("listing the faces of a cone of the blown-up plane leaves its facets in order", () => {
    const blownUp = fan(
      [
        [0, 1],
        [1, 2],
        [2, 3],
        [3, 0],
      ],
      [
        [1, 1],
        [0, 1],
        [-1, -1],
        [1, 0],
      ],
    );
    const first = blownUp.generatingCone(0);
    const facets = () => first.facets().map((facet) => text(facet.rays()));
    expect(`${first}`).toBe("2-d cone of Rational polyhedral fan in 2-d lattice N");
    expect(facets()).toEqual(["N(1, 1)", "N(0, 1)"]);
    expect(first.faces()).toHaveLength(3);
    expect(facets()).toEqual(["N(1, 1)", "N(0, 1)"]);
  });

  test("a cone is one object, however it is reached", () => {
    const wall = plane.cones(1)[1];
    expect(plane.generatingCone(0).intersection(plane.generatingCone(1))).toBe(wall);
    expect(plane.embed(cone([[0, 7]]))).toBe(wall);
    expect(plane.coneContaining([0, "1/2"])).toBe(wall);
    expect(plane.coneContaining(1)).toBe(wall);
    expect(plane.cones({ codim: 1 })[1]).toBe(wall);
    expect(wall.starGeneratorIndices()).toEqual([0, 1]);
    expect(wall.starGenerators()[1]).toBe(plane.generatingCone(1));
    expect(plane.cones(3)).toEqual([]);
  });

  test("the least cone with some points", () => {
    const at = (...points) => plane.coneContaining(...points).ambientRayIndices();
    expect([
      at(),
      at([0, 0]),
      at([1, 0], [1, 3]),
      at([
        [1, 0],
        [0, 1],
      ]),
      at(N(-1, -1)),
    ]).toEqual([[], [], [0, 1], [0, 1], [2]]);
    expect(() => at([1, 1], [-1, 0])).toThrow("there is no cone");
    expect(() => at(N.dual()(1, 0))).toThrow(TypeError);
    expect(() => at([1, 0, 0])).toThrow(TypeError);
  });

  test("containment, with a warning for the dual lattice", () => {
    const upper = fan([quadrant]);
    expect(
      [quadrant, cone([[1, 0]]), cone([[1, 1]]), [1, 0]].map((c) => upper.contains(c)),
    ).toEqual([true, true, false, false]);
    expect([upper.supportContains(0.5, Math.PI), upper.supportContains([-1, 0])]).toEqual([
      true,
      false,
    ]);
    expect(() =>
      upper.embed(
        cone([
          [1, 0],
          [1, 1],
        ]),
      ),
    ).toThrow("does not belong");
    for (const ask of [
      () => upper.contains(quadrant.dual()),
      () => upper.supportContains(N.dual()(1, 0)),
    ]) {
      const { value, warnings } = captureWarnings(ask);
      expect([value, warnings.length]).toEqual([false, 1]);
    }
  });
});

describe("fans of polytopes", () => {
  test("the normal fan of the cube is the face fan of the octahedron", () => {
    const [normal, face] = [normalFan(polyhedron(CUBE)), faceFan(OCTAHEDRON, toricLattice(3))];
    expect(normal.isEquivalent(face)).toBe(true);
    expect([normal.fVector(), normal.isSmooth(), normal.isComplete()]).toEqual([
      [1, 6, 12, 8],
      true,
      true,
    ]);
    const cube = faceFan(latticePolytope(CUBE));
    expect([cube.isSimplicial(), cube.isSmooth(1), cube.isSmooth({ codim: 2 })]).toEqual([
      false,
      false,
      true,
    ]);
    expect(cube.rays().map((ray) => ray.map(Number))).toEqual(CUBE);
  });

  test("an unbounded polyhedron has a normal fan on the dual of its recession cone", () => {
    const newton = polyhedron({
      vertices: [
        [2, 0],
        [0, 3],
      ],
      rays: [
        [1, 0],
        [0, 1],
      ],
    });
    expect(normalFan(newton).isEquivalent(fan([quadrant]).subdivide([[3, 2]]))).toBe(true);
  });

  test("polytopes without one are refused", () => {
    expect(() =>
      faceFan([
        [0, 0],
        [1, 0],
        [0, 1],
      ]),
    ).toThrow("origin");
    expect(() =>
      normalFan([
        [0, 0],
        [1, 1],
      ]),
    ).toThrow("full-dimensional");
    expect(
      faceFan([
        [-1, -1],
        [2, 2],
      ]).fVector(),
    ).toEqual([1, 2]);
  });

  test("rays in the plane are ordered exactly", () => {
    const huge = 10n ** 40n;
    const thin = fan2d([
      [huge, huge + 1n],
      [huge + 2n, huge + 3n],
      [huge + 1n, huge + 2n],
    ]);
    expect(cells(thin)).toEqual([
      [0, 2],
      [1, 2],
    ]);
    expect(
      cells(
        fan2d([
          [1, 0],
          [-1, 0],
          [2, 0],
        ]),
      ),
    ).toEqual([[0], [1]]);
    expect(() => fan2d([[0, 0]])).toThrow("origin");
  });
});
