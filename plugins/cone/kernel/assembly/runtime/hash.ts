/** 2^64 over the golden ratio, in halves that are exact as JavaScript numbers too. */
const GOLDEN_RATIO: u64 = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;

/** Folds a word into a running hash, whose high bits are the well-mixed ones. */
// @inline
export function mix(hash: u64, word: u64): u64 {
  return (rotl<u64>(hash, 23) ^ word) * GOLDEN_RATIO;
}

/** A fixed pseudo-random function, so that every run makes the same choices. */
export function scramble(seed: u64): u64 {
  const once = mix(1, seed);
  const twice = mix(once, once >> 29);
  return twice ^ (twice >> 32);
}
