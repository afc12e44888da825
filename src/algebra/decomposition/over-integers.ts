// Minimal primes of ideals over ZZ. Each either meets ZZ in zero, and comes from QQ, or holds a prime number that
// divides a lead coefficient of the Gröbner basis: modulo any other, the quotient has no torsion.
import type { Domain } from "../coefficients/domain.js";
import { factorInteger } from "../coefficients/integer-factorization.js";
import { lcm } from "../coefficients/integers.js";
import { PrimeField } from "../coefficients/prime-field.js";
import { QQ } from "../coefficients/rationals.js";
import { Ideal } from "../ideals/ideal.js";
import { intersect, saturate } from "../ideals/quotients.js";
import { transfer } from "../polynomials/maps.js";
import type { Polynomial } from "../polynomials/polynomial.js";
import { minimalPrimes } from "./minimal-primes.js";

const commonLead = (basis: readonly Polynomial[]) => basis.reduce((n, g) => lcm(n, g.leadCoefficient as bigint), 1n);

function primesOver(domain: Domain, I: Ideal): Ideal[] {
  const fibre = I.ring.with({ domain });
  return minimalPrimes(
    new Ideal(
      fibre,
      I.generators.map((f) => transfer(f, fibre)),
    ),
  );
}

export function minimalPrimesOverIntegers(I: Ideal): Ideal[] {
  const { ring } = I;
  const generic = primesOver(QQ, I).map((P) => {
    const basis = P.basis().elements.map((g) => transfer(g.primitive(), ring));
    return saturate(new Ideal(ring, basis), ring.integer(commonLead(basis)));
  });
  const special = factorInteger(commonLead(I.basis().elements)).flatMap(({ prime }) => {
    if (ring.variableCount === 0) return [new Ideal(ring, [ring.integer(prime)])];
    const lift = (f: Polynomial) => transfer(f, ring, undefined, (c) => BigInt(c as number));
    return primesOver(PrimeField.of(Number(prime)), I).map(
      (P) => new Ideal(ring, [ring.integer(prime), ...P.generators.map(lift)]),
    );
  });
  return [...generic, ...special.filter((P) => !generic.some((Q) => P.includes(Q)))];
}

export function radicalOverIntegers(I: Ideal): Ideal {
  return minimalPrimesOverIntegers(I).reduce((J, P) => intersect(J, P), Ideal.unit(I.ring));
}

export function isPrimeOverIntegers(I: Ideal): boolean {
  const primes = minimalPrimesOverIntegers(I);
  return primes.length === 1 && I.includes(primes[0]);
}
