import type { Matrix } from "../linalg/matrix.ts";

/** Tableau entries this close to 0 or 1 count as that. The choice is a heuristic, so floats do. */
const TOLERANCE = 1e-7;

function pivotOn(tableau: number[][], row: number, column: number): void {
  const pivot = tableau[row][column];
  const scaled = tableau[row].map((entry) => entry / pivot);
  for (const [i, other] of tableau.entries()) {
    const factor = other[column];
    if (i === row) tableau[i] = scaled;
    else if (factor !== 0) tableau[i] = other.map((entry, j) => entry - factor * scaled[j]);
  }
}

/** The column from `start` on with the smallest entry that is not 0, or -1. */
function smallestEntry(row: readonly number[], start: number): number {
  let best = -1;
  for (let j = start; j < row.length; j++) {
    const size = Math.abs(row[j]);
    if (size > TOLERANCE && (best < 0 || size < Math.abs(row[best]))) best = j;
  }
  return best;
}

/**
 * An order of the columns of `values` that begins with independent ones of a locally least
 * determinant. The first cuts of the dual algorithm are free when that is 1, and otherwise cost
 * about as much as a simplex of that determinant. The first `fixed` columns stay first.
 */
export function cutOrder(values: Matrix, width: number, fixed: number): number[] {
  const tableau = values.map((row) => row.map(Number));
  const basis = tableau.map(() => -1);
  const choose = (row: number, column: number): void => {
    pivotOn(tableau, row, column);
    basis[row] = column;
  };
  for (let column = 0; column < fixed; column++) {
    const row = smallestEntry(
      tableau.map((entries) => entries[column]),
      0,
    );
    if (row >= 0) choose(row, column);
  }
  // An exchange multiplies the determinant by the pivot, so each one below 1 is progress.
  for (let round = 0, improved = true; improved && round < width; round++) {
    improved = false;
    for (const [row, held] of basis.entries()) {
      const column = smallestEntry(tableau[row], fixed);
      if (column < 0 || (held >= 0 && held < fixed)) continue;
      if (held >= 0 && Math.abs(tableau[row][column]) > 1 - TOLERANCE) continue;
      choose(row, column);
      improved = true;
    }
  }
  const all = Array.from({ length: width }, (_, column) => column);
  return [...new Set([...all.slice(0, fixed), ...basis.filter((column) => column >= 0), ...all])];
}
