// A block holds 128 sets, transposed: one 128-bit slice for each possible member, with a bit set
// for each set that lacks the member. One vector operation then does a step of a test on all 128.
import { Span } from "../runtime/span";
import { Bits } from "./bits";

export const BLOCK_SIZE: i32 = 128;
export const SLICE_BYTES: i32 = 16;

/** The tests read this many slices at a time, or twice as many: a branch costs more than a slice. */
const BATCH: i32 = 8;
/** Its counters have 8 bits. */
const MOST_MISSES: i32 = 255;

/** One slice for each member, and a last one that no set lacks, to fill up batches. */
// @inline
export function slicesPerBlock(words: i32): i32 {
  return 64 * words + 1;
}

/** Transposes two 64 x 64 bit matrices, one in each half of the vectors, by swapping ever smaller tiles. */
function transpose(slices: Span<v128>): void {
  let low: u64 = 0xffffffff;
  for (let tile = 32; tile > 0; tile >>= 1, low ^= low << u64(tile)) {
    const mask = i64x2.splat(low);
    for (let i = 0; i < 64; i = (i + tile + 1) & ~tile) {
      const first = slices[i];
      const second = slices[i + tile];
      const swapped = v128.and(v128.xor(i64x2.shr_u(first, tile), second), mask);
      slices[i] = v128.xor(first, i64x2.shl(swapped, tile));
      slices[i + tile] = v128.xor(second, swapped);
    }
  }
}

/** Fills a block from 128 consecutive sets. */
export function fillBlock(block: Span<v128>, sets: Bits, words: i32): void {
  for (let word = 0; word < words; word++) {
    const slices = block.from(64 * word);
    for (let i = 0; i < 64; i++) {
      const pair = i64x2.replace_lane(
        i64x2.splat(sets[i * words + word]),
        1,
        sets[(i + 64) * words + word],
      );
      slices[i] = v128.not(pair);
    }
    transpose(slices);
  }
  block[64 * words] = i64x2.splat(0);
}

/** Room for the offsets of any set. */
// @inline
export function offsetCapacity(words: i32): i32 {
  return 64 * words + 2 * BATCH;
}

/** Writes the byte offsets of the members' slices, filled up to whole batches. Returns the set's size. */
export function sliceOffsets(out: Span<i32>, set: Bits, words: i32): i32 {
  let count = 0;
  for (let i = 0; i < words; i++) {
    for (let word = set[i]; word !== 0; word &= word - 1)
      out[count++] = (64 * i + i32(ctz(word))) * SLICE_BYTES;
  }
  for (let i = 0; i < 2 * BATCH; i++) out[count + i] = 64 * words * SLICE_BYTES;
  return count;
}

// @inline
function slice(block: Span<v128>, offsets: Span<i32>, index: i32): v128 {
  return v128.load(block.address + usize(offsets[index]));
}

// @inline
function isFull(lanes: v128): bool {
  return !v128.any_true(v128.not(lanes));
}

// @inline
function anyOfFour(block: Span<v128>, offsets: Span<i32>): v128 {
  const first = v128.or(slice(block, offsets, 0), slice(block, offsets, 1));
  return v128.or(first, v128.or(slice(block, offsets, 2), slice(block, offsets, 3)));
}

/** The lanes whose set has all the members. */
// @inline
export function withoutMisses(block: Span<v128>, offsets: Span<i32>, count: i32): v128 {
  let missed = i64x2.splat(0);
  for (let i = 0; i < count && !isFull(missed); i += 2 * BATCH) {
    const at = offsets.from(i);
    const first = v128.or(anyOfFour(block, at), anyOfFour(block, at.from(4)));
    const second = v128.or(anyOfFour(block, at.from(8)), anyOfFour(block, at.from(12)));
    missed = v128.or(missed, v128.or(first, second));
  }
  return v128.not(missed);
}

/** The lanes whose set lacks at most one of the members. */
// @inline
export function withinOneMiss(block: Span<v128>, offsets: Span<i32>, count: i32): v128 {
  let once = i64x2.splat(0);
  let twice = once;
  for (let i = 0; i < count; i += 4) {
    const at = offsets.from(i);
    const first = v128.or(slice(block, at, 0), slice(block, at, 1));
    const second = v128.or(slice(block, at, 2), slice(block, at, 3));
    const inFirst = v128.and(slice(block, at, 0), slice(block, at, 1));
    const inSecond = v128.and(slice(block, at, 2), slice(block, at, 3));
    twice = v128.or(v128.or(twice, majority(once, first, second)), v128.or(inFirst, inSecond));
    once = v128.or(once, v128.or(first, second));
  }
  return v128.not(twice);
}

// @inline
function majority(a: v128, b: v128, c: v128): v128 {
  return v128.or(v128.and(b, c), v128.and(a, v128.xor(b, c)));
}

// @inline
function parity(a: v128, b: v128, c: v128): v128 {
  return v128.xor(a, v128.xor(b, c));
}

// @inline
function bitInAllLanes(value: i32, bit: i32): v128 {
  return i32x4.splat(-((value >> bit) & 1));
}

/**
 * The lanes whose set lacks at most `allowed` of the members; all lanes if that is past counting.
 * Each lane has a counter, one vector to a binary digit, that starts so as to overflow at one miss
 * too many. Carry-save adders feed it a batch at a time.
 */
// @inline
export function withinMisses(
  block: Span<v128>,
  offsets: Span<i32>,
  count: i32,
  allowed: i32,
): v128 {
  if (allowed > MOST_MISSES) return i64x2.splat(-1);
  const start = MOST_MISSES - allowed;
  let ones = bitInAllLanes(start, 0);
  let twos = bitInAllLanes(start, 1);
  let fours = bitInAllLanes(start, 2);
  let eights = bitInAllLanes(start, 3);
  let sixteens = bitInAllLanes(start, 4);
  let thirtyTwos = bitInAllLanes(start, 5);
  let sixtyFours = bitInAllLanes(start, 6);
  let top = bitInAllLanes(start, 7);
  let overflow = i64x2.splat(0);
  for (let i = 0; i < count; i += BATCH) {
    const at = offsets.from(i);
    const twosA = majority(ones, slice(block, at, 0), slice(block, at, 1));
    ones = parity(ones, slice(block, at, 0), slice(block, at, 1));
    const twosB = majority(ones, slice(block, at, 2), slice(block, at, 3));
    ones = parity(ones, slice(block, at, 2), slice(block, at, 3));
    const foursA = majority(twos, twosA, twosB);
    twos = parity(twos, twosA, twosB);
    const twosC = majority(ones, slice(block, at, 4), slice(block, at, 5));
    ones = parity(ones, slice(block, at, 4), slice(block, at, 5));
    const twosD = majority(ones, slice(block, at, 6), slice(block, at, 7));
    ones = parity(ones, slice(block, at, 6), slice(block, at, 7));
    const foursB = majority(twos, twosC, twosD);
    twos = parity(twos, twosC, twosD);
    let carry = majority(fours, foursA, foursB);
    fours = parity(fours, foursA, foursB);
    // With fewer than 8 misses allowed the upper digits are all set, and would pass the carry on.
    if (allowed >= BATCH) {
      eights = v128.xor(eights, carry);
      carry = v128.andnot(carry, eights);
      sixteens = v128.xor(sixteens, carry);
      carry = v128.andnot(carry, sixteens);
      thirtyTwos = v128.xor(thirtyTwos, carry);
      carry = v128.andnot(carry, thirtyTwos);
      sixtyFours = v128.xor(sixtyFours, carry);
      carry = v128.andnot(carry, sixtyFours);
      top = v128.xor(top, carry);
      carry = v128.andnot(carry, top);
    }
    overflow = v128.or(overflow, carry);
  }
  return v128.not(overflow);
}

/** Writes `base` plus the number of each set lane, and returns how many there are. */
// @inline
export function listLanes(out: Span<i32>, lanes: v128, base: i32): i32 {
  let count = 0;
  for (let word = i64x2.extract_lane(lanes, 0); word !== 0; word &= word - 1)
    out[count++] = base + i32(ctz(word));
  for (let word = i64x2.extract_lane(lanes, 1); word !== 0; word &= word - 1) {
    out[count++] = base + 64 + i32(ctz(word));
  }
  return count;
}
