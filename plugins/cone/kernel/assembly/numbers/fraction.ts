import { temporary } from "../runtime/scratch";
import { gcd } from "./gcd";
import { add, divide, Int, multiply } from "./integer";
import { permanentRow } from "./row";
import { newTable, Table } from "./table";

/** A sum keeps the least common denominator of its terms, but is not brought to lowest terms. */
@unmanaged
export class Fraction {
  top: Int;
  bottom: Int;

  @inline
  times(top: Int, bottom: Int): Fraction {
    return fraction(multiply(this.top, top), multiply(this.bottom, bottom));
  }

  inLowestTerms(): Fraction {
    const common = gcd(this.top, this.bottom);
    return fraction(divide(this.top, common), divide(this.bottom, common));
  }

  /** Its top and bottom, as the one row of a table. */
  toTable(): Table {
    const row = permanentRow(2);
    row[0] = this.top;
    row[1] = this.bottom;
    const table = newTable(2);
    table.rows.push(row.seal(2));
    return table;
  }

  plus(other: Fraction): Fraction {
    if (this.bottom === other.bottom) return fraction(add(this.top, other.top), this.bottom);
    const common = gcd(this.bottom, other.bottom);
    const ownFactor = divide(other.bottom, common);
    const top = add(
      multiply(this.top, ownFactor),
      multiply(other.top, divide(this.bottom, common)),
    );
    return fraction(top, multiply(this.bottom, ownFactor));
  }
}

/** On the scratch stack. */
// @inline
export function fraction(top: Int, bottom: Int): Fraction {
  const result = temporary<Fraction>();
  result.top = top;
  result.bottom = bottom;
  return result;
}
