// The values that SageMath's manual gives for the lattices and the semigroup of a cone.
// Its bases are free choices, so lattices are compared as sets and generators in their quotient.
import { describe, expect, test } from "bun:test";
import { cone, cones, matrix, toricLattice } from "../../../plugins/cone/mod.ts";
import { expectSet, on, rows, shown } from "./cone-support.ts";

function expectSpan(lattice, basis: string) {
  expect(lattice.equals(lattice.ambientModule().span(basis ? rows(basis) : []))).toBe(true);
}

function expectGenerator(quotient, lift: string) {
  expect(quotient.gens()).toHaveLength(1);
  expect(quotient.coordinates(rows(lift)[0])).toEqual([1n]);
}

const square = on("1,1,1; 1,-1,1; -1,-1,1; -1,1,1");
const raised = on("1,1,1,3; 1,-1,1,3; -1,-1,1,3; -1,1,1,3");
const sigma1 = on("1,2,3; 1,-1,1; -1,1,1; -1,-1,1");
const sigma2 = on("1,1,-1; 1,2,3; 1,-1,1; 1,-1,-1");
const wall = sigma1.intersection(sigma2);

describe("the lattices of a cone", () => {
  test("a ray splits the plane", () => {
    const ray = on("1,2");
    expect(`${ray.sublattice()}`).toBe("Sublattice <N(1, 2)>");
    expect(`${ray.sublatticeComplement()}`).toBe("Sublattice <N(0, 1)>");
    expectSpan(ray.orthogonalSublattice(), "-2,1");
    const split = ray
      .lattice()
      .spanOfBasis([ray.sublattice().gen(), ray.sublatticeComplement().gen()]);
    expect(split.coordinates([27, 31])).toEqual([27n, -23n]);
  });

  test("a solid cone and the origin are the extremes", () => {
    const [solid, origin] = [on("1,0; 1,2"), on("0,0,0")];
    expect(shown([solid.sublattice(), solid.orthogonalSublattice()])).toBe(
      "Sublattice <N(1, 0), N(0, 1)>, Sublattice <>",
    );
    expect(`${origin.sublattice()}`).toBe("Sublattice <>");
    expect(shown(origin.sublatticeComplement().gens())).toBe("N(1, 0, 0), N(0, 1, 0), N(0, 0, 1)");
    expect(shown(origin.orthogonalSublattice().gens())).toBe("M(1, 0, 0), M(0, 1, 0), M(0, 0, 1)");
  });

  test("the sublattice is saturated", () => {
    expect(square.rayBasisMatrix().toJSON()).toEqual(rows("1,1,-1; 1,-1,-1; 1,1,1"));
    expect(square.rayBasisMatrix().det()).toBe(-4n);
    expectSpan(square.sublattice(), "1,1,1; 0,1,0; 1,0,0");
    expect(matrix(square.sublattice().gens()).det() ** 2n).toBe(1n);
    expect(`${square.orthogonalSublattice()}`).toBe("Sublattice <>");
    expectSpan(on("1,1,1; 1,-1,1").sublattice(), "1,1,1; 0,1,0");
    expectSpan(on("1,1,1; 1,-1,1").orthogonalSublattice(), "-1,0,1");
  });

  test("a flat cone has elements and a complement", () => {
    const flat = on("1,2,3; 4,-5,1");
    expect(`${flat}: ${shown(flat)}`).toBe("2-d cone in 3-d lattice N: N(1, 2, 3), N(4, -5, 1)");
    expect(`${flat.sublattice()}`).toBe("Sublattice <N(1, 2, 3), N(0, 13, 11)>");
    expect(`${flat.sublattice(5, -3, 4)}`).toBe("N(5, -3, 4)");
    expect(() => flat.sublattice(1, 0, 0)).toThrow(TypeError);
    const basis = [...flat.sublattice().gens(), ...flat.sublatticeComplement().gens()];
    expect(matrix(basis).det() ** 2n).toBe(1n);
    expect(flat.sublatticeQuotient(-7, -8, -16)[0] ** 2n).toBe(1n);
  });

  test("an element of the quotient keeps its lift", () => {
    const [, ray] = on("1,0; 1,2").facets();
    expect(`${ray.sublatticeQuotient()}`).toBe(
      "1-d lattice, quotient of 2-d lattice N by Sublattice <N(1, 2)>",
    );
    expect(`${ray.sublatticeComplement()}`).toBe("Sublattice <N(0, 1)>");
    const image = ray.sublatticeQuotient(ray.lattice()(1, 1));
    expect(shown([image, image.lift()])).toBe("N[1, 1], N(1, 1)");
    expect(image.vector().map((entry) => entry * entry)).toEqual([1n]);
  });

  test("the relative quotient points into the larger cone", () => {
    const side = on("-1,-1,1,3; -1,1,1,3");
    expectSpan(raised.sublattice(), "1,1,1,3; 1,0,0,0; 0,1,0,0");
    expectSpan(side.sublattice(), "-1,1,1,3; 0,1,0,0");
    const quotient = raised.relativeQuotient(side);
    expect(`${quotient}`).toMatch(
      /^1-d lattice, quotient of Sublattice <.*> by Sublattice <N\(1, 0, -1, -3\), N\(0, 1, 0, 0\)>$/,
    );
    expectGenerator(quotient, "1,0,0,0");

    expectSpan(sigma1.sublattice(), "3,0,1; 2,1,0; 1,0,0");
    for (const rho of [on("1,2,3; 1,-1,1"), wall]) {
      expectSpan(rho.sublattice(), "1,-1,1; 0,3,2");
      expectGenerator(sigma1.relativeQuotient(rho), "0,-2,-1");
      const gens = [...rho.sublattice().gens(), sigma1.relativeQuotient(rho).gen().lift()];
      expect(rho.lattice().span(gens).equals(sigma1.sublattice())).toBe(true);
    }
    expectGenerator(sigma2.relativeQuotient(wall), "0,-1,-1");
  });

  test("the relative orthogonal quotient is positive on the larger cone", () => {
    const facet = raised.embed(on("1,-1,1,3; -1,-1,1,3"));
    expectSpan(raised.orthogonalSublattice(), "0,0,3,-1");
    expectSpan(facet.orthogonalSublattice(), "0,1,1,0; 0,3,0,1");
    expect(facet.isFaceOf(raised)).toBe(true);
    const quotient = facet.relativeOrthogonalQuotient(raised);
    expect(`${quotient}`).toMatch(
      /^1-d lattice, quotient of Sublattice <.*> by Sublattice <M\(0, 0, 3, -1\)>$/,
    );
    expect(quotient.cover().equals(facet.orthogonalSublattice())).toBe(true);
    expect(quotient.relations().equals(raised.orthogonalSublattice())).toBe(true);
    expectGenerator(quotient, "0,1,1,0");

    const rho = on("1,-1,1,3; -1,-1,1,3");
    const [ray] = rho.facets();
    expectSpan(ray.orthogonalSublattice(), "0,1,1,0; 1,1,0,0; 0,3,0,1");
    expectGenerator(ray.relativeOrthogonalQuotient(rho), "-1,-1,0,0");
    expect(shown(wall.relativeOrthogonalQuotient(sigma1).gens())).toBe("M[-5, -2, 3]");
    expect(shown(wall.relativeOrthogonalQuotient(sigma2).gens())).toBe("M[5, 2, -3]");
  });
});

describe("the semigroup of a cone", () => {
  const hard = on("1,2,3,4; 0,1,0,7; 3,1,0,2; 0,0,1,0").dual();
  const solid = on("3,0,-1; 1,-1,0; 0,1,0; 0,0,1");
  const wedge = on("1,0,0; 1,2,0; 0,0,1; 0,0,-1");

  test.each([
    ["1,0; 1,2", "N(1, 1), N(1, 0), N(1, 2)"],
    [
      "3,0,-1; 1,-1,0; 0,1,0; 0,0,1",
      "N(1, 0, 0), N(0, 0, 1), N(0, 1, 0), N(3, 0, -1), N(1, -1, 0)",
    ],
    ["1,0; 2,1; -1,0", "N(0, 1), N(1, 0), N(-1, 0)"],
    ["1,1,1; -1,-1,-1", "N(1, 1, 1), N(-1, -1, -1)"],
    ["1,0,0; 1,2,0; 0,0,1; 0,0,-1", "N(1, 0, 0), N(1, 1, 0), N(1, 2, 0), N(0, 0, 1), N(0, 0, -1)"],
    ["1,1,0; -1,1,0", "N(0, 1, 0), N(1, 1, 0), N(-1, 1, 0)"],
    ["0,0,0", ""],
  ])("generators for %s", (text, gens) => {
    expectSet(on(text).semigroupGenerators(), gens);
  });

  test("generators are many for a wide simplex, and few for a smooth one", () => {
    expect(hard.semigroupGenerators()).toHaveLength(2806);
    expect(cones.nonnegativeOrthant(10).semigroupGenerators()).toHaveLength(10);
  });

  test("generators follow a primitive embedding", () => {
    const map = matrix(rows("1,3,0; -1,0,1; 1,1,-2; 15,-2,0"));
    expect(map.elementaryDivisors()).toEqual([1n, 1n, 1n, 0n]);
    const images = (points) => matrix(points).mul(map.transpose());
    const wanted =
      "N(1, -1, 1, 15), N(0, 1, -2, 0), N(-2, -1, 0, 17), N(3, -4, 5, 45), N(3, 0, 1, -2)";
    expectSet(cone(images(solid)).semigroupGenerators(), wanted);
    expectSet(
      images(solid.semigroupGenerators()).map((row) => toricLattice(4)(row)),
      wanted,
    );
  });

  test("Hilbert bases start with the rays", () => {
    expect(shown(on("1,0; 1,2").hilbertBasis())).toBe("N(1, 0), N(1, 2), N(1, 1)");
    expect(shown(on("1,1,0; -1,1,0").hilbertBasis())).toBe("N(1, 1, 0), N(-1, 1, 0), N(0, 1, 0)");
    expectSet(
      on("1,0; 3,4").dual().hilbertBasis(),
      "M(0, 1), M(4, -3), M(3, -2), M(2, -1), M(1, 0)",
    );
    expectSet(wedge.hilbertBasis().slice(0, 2), "N(1, 2, 0), N(1, 0, 0)");
    expect(shown(wedge.hilbertBasis().slice(2))).toBe("N(0, 0, 1), N(0, 0, -1), N(1, 1, 0)");
  });

  test("a Hilbert basis of 29 elements", () => {
    const basis = rows(`10,-7,0,1; -5,21,0,-3; 0,-2,0,1; 15,-63,25,9; 2,-3,0,1; 1,-4,1,1; -1,3,0,0;
      4,-4,0,1; 1,-5,2,1; 3,-5,1,1; 6,-5,0,1; 3,-13,5,2; 2,-6,2,1; 5,-6,1,1; 0,1,0,0; 8,-6,0,1;
      -2,8,0,-1; 10,-42,17,6; 7,-28,11,4; 5,-21,9,3; 6,-21,8,3; 5,-14,5,2; 2,-7,3,1; 4,-7,2,1;
      7,-7,1,1; 0,0,1,0; -3,14,0,-2; -1,7,0,-1; 1,0,0,0`).map((row) => hard.lattice()(row));
    expectSet(hard.hilbertBasis(), shown(basis));
    expectSet(hard.hilbertBasis().slice(0, 4), shown(basis.slice(0, 4)));
  });

  test("Hilbert coefficients", () => {
    expect(`${on("1,0; 0,1").hilbertCoefficients([3, 2])}`).toBe("(3, 2)");
    expect(`${on("1,0; 1,2").hilbertCoefficients(toricLattice(2)(1, 1))}`).toBe("(0, 0, 1)");
    expect(`${wedge.hilbertCoefficients(toricLattice(3)(1, 1, 3))}`).toBe("(0, 0, 3, 0, 1)");
  });
});
