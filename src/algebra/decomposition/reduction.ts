import type { PrimeField } from "../coefficients/prime-field.js";
import { denominator, type Rational } from "../coefficients/rationals.js";
import { Ideal } from "../ideals/ideal.js";
import { transfer } from "../polynomials/maps.js";
import type { Polynomial } from "../polynomials/polynomial.js";

export function isIntegralAt(f: Polynomial, field: PrimeField): boolean {
  return f.coefficients.every((c) => denominator(c as Rational) % field.size !== 0n);
}

/**
 * An ideal over QQ modulo a prime that divides no denominator of its monic basis; undefined for any other prime.
 * That basis stays a Gröbner basis, so the family is flat: degrees are kept, and components can only merge or split.
 */
export function reduceModulo(I: Ideal, field: PrimeField): Ideal | undefined {
  const { elements } = I.basis();
  if (!elements.every((g) => isIntegralAt(g, field))) return undefined;
  const ring = I.ring.with({ domain: field });
  return Ideal.fromBasis(
    ring,
    elements.map((g) => transfer(g, ring)),
  );
}
