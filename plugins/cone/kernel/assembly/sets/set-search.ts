import { temporary } from "../runtime/scratch";
import { Span, scratchSpan } from "../runtime/span";
import { Bits, commonSize } from "./bits";
import { blocksFor, SetIndex } from "./set-index";
import {
  BLOCK_SIZE,
  listLanes,
  offsetCapacity,
  sliceOffsets,
  slicesPerBlock,
  withinMisses,
  withinOneMiss,
  withoutMisses,
} from "./slices";

/** Lists the lanes, in the numbered blocks, whose sets lack at most `allowed` of `size` members. */
function scan(
  out: Span<i32>,
  blocks: Span<v128>,
  stride: i32,
  numbers: Span<i32>,
  count: i32,
  offsets: Span<i32>,
  size: i32,
  allowed: i32,
): i32 {
  let found = 0;
  for (let i = 0; i < count; i++) {
    const block = blocks.from(numbers[i] * stride);
    let lanes: v128;
    if (allowed === 0) lanes = withoutMisses(block, offsets, size);
    else if (allowed === 1) lanes = withinOneMiss(block, offsets, size);
    else lanes = withinMisses(block, offsets, size, allowed);
    if (v128.any_true(lanes)) found += listLanes(out.from(found), lanes, numbers[i] * BLOCK_SIZE);
  }
  return found;
}

function findByComparing(
  out: Span<i32>,
  index: SetIndex,
  set: Bits,
  least: i32,
  start: i32,
  end: i32,
): i32 {
  let count = 0;
  for (let number = start; number < end; number++) {
    out[count] = number;
    count += i32(commonSize(set, index.setAt(number), index.words) >= least);
  }
  return count;
}

/** One thread's working space for queries to an index. */
@unmanaged
export class SetSearch {
  index: SetIndex;
  offsets: Span<i32>;
  upperBlocks: Span<i32>;
  liveBlocks: Span<i32>;

  /**
   * Lists in `out`, in order, all the sets from `start` up to `end` that share at least `least`
   * members with `set`, and others only if it may miss over 255. Returns their number.
   */
  find(out: Span<i32>, set: Bits, least: i32, start: i32, end: i32): i32 {
    const index = this.index;
    if (!index.isSliced) return findByComparing(out, index, set, least, start, end);
    const offsets = this.offsets;
    const stride = slicesPerBlock(index.words);
    const size = sliceOffsets(offsets, set, index.words);
    const firstBlock = start / BLOCK_SIZE;
    const uppers = this.upperBlocks.from(firstBlock / BLOCK_SIZE);
    const upperCount = blocksFor(blocksFor(end)) - firstBlock / BLOCK_SIZE;
    let live = this.liveBlocks;
    let liveCount = scan(
      live,
      index.unionBlocks.items,
      stride,
      uppers,
      upperCount,
      offsets,
      size,
      size - least,
    );
    while (liveCount > 0 && live[liveCount - 1] >= blocksFor(end)) liveCount--;
    for (; liveCount > 0 && live[0] < firstBlock; liveCount--) live = live.from(1);
    let count = scan(out, index.blocks.items, stride, live, liveCount, offsets, size, size - least);
    while (count > 0 && out[count - 1] >= end) count--;
    let early = 0;
    while (early < count && out[early] < start) early++;
    if (early > 0) out.copy(out.from(early), count - early);
    return count - early;
  }

  /** Room for the result of any `find`, on the scratch stack. */
  newResult(): Span<i32> {
    return scratchSpan<i32>(this.index.length + BLOCK_SIZE);
  }
}

/** On the scratch stack. */
export function startSearch(index: SetIndex): SetSearch {
  const upperCount = blocksFor(blocksFor(index.length));
  const search = temporary<SetSearch>();
  search.index = index;
  search.offsets = scratchSpan<i32>(offsetCapacity(index.words));
  search.upperBlocks = scratchSpan<i32>(upperCount);
  for (let i = 0; i < upperCount; i++) search.upperBlocks[i] = i;
  search.liveBlocks = scratchSpan<i32>(upperCount * BLOCK_SIZE);
  return search;
}
