import { factorInteger } from "../coefficients/integer-factorization.js";
import { ZZ } from "../coefficients/integers.js";
import { type Exponents, hilbertNumerator, largestIndependentSets } from "../polynomials/monomial-ideals.js";
import type { Polynomial } from "../polynomials/polynomial.js";
import type { Ideal } from "./ideal.js";

/** The exponents of the lead monomials of the Gröbner basis. */
export function leadExponents(I: Ideal): Exponents[] {
  return I.leadMonomials().map((m) => m.exponents(0));
}

/** Up to `limit` sets of dim(R/I) variables that are algebraically independent modulo I. */
export function independentSets(I: Ideal, limit = 1): number[][] {
  return largestIndependentSets(leadExponents(I), I.ring.variableCount, limit);
}

/** The Krull dimension of R/I; -1 for the unit ideal. */
export function dimension(I: Ideal): number {
  return I.ring.domain === ZZ ? dimensionOverIntegers(I) : monomialDimension(I, I.leadMonomials());
}

function monomialDimension({ ring }: Ideal, elements: readonly Polynomial[]): number {
  const leads = elements.map((g) => g.exponents(0));
  return largestIndependentSets(leads, ring.variableCount).at(0)?.length ?? -1;
}

/** One more than over QQ, or that modulo a prime, which can only be greater where the prime divides a lead. */
function dimensionOverIntegers(I: Ideal): number {
  const { elements } = I.basis();
  const generic = monomialDimension(I, elements);
  let greatest = generic < 0 ? -1 : generic + 1;
  for (const { prime } of elements.flatMap((g) => factorInteger(g.leadCoefficient as bigint))) {
    const surviving = elements.filter((g) => (g.leadCoefficient as bigint) % prime !== 0n);
    greatest = Math.max(greatest, monomialDimension(I, surviving));
  }
  return greatest;
}

/** The dimension of R/I as a vector space; undefined where it is infinite. */
export function colength(I: Ideal): bigint | undefined {
  if (monomialDimension(I, I.leadMonomials()) > 0) return undefined;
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
