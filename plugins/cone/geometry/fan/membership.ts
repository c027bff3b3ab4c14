import { warning } from "../../../../core/mod.ts";
import { dot, type Matrix, type Vector } from "../../linalg/matrix.ts";
import { sumOf } from "../../linalg/vectors.ts";
import { checkCone } from "../cone/base.ts";
import { Cone } from "../cone/cone.ts";
import { common } from "../index-sets.ts";
import type { PointArguments } from "../lattice/elements.ts";
import { isList, pointOfArguments, roughRational, toList, type VectorLike } from "../numbers.ts";
import { describe } from "../printing.ts";
import { FanBase } from "./base.ts";
import type { ConeOfFan } from "./cone-of-fan.ts";

/** The ticket that brought fans to Sage. */
export const FANS_ISSUE = 8987;

function warnOfForeign(what: string): void {
  const message = `you have checked if a fan contains a ${what} from an incompatible lattice, this is false`;
  warning(FANS_ISSUE, message, { category: "UserWarning", stackLevel: 3 });
}

/** Where points and cones lie in a fan. */
export abstract class FanMembership extends FanBase {
  /** Whether a cone is the same set as one of the fan's. For points, see `supportContains`. */
  contains(cone: Cone): boolean {
    if (!(cone instanceof Cone)) return false;
    if (!this.#isForeign(cone)) return this.#find(cone) !== undefined;
    warnOfForeign("cone");
    return false;
  }

  /** The cone of the fan that is the same set as the given one, or a `RangeError`. */
  embed(cone: Cone): ConeOfFan {
    checkCone(cone);
    const found = this.#isForeign(cone) ? undefined : this.#find(cone);
    if (found) return found;
    throw new RangeError(`${cone} does not belong to ${this}`);
  }

  /** Whether a point is in one of the cones. A vector of a foreign lattice raises a warning. */
  supportContains(...args: PointArguments): boolean {
    const point = pointOfArguments(args);
    if (this.lattice().isForeign(point)) {
      warnOfForeign("point");
      return false;
    }
    const row = this.#directionOf(point);
    return row !== undefined && this.pieces.some(({ cone }) => cone.holds(row));
  }

  /**
   * The smallest cone that contains some points, or the rays with some indices. If there is none,
   * a `RangeError`.
   *
   * @example
   * ```ts
   * const projectivePlane = fan2d([[1, 0], [0, 1], [-1, -1]]);
   * projectivePlane.coneContaining([-2, 1]).ambientRayIndices() // => [1, 2]
   * projectivePlane.coneContaining(0, 2).rays() // => [N(1, 0), N(-1, -1)]
   * ```
   */
  coneContaining(...given: (number | VectorLike)[] | [Iterable<VectorLike>]): ConeOfFan {
    const lists = given.map((item) => (isList(item) ? toList<unknown>(item, "a point") : item));
    const [first] = lists;
    const isNested = lists.length === 1 && Array.isArray(first) && first.every(isList);
    const items = (isNested ? first : lists) as (number | VectorLike)[];
    const rows = items.map((item) => {
      const point =
        typeof item === "number" || typeof item === "bigint" ? this.ray(Number(item)) : item;
      const row = this.lattice().isForeign(point) ? undefined : this.#directionOf(point);
      if (row) return row;
      throw new TypeError(`${describe(point)} is not a point of the space of ${this}`);
    });
    const found = this.#smallestWith(rows);
    if (found) return found;
    throw new RangeError(`there is no cone in ${this} that contains all of ${describe(items)}`);
  }

  #directionOf(point: VectorLike): Vector | undefined {
    try {
      return this.lattice().directionOf(point, (row) => Array.from(row, roughRational));
    } catch (error) {
      if (error instanceof TypeError || error instanceof RangeError) return undefined;
      throw error;
    }
  }

  #isForeign(cone: Cone): boolean {
    return (
      !this.lattice().isCompatibleWith(cone.lattice()) ||
      this.lattice().isForeign(cone.lattice().zero())
    );
  }

  #find(cone: Cone): ConeOfFan | undefined {
    if (cone.ambient() === this.self) return cone as ConeOfFan;
    const rows = cone.rays().map((ray) => this.#directionOf(ray));
    if (!rows.every((row) => row !== undefined)) return undefined;
    const found = this.#smallestWith(rows);
    const keys = new Set(rows.map((row) => row.join()));
    return found?.rows.every((row) => keys.has(row.join())) ? found : undefined;
  }

  #smallestWith(rows: Matrix): ConeOfFan | undefined {
    const piece = this.pieces.find(({ cone }) => rows.every((row) => cone.holds(row)));
    if (!piece) return undefined;
    const { normals, incidence } = piece.cone.walls;
    const inside = sumOf(rows, this.latticeDim());
    const through = incidence.filter((_, i) => dot(normals[i], inside) === 0n);
    const own = through.reduce(common, piece.cone.indices);
    return this.coneOn(own.map((index) => piece.indices[index]));
  }
}
