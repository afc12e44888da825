import { type Exponents, hilbertNumerator, largestIndependentSets } from "../polynomials/monomial-ideals.js";
import type { Ideal } from "./ideal.js";

/** The exponents of the lead monomials of the Gröbner basis. */
export function leadExponents(I: Ideal): Exponents[] {
  return I.basis().elements.map((g) => g.exponents(0));
}

/** Up to `limit` sets of dim(R/I) variables that are algebraically independent modulo I. */
export function independentSets(I: Ideal, limit = 1): number[][] {
  return largestIndependentSets(leadExponents(I), I.ring.variableCount, limit);
}

/** The Krull dimension of R/I, over a field; -1 for the unit ideal. */
export function dimension(I: Ideal): number {
  return independentSets(I).at(0)?.length ?? -1;
}

/** The dimension of R/I as a vector space; undefined where it is infinite. */
export function colength(I: Ideal): bigint | undefined {
  if (dimension(I) > 0) return undefined;
  // The series is a polynomial; its value at 1 is the numerator's n-th Taylor coefficient there, up to sign.
  const n = I.ring.variableCount;
  let length = 0n;
  for (const { degree, coefficient } of hilbertNumerator(
    leadExponents(I),
    I.ring.variables.map(() => [1]),
    [0],
  )) {
    let binomial = 1n;
    for (let k = 0; k < n; k++) binomial = (binomial * BigInt(degree[0] - k)) / BigInt(k + 1);
    length += coefficient * binomial;
  }
  return n % 2 === 0 ? length : -length;
}
