// Linear algebra over the rationals, free of fractions: every entry on the way is a minor.
import { type Matrix, transpose, unitVector, type Vector } from "./matrix.ts";
import { negated, primitive } from "./vectors.ts";

/** The reduced row echelon form is `rows / scale`. */
export interface ReducedEchelon {
  readonly rows: bigint[][];
  readonly pivots: number[];
  /** The minor on the pivot columns, which is the determinant of a regular matrix. */
  readonly scale: bigint;
}

/** Bareiss's form of Gauss-Jordan elimination. */
export function reducedEchelon(matrix: Matrix): ReducedEchelon {
  const rows = matrix.map((row) => [...row]);
  const pivots: number[] = [];
  let scale = 1n;
  for (let column = 0; column < (rows[0]?.length ?? 0); column++) {
    const top = pivots.length;
    const found = rows.findIndex((row, i) => i >= top && row[column] !== 0n);
    if (found < 0) continue;
    // An exchange with one negation keeps the determinant.
    if (found !== top) [rows[top], rows[found]] = [rows[found], negated(rows[top])];
    const pivotRow = rows[top];
    const pivot = pivotRow[column];
    for (const row of rows) {
      const factor = row[column];
      if (row === pivotRow || (factor === 0n && pivot === scale)) continue;
      for (let i = 0; i < row.length; i++) row[i] = (pivot * row[i] - factor * pivotRow[i]) / scale;
    }
    scale = pivot;
    pivots.push(column);
  }
  return { rows: rows.slice(0, pivots.length), pivots, scale };
}

/** The indices of the rows that are independent of those before them. */
export function independentRows(rows: Matrix): number[] {
  return reducedEchelon(transpose(rows, rows[0]?.length ?? 0)).pivots;
}

export function rank(rows: Matrix): number {
  return reducedEchelon(rows).pivots.length;
}

export function determinant(square: Matrix): bigint {
  const { pivots, scale } = reducedEchelon(square);
  return pivots.length === square.length ? scale : 0n;
}

/**
 * For independent rows, forms and a positive `scale` such that form i is `scale` on row i and 0 on
 * the others. On the span of the rows they give `scale` times the coordinates.
 */
export function dualForms(basis: Matrix, width: number): { forms: Vector[]; scale: bigint } {
  const tagged = basis.map((row, i) => [...row, ...unitVector(basis.length, i)]);
  const { rows, pivots, scale } = reducedEchelon(tagged);
  if (pivots.some((pivot) => pivot >= width)) {
    throw new RangeError("the vectors of a basis must be linearly independent");
  }
  const sign = scale < 0n ? -1n : 1n;
  const forms = basis.map((_, i) => {
    const form = new Array<bigint>(width).fill(0n);
    for (const [k, pivot] of pivots.entries()) form[pivot] = sign * rows[k][width + i];
    return form;
  });
  return { forms, scale: sign * scale };
}

/** The reduced echelon basis of the rational solutions, with each vector scaled to be primitive. */
export function rationalKernel(forms: Matrix, width: number): Vector[] {
  // Pivots from the right leave the free columns, and with them the leading entries, on the left.
  const { rows, pivots, scale } = reducedEchelon(forms.map((form) => form.toReversed()));
  const sign = scale < 0n ? -1n : 1n;
  const solutions: Vector[] = [];
  for (let free = width - 1; free >= 0; free--) {
    if (pivots.includes(free)) continue;
    const solution = unitVector(width, free, sign * scale);
    for (const [i, pivot] of pivots.entries()) solution[pivot] = -sign * rows[i][free];
    solutions.push(primitive(solution.reverse()));
  }
  return solutions;
}

/** The finest partition of the rows, by their indices, whose parts span independent subspaces. */
export function directSummands(vectors: Matrix): number[][] {
  // Two vectors belong together when a circuit holds both, and the fundamental circuits suffice.
  const { rows } = reducedEchelon(transpose(vectors, vectors[0]?.length ?? 0));
  let parts: Set<number>[] = [];
  for (const row of rows) {
    const support = row.flatMap((entry, index) => (entry === 0n ? [] : [index]));
    const met = parts.filter((part) => support.some((index) => part.has(index)));
    const merged = new Set([...support, ...met.flatMap((part) => [...part])]);
    parts = [...parts.filter((part) => !met.includes(part)), merged];
  }
  return parts.map((part) => [...part].sort((a, b) => a - b)).sort((a, b) => a[0] - b[0]);
}
