import { expect, test } from "bun:test";
import { cone, matrix, toricLattice } from "../../../plugins/cone/mod.ts";

const quadrant = cone([
  [1, 0],
  [0, 3],
]);

test("a smooth cone is not isomorphic to a singular one", () => {
  expect(
    quadrant.isIsomorphic(
      cone([
        [-1, 3],
        [1, 0],
      ]),
    ),
  ).toBe(false);
  expect(
    quadrant.isomorphism(
      cone([
        [-1, 3],
        [1, 0],
      ]),
    ),
  ).toBeUndefined();
});

test("the map takes rays to rays", () => {
  const [source, target] = [
    cone([
      [0, 1],
      [7, -3],
    ]),
    cone([
      [1, 0],
      [2, 7],
    ]),
  ];
  const map = source.isomorphism(target);
  expect(map.det() ** 2n).toBe(1n);
  expect(cone(matrix(source.rays()).mul(map)).isEquivalent(target)).toBe(true);
});

test("a cone counts in its own lattice, which need only have the same rank", () => {
  const N = toricLattice(3);
  const rays = [
    [1, 0, 0],
    [1, 2, 0],
  ];
  expect(quadrant.isIsomorphic(quadrant.dual())).toBe(true);
  expect(quadrant.isIsomorphic(cone(rays, N.span(rays)))).toBe(true);
  expect(quadrant.isIsomorphic(cone(rays, N.span(rays).saturation()))).toBe(false);
  expect(
    quadrant.isIsomorphic(
      cone(
        [
          [1, 0, 0],
          [0, 1, 0],
        ],
        N.quotient([[1, 1, 1]]),
      ),
    ),
  ).toBe(true);
  expect(
    quadrant.isIsomorphic(
      cone([
        [1, 0, 0],
        [0, 1, 0],
      ]),
    ),
  ).toBe(false);
});

test("rays that were not checked do not count", () => {
  expect(
    quadrant.isIsomorphic(
      cone(
        [
          [1, 0],
          [1, 1],
          [0, 1],
        ],
        { check: false },
      ),
    ),
  ).toBe(true);
  expect(() => quadrant.isIsomorphic([[1, 0]])).toThrow(TypeError);
});
