import { experimental } from "../../../../core/mod.ts";
import { type Angle, maxAngleBetween } from "./angle.ts";
import type { ConeParts } from "./base.ts";
import { ConeAsConvexSet } from "./convex-set.ts";
import { partsOfSaved, type SavedCone, savedCone } from "./json.ts";

/** Sage's issue on maximal angles. */
const MAX_ANGLE_ISSUE = 29169;

/**
 * A convex rational polyhedral cone. It is immutable, and keeps what it computes. Make one with
 * `cone`; each family of its methods is in a file beside this one.
 *
 * @example
 * ```ts
 * cone([[1, 0], [0, 1]]) instanceof Cone // => true
 * ```
 */
export class Cone extends ConeAsConvexSet {
  /**
   * A cone from what `toJSON` gave, as an object or as text, or from any JSON cone that
   * `sage cone` reads. It is checked, and a face comes back as a cone by itself.
   *
   * @example
   * ```ts
   * const wedge = cone([[1, 2], [1, 0]]);
   * Cone.fromJSON(JSON.stringify(wedge)).equals(wedge) // => true
   * ```
   */
  static fromJSON(saved: string | object): Cone {
    return new Cone(partsOfSaved(saved));
  }

  /** The rays and the lattice, in the versioned form that `sage cone` reads. */
  toJSON(): SavedCone {
    return savedCone(this);
  }

  /**
   * The largest angle between a point of this cone and one of another, or of this one. Unlike all
   * else here it is in floating point, and it visits every pair of faces, so it is experimental.
   */
  maxAngle(other: Cone = this): Angle {
    return maxAngleBetween(this, other);
  }

  static {
    Cone.prototype.maxAngle = experimental(MAX_ANGLE_ISSUE)(Cone.prototype.maxAngle);
  }

  protected create(parts: ConeParts): Cone {
    return new Cone(parts);
  }
}
