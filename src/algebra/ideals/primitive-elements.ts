// Generators of the units of a finite field.
import { power } from "../coefficients/domain.js";
import { randomElement } from "../coefficients/galois-field.js";
import { factorInteger } from "../coefficients/integer-factorization.js";
import type { Polynomial } from "../polynomials/polynomial.js";
import { AlgebraError } from "../runtime/errors.js";
import { tick } from "../runtime/monitor.js";
import { Random } from "../runtime/random.js";
import type { AffineRing } from "./affine-ring.js";
import type { PresentedField } from "./presented-field.js";

export function isPrimitiveElement({ field, fromPolynomial }: PresentedField, f: Polynomial): boolean {
  if (field.size === undefined) throw new AlgebraError("expected an element of a finite field");
  const [a, order] = [fromPolynomial(f), field.size - 1n];
  return !field.isZero(a) && factorInteger(order).every(({ prime }) => !field.isOne(power(field, a, order / prime)));
}

/** A variable, where one will do. */
export function findPrimitiveElement(ring: AffineRing, presented: PresentedField): Polynomial {
  const variable = ring.ambient.generators().find((x) => isPrimitiveElement(presented, x));
  if (variable) return ring.reduce(variable);
  for (const random = new Random(); ; ) {
    tick(1000);
    const candidate = presented.toPolynomial(randomElement(presented.field, random));
    if (isPrimitiveElement(presented, candidate)) return candidate;
  }
}
