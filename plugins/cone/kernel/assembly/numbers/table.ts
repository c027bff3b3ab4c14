// Lists of rows, and the passage of rows between the host and the kernel.
import { create } from "../runtime/heap";
import { List, newList } from "../runtime/list";
import { Span } from "../runtime/span";
import { fromMagnitude, Int } from "./integer";
import { Magnitude, newMagnitude } from "./magnitude";
import { permanentRow, Row } from "./row";

/** Sealed rows of one width. Tables share rows freely, so a row in a table never changes. */
@unmanaged
export class Table {
  width: i32;
  rows: List<Row>;

  @inline
  get length(): i32 {
    return this.rows.length;
  }

  @inline
  @operator("[]")
  get(index: i32): Row {
    return this.rows[index];
  }
}

export function newTable(width: i32): Table {
  const table = create<Table>();
  table.width = width;
  table.rows = newList<Row>();
  return table;
}

export function tableLength(table: Table): i32 {
  return table.length;
}

export function tableWidth(table: Table): i32 {
  return table.width;
}

/** The largest `bits` of a row. */
export function tableBits(table: Table): i32 {
  let bits = 0;
  for (let i = 0; i < table.length; i++) bits = max(bits, table[i].bits);
  return bits;
}

export function concatenate(first: Table, second: Table): Table {
  const table = newTable(first.width);
  table.rows.append(first.rows.items, first.length);
  table.rows.append(second.rows.items, second.length);
  return table;
}

/** Room for a wide value that the host is about to write. */
export function blankMagnitude(length: i32): Magnitude {
  return newMagnitude(length);
}

export function wideWord(magnitude: Magnitude, negative: bool): Int {
  return fromMagnitude(magnitude, negative);
}

/** A table of the words that the host wrote, row after row. It releases them. */
export function unpackTable(words: Span<Int>, length: i32, width: i32): Table {
  const table = newTable(width);
  for (let i = 0; i < length; i++) {
    const row = permanentRow(width);
    row.entries.copy(words.from(i * width), width);
    table.rows.push(row.seal(width));
  }
  words.release();
  return table;
}

function pack<T extends number>(table: Table, start: i32, end: i32, packed: Span<T>): void {
  const width = table.width;
  for (let i = start; i < end; i++) {
    const row = table[i];
    const target = packed.from((i - start) * width);
    for (let j = 0; j < width; j++) target[j] = row[j] as T;
  }
}

/** Writes the entries of some rows to `address`, cut to `entryBytes` each: 1, 4 or 8. */
export function packRows(
  table: Table,
  start: i32,
  end: i32,
  entryBytes: i32,
  address: usize,
): void {
  if (entryBytes === 1) pack<i8>(table, start, end, changetype<Span<i8>>(address));
  else if (entryBytes === 4) pack<i32>(table, start, end, changetype<Span<i32>>(address));
  else pack<i64>(table, start, end, changetype<Span<i64>>(address));
}
