import { expect, test } from "bun:test";
import {
  determinant,
  dualForms,
  rank,
  rationalKernel,
} from "../../../plugins/cone/linalg/elimination.ts";
import { zeroSets } from "../../../plugins/cone/linalg/incidence.ts";
import { dot } from "../../../plugins/cone/linalg/matrix.ts";
import { parallelotopePoints } from "../../../plugins/cone/linalg/parallelotope.ts";

const exact = (text: string) => text.split(";").map((row) => row.split(",").map(BigInt));

test.each([1n, 2n ** 26n, 2n ** 60n, 10n ** 400n])(
  "a form that misses a point by 1 is not zero on it, at size %p",
  (big) => {
    const points = [
      [big + 1n, big],
      [big + 2n, big + 1n],
      [0n, 0n],
      [1n, 5n],
    ];
    expect(
      zeroSets(
        [
          [big, -big - 1n],
          [0n, 0n],
        ],
        points,
      ),
    ).toEqual([
      [0, 2],
      [0, 1, 2, 3],
    ]);
  },
);

test("a determinant keeps its sign through exchanges of rows", () => {
  const squares = ["0,1; 1,0", "0,2,0; 0,0,3; 5,0,0", "1,2; 2,4", "2,1,3; 4,2,1; 1,5,0"];
  expect(squares.map(exact).map(determinant)).toEqual([-1n, 30n, 0n, 45n]);
  expect([determinant([]), rank([]), rank(exact("0,0; 0,0"))]).toEqual([1n, 0, 0]);
});

test("dual forms pick out the coordinates, with a positive scale", () => {
  const basis = exact("0,2,1; 0,3,-4");
  const { forms, scale } = dualForms(basis, 3);
  expect(scale).toBe(11n);
  expect(forms.map((form) => basis.map((row) => dot(form, row)))).toEqual(exact("11,0; 0,11"));
});

test("a rational kernel is in reduced echelon form", () => {
  expect(rationalKernel(exact("1,2,3,4; 0,0,2,6"), 4)).toEqual(exact("5,0,-3,1; 0,5,-6,2"));
});

test("a parallelotope in a plane has as many points as its index there", () => {
  const points = parallelotopePoints(exact("1,0,1; -1,6,-1"), 3);
  expect(points.map(String).sort()).toEqual([0, 1, 2, 3, 4, 5].map((y) => `0,${y},0`));
});
