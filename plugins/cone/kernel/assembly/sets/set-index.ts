import { create } from "../runtime/heap";
import { List, newList } from "../runtime/list";
import { temporary } from "../runtime/scratch";
import { Span, scratchSpan } from "../runtime/span";
import { parallel } from "../runtime/threads";
import { Bits, unite } from "./bits";
import {
  BLOCK_SIZE,
  fillBlock,
  listLanes,
  offsetCapacity,
  sliceOffsets,
  slicesPerBlock,
  withinMisses,
  withoutMisses,
} from "./slices";

// @inline
function blocksFor(count: i32): i32 {
  return (count + BLOCK_SIZE - 1) / BLOCK_SIZE;
}

/**
 * Finds the sets that nearly contain a given one. It has two levels of blocks: the sets, and the
 * union of each block's sets. A block whose union misses too much is never read.
 */
@unmanaged
export class SetIndex {
  words: i32;
  /** The caller's sets, by their number in the index. */
  sources: List<Bits>;
  /** A copy of them, side by side. */
  sets: List<u64>;
  blocks: List<v128>;
  unions: List<u64>;
  unionBlocks: List<v128>;

  @inline
  setAt(number: i32): Bits {
    return this.sets.items.from(number * this.words);
  }

  @inline
  blockAt(blocks: List<v128>, number: i32): Span<v128> {
    return blocks.items.from(number * slicesPerBlock(this.words));
  }

  /** Indexes the first `words` words of the `sources`. */
  build(): void {
    const words = this.words;
    const blockCount = blocksFor(this.sources.length);
    const upperCount = blocksFor(blockCount);
    this.sets.resize(i64(blockCount) * BLOCK_SIZE * words);
    this.blocks.resize(i64(blockCount) * slicesPerBlock(words));
    this.unions.resize(i64(upperCount) * BLOCK_SIZE * words).clear(this.unions.length);
    this.unionBlocks.resize(i64(upperCount) * slicesPerBlock(words));
    parallel(buildBlocks, this, blockCount, 8);
    for (let i = 0; i < upperCount; i++) {
      fillBlock(
        this.blockAt(this.unionBlocks, i),
        this.unions.items.from(i * BLOCK_SIZE * words),
        words,
      );
    }
  }
}

function buildBlocks(context: usize, start: i32, end: i32): void {
  const index = changetype<SetIndex>(context);
  const words = index.words;
  for (let block = start; block < end; block++) {
    const first = block * BLOCK_SIZE;
    const count = min(BLOCK_SIZE, index.sources.length - first);
    const union = index.unions.items.from(block * words);
    for (let i = first; i < first + count; i++) {
      index.setAt(i).copy(index.sources[i], words);
      unite(union, index.setAt(i), words);
    }
    index.setAt(first + count).clear((BLOCK_SIZE - count) * words);
    fillBlock(index.blockAt(index.blocks, block), index.setAt(first), words);
  }
}

export function newSetIndex(): SetIndex {
  const index = create<SetIndex>();
  index.sources = newList<Bits>();
  index.sets = newList<u64>();
  index.blocks = newList<v128>();
  index.unions = newList<u64>();
  index.unionBlocks = newList<v128>();
  return index;
}

/** One thread's working space for queries. */
@unmanaged
export class SetSearch {
  index: SetIndex;
  offsets: Span<i32>;
  liveBlocks: Span<i32>;
  lanes: Span<i32>;
  /** The result of `findOverlapping`. */
  found: Span<i32>;

  /**
   * Lists in `found` all the sets numbered below `limit` that share at least `least` members with
   * `set`, and perhaps others. Returns their number.
   */
  findOverlapping(set: Bits, least: i32, limit: i32): i32 {
    const index = this.index;
    const size = sliceOffsets(this.offsets, set, index.words);
    const blockCount = blocksFor(limit);
    let count = 0;
    for (let upper = 0; upper * BLOCK_SIZE < blockCount; upper++) {
      const live = withinMisses(
        index.blockAt(index.unionBlocks, upper),
        this.offsets,
        size,
        size - least,
      );
      const liveCount = listLanes(this.liveBlocks, live, upper * BLOCK_SIZE);
      for (let i = 0; i < liveCount && this.liveBlocks[i] < blockCount; i++) {
        const block = this.liveBlocks[i];
        const lanes = withinMisses(
          index.blockAt(index.blocks, block),
          this.offsets,
          size,
          size - least,
        );
        if (v128.any_true(lanes))
          count += listLanes(this.found.from(count), lanes, block * BLOCK_SIZE);
      }
    }
    while (count > 0 && this.found[count - 1] >= limit) count--;
    return count;
  }

  /** The number of a set, other than the two named, that contains `set`; or -1. */
  findSuperset(set: Bits, first: i32, second: i32): i32 {
    const index = this.index;
    const size = sliceOffsets(this.offsets, set, index.words);
    const setCount = index.sources.length;
    for (let upper = blocksFor(blocksFor(setCount)) - 1; upper >= 0; upper--) {
      const live = withoutMisses(index.blockAt(index.unionBlocks, upper), this.offsets, size);
      for (let i = listLanes(this.liveBlocks, live, upper * BLOCK_SIZE) - 1; i >= 0; i--) {
        const block = this.liveBlocks[i];
        if (block * BLOCK_SIZE >= setCount) continue;
        const lanes = withoutMisses(index.blockAt(index.blocks, block), this.offsets, size);
        if (!v128.any_true(lanes)) continue;
        for (let j = listLanes(this.lanes, lanes, block * BLOCK_SIZE) - 1; j >= 0; j--) {
          const number = this.lanes[j];
          if (number !== first && number !== second && number < setCount) return number;
        }
      }
    }
    return -1;
  }
}

/** On the scratch stack. */
export function startSearch(index: SetIndex): SetSearch {
  const search = temporary<SetSearch>();
  search.index = index;
  search.offsets = scratchSpan<i32>(offsetCapacity(index.words));
  search.liveBlocks = scratchSpan<i32>(BLOCK_SIZE);
  search.lanes = scratchSpan<i32>(BLOCK_SIZE);
  search.found = scratchSpan<i32>(index.sources.length + BLOCK_SIZE);
  return search;
}
