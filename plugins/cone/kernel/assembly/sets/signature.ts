// A quick filter for "which of these sets contains this one?".
import { Span } from "../runtime/span";
import { Bits } from "./bits";

/** An intersection folded into one word. A subset has a subset for its signature. */
// @inline
export function signatureOf(a: Bits, b: Bits, words: i32): u64 {
  let signature: u64 = 0;
  for (let i = 0; i < words; i++) signature = rotl<u64>(signature, 11) | (a[i] & b[i]);
  return signature;
}

/**
 * The first of the words from `start` on that has no bit of `signature`, or at least `end` if none
 * before that has. It may read three words past `end`.
 */
// @inline
export function firstWithout(signature: u64, words: Span<u64>, start: i32, end: i32): i32 {
  const wanted = i64x2.splat(signature);
  const zero = i64x2.splat(0);
  let at = start;
  for (; at < end; at += 4) {
    const first = i64x2.eq(v128.and(wanted, v128.load(words.from(at).address)), zero);
    const second = i64x2.eq(v128.and(wanted, v128.load(words.from(at + 2).address)), zero);
    const hits = i64x2.bitmask(first) | (i64x2.bitmask(second) << 2);
    if (hits === 0) continue;
    at += ctz(hits);
    break;
  }
  return at;
}
