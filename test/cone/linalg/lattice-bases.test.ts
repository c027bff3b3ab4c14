import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { hermiteBasis, splitLattice } from "../../../plugins/cone/linalg/hermite.ts";
import { lllBasis } from "../../../plugins/cone/linalg/lll.ts";
import { dot, identity, multiply } from "../../../plugins/cone/linalg/matrix.ts";
import { big, check, offsets, skewMap, vectors } from "../engine/support.ts";

test("the Hermite basis is reduced, and depends on the lattice alone", () => {
  expect(
    hermiteBasis(
      big([
        [2, 3, 6, 2],
        [5, 6, 1, 6],
        [8, 3, 1, 1],
      ]),
    ),
  ).toEqual(
    big([
      [1, 0, 50, -11],
      [0, 3, 28, -2],
      [0, 0, 61, -13],
    ]),
  );
  check(200, vectors(4, 9, 1, 5), offsets, (rows, drawn) => {
    expect(hermiteBasis(multiply(skewMap(rows.length, 40, drawn), rows, 4))).toEqual(
      hermiteBasis(rows),
    );
  });
});

test("a kernel and its complement are together a basis", () => {
  check(200, vectors(5, 9, 0, 6), (forms) => {
    const { kernel, complement } = splitLattice(forms, 5);
    expect(hermiteBasis([...kernel, ...complement])).toEqual(identity(5));
    expect(complement.length).toBe(hermiteBasis(forms).length);
    expect(kernel.every((row) => forms.every((form) => dot(row, form) === 0n))).toBe(true);
  });
});

test("LLL keeps the lattice, and undoes a skew basis", () => {
  check(100, vectors(4, 9, 4, 4), offsets, (rows, drawn) => {
    fc.pre(hermiteBasis(rows).length === 4);
    const reduced = lllBasis(multiply(skewMap(4, 80, drawn), rows, 4));
    expect(hermiteBasis(reduced)).toEqual(hermiteBasis(rows));
    // No vector of a reduced basis is longer than 2^((n - 1) / 2) times the longest of any basis.
    for (const row of reduced) expect(dot(row, row)).toBeLessThanOrEqual(8n * 4n * 81n);
  });
  expect(() =>
    lllBasis(
      big([
        [1, 2],
        [2, 4],
      ]),
    ),
  ).toThrow("independent");
});
