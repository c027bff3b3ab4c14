import { describe, expect, test } from "bun:test";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { InputError, runSage } from "../../../core/mod.ts";
import {
  Cone,
  cone,
  coneFromInequalities,
  integerLattice,
  toricLattice,
} from "../../../plugins/cone/mod.ts";
import { on, rows, sample, shown } from "./cone-support.ts";

const N = toricLattice(2);

describe("entries", () => {
  test.each([
    [["0.25", "-1e-1"], "N(5, -2)"],
    [[" 3 / -6 ", "+.5"], "N(-1, 1)"],
    [[5 / 7, 10 / 3], "N(3, 14)"],
    [[0.1, 0.123456789], "N(100000000, 123456789)"],
    [[1e-20, 1], "N(1, 100000000000000000000)"],
    [["9007199254740993", 2n], "N(9007199254740993, 2)"],
    [[{ numerator: 1n, denominator: -2n }, -0], "N(-1, 0)"],
  ])("%p are read exactly", (ray, printed) => {
    expect(shown(cone([ray]))).toBe(printed);
  });

  test("in floating point have no tolerance", () => {
    const ray = on("1,3");
    expect([ray.contains(1 / 3, 1), ray.contains(0.1, 0.3), ray.contains(0.1, 0.1 + 0.2)]).toEqual([
      true,
      true,
      false,
    ]);
    expect([
      ray.contains(1e300, 3e300),
      ray.contains(5e-324, 0),
      ray.contains(Number.NaN, 0),
    ]).toEqual([true, false, false]);
    expect([ray.contains(), ray.contains(null), ray.contains("13"), ray.contains({})]).toEqual([
      false,
      false,
      false,
      false,
    ]);
  });

  test("come from generators and sets too", () => {
    function* rays() {
      yield [1, 0].values();
      yield new Set([1, 2]);
    }
    expect(shown(cone(rays()))).toBe("N(1, 0), N(1, 2)");
  });
});

describe("a mistake gets a message that names it", () => {
  test.each([
    [() => cone(), "the rays must be a list, not undefined"],
    [() => cone("1,0"), 'the rays must be a list, not "1,0"'],
    [() => cone([1, 0]), "each of the rays must be a list, not 1"],
    [() => cone(rows("1,0; 1")), "cannot convert [1] to a ray of 2-d lattice N"],
    [() => cone([["a", 1]]), '"a" is not an integer'],
    [() => cone([[2 ** 60, 1]]), "give a bigint or a string"],
    [() => cone([N(1, 0), N.dual()(0, 1)]), "M(0, 1) cannot be mixed with rays of 2-d lattice N"],
    [() => cone([[1]], { latice: N }), "lattice"],
    [() => cone([[1]], { lattice: 1 }), "wanted a lattice, found 1"],
    [
      () => coneFromInequalities([N(1, 0)], { lattice: N }),
      "N(1, 0) is not a form on 2-d lattice N",
    ],
    [() => on("1,0").ray(1), "there is no ray 1 among 1"],
    [() => on("1,0").faces(0.5), "must be an integer"],
    [() => on("1,0").faces({ dimension: 1 }), 'unknown option "dimension"'],
    [() => on("1,0").intersection([[1, 0]]), "wanted a cone, found [[1, 0]]"],
    [() => on("1,0").intersection(on("1")), "different ambient lattices"],
    [() => on("1,0").relativeQuotient(on("0,1")), "does not lie in the span"],
    [() => on("1").cartesianProduct(on("1"), toricLattice(3)), "does not lie in 3-d lattice N"],
    [() => on("1").faceLattice().upperCovers(on("1")), "is not an element of this poset"],
  ])("%#: %s", (mistake, message) => {
    expect(mistake).toThrow(message);
  });
});

test("inequalities and equations cut out a cone in the lattice dual to theirs", () => {
  expect(shown(coneFromInequalities(rows("1,0,0; 0,1,0"), { equations: [[1, 1, "-1/2"]] }))).toBe(
    "N(0, 1, 2), N(1, 0, 2)",
  );
  expect(`${coneFromInequalities([N(1, 0)])}`).toBe("2-d cone in 2-d lattice M");
  expect(coneFromInequalities([], { lattice: N }).isFullSpace()).toBe(true);
});

describe("saved cones", () => {
  test("come back equal, in any lattice and with any entries", () => {
    const named = toricLattice(2, 'L"', "K", "\\Lambda");
    const odd = [
      on("1,2", named),
      on("1,2", integerLattice(2)),
      cone([[2n ** 80n, 1]]),
      on("1").cartesianProduct(on("1")),
    ];
    for (const each of [...sample(60), ...odd].flatMap((c) => [
      c,
      c.dual(),
      c.neg(),
      ...c.facets(),
    ])) {
      const copy = Cone.fromJSON(JSON.parse(JSON.stringify(each)));
      expect([copy.equals(each), copy.lattice() === each.lattice()]).toEqual([true, true]);
    }
  });

  test("of version 1 still open", async () => {
    const saved = await Bun.file(`${import.meta.dir}/fixtures/cones-version-1.json`).json();
    expect(saved.map(Cone.fromJSON).map((each) => `${each}: ${shown(each)}`)).toEqual([
      "2-d cone in 2-d lattice N: N(1, 9007199254740993), N(1, 0)",
      "1-d cone in Sublattice <L(2, 2)>: L(2, 2)",
      "1-d cone in 1-d lattice, quotient of 2-d lattice M by Sublattice <M(1, -1)>: M[0, -1]",
      "1-d cone in 1-d lattice: (1), (-1)",
    ]);
  });

  test("are what the commands read, and the commands' answers open", async () => {
    const subject = on("1,0,0; 1,2,0; 1,1,0", toricLattice(3, "L").span(rows("2,0,0; 0,1,0")));
    const folder = mkdtempSync(`${tmpdir()}/cone-`);
    await Bun.write(`${folder}/saved.json`, JSON.stringify(subject));
    const { stdout } = await runSage(["cone", "hilbert", `${folder}/saved.json`, "--json"]);
    rmSync(folder, { recursive: true });
    expect(JSON.parse(stdout).hilbertBasis.sort()).toEqual(
      subject
        .hilbertBasis()
        .map((gen) => gen.toJSON())
        .sort(),
    );
    const hull = await runSage(["cone", "hull", "--rays", "1,0;1,2;1,1", "--json"]);
    expect(Cone.fromJSON(hull.stdout).isEquivalent(on("1,0; 1,2"))).toBe(true);
  });

  test("are checked, whoever wrote them", () => {
    expect(
      shown(
        Cone.fromJSON({
          rays: [
            [2n, 0],
            [1, 1],
            [0, "1/2"],
            [0, 0],
          ],
        }),
      ),
    ).toBe("N(1, 0), N(0, 1)");
    expect(shown(Cone.fromJSON({ inequalities: rows("1,0; 0,1"), congruences: [[1, 1, 2]] }))).toBe(
      "N(0, 2), N(2, 0)",
    );
    expect(shown(Cone.fromJSON({ rays: rows("1,0; 0,1"), lattice: [[3, 3]] }))).toBe("N(3, 3)");
    const broken = [
      { version: 2, rays: [[1]] },
      { vertices: [[1]] },
      "{",
      null,
      { rays: [[1]], quotientBasis: [] },
      { rays: [[1]], latticeNames: [1] },
    ];
    for (const saved of broken) expect(() => Cone.fromJSON(saved)).toThrow(InputError);
  });
});
