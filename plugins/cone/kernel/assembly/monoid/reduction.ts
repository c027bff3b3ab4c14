// From generators of a monoid to its Hilbert basis. A reducible point has a reducer of at most half
// its degree, so the points whose degrees have the same bit length cannot settle one another's
// fate: each such band is tested in parallel against the irreducible points of the bands before.
import { dot } from "../numbers/dot";
import { bitLength, compare, toFloat } from "../numbers/integer";
import { distinctRows, sortByValue } from "../numbers/order";
import { Row } from "../numbers/row";
import { newTable, Table } from "../numbers/table";
import { sumOfRows } from "../numbers/transform";
import { Collector, newCollector } from "../runtime/collector";
import { List, newList } from "../runtime/list";
import { mark, rewind, temporary } from "../runtime/scratch";
import { Span, scratchSpan } from "../runtime/span";
import { parallel } from "../runtime/threads";
import { DominanceIndex, GROUP_SIZE, Key, newDominanceIndex } from "./dominance";
import { FacetValues, prepareFacetValues, SATURATED } from "./facet-values";

/** Half, and a margin for the rounding of degrees. */
const HALF: f64 = 0.500001;

const LEVEL_PRECISION: i32 = 2;
const LEVEL_DOUBLINGS: i32 = 6;
const SCALE_SAMPLE: i32 = 32;

@unmanaged
class Reduction {
  values: FacetValues;
  degreeForm: Row;
  band: Span<Row>;
  /** By degree. The first of them are in `index`, under the same numbers. */
  irreducible: Table;
  index: DominanceIndex;
  /** The keys that the index had before it last grew. */
  indexed: i32;
  /** The degree of the first key in each group of the index. */
  groupDegrees: List<f64>;
  survivors: Collector<Row>;

  @inline
  degreeOf(point: Row): f64 {
    return toFloat(dot(point, this.degreeForm, this.irreducible.width));
  }

  /** Compares the values that the point's key is too narrow for. */
  isReallyBelow(reducer: Row, point: Row, key: Key): bool {
    const facets = this.values.facets;
    for (let i = 0; i < facets.length; i++) {
      if (key[i] !== SATURATED) continue;
      if (compare(dot(facets[i], reducer, facets.width), dot(facets[i], point, facets.width)) > 0)
        return false;
    }
    return true;
  }
}

function testBand(context: usize, start: i32, end: i32): void {
  const reduction = changetype<Reduction>(context);
  const index = reduction.index;
  const key = scratchSpan<i32>(index.width);
  const slices = scratchSpan<i32>(index.slicedWidth + 1);
  const survivors = reduction.survivors.own;
  const position = mark();
  for (let i = start; i < end; i++) {
    const point = reduction.band[i];
    const limit = HALF * reduction.degreeOf(point);
    let groups = reduction.groupDegrees.length;
    while (groups > 0 && reduction.groupDegrees[groups - 1] > limit) groups--;
    let reducer = -1;
    if (groups > 0) {
      const isExact = reduction.values.write(key, point);
      do reducer = index.findBelow(key, reducer + 1, min(groups * GROUP_SIZE, index.count), slices);
      while (
        reducer >= 0 &&
        !isExact &&
        !reduction.isReallyBelow(reduction.irreducible[reducer], point, key)
      );
    }
    if (reducer < 0) survivors.push(point);
    rewind(position);
  }
}

function indexGroups(context: usize, start: i32, end: i32): void {
  const reduction = changetype<Reduction>(context);
  const index = reduction.index;
  for (let i = start; i < end; i++) {
    const group = reduction.indexed / GROUP_SIZE + i;
    const last = min(index.count, (group + 1) * GROUP_SIZE);
    for (let number = max(reduction.indexed, group * GROUP_SIZE); number < last; number++) {
      reduction.values.write(index.keyAt(number), reduction.irreducible[number]);
    }
    index.sliceGroup(group, reduction.indexed);
  }
}

/** Indexes the irreducible points up to a degree. */
function indexReducers(reduction: Reduction, limit: f64): void {
  const index = reduction.index;
  let count = index.count;
  for (; count < reduction.irreducible.length; count++) {
    const degree = reduction.degreeOf(reduction.irreducible[count]);
    if (degree > limit) break;
    if (count % GROUP_SIZE === 0) reduction.groupDegrees.push(degree);
  }
  reduction.indexed = index.count;
  index.reserve(count - index.count);
  parallel(indexGroups, reduction, index.groups.length - reduction.indexed / GROUP_SIZE, 1);
}

/** An index whose scales fit the values that a sample of the points takes. */
function fittedIndex(values: FacetValues, points: Table): DominanceIndex {
  const index = newDominanceIndex(values.width, LEVEL_PRECISION, LEVEL_DOUBLINGS);
  const key = scratchSpan<i32>(values.width);
  const largest = scratchSpan<i32>(index.slicedWidth);
  largest.clear(index.slicedWidth);
  for (let i = 0; i < points.length; i += 1 + points.length / SCALE_SAMPLE) {
    values.write(key, points[i]);
    for (let j = 0; j < index.slicedWidth; j++) largest[j] = max(largest[j], key[j]);
  }
  for (let j = 0; j < index.slicedWidth; j++)
    index.scales[j] = f32(1 << LEVEL_DOUBLINGS) / f32(largest[j] + 1);
  return index;
}

/** The nonzero points, of the pointed cone with these facets, that have no other of at most half their degree below them. */
export function irreduciblePoints(candidates: Table, facets: Table): Table {
  const position = mark();
  const points = distinctRows(candidates);
  const grading = sumOfRows(facets);
  const reduction = temporary<Reduction>();
  reduction.values = prepareFacetValues(facets);
  reduction.degreeForm = grading[0];
  reduction.irreducible = newTable(facets.width);
  reduction.groupDegrees = newList<f64>();
  reduction.survivors = newCollector<Row>();
  const bands = scratchSpan<i32>(points.length);
  let largest: f64 = 0;
  let next = i32.MAX_VALUE;
  for (let i = 0, top = mark(); i < points.length; i++) {
    const degree = dot(points[i], reduction.degreeForm, points.width);
    bands[i] = bitLength(degree);
    largest = max(largest, toFloat(degree));
    next = min(next, bands[i]);
    rewind(top);
  }
  reduction.index = fittedIndex(reduction.values, points);
  const band = newTable(points.width);
  while (next !== i32.MAX_VALUE) {
    const current = next;
    next = i32.MAX_VALUE;
    band.rows.length = 0;
    for (let i = 0; i < points.length; i++) {
      if (bands[i] === current) band.rows.push(points[i]);
      else if (bands[i] > current) next = min(next, bands[i]);
    }
    indexReducers(reduction, HALF * largest);
    reduction.band = band.rows.items;
    parallel(testBand, reduction, band.length, 1 + 16384 / reduction.index.width);
    band.rows.length = 0;
    reduction.survivors.drainInto(band.rows);
    const sorted = next === i32.MAX_VALUE ? band : sortByValue(band, grading);
    reduction.irreducible.rows.append(sorted.rows.items, sorted.length);
  }
  reduction.index.release();
  band.rows.release();
  points.rows.release();
  rewind(position);
  return reduction.irreducible;
}
