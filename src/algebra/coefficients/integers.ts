import { AlgebraError } from "../runtime/errors.js";
import { type Domain, divisionByZero } from "./domain.js";

export function abs(a: bigint): bigint {
  return a < 0n ? -a : a;
}

/** The non-negative greatest common divisor. */
export function gcd(first: bigint, second: bigint): bigint {
  let a = abs(first);
  let b = abs(second);
  while (b !== 0n) {
    const r = a % b;
    a = b;
    b = r;
  }
  return a;
}

export function lcm(a: bigint, b: bigint): bigint {
  return a === 0n || b === 0n ? 0n : abs((a / gcd(a, b)) * b);
}

/** [g, s, t] with g = gcd(a, b) = s a + t b. */
export function extendedGcd(a: bigint, b: bigint): [bigint, bigint, bigint] {
  let [r0, r1, s0, s1, t0, t1] = [a, b, 1n, 0n, 0n, 1n];
  while (r1 !== 0n) {
    const q = r0 / r1;
    [r0, r1, s0, s1, t0, t1] = [r1, r0 - q * r1, s1, s0 - q * s1, t1, t0 - q * t1];
  }
  return r0 < 0n ? [-r0, -s0, -t0] : [r0, s0, t0];
}

/** The remainder in [0, |m|). */
export function mod(a: bigint, m: bigint): bigint {
  const r = a % m;
  return r < 0n ? r + abs(m) : r;
}

/** The number of binary digits of |a|. */
export function bitLength(a: bigint): number {
  if (a === 0n) return 0;
  const hex = abs(a).toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(Number.parseInt(hex[0], 16));
}

/** The largest integer that a power may produce, in bits: about 20 million decimal digits. */
export const MAX_INTEGER_BITS = 2 ** 26;

/** a^n for n >= 0. One huge power cannot be interrupted, so it is refused before it starts. */
export function integerPower(a: bigint, n: bigint): bigint {
  if (abs(a) <= 1n) return n === 0n ? 1n : a ** (2n - (n & 1n));
  if ((bitLength(a) - 1) * Number(n) > MAX_INTEGER_BITS) {
    throw new AlgebraError(`integer too large: the power would have over ${MAX_INTEGER_BITS} bits`);
  }
  return a ** n;
}

export const ZZ: Domain<bigint> = {
  characteristic: 0,
  isField: false,
  zero: 0n,
  one: 1n,
  fromInteger: (n) => n,
  isZero: (a) => a === 0n,
  isOne: (a) => a === 1n,
  equals: (a, b) => a === b,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  negate: (a) => -a,
  multiply: (a, b) => a * b,
  divide(a, b) {
    if (b === 0n) throw divisionByZero();
    if (a % b !== 0n) throw new AlgebraError(`${b} does not divide ${a}`);
    return a / b;
  },
  format: String,
};
