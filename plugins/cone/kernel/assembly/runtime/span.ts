import { allocateZeroed, release } from "./heap";
import { scratch } from "./scratch";

/** An address, read as an array whose length the user knows. */
@unmanaged
export class Span<T> {
  @inline
  @operator("[]")
  get(index: i32): T {
    return load<T>(changetype<usize>(this) + usize(index) * sizeof<T>());
  }

  @inline
  @operator("[]=")
  set(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + usize(index) * sizeof<T>(), value);
  }

  @inline
  get address(): usize {
    return changetype<usize>(this);
  }

  /** The part that begins at `index`. */
  @inline
  from(index: i32): Span<T> {
    return changetype<Span<T>>(changetype<usize>(this) + usize(index) * sizeof<T>());
  }

  /** For short spans: a loop beats the call that `memory.copy` costs. */
  @inline
  copy(source: Span<T>, count: i32): void {
    for (let i = 0; i < count; i++) this[i] = source[i];
  }

  @inline
  clear(count: i32): void {
    memory.fill(changetype<usize>(this), 0, usize(count) * sizeof<T>());
  }

  @inline
  swap(i: i32, j: i32): void {
    const held = this[i];
    this[i] = this[j];
    this[j] = held;
  }

  @inline
  release(): void {
    release(changetype<usize>(this));
  }
}

/** Uninitialised, on the scratch stack. */
// @inline
export function scratchSpan<T>(count: i64): Span<T> {
  return changetype<Span<T>>(scratch(u64(count) * sizeof<T>()));
}

/** Zeroed, on the heap. */
export function heapSpan<T>(count: i64): Span<T> {
  return changetype<Span<T>>(allocateZeroed(u64(count) * sizeof<T>()));
}
