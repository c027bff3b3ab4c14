import { Cone } from "../cone/cone.ts";
import { isSubset } from "../index-sets.ts";
import type { Fan } from "./fan.ts";

/**
 * A cone that knows its place in a fan, so that `adjacent`, `facetOf` and `faces` give cones of it.
 *
 * @example
 * ```ts
 * const projectivePlane = fan2d([[1, 0], [0, 1], [-1, -1]]);
 * projectivePlane.cones(1)[0] // => 1-d cone of Rational polyhedral fan in 2-d lattice N
 * ```
 */
export class ConeOfFan extends Cone {
  /** The fan. */
  override ambient(): Fan {
    return super.ambient() as Fan;
  }

  /** The places, among the fan's generating cones, of those that contain this one. */
  starGeneratorIndices(): readonly number[] {
    return this.cached("starGeneratorIndices", () =>
      this.ambient().cells.flatMap((cell, index) => (isSubset(this.indices, cell) ? [index] : [])),
    );
  }

  /** The fan's generating cones that contain this one. */
  starGenerators(): readonly ConeOfFan[] {
    return this.cached("starGenerators", () =>
      this.starGeneratorIndices().map((index) => this.ambient().generatingCone(index)),
    );
  }

  override toString(): string {
    return `${this.dim()}-d cone of ${this.ambient()}`;
  }
}
