// The values that SageMath's manual gives for the faces of cones.
import { expect, test } from "bun:test";
import { fan } from "../../../plugins/cone/mod.ts";
import { on, rows, shown } from "./cone-support.ts";

const quadrant = on("1,0; 0,1");
const octant = on("1,0,0; 0,1,0; 0,0,1");
const sizes = (levels) => levels.map((level) => level.length);
const ofQuadrant = (dim) => `${dim}-d face of 2-d cone in 2-d lattice N`;
const ofSolid = (dim) => `${dim}-d face of 3-d cone in 3-d lattice N`;

test("a wall of a pyramid knows its rays and its place", () => {
  const pyramid = on("1,1,1; 1,-1,1; -1,-1,1; -1,1,1");
  const [wall] = pyramid.faces({ dim: 2 });
  expect([`${wall}`, shown(wall), wall.ambientRayIndices()]).toEqual([
    ofSolid(2),
    "N(1, 1, 1), N(1, -1, 1)",
    [0, 1],
  ]);
  expect(pyramid.rays(wall.ambientRayIndices())).toEqual(wall.rays());
  const poset = pyramid.faceLattice();
  expect(sizes(poset.levelSets())).toEqual([1, 4, 4, 1]);
  expect(poset.levelSets()[2][0]).toBe(wall);
  expect(poset.hasseDiagram().neighborsIn(wall).map(String)).toEqual([ofSolid(1), ofSolid(1)]);
});

test("the faces of the quadrant", () => {
  const levels = [[ofQuadrant(0)], [ofQuadrant(1), ofQuadrant(1)], [`${quadrant}`]];
  expect(`${quadrant.faceLattice()}`).toBe("Finite poset containing 4 elements");
  expect(quadrant.faces().map((level) => level.map(String))).toEqual(levels);
  expect(quadrant.facets().map(String)).toEqual(levels[1]);
  expect([quadrant.faces(-1), quadrant.faces(3)]).toEqual([[], []]);
  expect([quadrant.ambientRayIndices(), quadrant.facets()[1].ambientRayIndices()]).toEqual([
    [0, 1],
    [1],
  ]);
  expect(() => quadrant.faces({ dim: 1, codim: 1 })).toThrow("cannot be specified together");
});

test("the neighbours of a ray of the quadrant", () => {
  const [ray] = quadrant.faces(1);
  expect(quadrant.faceLattice().levelSets()[1][0]).toBe(ray);
  expect([shown(ray), ray.ambientRayIndices()]).toEqual(["N(1, 0)", [0]]);
  const neighbours = quadrant.faceLattice().hasseDiagram().neighbors(ray);
  expect(neighbours.map(String)).toEqual([ofQuadrant(0), `${quadrant}`]);
  expect([ray.facets(), ray.facetOf(), ray.adjacent()].map(shown)).toEqual([
    ofQuadrant(0),
    `${quadrant}`,
    ofQuadrant(1),
  ]);
  expect(shown(ray.adjacent()[0])).toBe("N(0, 1)");
});

test("the neighbours in the octant", () => {
  expect([octant.adjacent(), octant.facetOf()]).toEqual([[], []]);
  expect(octant.faces(1).map((face) => face.ray(0))).toEqual([...octant.rays()]);
  expect(octant.faces(1)[0].adjacent().map(String)).toEqual([ofSolid(1), ofSolid(1)]);
  expect(octant.faces(1)[0].facetOf().map(String)).toEqual([ofSolid(2), ofSolid(2)]);
});

test("a cone with lines has no small faces", () => {
  const [halfPlane, plane] = [on("1,0; 0,1; -1,0"), on("1,0; 0,1; -1,-1")];
  expect([halfPlane.faces(0), plane.faces(1)]).toEqual([[], []]);
  expect(halfPlane.faces().map(shown)).toEqual([ofQuadrant(1), "2-d cone in 2-d lattice N"]);
  expect(plane.faces().map(shown)).toEqual(["2-d cone in 2-d lattice N"]);
});

test("a flat cone has the faces of its own dimension", () => {
  const faces = on("1,1,1,3; 1,-1,1,3; -1,-1,1,3").faces();
  expect(sizes(faces)).toEqual([1, 3, 3, 1]);
  expect(faces.map(([first]) => `${first}`)).toEqual([
    ...[0, 1, 2].map((dim) => `${dim}-d face of 3-d cone in 4-d lattice N`),
    "3-d cone in 4-d lattice N",
  ]);
});

test("a face has its cone for ambient, and the faces of that cone below it", () => {
  const solid = on("1,2,3; 4,6,5; 9,8,7");
  expect(solid.ambient()).toBe(solid);
  expect(solid.faces(1)[0].ambient()).toBe(solid);
  const simplex = on("1,2,3,4; 5,6,7,8; 1,2,4,8; 1,3,9,7");
  const [facet] = simplex.facets();
  expect([simplex, facet].map((c) => c.faceLattice().cardinality())).toEqual([16, 8]);
  expect(simplex.faceLattice().top()).toBe(simplex);
  expect(facet.faceLattice().top()).toBe(facet);
  expect(`${facet}`).toBe("3-d face of 4-d cone in 4-d lattice N");
  expect(`${facet.faceLattice().bottom()}`).toBe("0-d face of 4-d cone in 4-d lattice N");
});

test("equal cones keep their faces apart", () => {
  const [first, second] = [on("0,1"), on("0,1")];
  expect(first.equals(second)).toBe(true);
  expect(first.faceLattice()).not.toBe(second.faceLattice());
  for (const ray of [first, second]) {
    expect(shown(ray.facets())).toBe("0-d face of 1-d cone in 2-d lattice N");
    expect(ray.facets()[0].ambient()).toBe(ray);
  }
});

test("embedding gives a ray its place, and refuses what is no face", () => {
  const [pyramid, ray] = [on("1,0,1; 0,1,1; -1,0,1; 0,-1,1"), on("0,-1,1")];
  expect([`${ray.ambient()}`, ray.ambientRayIndices(), ray.adjacent()]).toEqual([
    "1-d cone in 3-d lattice N",
    [0],
    [],
  ]);
  const face = pyramid.embed(ray);
  expect([`${face}`, shown(face), face.ambientRayIndices()]).toEqual([
    ofSolid(1),
    "N(0, -1, 1)",
    [3],
  ]);
  expect([face === ray, face.isEquivalent(ray), face.ambient() === pyramid]).toEqual([
    false,
    true,
    true,
  ]);
  expect(face.adjacent().map(String)).toEqual([ofSolid(1), ofSolid(1)]);
  expect(() => pyramid.embed(on("0,0,1"))).toThrow(
    `1-d cone in 3-d lattice N is not a face of ${pyramid}`,
  );
  expect(() => pyramid.embed(on("1,0,1; -1,0,1"))).toThrow(
    `2-d cone in 3-d lattice N is not a face of ${pyramid}`,
  );
});

test("lying in a face is not being one", () => {
  expect([quadrant, on("1,0"), on("1,2")].map((c) => c.isFaceOf(quadrant))).toEqual([
    true,
    true,
    false,
  ]);
  expect(on("2,1,0; 1,2,0").isFaceOf(octant)).toBe(false);
});

test.each([
  ["1,0; 0,1; -1,0", "0,1; 1,2", 2, 1],
  ["1,0,0; 0,1,0; -1,0,0", "0,1; 1,2", 2, 1],
  ["1,0,0; 0,1,0; -1,0,0; 0,0,1", "0,1; 1,2; 3", 3, 0],
])("in the fan on %s, adjacency depends on the fan's dimension", (rays, cones, dim, count) => {
  const whole = fan(rows(cones), { rays: rows(rays) });
  expect(whole.generatingCone(0).adjacent()).toHaveLength(count);
  expect(whole.dim()).toBe(dim);
});

test("no cone is a facet of its fan", () => {
  const whole = fan([octant]);
  expect(whole.generatingCone(0).facetOf()).toEqual([]);
  expect(whole.cones(1)[0].facetOf()).toHaveLength(2);
});

test("listing the faces of a cone of a fan leaves its facets as they were", () => {
  const blownUp = fan(rows("0,1; 1,2; 2,3; 3,0"), { rays: rows("1,1; 0,1; -1,-1; 1,0") });
  const chart = blownUp.generatingCone(0);
  expect(`${chart}`).toBe("2-d cone of Rational polyhedral fan in 2-d lattice N");
  expect(chart.facets().map(shown)).toEqual(["N(1, 1)", "N(0, 1)"]);
  expect(chart.faces()).toHaveLength(3);
  expect(chart.facets().map(shown)).toEqual(["N(1, 1)", "N(0, 1)"]);
});
