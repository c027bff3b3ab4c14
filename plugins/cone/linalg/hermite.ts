import { extendedGcd, floorDivide } from "./integers.ts";
import { addMultiple, type Matrix, transpose, unitVector } from "./matrix.ts";

/** Rows in echelon form, each stored under its pivot column. */
type Echelon = (bigint[] | undefined)[];

/** Merges a row into the echelon form. Returns whether that changed it. */
function insert(echelon: Echelon, row: bigint[]): boolean {
  let changed = false;
  for (let column = 0; column < row.length; column++) {
    const entry = row[column];
    if (entry === 0n) continue;
    const pivotRow = echelon[column];
    if (!pivotRow) {
      echelon[column] = entry < 0n ? row.map((value) => -value) : row;
      return true;
    }
    const pivot = pivotRow[column];
    if (entry % pivot === 0n) {
      addMultiple(row, -entry / pivot, pivotRow, column);
      continue;
    }
    const { gcd, x, y } = extendedGcd(pivot, entry);
    const [keep, take] = [pivot / gcd, entry / gcd];
    for (let i = column; i < row.length; i++) {
      const [upper, lower] = [pivotRow[i], row[i] as bigint];
      pivotRow[i] = x * upper + y * lower;
      row[i] = keep * lower - take * upper;
    }
    changed = true;
  }
  return changed;
}

/** Brings each entry above a pivot into `[0, pivot)`. */
function reduce(echelon: Echelon): void {
  const columns = echelon.flatMap((row, column) => (row ? [column] : []));
  for (let upper = columns.length - 2; upper >= 0; upper--) {
    const row = echelon[columns[upper]] as bigint[];
    for (let lower = upper + 1; lower < columns.length; lower++) {
      const column = columns[lower];
      const entry = row[column];
      if (entry === 0n) continue;
      const pivotRow = echelon[column] as bigint[];
      addMultiple(row, -floorDivide(entry, pivotRow[column]), pivotRow, column);
    }
  }
}

/**
 * The Hermite form of the lattice that the rows generate, without zero rows. Rows are merged one at
 * a time into a form that is kept reduced, which bounds the entries by minors of the input.
 */
export function hermiteBasis(rows: Matrix): bigint[][] {
  const echelon: Echelon = new Array(rows[0]?.length ?? 0).fill(undefined);
  for (const row of rows) if (insert(echelon, [...row])) reduce(echelon);
  return echelon.filter((row) => row !== undefined);
}

/** A basis of Z^width in two parts: one of the vectors on which all `forms` vanish, and the rest. */
export function splitLattice(
  forms: Matrix,
  width: number,
): { kernel: bigint[][]; complement: bigint[][] } {
  const tagged = transpose(forms, width).map((values, i) => [...values, ...unitVector(width, i)]);
  const kernel: bigint[][] = [];
  const complement: bigint[][] = [];
  // From the last row up, each new pivot lands to the left of the old ones and disturbs none.
  for (const row of hermiteBasis(tagged.reverse())) {
    const vanishes = row.findIndex((entry) => entry !== 0n) >= forms.length;
    (vanishes ? kernel : complement).push(row.slice(forms.length));
  }
  return { kernel, complement };
}

/** The Hermite basis of the integer vectors on which all `forms` vanish. */
export function integerKernel(forms: Matrix, width: number): bigint[][] {
  return splitLattice(forms, width).kernel;
}
