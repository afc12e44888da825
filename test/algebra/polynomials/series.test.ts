import fc from "fast-check";
import { expect, test } from "vitest";
import { jet, seriesQuotient } from "../../../src/algebra/polynomials/jets.js";
import { divideWithRemainder } from "../../../src/algebra/polynomials/long-division.js";
import { findShifts } from "../../../src/algebra/polynomials/shifts.js";
import { vectorOf } from "../../../src/algebra/polynomials/vectors.js";
import { arbitraryPolynomial, polys, ring } from "../../support/algebra.js";

const R = ring("x,y");
const polynomial = arbitraryPolynomial(R);

test("a quotient of power series multiplies back, up to its degree", () => {
  fc.assert(
    fc.property(polynomial, polynomial, fc.nat(6), (f, g, degree) => {
      const unit = g.multiply(R.variable(0)).add(R.integer(3));
      expect(String(jet(seriesQuotient(f, unit, degree).multiply(unit), degree))).toBe(String(jet(f, degree)));
    }),
  );
});

test("the lead of a divisor divides no term of the remainder", () => {
  fc.assert(
    fc.property(polynomial, polynomial, (f, g) => {
      fc.pre(!g.isZero);
      const { quotient, remainder } = divideWithRemainder(f, g);
      expect(String(quotient.multiply(g).add(remainder))).toBe(String(f));
      for (const { exponents } of remainder.terms()) expect(exponents.some((e, v) => e < g.exponent(0, v))).toBe(true);
    }),
  );
});

test("shifts make vectors homogeneous, where any do", () => {
  const vectors = (...rows) => rows.map((row) => vectorOf(R, polys(R, row)));
  expect(findShifts(vectors("x, y^2, 0", "0, x^3, y"), 3, [1, 1])).toEqual([1, 0, 2]);
  expect(findShifts(vectors("x, y^2", "x, y"), 2, [1, 1])).toBeUndefined();
});
