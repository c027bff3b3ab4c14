import { dot } from "../numbers/dot";
import { keepRow, Row, scratchRow } from "../numbers/row";
import { List } from "../runtime/list";
import { mark, rewind } from "../runtime/scratch";
import { Span, scratchSpan } from "../runtime/span";
import { residuesOf } from "../simplex/residues";
import { SimplexLattice } from "../simplex/simplex-lattice";
import { HOT_REDUCERS, SIEVE_INDEX_DETERMINANT, SIEVE_INDEX_SIZE } from "../thresholds";
import { DominanceIndex, isBelow, Key, newDominanceIndex } from "./dominance";

/** The levels of a simplex's index: few, since each reducer is written on all below its own. */
const SIEVE_PRECISION: i32 = 2;
const SIEVE_DOUBLINGS: i32 = 4;

/** The chance that a later residue is above this one. The last coordinate only grows, so it is left out. */
function strengthOf(residue: Key, dim: i32, determinant: i32): f64 {
  const unit = 1 / f64(determinant);
  let strength: f64 = 1;
  for (let i = 0; i < dim - 1; i++) strength *= 1 - f64(residue[i]) * unit;
  return strength;
}

/** Inserts into the hot reducers, which are sorted by strength. Returns their new number. */
function promote(
  hot: Key,
  strengths: Span<f64>,
  count: i32,
  residue: Key,
  strength: f64,
  width: i32,
): i32 {
  if (count === HOT_REDUCERS && strength <= strengths[count - 1]) return count;
  let place = min(count, HOT_REDUCERS - 1);
  for (; place > 0 && strengths[place - 1] < strength; place--) {
    strengths[place] = strengths[place - 1];
    hot.from(place * width).copy(hot.from((place - 1) * width), width);
  }
  strengths[place] = strength;
  hot.from(place * width).copy(residue, width);
  return min(count + 1, HOT_REDUCERS);
}

function newSieveIndex(dim: i32, determinant: i32): DominanceIndex {
  const index = newDominanceIndex(dim, SIEVE_PRECISION, SIEVE_DOUBLINGS);
  for (let i = 0; i < index.slicedWidth; i++)
    index.scales[i] = f32((1 << SIEVE_DOUBLINGS) - 1) / f32(determinant);
  return index;
}

/**
 * Appends to `out` the residues of a simplex, less most of those that another reduces within it.
 * If `level` is not null, points on which it exceeds 1 are left out too.
 */
export function sieveResidues(lattice: SimplexLattice, level: Row, out: List<Row>): void {
  const dim = lattice.dim;
  const residues = residuesOf(lattice);
  const width = residues.width;
  const residue = residues.current;
  const hot = scratchSpan<i32>(HOT_REDUCERS * width);
  const strengths = scratchSpan<f64>(HOT_REDUCERS);
  const slices = scratchSpan<i32>(width + 1);
  const coordinates = scratchRow(dim);
  const isIndexed = residues.determinant >= SIEVE_INDEX_DETERMINANT;
  const index = isIndexed
    ? newSieveIndex(dim, residues.determinant)
    : changetype<DominanceIndex>(0);
  const position = mark();
  let hotCount = 0;
  while (residues.advance()) {
    let reducer = 0;
    while (reducer < hotCount && !isBelow(hot.from(reducer * width), residue, width)) reducer++;
    if (reducer < hotCount) continue;
    if (isIndexed) {
      if (index.findBelow(residue, 0, index.count, slices) >= 0) continue;
      if (index.count === SIEVE_INDEX_SIZE) index.clear();
      index.add(residue);
    }
    hotCount = promote(
      hot,
      strengths,
      hotCount,
      residue,
      strengthOf(residue, dim, residues.determinant),
      width,
    );
    for (let i = 0; i < dim; i++) coordinates[i] = residue[i];
    const point = lattice.pointAt(coordinates);
    if (changetype<usize>(level) === 0 || dot(point, level, dim) <= 1)
      out.push(keepRow(point, dim));
    rewind(position);
  }
  if (isIndexed) index.release();
}
