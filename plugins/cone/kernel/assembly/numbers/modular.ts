// Arithmetic modulo a prime below 2^31, so that a product and a sum fit in a word.
import { temporary } from "../runtime/scratch";
import { Span, scratchSpan } from "../runtime/span";

/** The coefficients of a power series, from the constant up. */
export type PowerSeries = Span<u64>;

export const PRIME_LIMIT: u64 = 1 << 31;

export function powerModulo(base: u64, exponent: u64, modulus: u64): u64 {
  let result: u64 = 1;
  for (let square = base, rest = exponent; rest > 0; rest >>= 1) {
    if (rest & 1) result = (result * square) % modulus;
    square = (square * square) % modulus;
  }
  return result;
}

function isStrongProbablePrime(odd: u64, base: u64): bool {
  const twos = ctz(odd - 1);
  let value = powerModulo(base, (odd - 1) >> twos, odd);
  if (value === 1) return true;
  for (let i: u64 = 1; i < twos && value !== odd - 1; i++) value = (value * value) % odd;
  return value === odd - 1;
}

/** The bases 2, 7 and 61 leave no composite below 2^32 undetected (Jaeschke). */
export function primeBelow(limit: u64): u64 {
  let odd = (limit - 2) | 1;
  while (
    !(
      isStrongProbablePrime(odd, 2) &&
      isStrongProbablePrime(odd, 7) &&
      isStrongProbablePrime(odd, 61)
    )
  )
    odd -= 2;
  return odd;
}

@unmanaged
export class PrimeField {
  prime: u64;
  inverseFactorials: Span<u64>;

  /** `sum + a b` */
  @inline
  plusProduct(sum: u64, a: u64, b: u64): u64 {
    return (sum + a * b) % this.prime;
  }

  @inline
  times(a: u64, b: u64): u64 {
    return this.plusProduct(0, a, b);
  }

  inverse(value: u64): u64 {
    return powerModulo(value, this.prime - 2, this.prime);
  }

  /** The first terms of exp(rate x), on the scratch stack. */
  exponential(rate: u64, length: i32): PowerSeries {
    const series = scratchSpan<u64>(length);
    let power: u64 = 1;
    for (let k = 0; k < length; k++, power = this.times(power, rate))
      series[k] = this.times(power, this.inverseFactorials[k]);
    return series;
  }

  /** The coefficient of one power in a product. */
  coefficientOf(a: PowerSeries, b: PowerSeries, power: i32): u64 {
    let sum: u64 = 0;
    for (let k = 0; k <= power; k++) sum = this.plusProduct(sum, a[k], b[power - k]);
    return sum;
  }

  /** On the scratch stack. The constant must not be 0. */
  reciprocal(series: PowerSeries, length: i32): PowerSeries {
    const result = scratchSpan<u64>(length);
    result[0] = this.inverse(series[0]);
    for (let k = 1; k < length; k++)
      result[k] = this.times(
        this.coefficientOf(result, series.from(1), k - 1),
        this.prime - result[0],
      );
    return result;
  }
}

/** On the scratch stack, for exponentials of up to `length` terms. */
export function primeField(prime: u64, length: i32): PrimeField {
  const field = temporary<PrimeField>();
  field.prime = prime;
  field.inverseFactorials = scratchSpan<u64>(length);
  field.inverseFactorials[0] = 1;
  for (let k = 1; k < length; k++)
    field.inverseFactorials[k] = field.times(field.inverseFactorials[k - 1], field.inverse(k));
  return field;
}
