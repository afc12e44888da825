// Monomials and differences of monomials have a basis of the same kind, which is the same over every field.
import { QQ, type Rational } from "../../coefficients/rationals.js";
import type { Polynomial, PolynomialRing } from "../../polynomials/polynomial.js";
import { f4 } from "../f4/f4.js";
import { mapProblem, type Problem } from "../problem.js";

/** Any prime would do. This one is quick, and leaves random combinations little chance to vanish. */
const PRIME = 32003;

/** Whether every input over QQ is a multiple of a monomial or of a difference of two. */
export function hasUnitBinomials({ known, generators }: Problem): boolean {
  const cancels = (f: Polynomial) => QQ.isZero(QQ.add(f.coefficients[0] as Rational, f.coefficients[1] as Rational));
  return known.concat(generators).every((f) => f.length === 1 || (f.length === 2 && cancels(f)));
}

export function binomialBasis(ring: PolynomialRing, problem: Problem): Polynomial[] {
  const image = mapProblem(problem, ({ length, monomials }) => ({
    coefficients: [1, PRIME - 1].slice(0, length),
    monomials,
  }));
  return f4(image, PRIME).map(({ coefficients, monomials }) =>
    ring.wrap({ coefficients: [1n, -1n].slice(0, coefficients.length), monomials }),
  );
}
