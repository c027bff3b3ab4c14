// The lattice points of a polytope, one coordinate at a time: given the first k, the facets of the
// projection to k + 1 coordinates bound the next. Coordinate 0 is the constant 1.
import { clearlyExceeds, dot } from "../numbers/dot";
import { add, compare, floorDivide, Int, toFloat } from "../numbers/integer";
import { keepRow, permanentRow, Row } from "../numbers/row";
import { newTable, Table } from "../numbers/table";
import { create } from "../runtime/heap";
import { List, newList } from "../runtime/list";
import { mark, rewind } from "../runtime/scratch";

@unmanaged
export class Lifting {
  /** The facets of each projection, from two coordinates on. */
  projections: List<Table>;
  point: Row;
  /** The last value to try, for each coordinate up to `depth`. */
  ends: Row;
  /** The coordinates up to this one are set. It is -1 when all is done. */
  depth: i32;
  points: Table;

  /** Sets the next coordinate to its least value. False if it has none. */
  deepen(): bool {
    const next = this.depth + 1;
    const facets = this.projections[this.depth];
    let low: Int = 0;
    let high: Int = 0;
    let hasLow = false;
    let hasHigh = false;
    for (let i = 0; i < facets.length; i++) {
      const slope = facets[i][next];
      if (slope === 0) continue;
      // Most facets hold at the bound found so far, which spares them a wide division.
      const known = slope > 0 ? low : high;
      if (
        (slope > 0 ? hasLow : hasHigh) &&
        clearlyExceeds(facets[i], this.point, next, -toFloat(slope) * toFloat(known))
      )
        continue;
      const room = floorDivide(dot(facets[i], this.point, next), abs(slope));
      if (slope > 0 && (!hasLow || compare(-room, low) > 0)) low = -room;
      if (slope < 0 && (!hasHigh || compare(room, high) < 0)) high = room;
      if (slope > 0) hasLow = true;
      else hasHigh = true;
      if (hasLow && hasHigh && compare(low, high) > 0) return false;
    }
    this.depth = next;
    this.point[next] = low;
    this.ends[next] = high;
    this.ends.seal(this.points.width);
    return true;
  }

  /** Moves to the next value of the last coordinate that has one. */
  step(): void {
    while (this.depth >= 0 && compare(this.point[this.depth], this.ends[this.depth]) === 0)
      this.depth--;
    if (this.depth >= 0) this.point[this.depth] = add(this.point[this.depth], 1);
  }
}

export function startLifting(dim: i32): Lifting {
  const lifting = create<Lifting>();
  lifting.projections = newList<Table>();
  lifting.points = newTable(dim);
  lifting.point = permanentRow(dim);
  lifting.point.entries.clear(dim);
  lifting.point[0] = 1;
  lifting.ends = keepRow(lifting.point.seal(dim), dim);
  return lifting;
}

export function addProjection(lifting: Lifting, facets: Table): void {
  lifting.projections.push(facets);
}

/** Visits up to `most` partial points. False when none is left. */
export function liftSome(lifting: Lifting, most: i32): bool {
  const dim = lifting.points.width;
  const position = mark();
  for (let i = 0; i < most && lifting.depth >= 0; i++) {
    const isWhole = lifting.depth === dim - 1;
    if (isWhole) lifting.points.rows.push(keepRow(lifting.point, dim));
    if (isWhole || !lifting.deepen()) lifting.step();
    lifting.point.seal(dim);
    rewind(position);
  }
  return lifting.depth >= 0;
}

export function liftedPoints(lifting: Lifting): Table {
  return lifting.points;
}
