import type { Tolerance } from "../extract/types.ts";

/** A decimal number, exactly: its digits times ten to its exponent. */
interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

/** A number, whose sign may stand apart. The digit of a name such as `x1` is none. */
const NUMBER =
  /(?:[-+] ?)?(?<![\p{L}\d_])(?:\d+(?:\.(?!\.)\d*)?|(?<!\.)\.\d+)(?:[eE][-+]?\d{1,4})?/gu;
const PLACEHOLDER = "\uffff";

function toDecimal(text: string): Decimal | undefined {
  const parts = /^([-+]?) ?(\d*)\.?(\d*)(?:e([-+]?\d+))?$/i.exec(text);
  if (!parts) return undefined;
  const [, sign, whole, fraction, exponent = "0"] = parts;
  return {
    digits: BigInt(`${sign}0${whole}${fraction}`),
    exponent: Number(exponent) - fraction.length,
  };
}

function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** Decided in exact arithmetic, so that 1.1 is within 0.1 of 1. */
export function isWithin({ kind, limit }: Tolerance, wantedText: string, gotText: string): boolean {
  const [wanted, got, allowed] = [wantedText, gotText, limit].map(toDecimal);
  if (!wanted || !got || !allowed) return false;
  const relative = kind === "relative" || (kind === "mixed" && wanted.digits !== 0n);
  const bound = relative
    ? {
        digits: allowed.digits * magnitude(wanted.digits),
        exponent: allowed.exponent + wanted.exponent,
      }
    : allowed;
  const least = Math.min(wanted.exponent, got.exponent, bound.exponent);
  const scaled = ({ digits, exponent }: Decimal): bigint =>
    digits * 10n ** BigInt(exponent - least);
  return magnitude(scaled(got) - scaled(wanted)) <= scaled(bound);
}

/**
 * Pairs off the numbers of two texts, or gives `undefined` if they differ in anything else. The
 * numbers that a wildcard hides are left out.
 */
export function pairNumbers(
  expected: string,
  got: string,
): [wanted: string, got: string][] | undefined {
  const [wanted, found] = [expected, got].map((text) => text.match(NUMBER) ?? []);
  const [pattern, rest] = [expected, got].map((text) => text.replace(NUMBER, PLACEHOLDER));
  const count = (text: string): number => text.split(PLACEHOLDER).length - 1;
  const pieces = pattern.split("...");
  const paired: string[] = [];
  let at = 0;
  for (const [index, piece] of pieces.entries()) {
    const isLast = index === pieces.length - 1;
    const start = isLast ? rest.length - piece.length : rest.indexOf(piece, at);
    if (start < at || (index === 0 && start > 0) || !rest.startsWith(piece, start))
      return undefined;
    const before = count(rest.slice(0, start));
    for (const number of found.slice(before, before + count(piece))) paired.push(number);
    at = start + piece.length;
  }
  return wanted.map((number, index) => [number, paired[index]]);
}

/** Says which of some pairs of numbers are too far apart, if any is. */
export function describeExcess(
  tolerance: Tolerance,
  pairs: readonly (readonly [string, string])[],
): string | undefined {
  const bad = pairs.filter(([wanted, got]) => !isWithin(tolerance, wanted, got));
  if (bad.length === 0) return undefined;
  const lines = bad.slice(0, 20).map((pair) => {
    const [wanted, got] = pair.map((text) => Number(text.replace(" ", "")));
    const relative = tolerance.kind === "relative" || (tolerance.kind === "mixed" && wanted !== 0);
    const error = Math.abs(got - wanted) / (relative ? Math.abs(wanted) : 1);
    return `    ${pair[0]} vs ${pair[1]}, tolerance ${error.toExponential(0)} > ${tolerance.limit}`;
  });
  return [`Tolerance exceeded in ${bad.length} of ${pairs.length}:`, ...lines].join("\n");
}
