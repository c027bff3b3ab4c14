import { gcd, lcm } from "./integers.ts";
import type { Vector } from "./matrix.ts";

/** A fraction in lowest terms, with a denominator above 1. */
export interface Fraction {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** An exact number. Integers, which nearly all entries are, stay plain. */
export type Rational = bigint | Fraction;

export type RationalRow = readonly Rational[];

/** The quotient in lowest terms. The denominator must be positive. */
export function ratio(numerator: bigint, denominator: bigint): Rational {
  if (denominator === 1n) return numerator;
  const common = gcd(numerator, denominator);
  if (common === denominator) return numerator / common;
  return { numerator: numerator / common, denominator: denominator / common };
}

/** A quotient in lowest terms over a positive divisor. It takes no gcd of that quotient's long terms. */
export function over({ numerator, denominator }: Fraction, divisor = 1n): Rational {
  const common = gcd(numerator, divisor);
  const rest = { numerator: numerator / common, denominator: denominator * (divisor / common) };
  return rest.denominator === 1n ? rest.numerator : rest;
}

/** The value of `whole.places` times 10 to the `exponent`. `whole` may have a sign, and one of the two be empty. */
export function decimal(whole: string, places: string, exponent: number): Rational {
  const digits = BigInt(whole + places);
  const shift = BigInt(exponent - places.length);
  return shift < 0n ? ratio(digits, 10n ** -shift) : digits * 10n ** shift;
}

export function numeratorOf(value: Rational): bigint {
  return typeof value === "bigint" ? value : value.numerator;
}

export function denominatorOf(value: Rational): bigint {
  return typeof value === "bigint" ? 1n : value.denominator;
}

export function add(a: Rational, b: Rational): Rational {
  const numerator = numeratorOf(a) * denominatorOf(b) + numeratorOf(b) * denominatorOf(a);
  return ratio(numerator, denominatorOf(a) * denominatorOf(b));
}

export function times(value: Rational, factor: bigint): Rational {
  return ratio(numeratorOf(value) * factor, denominatorOf(value));
}

export function isIntegral(row: RationalRow): row is Vector {
  return row.every((entry) => typeof entry === "bigint");
}

/** The least positive multiple of a row that has integer entries. */
export function clearDenominators(row: RationalRow): Vector {
  if (isIntegral(row)) return row;
  const common = row.map(denominatorOf).reduce(lcm);
  return row.map((entry) => numeratorOf(entry) * (common / denominatorOf(entry)));
}

export function rationalText(value: Rational): string {
  return typeof value === "bigint" ? `${value}` : `${value.numerator}/${value.denominator}`;
}

const LARGEST_JSON_NUMBER = BigInt(Number.MAX_SAFE_INTEGER);

/** A JSON number where a double holds it exactly, and a JSON string otherwise. */
export function rationalJson(value: Rational): string {
  const size = typeof value === "bigint" && value < 0n ? -value : value;
  const isPlain = typeof size === "bigint" && size <= LARGEST_JSON_NUMBER;
  return isPlain ? `${value}` : `"${rationalText(value)}"`;
}
