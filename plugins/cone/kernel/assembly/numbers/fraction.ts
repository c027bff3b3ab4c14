import { temporary } from "../runtime/scratch";
import { gcd } from "./gcd";
import { add, divide, Int, multiply } from "./integer";

/** A sum keeps the least common denominator of its terms, but is not brought to lowest terms. */
@unmanaged
export class Fraction {
  top: Int;
  bottom: Int;

  @inline
  times(top: Int, bottom: Int): Fraction {
    return fraction(multiply(this.top, top), multiply(this.bottom, bottom));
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
