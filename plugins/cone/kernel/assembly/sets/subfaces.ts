import { mark, rewind, temporary } from "../runtime/scratch";
import { Span, scratchSpan } from "../runtime/span";
import { Bits, firstMember, intersect, isSubset, sizeOf } from "./bits";

/** Faces of a cone, each as the set of its rays, with a label that says where it came from. */
@unmanaged
export class FaceList {
  words: i32;
  count: i32;
  sets: Bits;
  sizes: Span<i32>;
  labels: Span<i32>;

  @inline
  setAt(index: i32): Bits {
    return this.sets.from(index * this.words);
  }

  @inline
  move(from: i32, to: i32): void {
    this.setAt(to).copy(this.setAt(from), this.words);
    this.sizes[to] = this.sizes[from];
    this.labels[to] = this.labels[from];
  }
}

/** Empty, on the scratch stack. */
export function scratchFaces(capacity: i32, words: i32): FaceList {
  const faces = temporary<FaceList>();
  faces.words = words;
  faces.count = 0;
  faces.sets = scratchSpan<u64>(i64(capacity) * words);
  faces.sizes = scratchSpan<i32>(capacity);
  faces.labels = scratchSpan<i32>(capacity);
  return faces;
}

/**
 * The facets of a face of dimension `dim`, on the scratch stack: its maximal proper intersections
 * with `others`, each with the label of one that gives it.
 */
export function facetsOf(face: Bits, dim: i32, others: FaceList): FaceList {
  const words = others.words;
  const faceSize = sizeOf(face, words);
  const facets = scratchFaces(others.count, words);
  const sizes = facets.sizes;
  for (let other = 0; other < others.count; other++) {
    const last = facets.count;
    const set = facets.setAt(last);
    const size = intersect(set, face, others.setAt(other), words);
    if (size < dim - 1 || size === faceSize) continue;
    let kept = 0;
    while (kept < last && (sizes[kept] < size || !isSubset(set, facets.setAt(kept), words))) kept++;
    if (kept < last) continue;
    sizes[last] = size;
    facets.labels[last] = others.labels[other];
    for (let i = last - 1; i >= 0 && size >= dim; i--) {
      if (sizes[i] < size && isSubset(facets.setAt(i), set, words)) facets.move(--facets.count, i);
    }
    if (facets.count < last) facets.move(last, facets.count);
    facets.count++;
  }
  return facets;
}

/** The first ray of a face that the fewest of its facets lack. */
export function leastMissed(face: Bits, facets: FaceList): i32 {
  const words = facets.words;
  const digitCount = 32 - clz(facets.count);
  const position = mark();
  // A counter for each ray, one set to a binary digit.
  const digits = scratchSpan<u64>(digitCount * words);
  digits.clear(digitCount * words);
  for (let word = 0; word < words; word++) {
    if (face[word] === 0) continue;
    for (let i = 0; i < facets.count; i++) {
      let carry = face[word] & ~facets.setAt(i)[word];
      for (let place = word; carry !== 0; place += words) {
        digits[place] ^= carry;
        carry &= ~digits[place];
      }
    }
  }
  const least = scratchSpan<u64>(words);
  least.copy(face, words);
  for (let digit = digitCount - 1; digit >= 0; digit--) {
    const ones = digits.from(digit * words);
    if (!isSubset(least, ones, words))
      for (let word = 0; word < words; word++) least[word] &= ~ones[word];
  }
  const ray = firstMember(least);
  rewind(position);
  return ray;
}
