import { inner } from "./floats.ts";
import { dot, type Matrix } from "./matrix.ts";

/** Rows of doubles, and the largest sum of absolute values in one. */
function asDoubles(rows: Matrix): { doubles: number[][]; norm: number } {
  const doubles = rows.map((row) => row.map(Number));
  let norm = 0;
  for (let i = 0; i < doubles.length; i++) {
    let sum = 0;
    for (let k = 0; k < doubles[i].length; k++) sum += Math.abs(doubles[i][k]);
    if (sum > norm) norm = sum;
  }
  return { doubles, norm };
}

/** For each form, the indices of the points on which it vanishes. Doubles decide where they can. */
export function zeroSets(forms: Matrix, points: Matrix): number[][] {
  const [left, right] = [asDoubles(forms), asDoubles(points)];
  // Each term passes through at most width + 2 roundings of 2^-53, and the norms bound their sum.
  // An overflow makes the error infinite or NaN, which leaves every case to the exact product.
  const error = ((forms[0]?.length ?? 0) + 2) * Number.EPSILON * (left.norm * right.norm);
  return left.doubles.map((form, i) => {
    const zeros: number[] = [];
    for (let j = 0; j < points.length; j++) {
      if (Math.abs(inner(form, right.doubles[j])) > error) continue;
      if (error < 0.5 || dot(forms[i], points[j]) === 0n) zeros.push(j);
    }
    return zeros;
  });
}
