import { describe, expect, test } from "bun:test";
import {
  cone,
  faceFan,
  fan,
  plotFaceLattice,
  polyhedron,
  toricLattice,
} from "../../../plugins/cone/mod.ts";
import { CUBE, OCTAHEDRON, plane } from "../fan/support.ts";
import { randomRows, seeded } from "../isomorphism/support.ts";

const matches = (svg, pattern) => [...svg.matchAll(pattern)].map((match) => match[1]);
const texts = (svg) => matches(svg, /<text [^>]*>([^<]*)</g);
const redTips = (svg) => matches(svg, /fill="#dc2626"[^>]*><title>([^<]*)</g).sort();
const polygons = (svg) => matches(svg, /<polygon points="([^"]*)"/g);
const count = (svg, part) => svg.split(part).length - 1;

function area(points) {
  const corners = points.split(" ").map((pair) => pair.split(",").map(Number));
  const crosses = corners.map(([x, y], i) => x * corners.at(i - 1)[1] - y * corners.at(i - 1)[0]);
  return Math.abs(crosses.reduce((a, b) => a + b)) / 2;
}

const quadrant = cone([
  [1, 0],
  [0, 1],
]);
const pyramid = cone([
  [1, 0, 1],
  [0, 1, 1],
  [-1, 0, 1],
  [0, -1, 1],
]);

describe("cones and fans", () => {
  test("a cone in the plane has its wall, labels, lattice and Hilbert basis", () => {
    const svg = cone([
      [1, 0],
      [1, 2],
    ])
      .plot({ radius: 2.5 })
      .svg();
    expect(texts(svg)).toEqual(
      expect.arrayContaining(["u₀ = (1, 0)", "u₁ = (1, 2)", "σ", "2-d cone in 2-d lattice N"]),
    );
    expect(redTips(svg)).toEqual(["(1, 0)", "(1, 1)", "(1, 2)"]);
    expect(polygons(svg)).toHaveLength(1);
    expect(count(svg, 'r="1.8"')).toBe(25 - 7);
  });

  test.each([
    [quadrant, 1 / 4],
    [
      cone([
        [1, 1],
        [-1, 1],
      ]),
      1 / 4,
    ],
    [
      cone([
        [1, -1],
        [-1, 2],
      ]),
      7 / 16,
    ],
    [
      cone([
        [1, 2],
        [-1, -2],
        [1, 0],
      ]),
      1 / 2,
    ],
    [
      cone([
        [1, 0],
        [0, 1],
        [-1, -1],
      ]),
      1,
    ],
    [plane, 1],
  ])("the walls of figure %# cover their share of the picture", (figure, share) => {
    const covered = polygons(figure.plot({ radius: 3 }).svg()).map(area);
    expect(covered.reduce((a, b) => a + b) / 460 ** 2).toBeCloseTo(share, 3);
  });

  test("in space every 2-d face is a wall", () => {
    expect(polygons(pyramid.plot().svg())).toHaveLength(4);
    expect(redTips(pyramid.plot().svg())).toContain("(0, 0, 1)");
    expect(polygons(faceFan(OCTAHEDRON).plot().svg())).toHaveLength(12);
  });

  test("a face has the labels of its ambient cone, and a sublattice only its own points", () => {
    expect(texts(pyramid.faces(1)[2].plot().svg())).toContain("u₂ = (−1, 0, 1)");
    const even = cone(
      [
        [1, 0],
        [0, 1],
      ],
      toricLattice(2).span([
        [2, 0],
        [0, 2],
      ]),
    );
    expect(count(even.plot({ radius: 2.5 }).svg(), 'r="1.8"')).toBe(5);
  });

  test("options hide parts, and text is escaped", () => {
    const options = {
      showWalls: false,
      showLattice: false,
      showHilbertBasis: false,
      rayLabel: ["a<b"],
    };
    const svg = quadrant.plot({ ...options, title: "</svg>&" }).svg();
    expect([polygons(svg), redTips(svg), count(svg, 'r="1.8"'), count(svg, "</svg>")]).toEqual([
      [],
      [],
      0,
      1,
    ]);
    expect(texts(svg)).toContain("a&#60;b");
    expect(count(pyramid.plot({ rayLabel: "</script>" }).html(), "</script>")).toBe(1);
  });

  test("what cannot be drawn is refused", () => {
    expect(() => cone([[1, 0, 0, 0]]).plot()).toThrow("dimension 4");
    expect(() => cone([[1, 5000]]).plot({ showHilbertBasis: true })).toThrow("give a radius");
    expect(() => quadrant.plot({ radius: -1 })).toThrow("positive");
    expect(() => quadrant.plot({ showLatice: true })).toThrow("showLattice");
    expect(() => quadrant.plot({ radius: 1000, showLattice: true })).toThrow("lattice points");
  });

  test("seeded figures of every kind have finite coordinates", () => {
    const draw = seeded(1);
    for (let run = 0; run < 120; run++) {
      const dim = draw(1, 3);
      const [rays, vertices] = [draw(0, 4), draw(0, 5)].map((n) => randomRows(draw, n, dim, 3));
      const stretch = 10n ** BigInt([0, 0, 2, 400][draw(0, 3)]);
      const stretched = cone(
        rays.map((ray) => ray.with(0, ray[0] * stretch + 1n)),
        toricLattice(dim),
      );
      const figures = [stretched, polyhedron({ vertices, rays: rays.slice(1), ambientDim: dim })];
      if (stretched.isStrictlyConvex()) figures.push(fan([stretched]));
      for (const figure of figures) {
        expect(figure.plot({ view: { azimuth: 0, elevation: 0 } }).svg()).not.toMatch(
          /NaN|Infinity|undefined/,
        );
      }
    }
  }, 120_000);
});

test("a polyhedron has its facets and its vertices", () => {
  expect(polygons(polyhedron(CUBE).plot().svg())).toHaveLength(6);
  expect(count(polyhedron(CUBE).plot().svg(), 'stroke-width="1.5"')).toBe(12);
  const corner = polyhedron({
    vertices: [["1/2", 0]],
    rays: [
      [1, 0],
      [0, 1],
    ],
  })
    .plot()
    .svg();
  expect(texts(corner)).toContain("(1/2, 0)");
  expect(count(corner, 'stroke-width="1.5"')).toBe(2);
});

test("a Hasse diagram has a node for each face and an edge for each cover", () => {
  const svg = plotFaceLattice(pyramid).svg();
  expect(count(svg, " rx=")).toBe(10);
  expect(count(matches(svg, /<path d="([^"]*)"/g)[0], "M")).toBe(16);
  expect(plotFaceLattice(pyramid.faceLattice()).svg()).toBe(svg);
  expect(texts(plotFaceLattice(plane).svg())).toEqual(expect.arrayContaining(["Σ", "0 2", "∅"]));
  const orthant = cone(Array.from({ length: 12 }, (_, i) => new Array(12).fill(0).with(i, 1)));
  expect(() => plotFaceLattice(orthant)).toThrow("4096 faces");
});

test("the page loads nothing, and its own script turns the picture under the mouse", () => {
  const view = (azimuth, elevation) => pyramid.plot({ view: { azimuth, elevation } }).html();
  const painted = (html) => /<svg id="picture"[^>]*>\n(.*?)\n<\/svg>/s.exec(html)[1];
  const html = view(30, 20);
  expect(html).not.toMatch(/https?:|src=|url\(/);
  const on = {};
  const addEventListener = (name, listener) => Object.assign(on, { [name]: listener });
  const picture = { addEventListener, setPointerCapture() {} };
  new Function("document", /<script>(.*)<\/script>/s.exec(html)[1])({
    addEventListener,
    getElementById: () => picture,
  });
  on.pointerdown({ pointerId: 1, clientX: 100, clientY: 100 });
  on.pointermove({ pointerId: 1, clientX: 140, clientY: 130 });
  expect(picture.innerHTML).toBe(painted(view(10, 35)));
  on.dblclick();
  expect(picture.innerHTML).toBe(painted(html));
});
