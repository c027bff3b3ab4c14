import { temporary } from "../runtime/scratch";
import { Span, scratchSpan } from "../runtime/span";
import { Bits, isSubset } from "./bits";

/** An intersection folded into one word. A subset has a subset for its signature. */
// @inline
function signatureOf(a: Bits, b: Bits, words: i32): u64 {
  let signature: u64 = 0;
  for (let i = 0; i < words; i++) signature = rotl<u64>(signature, 11) | (a[i] & b[i]);
  return signature;
}

/** A list of sets that tells quickly whether one of them contains a given subset of `within`. */
@unmanaged
export class Witnesses {
  within: Bits;
  words: i32;
  count: i32;
  sets: Span<Bits>;
  /** The complements of the sets' signatures. */
  lacking: Span<u64>;

  @inline
  add(set: Bits): void {
    this.sets[this.count] = set;
    this.lacking[this.count++] = ~signatureOf(this.within, set, this.words);
  }

  @inline
  contain(subset: Bits): bool {
    const signature = i64x2.splat(signatureOf(subset, subset, this.words));
    const zero = i64x2.splat(0);
    let isFound = false;
    for (let at = 0; at < this.count && !isFound; at += 4) {
      const lacking = changetype<Span<v128>>(this.lacking.from(at));
      const first = i64x2.bitmask(i64x2.eq(v128.and(signature, lacking[0]), zero));
      const second = i64x2.bitmask(i64x2.eq(v128.and(signature, lacking[1]), zero));
      for (let hits = first | (second << 2); hits !== 0 && !isFound; hits &= hits - 1) {
        isFound =
          at + ctz(hits) < this.count && isSubset(subset, this.sets[at + ctz(hits)], this.words);
      }
    }
    return isFound;
  }
}

/** Empty, on the scratch stack. */
// @inline
export function scratchWitnesses(within: Bits, words: i32, capacity: i32): Witnesses {
  const witnesses = temporary<Witnesses>();
  witnesses.within = within;
  witnesses.words = words;
  witnesses.count = 0;
  witnesses.sets = scratchSpan<Bits>(capacity);
  witnesses.lacking = scratchSpan<u64>(capacity + 4);
  return witnesses;
}
