/** A vector of exact integers. */
export type Vector = readonly bigint[];

/** A matrix of exact integers, as its rows. */
export type Matrix = readonly Vector[];

export function unitVector(width: number, index: number, entry = 1n): bigint[] {
  const vector = new Array<bigint>(width).fill(0n);
  vector[index] = entry;
  return vector;
}

export function identity(size: number): bigint[][] {
  return Array.from({ length: size }, (_, index) => unitVector(size, index));
}

/** The width is given because a matrix without rows does not know it. */
export function transpose(matrix: Matrix, width: number): bigint[][] {
  return Array.from({ length: width }, (_, column) => matrix.map((row) => row[column]));
}

export function dot(a: Vector, b: Vector): bigint {
  let sum = 0n;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Adds `factor * source` to `target` in place, from entry `start` on. */
export function addMultiple(target: bigint[], factor: bigint, source: Vector, start = 0): void {
  if (factor === 0n) return;
  for (let i = start; i < source.length; i++) {
    const entry = source[i];
    if (entry !== 0n) target[i] = target[i] + factor * entry;
  }
}

/** The product `left * right`, where `right` has `width` columns. */
export function multiply(left: Matrix, right: Matrix, width: number): bigint[][] {
  return left.map((factors) => {
    const sum = new Array<bigint>(width).fill(0n);
    for (const [i, row] of right.entries()) addMultiple(sum, factors[i], row);
    return sum;
  });
}
