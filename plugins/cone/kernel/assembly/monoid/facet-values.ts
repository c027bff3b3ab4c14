import { dot } from "../numbers/dot";
import { toFloat, wordBits } from "../numbers/integer";
import { Row } from "../numbers/row";
import { Table, tableBits } from "../numbers/table";
import { mark, rewind, temporary } from "../runtime/scratch";
import { Span, scratchSpan } from "../runtime/span";
import { Key } from "./dominance";

const KEY_BITS: i32 = 31;
/** The facets whose values are summed in registers at one time. */
const TILE: i32 = 16;

/** A rounded key is the high word of a float, above that of 1/2. From this one on, it may stand for several values. */
const HALF_BITS: i32 = 1022 << 20;
export const FIRST_INEXACT: i32 = 22 << 20;

/** Turns a point of a cone into the key of its values on the facets. */
@unmanaged
export class FacetValues {
  facets: Table;
  width: i32;
  /** Whether values may pass 31 bits. Keys are then rounded, so equal keys can hide unequal values. */
  isRounded: bool;
  /** The facets in tiles, each transposed: `TILE` entries for each coordinate. */
  tiles: Span<i32>;

  write(key: Key, point: Row): void {
    if (this.isRounded) this.writeRounded(key, point);
    else this.writeExact(key, point);
  }

  writeExact(key: Key, point: Row): void {
    const dim = this.facets.width;
    const position = mark();
    const factors = scratchSpan<v128>(dim);
    const places = scratchSpan<i32>(dim);
    let termCount = 0;
    for (let j = 0; j < dim; j++) {
      factors[termCount] = i32x4.splat(i32(point[j]));
      places[termCount] = j * TILE;
      termCount += i32(point[j] !== 0);
    }
    for (let first = 0; first < this.width; first += TILE) {
      const tile = this.tiles.from(first * dim);
      let a = i32x4.splat(0);
      let b = a;
      let c = a;
      let d = a;
      for (let term = 0; term < termCount; term++) {
        const column = changetype<Span<v128>>(tile.from(places[term]));
        const factor = factors[term];
        a = i32x4.add(a, i32x4.mul(factor, column[0]));
        b = i32x4.add(b, i32x4.mul(factor, column[1]));
        c = i32x4.add(c, i32x4.mul(factor, column[2]));
        d = i32x4.add(d, i32x4.mul(factor, column[3]));
      }
      const sums = changetype<Span<v128>>(key.from(first));
      sums[0] = a;
      sums[1] = b;
      sums[2] = c;
      sums[3] = d;
    }
    rewind(position);
  }

  writeRounded(key: Key, point: Row): void {
    const position = mark();
    for (let i = 0; i < this.width; i++) {
      const value = i < this.facets.length ? dot(this.facets[i], point, this.facets.width) : 0;
      key[i] = max(i32(reinterpret<i64>(toFloat(value)) >> 32) - HALF_BITS, 0);
    }
    rewind(position);
  }
}

/** On the scratch stack. */
export function prepareFacetValues(facets: Table, points: Table): FacetValues {
  const values = temporary<FacetValues>();
  values.facets = facets;
  values.width = (facets.length + TILE - 1) & -TILE;
  values.isRounded = tableBits(facets) + tableBits(points) + wordBits(facets.width) > KEY_BITS;
  values.tiles = scratchSpan<i32>(i64(values.width) * facets.width);
  values.tiles.clear(values.width * facets.width);
  for (let i = 0; i < facets.length; i++) {
    for (let j = 0; j < facets.width; j++)
      values.tiles[(i & -TILE) * facets.width + j * TILE + (i % TILE)] = i32(facets[i][j]);
  }
  return values;
}
