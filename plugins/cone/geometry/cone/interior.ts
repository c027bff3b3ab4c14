import { Immutable } from "../immutable.ts";
import type { PointArguments } from "../lattice/elements.ts";
import type { Cone } from "./cone.ts";

/**
 * The interior or the relative interior of a cone, as a set.
 *
 * @example
 * ```ts
 * const ray = cone([[1, 0]]);
 * ray.relativeInterior() // => Relative interior of 1-d cone in 2-d lattice N
 * ray.interior().isEmpty() // => true
 * ```
 */
export class ConeInterior extends Immutable {
  readonly #cone: Cone;
  readonly #isEmpty: boolean;

  /** @internal */
  constructor(cone: Cone, isEmpty: boolean) {
    super();
    this.#cone = cone;
    this.#isEmpty = isEmpty;
  }

  /** Whether a point is in the set. */
  contains(...point: PointArguments): boolean {
    return !this.#isEmpty && this.#cone.relativeInteriorContains(...point);
  }

  /** Whether this is the interior of a cone that is not solid. */
  isEmpty(): boolean {
    return this.#isEmpty;
  }

  /** The dimension, which is -1 for the empty set. */
  dim(): number {
    return this.#isEmpty ? -1 : this.#cone.dim();
  }

  /** The cone, or for the empty set this set itself. */
  closure(): Cone | ConeInterior {
    return this.#isEmpty ? this : this.#cone;
  }

  override toString(): string {
    return `${this.#isEmpty ? "Empty" : "Relative"} interior of ${this.#cone}`;
  }
}
