import { factorInteger } from "../coefficients/integer-factorization.js";
import { ZZ } from "../coefficients/integers.js";
import { ResidueRing } from "../coefficients/residue-ring.js";
import { type Exponents, hilbertNumerator, largestIndependentSets } from "../polynomials/monomial-ideals.js";
import { range } from "../polynomials/order.js";
import type { Polynomial, PolynomialRing } from "../polynomials/polynomial.js";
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
  return dimensionFromBasis(I.ring, I.ring.domain.isField ? I.leadMonomials() : I.basis().elements);
}

/**
 * The dimension of a free module modulo a Gröbner basis. Over ZZ it is one more than over QQ, or that modulo a prime,
 * which can only be greater where the prime divides a lead. Over Z/m only the primes of m count.
 */
export function dimensionFromBasis(ring: PolynomialRing, basis: readonly Polynomial[], rank = 1): number {
  const { domain } = ring;
  const generic = monomialDimension(ring, basis, rank);
  if (domain !== ZZ && !(domain instanceof ResidueRing)) return generic;
  const leadOf = (g: Polynomial) => g.leadCoefficient as bigint;
  let greatest = domain === ZZ && generic >= 0 ? generic + 1 : -1;
  for (const { prime } of (domain.size ? [domain.size] : basis.map(leadOf)).flatMap((n) => factorInteger(n))) {
    const surviving = basis.filter((g) => leadOf(g) % prime !== 0n);
    greatest = Math.max(greatest, monomialDimension(ring, surviving, rank));
  }
  return greatest;
}

function monomialDimension(ring: PolynomialRing, elements: readonly Polynomial[], rank = 1): number {
  const rows = range(rank).map((): Exponents[] => []);
  for (const g of elements) rows[Math.max(0, g.component(0) - 1)].push(g.exponents(0));
  const dimensionOf = (leads: Exponents[]) => largestIndependentSets(leads, ring.variableCount).at(0)?.length ?? -1;
  return rows.reduce((most, leads) => Math.max(most, dimensionOf(leads)), -1);
}

/** The dimension of R/I as a vector space; undefined where it is infinite. */
export function colength(I: Ideal): bigint | undefined {
  if (monomialDimension(I.ring, I.leadMonomials()) > 0) return undefined;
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
