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

function vanishes(form: readonly number[], point: readonly number[]): boolean {
  let sum = 0;
  for (let k = 0; k < form.length; k++) sum += form[k] * point[k];
  return sum === 0;
}

/** For each form, the indices of the points on which it vanishes. */
export function zeroSets(forms: Matrix, points: Matrix): number[][] {
  const [left, right] = [asDoubles(forms), asDoubles(points)];
  // The product of the norms bounds every partial sum, so below 2^52 doubles are exact.
  const isSmall = left.norm * right.norm < 2 ** 52;
  return left.doubles.map((form, i) => {
    const zeros: number[] = [];
    for (let j = 0; j < points.length; j++) {
      if (isSmall ? vanishes(form, right.doubles[j]) : dot(forms[i], points[j]) === 0n)
        zeros.push(j);
    }
    return zeros;
  });
}
