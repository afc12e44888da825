import fc from "fast-check";
import { expect, test } from "vitest";
import { AffineRing } from "../../../src/algebra/ideals/affine-ring.js";
import { Ideal } from "../../../src/algebra/ideals/ideal.js";
import { IdealClosure } from "../../../src/algebra/normalization/ideal-closure.js";
import { reesIdeal } from "../../../src/algebra/normalization/rees.js";
import { RingMap } from "../../../src/algebra/polynomials/maps.js";
import { arbitraryPolynomial, canonical, ideal, polys, ring } from "../../support/algebra.js";

const closure = (I, n = 1, A = AffineRing.free(I.ring)) => A.ideal(new IdealClosure(A, I.generators).ofPower(n));

test.each([
  ["x^2, x*y^4, y^5", 1, "x^2, x*y^3, y^5"],
  ["x^2, y^3", 2, "x^4, x^3*y^2, x^2*y^3, x*y^5, y^6"],
  ["x*y, x*z, y*z", 1, "x*y, x*z, y*z"],
  ["y^6+x^2*z, x^6-y^4*z^2", 1, "y^6+x^2*z, x^6-y^4*z^2, x^5*y^4+x*y^2*z^3"],
  ["x^2+y^2, x*y", 1, "x^2, x*y, y^2"],
  ["x^2*(x-1)", 2, "x^4*(x-1)^2"],
  ["x, x-1", 1, "1"],
  ["0", 1, "0"],
])("the closure of (%s)^%i", (generators, n, expected) => {
  const R = ring("x,y,z");
  expect(canonical(closure(ideal(R, generators), n))).toBe(canonical(ideal(R, expected)));
});

test.each([
  ["y^2-x^3", "x", "x, y"],
  ["y^2-x^3", "y", "y, x^2"],
  ["x*y", "x+y", "x, y"],
  ["x*y", "x", "x"],
  ["y^2", "x^3", "x^3, y"],
  ["y^2", "0", "y"],
])("modulo %s, the closure of (%s) is (%s)", (relations, generators, expected) => {
  const R = ring("x,y");
  const A = new AffineRing(ideal(R, relations));
  expect(canonical(closure(ideal(R, generators), 1, A))).toBe(canonical(A.ideal(polys(R, expected))));
});

test.each([0, 2, 7])("the general method agrees with the Newton polyhedron in characteristic %i", (p) => {
  const R = ring("x,y,z", p);
  const shear = new RingMap(R, R, polys(R, "x+y+1, y+z, z"));
  const sheared = (I) =>
    new Ideal(
      R,
      I.generators.map((f) => shear.apply(f)),
    );
  const monomial = fc.tuple(fc.nat(3), fc.nat(3), fc.nat(2)).map((exponents) => R.monomial(exponents));
  fc.assert(
    fc.property(fc.array(monomial, { minLength: 2, maxLength: 3 }), fc.integer({ min: 1, max: 2 }), (generators, n) => {
      const I = new Ideal(R, generators);
      expect(canonical(closure(sheared(I), n))).toBe(canonical(sheared(closure(I, n))));
    }),
    { numRuns: 12 },
  );
});

test.each([0, 3])("closure is idempotent, whatever the order of generators, in characteristic %i", (p) => {
  const R = ring("x,y", p);
  const any = arbitraryPolynomial(R, { terms: 2, exponent: 3, coefficient: 2 });
  fc.assert(
    fc.property(fc.tuple(any, any), (generators) => {
      const closed = closure(new Ideal(R, generators));
      expect(canonical(closure(closed))).toBe(canonical(closure(new Ideal(R, generators.toReversed()))));
    }),
    { numRuns: 20 },
  );
});

test("the Rees algebra of two coprime elements has the Koszul relation alone", () => {
  const R = ring("x,y");
  const { generators } = reesIdeal(AffineRing.free(R), polys(R, "x^2, y^3"));
  expect(generators.map((f) => f.terms().map(({ exponents }) => exponents))).toEqual([
    [
      [0, 3, 1, 0],
      [2, 0, 0, 1],
    ],
  ]);
});

test.each([
  ["x^2, y^2", 0],
  ["1, x", 2],
])("the unit ideal has one generator, as the closure of (%s)^%i", (generators, n) => {
  const R = ring("x,y");
  expect(new IdealClosure(AffineRing.free(R), polys(R, generators)).ofPower(n).join()).toBe("1");
});
