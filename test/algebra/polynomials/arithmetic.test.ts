import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { PrimeField } from "../../../src/algebra/coefficients/prime-field.js";
import { tryDivide } from "../../../src/algebra/polynomials/division.js";
import { RingMap } from "../../../src/algebra/polynomials/maps.js";
import { grevlex, lex } from "../../../src/algebra/polynomials/order.js";
import { arbitraryPolynomial, poly, ring } from "../../support/algebra.js";

describe.each([0, 2, 32003, 2147483647])("in characteristic %i", (p) => {
  const R = ring("x,y,z", p);
  const any = arbitraryPolynomial(R, { terms: 12, coefficient: 2 ** 30 });

  test("multiplication distributes, and division undoes it", () => {
    fc.assert(
      fc.property(any, any, any, (f, g, h) => {
        expect(String(f.multiply(g.add(h)))).toBe(String(f.multiply(g).add(f.multiply(h))));
        if (!g.isZero) expect(String(tryDivide(f.multiply(g), g))).toBe(String(f));
      }),
    );
  });

  test("a ring map respects products and powers", () => {
    const small = arbitraryPolynomial(R, { terms: 3, exponent: 1 });
    fc.assert(
      fc.property(small, small, fc.tuple(small, small, small), (f, g, images) => {
        const phi = new RingMap(R, R, images);
        expect(String(phi.apply(f.power(3).multiply(g)))).toBe(String(phi.apply(f).power(3).multiply(phi.apply(g))));
      }),
      { numRuns: 20 },
    );
  });
});

test("products modulo a large prime are exact", () => {
  const p = 2147483647;
  fc.assert(
    fc.property(fc.nat(p - 1), fc.nat(p - 1), (a, b) => {
      expect(PrimeField.of(p).multiply(a, b)).toBe(Number((BigInt(a) * BigInt(b)) % BigInt(p)));
    }),
  );
});

test.each([
  [grevlex([0, 1, 2]), "y^3+y^2+x*z+1"],
  [lex([0, 1, 2]), "x*z+y^3+y^2+1"],
  [grevlex([0, 1, 2], [-1, -1, -1]), "1+y^2+x*z+y^3"],
])("terms are sorted by the order", (order, text) => {
  expect(String(poly(ring("x,y,z", 0, { order }), "1+x*z+y^2+y^3"))).toBe(text);
});

test("exponents never wrap", () => {
  const f = poly(ring("x,y"), "x^2000000000+1");
  expect(() => f.multiply(f)).toThrow(/exponent overflow/);
  expect(() => f.power(2)).toThrow(/exponent overflow/);
});
