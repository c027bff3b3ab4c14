// Sorting, shuffling and removal of repeated rows.
import { mix, scramble } from "../runtime/hash";
import { mark, rewind, temporary } from "../runtime/scratch";
import { heapSpan, Span, scratchSpan } from "../runtime/span";
import { parallel } from "../runtime/threads";
import { dot } from "./dot";
import { isNarrow, lowWord, toFloat, wordBits } from "./integer";
import { compareRows, Row } from "./row";
import { newTable, Table } from "./table";

/** Rows sorted by one task before the tasks' runs are merged. */
const RUN_LENGTH: i32 = 8192;

/** Rows with a key each. Rows are ordered by key, and with equal keys lexicographically. */
@unmanaged
class Sorting {
  width: i32;
  keys: Span<u64>;
  rows: Span<Row>;
  spareKeys: Span<u64>;
  spareRows: Span<Row>;

  /** Merge sort, which skips the part of the work that runs of `sortedRun` rows have done. */
  sort(start: i32, end: i32, sortedRun: i32): void {
    if (end - start <= sortedRun) return;
    const middle = start + ((end - start + sortedRun - 1) / sortedRun / 2) * sortedRun;
    this.sort(start, middle, sortedRun);
    this.sort(middle, end, sortedRun);
    this.merge(start, middle, end);
  }

  merge(start: i32, middle: i32, end: i32): void {
    const keys = this.keys;
    const rows = this.rows;
    const leftKeys = this.spareKeys;
    const leftRows = this.spareRows;
    leftKeys.from(start).copy(keys.from(start), middle - start);
    leftRows.from(start).copy(rows.from(start), middle - start);
    let left = start;
    let right = middle;
    let next = start;
    for (; left < middle && right < end; next++) {
      const leftKey = leftKeys[left];
      const rightKey = keys[right];
      let takeRight = rightKey < leftKey;
      if (rightKey === leftKey)
        takeRight = compareRows(rows[right], leftRows[left], this.width) < 0;
      keys[next] = min(leftKey, rightKey);
      rows[next] = select<Row>(rows[right], leftRows[left], takeRight);
      right += i32(takeRight);
      left += i32(!takeRight);
    }
    keys.from(next).copy(leftKeys.from(left), middle - left);
    rows.from(next).copy(leftRows.from(left), middle - left);
  }
}

function sortRun(context: usize, start: i32, end: i32): void {
  changetype<Sorting>(context).sort(start, end, 1);
}

function sortByKeys(table: Table, keys: Span<u64>): Table {
  const sorted = newTable(table.width);
  sorted.rows.append(table.rows.items, table.length);
  const sorting = temporary<Sorting>();
  sorting.width = table.width;
  sorting.keys = keys;
  sorting.rows = sorted.rows.items;
  sorting.spareKeys = scratchSpan<u64>(table.length);
  sorting.spareRows = scratchSpan<Row>(table.length);
  parallel(sortRun, sorting, table.length, RUN_LENGTH);
  sorting.sort(0, table.length, RUN_LENGTH);
  return sorted;
}

/** The bits of a float, changed so that they compare as it does. */
// @inline
function orderedBits(value: f64): u64 {
  const bits = reinterpret<i64>(value);
  return u64(bits ^ ((bits >> 63) | i64.MIN_VALUE));
}

/** Keys that agree with the lexicographic order: as many leading bits of each row as fit in a word. */
function leadingBits(table: Table): Span<u64> {
  const width = table.width;
  const lows = scratchSpan<i64>(width);
  const highs = scratchSpan<i64>(width);
  lows.clear(width);
  highs.clear(width);
  for (let i = 0; i < table.length; i++) {
    const row = table[i];
    for (let j = 0; j < width; j++) {
      lows[j] = min(lows[j], row[j]);
      highs[j] = max(highs[j], row[j]);
    }
  }
  const kept = scratchSpan<u64>(width);
  const dropped = scratchSpan<u64>(width);
  let columns = 0;
  for (
    let room = 63;
    columns < width && room > 0 && isNarrow(lows[columns]) && isNarrow(highs[columns]);
    columns++
  ) {
    const bits = wordBits(highs[columns] - lows[columns]);
    kept[columns] = min(bits, room);
    dropped[columns] = bits - min(bits, room);
    room -= bits;
  }
  const keys = scratchSpan<u64>(table.length);
  for (let i = 0; i < table.length; i++) {
    const row = table[i];
    let key: u64 = columns === 0 && width > 0 ? orderedBits(toFloat(row[0])) : 0;
    for (let j = 0; j < columns; j++)
      key = (key << kept[j]) | (u64(row[j] - lows[j]) >> dropped[j]);
    keys[i] = key;
  }
  return keys;
}

export function sortRows(table: Table): Table {
  const position = mark();
  const sorted = sortByKeys(table, leadingBits(table));
  rewind(position);
  return sorted;
}

/** By the value of the one row of `form`, which is nowhere negative, as far as floating point tells values apart. */
export function sortByValue(table: Table, form: Table): Table {
  const position = mark();
  const keys = scratchSpan<u64>(table.length);
  for (let i = 0; i < table.length; i++)
    keys[i] = reinterpret<u64>(toFloat(dot(table[i], form[0], table.width)));
  const sorted = sortByKeys(table, keys);
  rewind(position);
  return sorted;
}

export function shuffleRows(table: Table): Table {
  const shuffled = newTable(table.width);
  shuffled.rows.append(table.rows.items, table.length);
  for (let i = 1; i < table.length; i++) shuffled.rows.items.swap(i, i32(scramble(i) % u64(i + 1)));
  return shuffled;
}

/** The first of each set of equal rows, in their order. */
export function distinctRows(table: Table): Table {
  const width = table.width;
  const distinct = newTable(width);
  const slotBits = wordBits(table.length) + 1;
  // A slot holds the low half of a row's hash above the row's address.
  const slots = heapSpan<u64>(i64(1) << slotBits);
  for (let i = 0; i < table.length; i++) {
    const row = table[i];
    let hash: u64 = 0;
    for (let j = 0; j < width; j++) hash = mix(hash, lowWord(row[j]));
    let slot = i32(hash >> (64 - slotBits));
    for (; slots[slot] !== 0; slot = (slot + 1) & ((1 << slotBits) - 1)) {
      const held = changetype<Row>(usize(slots[slot]));
      if (u32(slots[slot] >> 32) === u32(hash) && compareRows(held, row, width) === 0) break;
    }
    if (slots[slot] !== 0) continue;
    slots[slot] = (hash << 32) | u64(changetype<usize>(row));
    distinct.rows.push(row);
  }
  slots.release();
  return distinct;
}
