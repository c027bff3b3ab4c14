// Rows as decimal text, written straight into bytes: large answers spend much of their time here.
import type { Entries } from "../kernel/table.ts";

interface Layout {
  readonly open: string;
  readonly rowOpen: string;
  readonly separator: string;
  readonly rowClose: string;
  readonly rowSeparator: string;
  readonly close: string;
  /** Surrounds an entry that a double cannot hold. */
  readonly quote: string;
}

export const JSON_LAYOUT: Layout = {
  open: "[",
  rowOpen: "[",
  separator: ",",
  rowClose: "]",
  rowSeparator: ",",
  close: "]",
  quote: '"',
};

export const TEXT_LAYOUT: Layout = {
  open: "",
  rowOpen: "",
  separator: " ",
  rowClose: "\n",
  rowSeparator: "",
  close: "",
  quote: "",
};

const MINUS = 45;
const ZERO = 48;
const BILLION = 1e9;
const LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

function writeText(out: Uint8Array, start: number, text: string): number {
  for (let i = 0; i < text.length; i++) out[start + i] = text.charCodeAt(i);
  return start + text.length;
}

/** Writes exactly `digits` digits of a value below 2^31. */
function writeDigits(out: Uint8Array, start: number, value: number, digits: number): number {
  let rest = value | 0;
  for (let i = start + digits - 1; i >= start; i--) {
    const tenth = (rest / 10) | 0;
    out[i] = ZERO + rest - 10 * tenth;
    rest = tenth;
  }
  return start + digits;
}

function writeSmall(out: Uint8Array, start: number, value: number): number {
  let next = start;
  if (value < 0) out[next++] = MINUS;
  const size = Math.abs(value);
  if (size < 10) {
    out[next] = ZERO + size;
    return next + 1;
  }
  let digits = 2;
  for (let bound = 100; size >= bound; bound *= 10) digits++;
  return writeDigits(out, next, size, digits);
}

/** Writes a value below 2^62 in size from its two halves, without making a bigint. */
function writeLong(
  out: Uint8Array,
  start: number,
  low: number,
  high: number,
  quote: string,
): number {
  if (high === low >> 31 && low !== -(2 ** 31)) return writeSmall(out, start, low);
  const bottom = (high < 0 ? -low : low) >>> 0;
  const top = high < 0 ? ~high + (bottom === 0 ? 1 : 0) : high;
  const marks = top < 2 ** 21 ? "" : quote;
  // The estimate is off by at most one, so the remainder modulo 2^32 determines it.
  let upper = Math.floor((top * 2 ** 32 + bottom) / BILLION);
  let units = (bottom - Math.imul(upper, BILLION)) | 0;
  const correction = units < 0 ? -1 : units >= BILLION ? 1 : 0;
  upper += correction;
  units -= correction * BILLION;
  let next = writeText(out, start, marks);
  if (high < 0) out[next++] = MINUS;
  const leading = Math.floor(upper / BILLION);
  if (leading === 0) next = writeSmall(out, next, upper);
  else next = writeDigits(out, writeSmall(out, next, leading), upper - leading * BILLION, 9);
  return writeText(out, writeDigits(out, next, units, 9), marks);
}

type RowWriter = (out: Uint8Array, start: number, first: number, end: number) => number;

/** A function that writes a range of entries, each followed by a separator, and a bound on their bytes. */
function writerFor(entries: Entries, { separator, quote }: Layout): [RowWriter, number] {
  const gap = separator.charCodeAt(0);
  if (entries instanceof Int8Array || entries instanceof Int32Array) {
    const writer: RowWriter = (out, start, first, end) => {
      let next = start;
      for (let i = first; i < end; i++) {
        next = writeSmall(out, next, entries[i] as number);
        out[next++] = gap;
      }
      return next;
    };
    return [writer, entries.length * (entries instanceof Int8Array ? 5 : 12)];
  }
  if (entries instanceof BigInt64Array) {
    const halves = new Int32Array(entries.buffer, entries.byteOffset, 2 * entries.length);
    const writer: RowWriter = (out, start, first, end) => {
      let next = start;
      for (let i = first; i < end; i++) {
        next = writeLong(out, next, halves[2 * i] as number, halves[2 * i + 1] as number, quote);
        out[next++] = gap;
      }
      return next;
    };
    return [writer, entries.length * 23];
  }
  const texts = entries.map((entry) =>
    entry > LARGEST_SAFE || entry < -LARGEST_SAFE ? `${quote}${entry}${quote}` : `${entry}`,
  );
  const writer: RowWriter = (out, start, first, end) => {
    let next = start;
    for (let i = first; i < end; i++) {
      next = writeText(out, next, texts[i] as string);
      out[next++] = gap;
    }
    return next;
  };
  return [writer, texts.reduce((sum, text) => sum + text.length + 1, 0)];
}

export function printRows(
  entries: Entries,
  length: number,
  width: number,
  layout: Layout,
): Uint8Array {
  const [writeEntries, entryBytes] = writerFor(entries, layout);
  // Pages of the bound that stay unwritten cost no memory.
  const out = new Uint8Array(entryBytes + 3 * length + 2);
  let next = writeText(out, 0, layout.open);
  for (let row = 0; row < length; row++) {
    if (row > 0) next = writeText(out, next, layout.rowSeparator);
    next = writeText(out, next, layout.rowOpen);
    if (width > 0) next = writeEntries(out, next, row * width, (row + 1) * width) - 1;
    next = writeText(out, next, layout.rowClose);
  }
  return out.subarray(0, writeText(out, next, layout.close));
}
