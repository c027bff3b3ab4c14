/**
 * What vectors show modulo the primes that divide the index of the lattice that they generate.
 *
 * The values of the linear forms modulo such a prime are a linear code, and an isomorphism is a
 * permutation between the codes. For a simplicial cone nothing else tells its rays apart.
 */

import { extendedGcd } from "../../linalg/integers.ts";
import { type Matrix, transpose } from "../../linalg/matrix.ts";
import { saturationIndex } from "../../linalg/smith.ts";
import { mix, type Word } from "./colours.ts";

type Code = readonly (readonly number[])[];

/** Products of two residues stay far below 2^53. */
const PRIME_BOUND = 2 ** 16;
const MOST_LISTED_WORDS = 2 ** 16;
const MOST_KEPT_WORDS = 1000;

function smallPrimeFactors(value: bigint): number[] {
  const primes: number[] = [];
  let rest = value;
  for (let prime = 2n; rest > 1n && prime < PRIME_BOUND; prime++) {
    if (rest % prime === 0n) primes.push(Number(prime));
    while (rest % prime === 0n) rest /= prime;
  }
  return primes;
}

function addScaled(row: readonly number[], factor: number, other: Code[0], p: number): number[] {
  return row.map((entry, i) => (entry + factor * other[i]) % p);
}

function pivotOf(row: Code[0]): number {
  return row.findIndex((entry) => entry !== 0);
}

/** The reduced echelon form, without zero rows. */
function echelon(rows: Code, p: number): Code {
  let basis: Code = [];
  const clear = (row: Code[0], by: Code[0]): Code[0] => addScaled(row, p - row[pivotOf(by)], by, p);
  for (const given of rows) {
    const rest = basis.reduce(clear, given);
    if (pivotOf(rest) < 0) continue;
    const inverse = Number(extendedGcd(BigInt(rest[pivotOf(rest)]), BigInt(p)).x) + p;
    const unit = rest.map((entry) => (entry * inverse) % p);
    basis = [...basis.map((row) => clear(row, unit)), unit];
  }
  return basis.toSorted((a, b) => pivotOf(a) - pivotOf(b));
}

/** The dual of a code in reduced echelon form. */
function dualCode(code: Code, length: number, p: number): Code {
  const pivots = code.map(pivotOf);
  const free = Array.from({ length }, (_, i) => i).filter((i) => !pivots.includes(i));
  return free.map((column) => {
    const word = new Array<number>(length).fill(0).with(column, 1);
    for (const [i, row] of code.entries()) word[pivots[i]] = (p - row[column]) % p;
    return word;
  });
}

/** The words of the lowest weights, in whole classes of one weight. */
function lightWords(code: Code, length: number, p: number): Word[] {
  const byWeight: Code[0][][] = Array.from({ length: length + 1 }, () => []);
  const visit = (word: Code[0], next: number): void => {
    if (next === code.length) byWeight[word.filter((entry) => entry !== 0).length].push(word);
    else for (let k = 0; k < p; k++) visit(addScaled(word, k, code[next], p), next + 1);
  };
  visit(new Array<number>(length).fill(0), 0);
  let kept: Code = [];
  for (const words of byWeight.slice(1)) {
    if (kept.length > 0 && kept.length + words.length > MOST_KEPT_WORDS) break;
    kept = kept.concat(words);
  }
  return kept.map((word) => word.flatMap((value, i) => (value ? [[i, mix(p, value)]] : [])));
}

/** The rows of the orthogonal projection on a code. One that meets its dual has none. */
function projectionRows(code: Code, length: number, p: number): Word[] {
  const pairing = (a: Code[0], b: Code[0]): number => a.reduce((s, x, i) => (s + x * b[i]) % p, 0);
  const system = code.map((row) => [...code.map((other) => pairing(row, other)), ...row]);
  const solved = echelon(system, p);
  if (solved.some((row, i) => pivotOf(row) !== i)) return [];
  const columns = (rows: Code, skip: number): Code =>
    Array.from({ length }, (_, i) => rows.map((row) => row[skip + i]));
  const right = columns(solved, code.length);
  return columns(code, 0).map((left, i) =>
    right.map((column, j) => [j, mix(i === j ? -p : p, pairing(left, column))]),
  );
}

/** Words that tell apart vectors which span Q^dim. */
export function codeWords(vectors: Matrix, dim: number): Word[] {
  const index = saturationIndex(vectors, dim);
  const { length } = vectors;
  return smallPrimeFactors(index).flatMap((p) => {
    const residue = (entry: bigint): number => (Number(entry % BigInt(p)) + p) % p;
    const forms = transpose(vectors, dim).map((values) => values.map(residue));
    const values = echelon(forms, p);
    const code = 2 * values.length <= length ? values : dualCode(values, length, p);
    const listed = p ** code.length <= MOST_LISTED_WORDS ? lightWords(code, length, p) : [];
    return [...listed, ...projectionRows(code, length, p)];
  });
}
