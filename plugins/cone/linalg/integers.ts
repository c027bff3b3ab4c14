export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** Never negative. */
export function gcd(first: bigint, second: bigint): bigint {
  let a = first;
  for (let b = second; b !== 0n; ) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return abs(a);
}

/** Never negative. */
export function lcm(a: bigint, b: bigint): bigint {
  return a === 0n || b === 0n ? 0n : abs((a / gcd(a, b)) * b);
}

/** Rounds towards minus infinity. */
export function floorDivide(a: bigint, b: bigint): bigint {
  const quotient = a / b;
  return a < 0n !== b < 0n && quotient * b !== a ? quotient - 1n : quotient;
}

/** The remainder in `[0, modulus)`. */
export function modulo(value: bigint, modulus: bigint): bigint {
  return value - modulus * floorDivide(value, modulus);
}

/** The gcd, which is never negative, and factors with `gcd = x a + y b`. */
export function extendedGcd(a: bigint, b: bigint): { gcd: bigint; x: bigint; y: bigint } {
  let [rest, nextRest, x, nextX] = [a, b, 1n, 0n];
  while (nextRest !== 0n) {
    const quotient = rest / nextRest;
    [rest, nextRest] = [nextRest, rest - quotient * nextRest];
    [x, nextX] = [nextX, x - quotient * nextX];
  }
  if (rest < 0n) [rest, x] = [-rest, -x];
  return { gcd: rest, x, y: b === 0n ? 0n : (rest - x * a) / b };
}
