// Normal forms together with the unimodular matrices that lead to them.
import { hermiteBasis, integerKernel } from "./hermite.ts";
import { extendedGcd } from "./integers.ts";
import { identity, type Matrix, multiply, transpose } from "./matrix.ts";

/** `left * matrix * right` is zero but for `divisors` on its diagonal. Each divides the next. */
export interface Smith {
  readonly divisors: bigint[];
  readonly left: Matrix;
  readonly right: Matrix;
}

/**
 * The Hermite form with its zero rows, and `tags` under the same row operations. The tags are
 * reduced along with the form, which is what keeps their entries small.
 */
export function hermiteWithTags(rows: Matrix, tags: Matrix): { form: Matrix; tags: Matrix } {
  const width = rows[0]?.length ?? 0;
  const joined = hermiteBasis(rows.map((row, i) => [...row, ...tags[i]]).reverse());
  return {
    form: joined.map((row) => row.slice(0, width)),
    tags: joined.map((row) => row.slice(width)),
  };
}

function isDiagonal(matrix: Matrix): boolean {
  return matrix.every((row, i) => row.every((entry, j) => i === j || entry === 0n));
}

function mix(rows: Matrix, i: number, j: number, factors: Matrix): Matrix {
  const [first, second] = multiply(factors, [rows[i], rows[j]], rows[i].length);
  return rows.with(i, first).with(j, second);
}

/** Hermite forms of the rows and of the columns take turns, as Kannan and Bachem have it. */
export function smith(matrix: Matrix, width: number): Smith {
  let form = matrix;
  let left: Matrix = identity(matrix.length);
  let columns: Matrix = identity(width);
  do {
    ({ form, tags: left } = hermiteWithTags(form, left));
    ({ form, tags: columns } = hermiteWithTags(transpose(form, width), columns));
    form = transpose(form, matrix.length);
  } while (!isDiagonal(form));

  const divisors = form.flatMap((row, i) => (row[i] ? [row[i]] : []));
  for (let i = 0; i < divisors.length; i++) {
    for (let j = i + 1; j < divisors.length; j++) {
      if (divisors[j] % divisors[i] === 0n) continue;
      const { gcd, x, y } = extendedGcd(divisors[i], divisors[j]);
      const [a, b] = [divisors[i] / gcd, divisors[j] / gcd];
      left = mix(left, i, j, [
        [x, y],
        [-b, a],
      ]);
      columns = mix(columns, i, j, [
        [1n, 1n],
        [-y * b, x * a],
      ]);
      [divisors[i], divisors[j]] = [gcd, a * b * gcd];
    }
  }
  return { divisors, left, right: transpose(columns, width) };
}

/** The Hermite basis of all integer vectors in the rational span of the rows. */
export function saturate(rows: Matrix, width: number): bigint[][] {
  return integerKernel(integerKernel(hermiteBasis(rows), width), width);
}

/** The index of the rows' lattice in its saturation. */
export function saturationIndex(rows: Matrix, width: number): bigint {
  const square = hermiteBasis(transpose(hermiteBasis(rows), width));
  return square.reduce((product, row, i) => product * row[i], 1n);
}
