import { expect } from "bun:test";
import { type Cone, cone, type Lattice, randomCone } from "../../../plugins/cone/mod.ts";

/** Rays written as text: `on("1,0; 1,2")`. */
export function rows(text: string) {
  return text.split(";").map((row) => row.split(",").map(Number));
}

export function on(text: string, lattice?: Lattice) {
  return cone(rows(text), { lattice });
}

/** A list as Sage would print its items. */
export function shown(items: Iterable<unknown>) {
  return Array.from(items, String).join(", ");
}

/** For a list whose order is a free choice. */
export function expectSet(items: Iterable<unknown>, printed: string) {
  expect(Array.from(items, String).sort()).toEqual(
    (printed.match(/[^\s,(]*\([^)]*\)/g) ?? []).sort(),
  );
}

/** Small cones of every kind: with lines or without, solid or flat. */
export function sample(count: number, maxAmbientDim = 4): Cone[] {
  return Array.from({ length: count }, (_, seed) =>
    randomCone({ seed, minAmbientDim: seed % 20 === 0 ? 0 : 2, maxAmbientDim }),
  );
}
