import { derivative } from "../polynomials/calculus.js";
import type { Polynomial, PolynomialRing } from "../polynomials/polynomial.js";
import { Matrix } from "./matrix.js";

/** The partial derivatives: a row for each variable, and a column for each polynomial. */
export function jacobian(ring: PolynomialRing, polynomials: readonly Polynomial[]): Matrix {
  return Matrix.build(ring, ring.variableCount, polynomials.length, (v, j) => derivative(polynomials[j], v));
}
