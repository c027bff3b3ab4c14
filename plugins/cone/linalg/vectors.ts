import { gcd } from "./integers.ts";
import { addMultiple, type Matrix, type Vector } from "./matrix.ts";

export function isZero(vector: Vector): boolean {
  return vector.every((entry) => entry === 0n);
}

export function zeroVector(width: number): bigint[] {
  return new Array<bigint>(width).fill(0n);
}

export function negated(vector: Vector): bigint[] {
  return vector.map((entry) => -entry);
}

/** Each row, followed by its negative. */
export function withNegatives(rows: Matrix): Vector[] {
  return rows.flatMap((row) => [row, negated(row)]);
}

/** `a + factor * b`. */
export function plus(a: Vector, b: Vector, factor = 1n): bigint[] {
  const sum = [...a];
  addMultiple(sum, factor, b);
  return sum;
}

export function sumOf(rows: Matrix, width: number): bigint[] {
  const sum = zeroVector(width);
  for (const row of rows) addMultiple(sum, 1n, row);
  return sum;
}

/** The gcd of the entries. */
export function content(vector: Vector): bigint {
  let common = 0n;
  for (let i = 0; i < vector.length && common !== 1n; i++) common = gcd(vector[i], common);
  return common;
}

/** The shortest integer vector in the same direction. Zero stays zero. */
export function primitive(vector: Vector): Vector {
  const common = content(vector);
  return common <= 1n ? vector : vector.map((entry) => entry / common);
}

/** Lexicographic order, on entries or on lists of indices. */
export function compareRows<T extends bigint | number>(a: readonly T[], b: readonly T[]): number {
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) if (a[i] !== b[i]) return a[i] < b[i] ? -1 : 1;
  return a.length - b.length;
}

export function areEqual(a: Matrix, b: Matrix): boolean {
  return a.length === b.length && a.every((row, i) => compareRows(row, b[i]) === 0);
}

/** The first of each group of equal rows. */
export function distinct<Row extends readonly (bigint | number)[]>(rows: readonly Row[]): Row[] {
  return [...new Map(rows.map((row) => [row.join(), row])).values()];
}
