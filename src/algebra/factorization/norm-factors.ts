// Trager's factoring over an algebraic extension, by way of the norm to its base.
import type { AlgebraicExtension } from "../coefficients/extension.js";
import { type Dense, UnivariateRing } from "../coefficients/univariate.js";
import { fromDense, toDense } from "../polynomials/dense.js";
import { divideExactly } from "../polynomials/division.js";
import { type Polynomial, PolynomialRing } from "../polynomials/polynomial.js";
import { Random } from "../runtime/random.js";
import { requireSeparable } from "./derivations.js";
import { gcd, isSeparableIn } from "./gcd.js";
import { resultant } from "./resultant.js";
import { samplePoint } from "./sampling.js";

/** The irreducible factors of a separable f in the one variable x. */
export function factorByNorm(f: Polynomial, x: number, factorOverBase: (g: Polynomial) => Polynomial[]): Polynomial[] {
  const field = f.ring.domain as AlgebraicExtension;
  requireSeparable(field);
  const ring = new UnivariateRing(field);
  const random = new Random();
  for (let attempt = 0; ; attempt++) {
    // Nearly every translation by a multiple of the generator separates the roots of f from their conjugates.
    const multiplier = attempt === 0 ? field.base.zero : samplePoint(field.base, random, 1 + 2 * attempt);
    const offset = field.multiply(field.subfield.include(multiplier), field.generator);
    const whole = norm(field, ring.translate(toDense(f, x), offset));
    if (!isSeparableIn(whole, 0)) continue;
    const parts = factorOverBase(whole).sort((a, b) => a.degree() - b.degree());
    let rest = f;
    const factors = parts.slice(0, -1).map((part) => {
      const shifted = ring.translate(toDense(part, 0).map(field.subfield.include), field.negate(offset));
      const factor = gcd(rest, fromDense(f.ring, x, shifted));
      rest = divideExactly(rest, factor);
      return factor;
    });
    return [...factors, rest];
  }
}

/** The product of the conjugates of f, as a polynomial over the base in variable 0. */
function norm(field: AlgebraicExtension, f: Dense): Polynomial {
  const plane = new PolynomialRing({ domain: field.base, variables: ["x", field.name] });
  const terms = f.flatMap((c, i) =>
    field.coefficients(c).map((coefficient, j) => ({ coefficient, exponents: [i, j] })),
  );
  return resultant(fromDense(plane, 1, field.minimalPolynomial), plane.fromTerms(terms), 1);
}
