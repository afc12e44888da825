import type { Polynomial, PolynomialRing } from "../../polynomials/polynomial.js";
import { integralForm } from "../denominators.js";
import { residueNormalForms } from "../f4/prime-field.js";
import { PrimeSource } from "./primes.js";
import { monicImage } from "./traced.js";

/**
 * Whether a basis over QQ reduces all the polynomials to zero modulo two primes. A remainder proves that one is no
 * member; a false yes needs both primes to divide every coefficient of the true remainders.
 */
export function reduceToZeroModuloPrimes(
  ring: PolynomialRing,
  basis: readonly Polynomial[],
  polynomials: readonly Polynomial[],
): boolean {
  const { primitive } = integralForm(ring.domain);
  const divisors = basis.map(primitive);
  const dividends = polynomials.filter((f) => !ring.owned(f).isZero).map(primitive);
  const primes = new PrimeSource(divisors.concat(dividends));
  return [primes.next(31), primes.next(31)].every((p) => {
    const images = (list: readonly Polynomial[]) => list.map((f) => monicImage(f, p));
    return residueNormalForms(ring, p, images(divisors), images(dividends)).every((f) => f.coefficients.length === 0);
  });
}
