import { Collector, newCollector } from "./collector";
import { create } from "./heap";
import { List, newList } from "./list";
import { Span } from "./span";

/** Jobs that are worked on in batches, and may add more jobs. The newest go first, which keeps them few. */
@unmanaged
export class Backlog<T> {
  waiting: List<T>;
  added: Collector<T>;
  batch: Span<T>;

  /** Where the calling thread adds jobs. */
  @inline
  get own(): List<T> {
    return this.added.own;
  }

  /** Between parallel loops: makes up to `most` jobs of `size` items the batch, and returns their number. */
  takeBatch(most: i32, size: i32 = 1): i32 {
    const waiting = this.waiting;
    this.added.drainInto(waiting);
    const count = min(most, waiting.length / size);
    waiting.length -= count * size;
    this.batch = waiting.items.from(waiting.length);
    return count;
  }
}

export function newBacklog<T>(): Backlog<T> {
  const backlog = create<Backlog<T>>();
  backlog.waiting = newList<T>();
  backlog.added = newCollector<T>();
  return backlog;
}
