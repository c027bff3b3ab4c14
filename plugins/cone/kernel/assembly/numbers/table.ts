import { create } from "../runtime/heap";
import { List, newList } from "../runtime/list";
import { Row } from "./row";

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
