import type { ConeParts } from "./base.ts";
import { ConeConstructions } from "./constructions.ts";

/**
 * A convex rational polyhedral cone. It is immutable, and keeps what it computes. Make one with
 * `cone`; each family of its methods is in a file beside this one.
 *
 * @example
 * ```ts
 * cone([[1, 0], [0, 1]]) instanceof Cone // => true
 * ```
 */
export class Cone extends ConeConstructions {
  protected create(parts: ConeParts): Cone {
    return new Cone(parts);
  }
}
