import { Int, isNarrow, moveWide, wideMagnitude } from "../numbers/integer";
import { Arena, newArena } from "../runtime/arena";
import { mix } from "../runtime/hash";
import { create } from "../runtime/heap";
import { heapSpan, Span } from "../runtime/span";
import { Bits } from "../sets/bits";

/** The key's words follow. */
@unmanaged
class Entry {
  next: Entry;
  value: usize;

  @inline
  get key(): Bits {
    return changetype<Bits>(changetype<usize>(this) + offsetof<Entry>());
  }
}

/**
 * A map from faces to what is known of them, and the memory for that. All threads use it at once,
 * without locks: two that find the same face missing both work it out, and either result serves.
 */
@unmanaged
export class FaceCache {
  keyWords: i32;
  bucketBits: i32;
  buckets: Span<Entry>;
  arena: Arena;

  @inline
  keep(value: Int): Int {
    return isNarrow(value) ? value : moveWide(value, this.arena.take(wideMagnitude(value).bytes));
  }

  bucketOf(key: Bits): usize {
    let hash: u64 = 0;
    for (let i = 0; i < this.keyWords; i++) hash = mix(hash, key[i]);
    return this.buckets.from(i32(mix(hash, hash >> 32) >> (64 - this.bucketBits))).address;
  }

  /** 0 if the key is missing. */
  find(key: Bits): usize {
    let entry = changetype<Entry>(atomic.load<usize>(this.bucketOf(key)));
    for (; changetype<usize>(entry) !== 0; entry = entry.next) {
      let i = 0;
      while (i < this.keyWords && entry.key[i] === key[i]) i++;
      if (i === this.keyWords) return entry.value;
    }
    return 0;
  }

  insert(key: Bits, value: usize): void {
    const entry = changetype<Entry>(
      this.arena.take(offsetof<Entry>() + usize(this.keyWords) * sizeof<u64>()),
    );
    entry.key.copy(key, this.keyWords);
    entry.value = value;
    const bucket = this.bucketOf(key);
    do entry.next = changetype<Entry>(atomic.load<usize>(bucket));
    while (
      atomic.cmpxchg<usize>(bucket, changetype<usize>(entry.next), changetype<usize>(entry)) !==
      changetype<usize>(entry.next)
    );
  }

  /** Between parallel loops: forgets everything if that has outgrown `bytes`. */
  trim(bytes: f64): void {
    if (this.arena.bytes <= bytes) return;
    this.arena.clear();
    this.buckets.clear(1 << this.bucketBits);
  }
}

export function newFaceCache(keyWords: i32, bucketBits: i32): FaceCache {
  const cache = create<FaceCache>();
  cache.keyWords = keyWords;
  cache.bucketBits = bucketBits;
  cache.buckets = heapSpan<Entry>(i64(1) << bucketBits);
  cache.arena = newArena();
  return cache;
}
