// Linear maps applied to whole tables.
import { mark, rewind, temporary } from "../runtime/scratch";
import { Span, scratchSpan } from "../runtime/span";
import { parallel } from "../runtime/threads";
import { addMultiple } from "./combine";
import { dot } from "./dot";
import { Form, prepareForm } from "./form";
import { floorDivide, toFloat } from "./integer";
import { keepRow, permanentRow } from "./row";
import { newTable, Table } from "./table";

@unmanaged
class Mapping {
  source: Table;
  target: Table;
  forms: Span<Form>;
  primitive: bool;
}

function mapRows(context: usize, start: i32, end: i32): void {
  const mapping = changetype<Mapping>(context);
  const width = mapping.target.width;
  const position = mark();
  for (let i = start; i < end; i++) {
    const source = mapping.source[i];
    const row = permanentRow(width);
    for (let j = 0; j < width; j++) row[j] = mapping.forms[j].valueAt(source);
    if (mapping.primitive) row.makePrimitive(width);
    mapping.target.rows[i] = row.seal(width);
    rewind(position);
  }
}

/** The values of `forms` on each row, each new row divided by its content if `primitive`. */
export function applyForms(table: Table, forms: Table, primitive: bool): Table {
  const position = mark();
  const mapping = temporary<Mapping>();
  const target = newTable(forms.length);
  target.rows.resize(table.length);
  mapping.source = table;
  mapping.target = target;
  mapping.primitive = primitive;
  mapping.forms = scratchSpan<Form>(forms.length);
  for (let j = 0; j < forms.length; j++) mapping.forms[j] = prepareForm(forms[j], forms.width);
  parallel(mapRows, mapping, table.length, 1024);
  rewind(position);
  return target;
}

/** The rows that are not zero, each divided by its content. */
export function primitiveRows(table: Table): Table {
  const width = table.width;
  const result = newTable(width);
  const position = mark();
  for (let i = 0; i < table.length; i++) {
    if (table[i].bits === 0) continue;
    const row = keepRow(table[i], width);
    row.makePrimitive(width);
    result.rows.push(row.seal(width));
    rewind(position);
  }
  return result;
}

/** Each row's one representative modulo a lattice, whose basis is in Hermite form. */
export function reduceRows(table: Table, basis: Table): Table {
  const width = table.width;
  const result = newTable(width);
  const position = mark();
  for (let i = 0; i < table.length; i++) {
    const row = keepRow(table[i], width);
    for (let k = 0, pivot = 0; k < basis.length; k++) {
      while (basis[k][pivot] === 0) pivot++;
      addMultiple(row, -floorDivide(row[pivot], basis[k][pivot]), basis[k], pivot, width);
    }
    result.rows.push(row.seal(width));
    rewind(position);
  }
  return result;
}

/** The rows on which the one row of `form` takes a value from `low` to `high`, each small or infinite. */
export function rowsBetween(table: Table, form: Table, low: f64, high: f64): Table {
  const position = mark();
  const result = newTable(table.width);
  for (let i = 0; i < table.length; i++) {
    const value = toFloat(dot(table[i], form[0], table.width));
    if (low <= value && value <= high) result.rows.push(table[i]);
    rewind(position);
  }
  return result;
}

/** A table of one row: the sum of the rows, divided by its content. */
export function sumOfRows(table: Table): Table {
  const position = mark();
  const sum = permanentRow(table.width);
  sum.entries.clear(table.width);
  sum.bits = 0;
  for (let i = 0; i < table.length; i++) addMultiple(sum, 1, table[i], 0, table.width);
  sum.makePrimitive(table.width);
  const result = newTable(table.width);
  result.rows.push(sum.seal(table.width));
  rewind(position);
  return result;
}
