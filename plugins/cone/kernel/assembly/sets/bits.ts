// Sets of small numbers, as bits in a known number of words.
import { Span } from "../runtime/span";

export type Bits = Span<u64>;

// @inline
export function wordsFor(size: i32): i32 {
  return max((size + 63) >> 6, 1);
}

// @inline
export function has(set: Bits, member: i32): bool {
  return ((set[member >> 6] >> u64(member)) & 1) !== 0;
}

// @inline
export function include(set: Bits, member: i32): void {
  set[member >> 6] |= u64(1) << u64(member);
}

// @inline
export function sizeOf(set: Bits, words: i32): i32 {
  let size: u64 = 0;
  for (let i = 0; i < words; i++) size += popcnt(set[i]);
  return i32(size);
}

// @inline
export function commonSize(a: Bits, b: Bits, words: i32): i32 {
  let size: u64 = 0;
  for (let i = 0; i < words; i++) size += popcnt(a[i] & b[i]);
  return i32(size);
}

/** Sets `out` to the intersection, and returns its size. */
// @inline
export function intersect(out: Bits, a: Bits, b: Bits, words: i32): i32 {
  let size: u64 = 0;
  for (let i = 0; i < words; i++) {
    const word = a[i] & b[i];
    out[i] = word;
    size += popcnt(word);
  }
  return i32(size);
}

// @inline
export function unite(target: Bits, source: Bits, words: i32): void {
  for (let i = 0; i < words; i++) target[i] |= source[i];
}

// @inline
export function isSubset(part: Bits, whole: Bits, words: i32): bool {
  let i = 0;
  while (i < words && (part[i] & ~whole[i]) === 0) i++;
  return i === words;
}

/** The least member of a set that is not empty. */
export function firstMember(set: Bits): i32 {
  let i = 0;
  while (set[i] === 0) i++;
  return 64 * i + i32(ctz(set[i]));
}

/** The least member of `set` outside `other`. There must be one. */
export function firstOutside(set: Bits, other: Bits): i32 {
  let i = 0;
  while ((set[i] & ~other[i]) === 0) i++;
  return 64 * i + i32(ctz(set[i] & ~other[i]));
}

/** Writes the members in ascending order, and returns their number. */
// @inline
export function listMembers(out: Span<i32>, set: Bits, words: i32): i32 {
  let count = 0;
  for (let i = 0; i < words; i++) {
    for (let word = set[i]; word !== 0; word &= word - 1) out[count++] = 64 * i + i32(ctz(word));
  }
  return count;
}

/** Writes the places of the words that are not 0, and returns their number. */
// @inline
export function listUsedWords(out: Span<i32>, set: Bits, words: i32): i32 {
  let count = 0;
  for (let i = 0; i < words; i++) {
    out[count] = i;
    count += i32(set[i] !== 0);
  }
  return count;
}
