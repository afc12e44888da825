// The only module that uses big-integer.
import bigInt from "big-integer";
import { AlgebraError } from "../runtime/errors.js";
import { Random } from "../runtime/random.js";
import { gcd, mod } from "./integers.js";

/** Exact below 2^64. Above, a composite passes with probability under 4^-32. */
export function isPrime(n: bigint): boolean {
  if (n < 2n) return false;
  if (n < 2n ** 64n) return bigInt(n).isPrime();
  const random = new Random();
  return bigInt(n).isProbablePrime(32, () => random.below(2 ** 32) / 2 ** 32);
}

/** The inverse in [0, m). */
export function modularInverse(a: bigint, m: bigint): bigint {
  if (gcd(a, m) !== 1n) throw new AlgebraError(`${a} is not invertible modulo ${m}`);
  return m === 1n ? 0n : BigInt(bigInt(mod(a, m)).modInv(m).toString());
}

/** a^n in [0, m); a negative n needs a unit. */
export function modularPower(a: bigint, n: bigint, m: bigint): bigint {
  if (n < 0n) return modularPower(modularInverse(a, m), -n, m);
  return BigInt(bigInt(mod(a, m)).modPow(n, m).toString()) % m;
}
