// Schoolbook arithmetic on natural numbers. Every result is on the scratch stack.
import { scratch } from "../runtime/scratch";
import { Span } from "../runtime/span";

const LIMB_MASK: u64 = 0xffffffff;

/** A natural number: 32-bit limbs follow the length, the lowest first, and the highest is not 0. */
@unmanaged
export class Magnitude {
  length: i32;

  @inline
  get limbs(): Span<u32> {
    return changetype<Span<u32>>(changetype<usize>(this) + offsetof<Magnitude>());
  }

  @inline
  get bytes(): usize {
    return offsetof<Magnitude>() + usize(this.length) * sizeof<u32>();
  }

  /** The limb at `index`, which is 0 past the end. */
  @inline
  limb(index: i32): u64 {
    return index < this.length ? u64(this.limbs[index]) : 0;
  }

  @inline
  trim(): Magnitude {
    while (this.length > 0 && this.limbs[this.length - 1] === 0) this.length--;
    return this;
  }

  get bitLength(): i32 {
    return this.length === 0 ? 0 : 32 * this.length - i32(clz(this.limbs[this.length - 1]));
  }

  /** The 64 bits from bit `start` upwards. */
  bitsFrom(start: i32): u64 {
    const index = start >> 5;
    const shift = u64(start & 31);
    const low = (this.limb(index) | (this.limb(index + 1) << 32)) >> shift;
    return shift === 0 ? low : low | (this.limb(index + 2) << (64 - shift));
  }
}

// @inline
export function newMagnitude(length: i32): Magnitude {
  const result = changetype<Magnitude>(
    scratch(offsetof<Magnitude>() + u64(length) * sizeof<u32>()),
  );
  result.length = length;
  return result;
}

export function compareMagnitudes(a: Magnitude, b: Magnitude): i32 {
  if (a.length !== b.length) return a.length < b.length ? -1 : 1;
  for (let i = a.length - 1; i >= 0; i--) {
    if (a.limbs[i] !== b.limbs[i]) return a.limbs[i] < b.limbs[i] ? -1 : 1;
  }
  return 0;
}

export function addMagnitudes(a: Magnitude, b: Magnitude): Magnitude {
  const sum = newMagnitude(max(a.length, b.length) + 1);
  let carry: u64 = 0;
  for (let i = 0; i < sum.length; i++) {
    carry += a.limb(i) + b.limb(i);
    sum.limbs[i] = u32(carry);
    carry >>= 32;
  }
  return sum.trim();
}

/** Needs `a >= b`. */
export function subtractMagnitudes(a: Magnitude, b: Magnitude): Magnitude {
  const difference = newMagnitude(a.length);
  let carry: i64 = 0;
  for (let i = 0; i < a.length; i++) {
    carry += i64(a.limbs[i]) - i64(b.limb(i));
    difference.limbs[i] = u32(carry);
    carry >>= 32;
  }
  return difference.trim();
}

export function multiplyMagnitudes(a: Magnitude, b: Magnitude): Magnitude {
  const length = b.length;
  const product = newMagnitude(a.length + length);
  for (let j = 0; j < length; j++) product.limbs[j] = 0;
  for (let i = 0; i < a.length; i++) {
    const factor = u64(a.limbs[i]);
    const target = product.limbs.from(i);
    let carry: u64 = 0;
    for (let j = 0; j < length; j++) {
      carry += factor * u64(b.limbs[j]) + u64(target[j]);
      target[j] = u32(carry);
      carry >>= 32;
    }
    target[length] = u32(carry);
  }
  return product.trim();
}

/** Untrimmed, and one limb longer than `value`. */
function shiftedLeft(value: Magnitude, shift: u64): Magnitude {
  const result = newMagnitude(value.length + 1);
  let carry: u64 = 0;
  for (let i = 0; i < result.length; i++) {
    carry |= value.limb(i) << shift;
    result.limbs[i] = u32(carry);
    carry >>= 32;
  }
  return result;
}

/** Adds `factor * divisor` to `length + 1` limbs, or subtracts it. True if the result wrapped. */
// @inline
function addProduct(
  target: Span<u32>,
  divisor: Span<u32>,
  length: i32,
  factor: u64,
  sign: i64,
): bool {
  let high: u64 = 0;
  let carry: i64 = 0;
  for (let i = 0; i <= length; i++) {
    high += factor * u64(divisor[i]);
    carry += i64(target[i]) + sign * i64(high & LIMB_MASK);
    target[i] = u32(carry);
    high >>= 32;
    carry >>= 32;
  }
  return carry !== 0;
}

/** The second result of this thread's last `divideMagnitudes`. */
export let magnitudeRemainder: Magnitude = changetype<Magnitude>(0);

/** Long division. With the divisor's top bit set, a digit guessed from the top limbs is at most 2 too large. */
export function divideMagnitudes(a: Magnitude, b: Magnitude): Magnitude {
  const length = b.length;
  if (a.length < length) {
    magnitudeRemainder = a;
    return newMagnitude(0);
  }
  const shift = u64(clz(b.limbs[length - 1]));
  const divisor = shiftedLeft(b, shift).limbs;
  const rest = shiftedLeft(a, shift);
  const quotient = newMagnitude(a.length - length + 1);
  for (let i = quotient.length - 1; i >= 0; i--) {
    const window = rest.limbs.from(i);
    const top = (u64(window[length]) << 32) | u64(window[length - 1]);
    let digit = min(top / u64(divisor[length - 1]), LIMB_MASK);
    let negative = addProduct(window, divisor, length, digit, -1);
    for (; negative; digit--) negative = !addProduct(window, divisor, length, 1, 1);
    quotient.limbs[i] = u32(digit);
  }
  for (let i = 0; i < length; i++) {
    rest.limbs[i] = u32((u64(rest.limbs[i]) | (u64(rest.limbs[i + 1]) << 32)) >> shift);
  }
  rest.length = length;
  magnitudeRemainder = rest.trim();
  return quotient.trim();
}
