import { fan } from "../../../plugins/cone/mod.ts";

export const text = (items) => items.join(" ");

export const cells = (whole) => whole.generatingCones().map((cone) => cone.ambientRayIndices());

export const plane = fan(
  [
    [0, 1],
    [1, 2],
    [0, 2],
  ],
  [
    [1, 0],
    [0, 1],
    [-1, -1],
  ],
);

export const CUBE = [1, -1].flatMap((x) => [1, -1].flatMap((y) => [1, -1].map((z) => [x, y, z])));

export const OCTAHEDRON = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [-1, 0, 0],
  [0, -1, 0],
  [0, 0, -1],
];
