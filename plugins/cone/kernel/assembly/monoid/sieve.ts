import { dot } from "../numbers/dot";
import { copyRow, Row, rowBytes, scratchRow } from "../numbers/row";
import { Arena } from "../runtime/arena";
import { remainingMemory } from "../runtime/heap";
import { outOfMemory } from "../runtime/host";
import { List } from "../runtime/list";
import { mark, rewind, temporary } from "../runtime/scratch";
import { Span, scratchSpan } from "../runtime/span";
import { residuesOf } from "../simplex/residues";
import { SimplexLattice } from "../simplex/simplex-lattice";
import { HOT_REDUCERS, SIEVE_INDEX_DETERMINANT, SIEVE_INDEX_SIZE } from "../thresholds";
import { DominanceIndex, isBelow, Key, newDominanceIndex, QUERY_SPACE } from "./dominance";

/** The levels of a simplex's index: few, since each reducer is written on all below its own. */
const SIEVE_PRECISION: i32 = 2;
const SIEVE_DOUBLINGS: i32 = 4;

const FORECAST_INTERVAL: i32 = 1 << 21;

/** Some of the residues of a simplex that were seen so far and found irreducible. */
@unmanaged
class Reducers {
  dim: i32;
  width: i32;
  determinant: i32;
  /** The strongest few, by strength. */
  hot: Key;
  strengths: Span<f64>;
  hotCount: i32;
  /** The latest many; null where that does not pay. */
  index: DominanceIndex;
  /** What the index has reduced since it was last empty. */
  indexHits: i32;
  slices: Span<i32>;

  reduceByIndex(residue: Key): bool {
    if (changetype<usize>(this.index) === 0) return false;
    if (this.index.findBelow(residue, 0, this.index.count, this.slices) < 0) return false;
    this.indexHits++;
    return true;
  }

  add(residue: Key): void {
    this.promote(residue);
    if (changetype<usize>(this.index) === 0) return;
    this.index.add(residue);
    if (this.index.count < SIEVE_INDEX_SIZE) return;
    // In a flat simplex hardly any residue reduces another, and each vain search is a long one.
    if (this.indexHits < SIEVE_INDEX_SIZE / 4) this.dropIndex();
    else this.index.clear();
    this.indexHits = 0;
  }

  /** Strength is the chance to be below a later residue. The last coordinate only grows, so it is left out. */
  promote(residue: Key): void {
    const width = this.width;
    const unit = 1 / f64(this.determinant);
    let strength: f64 = 1;
    for (let i = 0; i < this.dim - 1; i++) strength *= 1 - f64(residue[i]) * unit;
    if (this.hotCount === HOT_REDUCERS && strength <= this.strengths[HOT_REDUCERS - 1]) return;
    this.hotCount = min(this.hotCount + 1, HOT_REDUCERS);
    let place = this.hotCount - 1;
    for (; place > 0 && this.strengths[place - 1] < strength; place--) {
      this.strengths[place] = this.strengths[place - 1];
      this.hot.from(place * width).copy(this.hot.from((place - 1) * width), width);
    }
    this.strengths[place] = strength;
    this.hot.from(place * width).copy(residue, width);
  }

  dropIndex(): void {
    if (changetype<usize>(this.index) !== 0) this.index.release();
    this.index = changetype<DominanceIndex>(0);
  }
}

/** On the scratch stack, but for its index. */
function noReducers(dim: i32, width: i32, determinant: i32): Reducers {
  const reducers = temporary<Reducers>();
  reducers.dim = dim;
  reducers.width = width;
  reducers.determinant = determinant;
  reducers.hot = scratchSpan<i32>(HOT_REDUCERS * width);
  reducers.strengths = scratchSpan<f64>(HOT_REDUCERS);
  reducers.hotCount = 0;
  reducers.index = changetype<DominanceIndex>(0);
  reducers.indexHits = 0;
  reducers.slices = scratchSpan<i32>(QUERY_SPACE);
  if (determinant < SIEVE_INDEX_DETERMINANT) return reducers;
  reducers.index = newDominanceIndex(dim, dim, SIEVE_PRECISION, SIEVE_DOUBLINGS);
  const scale = f32((1 << SIEVE_DOUBLINGS) - 1) / f32(determinant);
  for (let i = 0; i < reducers.index.slicedWidth; i++) reducers.index.scales[i] = scale;
  return reducers;
}

/** Stops now, and not minutes later, if at this rate the rest of the residues need the memory twice over. */
function forecast(keptShare: f64, left: i32, dim: i32): void {
  if (keptShare * f64(left) * f64(rowBytes(dim)) > 2 * remainingMemory()) outOfMemory();
}

/**
 * Appends to `out` the residues of a simplex, less most of those that another reduces within it.
 * If `level` is not null, points on which it exceeds 1 are left out too.
 */
export function sieveResidues(
  lattice: SimplexLattice,
  level: Row,
  out: List<Row>,
  arena: Arena,
): void {
  const dim = lattice.dim;
  const residues = residuesOf(lattice);
  const width = residues.width;
  const residue = residues.current;
  const reducers = noReducers(dim, width, residues.determinant);
  const hot = reducers.hot;
  const coordinates = scratchRow(dim);
  const position = mark();
  const first = out.length;
  for (let seen = 1; residues.advance(); seen++) {
    if (seen % FORECAST_INTERVAL === 0)
      forecast(f64(out.length - first) / f64(seen), residues.determinant - seen, dim);
    const hotCount = reducers.hotCount;
    let tried = 0;
    while (tried < hotCount && !isBelow(hot.from(tried * width), residue, width)) tried++;
    if (tried < hotCount || reducers.reduceByIndex(residue)) continue;
    reducers.add(residue);
    for (let i = 0; i < dim; i++) coordinates[i] = residue[i];
    const point = lattice.pointAt(coordinates);
    if (changetype<usize>(level) === 0 || dot(point, level, dim) <= 1)
      out.push(copyRow(point, dim, arena.take(rowBytes(dim))));
    rewind(position);
  }
  reducers.dropIndex();
}
