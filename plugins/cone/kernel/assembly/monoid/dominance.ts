import { create, release } from "../runtime/heap";
import { List, newList } from "../runtime/list";
import { heapSpan, Span } from "../runtime/span";
import { paddedWidth } from "../simplex/residues";
import { SLICED_COORDINATES } from "../thresholds";

/** Keys are sliced in groups of this many, so that one slice is one cache line. */
export const GROUP_SIZE: i32 = 512;
export const SLICE_WORDS: i32 = GROUP_SIZE / 64;

/** Coordinates that are not negative, padded with zeros to whole vectors. */
export type Key = Span<i32>;

/** Whether `a <= b` in every coordinate. */
// @inline
export function isBelow(a: Key, b: Key, width: i32): bool {
  let i = 0;
  while (
    i < width &&
    !v128.any_true(i32x4.gt_s(v128.load(a.from(i).address), v128.load(b.from(i).address)))
  )
    i += 4;
  return i >= width;
}

/**
 * Finds a stored key that is below a given one in every coordinate. Values are rounded to levels,
 * like floating-point numbers. For each coordinate and level, a slice has a bit for each key that
 * is on a higher level there. The union of a query's slices rules out nearly all keys that are not
 * below it, and the rest are compared.
 */
@unmanaged
export class DominanceIndex {
  width: i32;
  slicedWidth: i32;
  /** The bits after the leading one that a level keeps. */
  precision: i32;
  levelCount: i32;
  count: i32;
  keys: List<i32>;
  groups: List<Span<u64>>;
  /** For each coordinate, the highest level of a key. */
  topLevels: Span<i32>;

  @inline
  keyAt(number: i32): Key {
    return changetype<Key>(
      this.keys.items.address + usize(number) * usize(this.width) * sizeof<i32>(),
    );
  }

  @inline
  levelOf(value: i32): i32 {
    const shift = max(31 - clz(value) - this.precision, 0);
    return min((shift << this.precision) + (value >> shift), this.levelCount - 1);
  }

  /** Where a slice starts in each group, in words. */
  @inline
  sliceAt(coordinate: i32, level: i32): i32 {
    return (coordinate * this.levelCount + level) * SLICE_WORDS;
  }

  add(key: Key): void {
    const number = this.count++;
    this.keys.extend(this.width).copy(key, this.width);
    if (number % GROUP_SIZE === 0)
      this.groups.push(heapSpan<u64>(this.sliceAt(this.slicedWidth, 0)));
    const words = this.groups[number / GROUP_SIZE].from((number % GROUP_SIZE) >> 6);
    const bit = u64(1) << u64(number);
    for (let coordinate = 0; coordinate < this.slicedWidth; coordinate++) {
      const level = this.levelOf(key[coordinate]);
      const slices = words.from(this.sliceAt(coordinate, 0));
      for (let lower = 0; lower < level; lower++) slices[lower * SLICE_WORDS] |= bit;
      this.topLevels[coordinate] = max(this.topLevels[coordinate], level);
    }
  }

  /**
   * The number of the first key from `start` on that is below `key`, or -1. It looks at least at
   * those before `end`. `slices` is working space for `slicedWidth + 1` numbers.
   */
  findBelow(key: Key, start: i32, end: i32, slices: Span<i32>): i32 {
    let sliceCount = 0;
    for (let coordinate = 0; coordinate < this.slicedWidth; coordinate++) {
      const level = this.levelOf(key[coordinate]);
      slices[sliceCount] = this.sliceAt(coordinate, level);
      sliceCount += i32(level < this.topLevels[coordinate]);
    }
    // Slices are read in pairs, and the one for the last level is always empty.
    slices[sliceCount] = this.sliceAt(0, this.levelCount - 1);
    for (let first = start - (start % GROUP_SIZE); first < end; first += GROUP_SIZE) {
      const group = this.groups[first / GROUP_SIZE];
      let a = i64x2.splat(0);
      let b = a;
      let c = a;
      let d = a;
      let i = 0;
      for (; i < sliceCount; i += 2) {
        const one = changetype<Span<v128>>(group.from(slices[i]));
        const two = changetype<Span<v128>>(group.from(slices[i + 1]));
        a = v128.or(a, v128.or(one[0], two[0]));
        b = v128.or(b, v128.or(one[1], two[1]));
        c = v128.or(c, v128.or(one[2], two[2]));
        d = v128.or(d, v128.or(one[3], two[3]));
        if (!v128.any_true(v128.not(v128.and(v128.and(a, b), v128.and(c, d))))) break;
      }
      if (i < sliceCount) continue;
      let found = this.firstBelow(key, a, first, start);
      if (found < 0) found = this.firstBelow(key, b, first + 128, start);
      if (found < 0) found = this.firstBelow(key, c, first + 256, start);
      if (found < 0) found = this.firstBelow(key, d, first + 384, start);
      if (found >= 0) return found;
    }
    return -1;
  }

  /** Compares the keys of the 128 from `first` on that are not ruled out. */
  @inline
  firstBelow(key: Key, ruledOut: v128, first: i32, start: i32): i32 {
    let low = ~i64x2.extract_lane(ruledOut, 0);
    let high = ~i64x2.extract_lane(ruledOut, 1);
    let found = -1;
    while ((low | high) !== 0 && found < 0) {
      const number = first + (low !== 0 ? i32(ctz(low)) : 64 + i32(ctz(high)));
      if (number >= this.count) break;
      if (number >= start && isBelow(this.keyAt(number), key, this.width)) found = number;
      if (low !== 0) low &= low - 1;
      else high &= high - 1;
    }
    return found;
  }

  clear(): void {
    while (this.groups.length > 0) this.groups.pop().release();
    this.keys.length = 0;
    this.count = 0;
  }

  release(): void {
    this.clear();
    this.groups.release();
    this.keys.release();
    this.topLevels.release();
    release(changetype<usize>(this));
  }
}

/** Values above `largest` are allowed, but share one level. */
export function newDominanceIndex(width: i32, precision: i32, largest: i32): DominanceIndex {
  const index = create<DominanceIndex>();
  index.width = paddedWidth(width);
  index.slicedWidth = min(width, SLICED_COORDINATES);
  index.precision = precision;
  index.levelCount = i32.MAX_VALUE;
  index.levelCount = index.levelOf(largest) + 1;
  index.keys = newList<i32>();
  index.groups = newList<Span<u64>>();
  index.topLevels = heapSpan<i32>(index.slicedWidth);
  return index;
}
