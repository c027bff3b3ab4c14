import { floorDivide } from "./integers.ts";
import { addMultiple, dot, type Matrix } from "./matrix.ts";

/** A basis vector with its Gram-Schmidt data, scaled by Gram determinants so that all is integral. */
interface Entry {
  vector: bigint[];
  /** The Gram determinant of the vectors up to this one. */
  volume: bigint;
  /** For each earlier vector, the coefficient on it times that vector's `volume`. */
  lambda: bigint[];
}

function volumeBefore(basis: readonly Entry[], index: number): bigint {
  return basis[index - 1]?.volume ?? 1n;
}

function append(basis: Entry[], vector: bigint[]): void {
  const entry: Entry = { vector, volume: 0n, lambda: [] };
  basis.push(entry);
  for (const [index, other] of basis.entries()) {
    let value = dot(vector, other.vector);
    for (let i = 0; i < index; i++) {
      const overlap = entry.lambda[i] * other.lambda[i];
      value = (basis[i].volume * value - overlap) / volumeBefore(basis, i);
    }
    if (other === entry) entry.volume = value;
    else entry.lambda.push(value);
  }
  if (entry.volume === 0n) throw new RangeError("LLL needs linearly independent rows");
}

function sizeReduce(basis: readonly Entry[], entry: Entry): void {
  for (let index = entry.lambda.length - 1; index >= 0; index--) {
    const { vector, volume, lambda } = basis[index];
    const quotient = floorDivide(2n * entry.lambda[index] + volume, 2n * volume);
    addMultiple(entry.vector, -quotient, vector);
    addMultiple(entry.lambda, -quotient, [...lambda, volume]);
  }
}

/** Exchanges vectors `index - 1` and `index` if Lovász's condition, with factor 3/4, fails. */
function exchangeIfLong(basis: readonly Entry[], index: number): boolean {
  const [first, second] = [basis[index - 1], basis[index] as Entry];
  const lambda = second.lambda[index - 1];
  const swapped = (volumeBefore(basis, index - 1) * second.volume + lambda * lambda) / first.volume;
  if (4n * swapped >= 3n * first.volume) return false;
  [first.vector, second.vector] = [second.vector, first.vector];
  [first.lambda, second.lambda] = [second.lambda.slice(0, -1), [...first.lambda, lambda]];
  for (const later of basis.slice(index + 1)) {
    const [onFirst, onSecond] = [later.lambda[index - 1], later.lambda[index] as bigint];
    const updated = (second.volume * onFirst - lambda * onSecond) / first.volume;
    later.lambda[index] = updated;
    later.lambda[index - 1] = (swapped * onSecond + lambda * updated) / second.volume;
  }
  first.volume = swapped;
  return true;
}

/** An LLL-reduced basis of the lattice of independent rows, in exact integer arithmetic. */
export function lllBasis(rows: Matrix): bigint[][] {
  const basis: Entry[] = [];
  for (let index = 0; index < rows.length; ) {
    if (index === basis.length) append(basis, [...(rows[index] ?? [])]);
    sizeReduce(basis, basis[index]);
    index += index > 0 && exchangeIfLong(basis, index) ? -1 : 1;
  }
  return basis.map((entry) => entry.vector);
}
