import { dot } from "../numbers/dot";
import { wordBits } from "../numbers/integer";
import { Row } from "../numbers/row";
import { Table, tableBits } from "../numbers/table";
import { mark, rewind, temporary } from "../runtime/scratch";
import { Span, scratchSpan } from "../runtime/span";
import { paddedWidth } from "../simplex/residues";
import { Key } from "./dominance";

const KEY_BITS: i32 = 30;

/** Stands in a key for every value from this one up. */
export const SATURATED: i32 = 1 << KEY_BITS;

/** Turns a point of a cone into the key of its values on the facets. */
@unmanaged
export class FacetValues {
  facets: Table;
  width: i32;
  /** The most `bits` of a point whose values are sure to be below `SATURATED`. */
  safeBits: i32;
  /** The facets transposed, a padded row for each coordinate. */
  columns: Span<i32>;

  /** Writes the key, and returns whether it is exact. */
  write(key: Key, point: Row): bool {
    return point.bits <= this.safeBits ? this.writeSmall(key, point) : this.writeAny(key, point);
  }

  writeSmall(key: Key, point: Row): bool {
    const vectors = this.width >> 2;
    const sums = changetype<Span<v128>>(key);
    for (let i = 0; i < vectors; i++) sums[i] = i32x4.splat(0);
    for (let j = 0; j < this.facets.width; j++) {
      if (point[j] === 0) continue;
      const factor = i32x4.splat(i32(point[j]));
      const column = changetype<Span<v128>>(this.columns.from(j * this.width));
      for (let i = 0; i < vectors; i++) sums[i] = i32x4.add(sums[i], i32x4.mul(factor, column[i]));
    }
    return true;
  }

  writeAny(key: Key, point: Row): bool {
    const position = mark();
    let isExact = true;
    for (let i = 0; i < this.width; i++) {
      const value = i < this.facets.length ? dot(this.facets[i], point, this.facets.width) : 0;
      key[i] = i32(min<i64>(value, SATURATED));
      if (value >= SATURATED) isExact = false;
    }
    rewind(position);
    return isExact;
  }
}

/** On the scratch stack. */
export function prepareFacetValues(facets: Table): FacetValues {
  const values = temporary<FacetValues>();
  values.facets = facets;
  values.width = paddedWidth(facets.length);
  values.safeBits = KEY_BITS - tableBits(facets) - wordBits(facets.width);
  values.columns = scratchSpan<i32>(i64(values.width) * facets.width);
  values.columns.clear(values.width * facets.width);
  for (let i = 0; i < facets.length; i++) {
    for (let j = 0; j < facets.width; j++) values.columns[j * values.width + i] = i32(facets[i][j]);
  }
  return values;
}
