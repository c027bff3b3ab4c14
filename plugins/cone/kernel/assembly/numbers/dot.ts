// Scalar products in three tiers: a loop whose bound is proved ahead, the value modulo 2^64 with a
// floating-point estimate that proves it whole, and wide arithmetic.
import { mark, rewind } from "../runtime/scratch";
import {
  add,
  Int,
  lowWord,
  multiply,
  NARROW_BITS,
  signOf,
  toFloat,
  WIDE,
  wordBits,
} from "./integer";
import { Row } from "./row";

/** Covers two conversions, a product and a sum for each term, with room to spare. */
const ERROR_PER_TERM: f64 = 8 * f64.EPSILON;

/** The error bound of this thread's last `estimate`. It is infinite or NaN where floats overflow. */
let estimateError: f64 = 0;

// @inline
function cannotWrap(a: Row, b: Row, width: i32): bool {
  return a.bits + b.bits + wordBits(width) <= NARROW_BITS;
}

// @inline
function narrowDot(a: Row, b: Row, width: i32): i64 {
  let sum: i64 = 0;
  for (let i = 0; i < width; i++) sum += a[i] * b[i];
  return sum;
}

function estimate(a: Row, b: Row, width: i32): f64 {
  let sum: f64 = 0;
  let size: f64 = 0;
  for (let i = 0; i < width; i++) {
    const term = toFloat(a[i]) * toFloat(b[i]);
    sum += term;
    size += abs(term);
  }
  estimateError = size * f64(width) * ERROR_PER_TERM;
  return sum;
}

function dotGiven(estimated: f64, a: Row, b: Row, width: i32): Int {
  let sum: Int = 0;
  if (abs(estimated) + estimateError < 0.99 * f64(WIDE)) {
    for (let i = 0; i < width; i++) sum += lowWord(a[i]) * lowWord(b[i]);
  } else {
    for (let i = 0; i < width; i++) sum = add(sum, multiply(a[i], b[i]));
  }
  return sum;
}

export function dot(a: Row, b: Row, width: i32): Int {
  return cannotWrap(a, b, width)
    ? narrowDot(a, b, width)
    : dotGiven(estimate(a, b, width), a, b, width);
}

/** Leaves nothing on the scratch stack. */
export function signOfDot(a: Row, b: Row, width: i32): i32 {
  if (cannotWrap(a, b, width)) return signOf(narrowDot(a, b, width));
  const estimated = estimate(a, b, width);
  if (abs(estimated) > estimateError) return estimated > 0 ? 1 : -1;
  const position = mark();
  const sign = signOf(dotGiven(estimated, a, b, width));
  rewind(position);
  return sign;
}
