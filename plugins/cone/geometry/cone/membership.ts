import { userWarning } from "../../../../core/mod.ts";
import { dot, type Vector } from "../../linalg/matrix.ts";
import type { PointArguments } from "../lattice/elements.ts";
import { pointOfArguments, roughRational, type VectorLike } from "../numbers.ts";
import { ConeBase } from "./base.ts";

const FOREIGN_POINT =
  "you have checked if a cone contains a point from an incompatible lattice, this is false";

/**
 * Where a point lies. The tests are exact: a floating-point entry counts as the simple fraction
 * that it rounds from, or else as the decimal that it prints as.
 */
export abstract class ConeMembership extends ConeBase {
  /**
   * Whether a point is in the cone. What is no point of the cone's space is not; a vector of a
   * foreign lattice, such as M for a cone in N, also raises a warning.
   *
   * @example
   * ```ts
   * const quadrant = cone([[1, 0], [0, 1]]);
   * quadrant.contains([1, 0]) // => true
   * quadrant.contains("-1/2", Math.sqrt(3)) // => false
   * ```
   */
  contains(...point: PointArguments): boolean {
    const direction = this.#locate(point);
    return direction !== undefined && this.holds(direction);
  }

  /** Whether a point is in the interior, which is empty unless the cone is solid. */
  interiorContains(...point: PointArguments): boolean {
    const direction = this.#locate(point);
    return direction !== undefined && this.codim() === 0 && this.holds(direction, 1n);
  }

  /** Whether a point is in the cone and on none of its facets. */
  relativeInteriorContains(...point: PointArguments): boolean {
    const direction = this.#locate(point);
    return direction !== undefined && this.holds(direction, 1n);
  }

  /** @internal Whether coordinates solve the equations, with each normal at `least` or more. */
  holds(row: Vector, least = 0n): boolean {
    const { normals, equations } = this.shape;
    return (
      equations.every((equation) => dot(equation, row) === 0n) &&
      normals.every((normal) => dot(normal, row) >= least)
    );
  }

  #locate(args: PointArguments): Vector | undefined {
    const point = pointOfArguments(args);
    if (this.lattice().isForeign(point)) {
      userWarning(FOREIGN_POINT, { stackLevel: 3 });
      return undefined;
    }
    try {
      return this.lattice().directionOf(point, (row: VectorLike) => Array.from(row, roughRational));
    } catch (error) {
      if (error instanceof TypeError || error instanceof RangeError) return undefined;
      throw error;
    }
  }
}
