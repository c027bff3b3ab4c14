import { mark, rewind } from "../runtime/scratch";
import { Span, scratchSpan } from "../runtime/span";
import { Bits, has, listMembers } from "./bits";
import { BLOCK_SIZE } from "./slices";

const SAMPLE_SIZE: i32 = 24;

/** The member that comes closest to being in half of a sample of the sets, or -1 if none is near. */
function dividingMember(sets: Bits, count: i32, words: i32): i32 {
  const position = mark();
  const frequencies = scratchSpan<i32>(64 * words);
  const members = scratchSpan<i32>(64 * words);
  frequencies.clear(64 * words);
  for (let i = 0; i < SAMPLE_SIZE; i++) {
    const size = listMembers(members, sets.from(i * (count / SAMPLE_SIZE) * words), words);
    for (let j = 0; j < size; j++) frequencies[members[j]]++;
  }
  let best = -1;
  // A rare member would only peel off a few sets, at the cost of a pass over all.
  let bestDistance = SAMPLE_SIZE / 2 - 2;
  for (let member = 0; member < 64 * words; member++) {
    const distance = abs(frequencies[member] - SAMPLE_SIZE / 2);
    if (distance >= bestDistance) continue;
    best = member;
    bestDistance = distance;
  }
  rewind(position);
  return best;
}

/**
 * Orders consecutive sets as the leaves of a k-d tree, so that the sets of a block lack many members
 * in common. Their labels move with them.
 */
export function cluster(sets: Bits, labels: Span<usize>, count: i32, words: i32): void {
  if (count <= BLOCK_SIZE) return;
  const member = dividingMember(sets, count, words);
  if (member < 0) return;
  let lacking = 0;
  for (let i = 0; i < count; i++) {
    const lacks = !has(sets.from(i * words), member);
    for (let word = 0; word < words; word++) sets.swap(i * words + word, lacking * words + word);
    labels.swap(i, lacking);
    lacking += i32(lacks);
  }
  cluster(sets, labels, lacking, words);
  cluster(sets.from(lacking * words), labels.from(lacking), count - lacking, words);
}
