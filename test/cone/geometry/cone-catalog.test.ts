import { describe, expect, test } from "bun:test";
import { captureWarnings } from "../../../core/mod.ts";
import {
  type Cone,
  classifyCone2d,
  cone,
  cones,
  randomCone,
  toricLattice,
} from "../../../plugins/cone/mod.ts";
import { on, sample, shown } from "./cone-support.ts";

const dualInN = (each) => cone(each.dual(), each.lattice());

describe("the catalogue", () => {
  test("has the orthant and the Barker-Foran cone, which are their own duals", () => {
    for (const each of [cones.nonnegativeOrthant(4), cones.barkerForan()]) {
      expect(dualInN(each).isEquivalent(each)).toBe(true);
    }
    expect([cones.barkerForan().nrays(), cones.barkerForan().lyapunovRank()]).toEqual([5, 1]);
  });

  test.each([0, 1, 2, 5])("has Schur's cone and its dual in dimension %i", (dim) => {
    expect(dualInN(cones.schur(dim)).isEquivalent(cones.downwardMonotone(dim))).toBe(true);
  });

  test.each([1, 2, 3, 4])(
    "has the cone where the %i smallest entries have no negative sum",
    (order) => {
      const each = cones.rearrangement(order, 4);
      for (let code = 0; code < 625; code++) {
        const point = [...code.toString(5).padStart(4, "0")].map((digit) => digit - 2);
        const sum = point
          .toSorted((a, b) => a - b)
          .slice(0, order)
          .reduce((a, b) => a + b);
        expect(each.contains(point)).toBe(sum >= 0);
      }
    },
  );

  test("takes a dimension, a lattice, or both if they agree", () => {
    const L = toricLattice(2, "L");
    for (const space of [[L], [2, L], [{ lattice: L }], [2, { lattice: L }]]) {
      expect(shown(cones.schur(...space))).toBe("L(1, -1)");
    }
    expect(() => cones.trivial()).toThrow(TypeError);
    for (const mistake of [
      () => cones.trivial(3, L),
      () => cones.rearrangement(3, 2),
      () => cones.barkerForan(L),
      () => cones.barkerForan(4),
    ]) {
      expect(mistake).toThrow(RangeError);
    }
  });
});

describe("random cones", () => {
  test("depend on the seed alone, and are of every kind", () => {
    expect(sample(40).map(shown)).toEqual(sample(40).map(shown));
    expect(new Set(sample(40).map((each) => `${each.isSolid()} ${each.isPointed()}`)).size).toBe(4);
  });

  test("fit their options, or say that none does", () => {
    const refused = [];
    for (let seed = 0; seed < 324; seed++) {
      const [dim, count] = [seed % 4, Math.floor(seed / 4) % 9];
      const [solid, strictlyConvex] = [36, 108].map(
        (step) => [undefined, true, false][Math.floor(seed / step) % 3],
      );
      const options = {
        seed,
        lattice: toricLattice(dim),
        minRays: count,
        maxRays: count,
        solid,
        strictlyConvex,
      };
      let each: Cone;
      try {
        each = randomCone(options);
      } catch (error) {
        expect(error.message).toStartWith("no cone has");
        if (seed < 36) refused.push([dim, count]);
        continue;
      }
      expect([each.nrays(), each.isSolid(), each.isPointed()]).toEqual([
        count,
        solid ?? each.isSolid(),
        strictlyConvex ?? each.isPointed(),
      ]);
    }
    expect(refused.every(([dim, count]) => dim < 3 && count > 2 * dim)).toBe(true);
  });

  test("refuse bounds that make no sense", () => {
    for (const options of [
      { minRays: -1 },
      { minAmbientDim: 3, maxAmbientDim: 2 },
      { lattice: toricLattice(2), maxAmbientDim: 2 },
    ]) {
      expect(() => randomCone(options)).toThrow(RangeError);
    }
    expect(() => randomCone({ seed: "a" })).toThrow(TypeError);
  });

  test("hold their random and chosen elements", () => {
    for (const [seed, each] of sample(40).entries()) {
      const points = [
        each.randomElement({ seed }),
        each.randomElement({ seed, ring: "QQ" }),
        ...each.someElements(),
      ];
      expect(points.filter((point) => !each.contains(point))).toEqual([]);
      expect(points[0].equals(each.randomElement({ seed }))).toBe(true);
      expect(each.relativeInterior().contains(each.representativePoint())).toBe(true);
      expect(each.interior().contains(each.representativePoint())).toBe(each.isSolid());
      expect([each.affineHull().dimension(), each.anAffineBasis().length - 1]).toEqual([
        each.dim(),
        each.dim(),
      ]);
    }
  });
});

test("two 2-d cones are isomorphic exactly when they classify alike", () => {
  const pairs = [1, 2, 3, 4, 5, 6].map((k) => [
    [1, 0],
    [k, 7],
  ]);
  expect(pairs.map((pair) => classifyCone2d(...pair)[1])).toEqual([1n, 2n, 3n, 2n, 3n, 6n]);
  for (const [a, b] of pairs.flatMap((first) => pairs.map((second) => [first, second]))) {
    expect(cone(a).isIsomorphic(cone(b))).toBe(
      `${classifyCone2d(...a)}` === `${classifyCone2d(...b)}`,
    );
  }
  expect([classifyCone2d([1, 0], [5, 1]), classifyCone2d([1, 2], [-1, -2])]).toEqual([
    [1n, 0n],
    [0n, -1n],
  ]);
  expect(() => classifyCone2d([0, 0], [1, 0])).toThrow(RangeError);
});

describe("the largest angle", () => {
  const quietly = (first, second) => captureWarnings(() => first.maxAngle(second));
  const turns = (first, second) => quietly(first, second).value[0] / Math.PI;

  test("is experimental", () => {
    const { warnings } = captureWarnings(() => [on("1,0; 0,1").maxAngle()]);
    expect(warnings[0]).toMatchObject({ category: "FutureWarning", file: import.meta.path });
  });

  test("is met by rays, by opposite points, or inside faces", () => {
    expect([turns(on("1,0; 0,1")), turns(on("1,0")), turns(on("1,0; -1,0; 0,1"))]).toEqual([
      0.5, 0, 1,
    ]);
    expect(turns(cones.schur(5))).toBeCloseTo(4 / 5, 12);
    expect(turns(on("1,1,0; 1,-1,0"), on("-1,0,1"))).toBeCloseTo(3 / 4, 12);
    expect(() => turns(on("0"))).toThrow(RangeError);
  });

  test("is no less than that between any two points", () => {
    const cosine = (u, v) =>
      u.reduce((sum, x, i) => sum + x * v[i], 0) / Math.hypot(...u) / Math.hypot(...v);
    for (let seed = 0; seed < 30; seed++) {
      const [first, second] = [seed, -seed - 1].map((each) =>
        randomCone({ seed: each, lattice: toricLattice(3), minRays: 1, maxRays: 4 }),
      );
      const [angle, u, v] = quietly(first, second).value;
      expect(cosine(u, v)).toBeCloseTo(Math.cos(angle), 9);
      for (let k = 0; k < 50; k++) {
        const [x, y] = [first.randomElement({ seed: k }), second.randomElement({ seed: 50 + k })];
        if (!x.isZero() && !y.isZero())
          expect(cosine(x.map(Number), y.map(Number))).toBeGreaterThan(Math.cos(angle) - 1e-9);
      }
    }
  });
});
