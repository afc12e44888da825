import fc from "fast-check";
import { PrimeField } from "../../src/algebra/coefficients/prime-field.js";
import { QQ } from "../../src/algebra/coefficients/rationals.js";
import { Ideal } from "../../src/algebra/ideals/ideal.js";
import { parsePolynomial } from "../../src/algebra/polynomials/parse.js";
import { PolynomialRing } from "../../src/algebra/polynomials/polynomial.js";

/** ring("x,y") is over QQ, and ring("x,y", 7) over Z/7. */
export function ring(variables, characteristic = 0, rest = {}) {
  const domain = characteristic === 0 ? QQ : PrimeField.of(characteristic);
  return new PolynomialRing({ domain, variables: variables.split(","), ...rest });
}

export const poly = parsePolynomial;

/** polys(R, "x^2, y") */
export const polys = (R, text) => text.split(",").map((part) => poly(R, part));

/** ideal(R, "x^2, y") */
export const ideal = (R, text) => new Ideal(R, polys(R, text));

/** The reduced Gröbner basis as text, which is the same for equal ideals. */
export const canonical = (I) => I.basis().elements.join(", ");

export function arbitraryPolynomial(R, { terms = 4, exponent = 2, coefficient = 9 } = {}) {
  const term = fc.record({
    coefficient: fc.integer({ min: -coefficient, max: coefficient }).map((c) => R.domain.fromInteger(BigInt(c))),
    exponents: fc.tuple(...R.variables.map(() => fc.nat(exponent))),
  });
  return fc.array(term, { minLength: 1, maxLength: terms }).map((list) => R.fromTerms(list));
}
