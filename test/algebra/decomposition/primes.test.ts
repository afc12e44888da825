import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { AlgebraicExtension } from "../../../src/algebra/coefficients/extension.js";
import { galoisField } from "../../../src/algebra/coefficients/galois-field.js";
import { QQ } from "../../../src/algebra/coefficients/rationals.js";
import { isPrime, minimalPrimes } from "../../../src/algebra/decomposition/minimal-primes.js";
import { isRadical, radical, radicalContains } from "../../../src/algebra/decomposition/radical.js";
import { absorbParameters, flatRing } from "../../../src/algebra/factorization/fractions.js";
import { RationalFunctionField } from "../../../src/algebra/factorization/rational-functions.js";
import { Ideal } from "../../../src/algebra/ideals/ideal.js";
import { intersect } from "../../../src/algebra/ideals/quotients.js";
import { RingMap } from "../../../src/algebra/polynomials/maps.js";
import { lex } from "../../../src/algebra/polynomials/order.js";
import { arbitraryPolynomial, canonical, ideal, poly, polys, ring } from "../../support/algebra.js";

const sorted = (ideals) => ideals.map(canonical).sort();

function expectPrimes(R, text, expected) {
  const primes = expected.map((P) => ideal(R, P));
  expect(sorted(minimalPrimes(ideal(R, text)))).toEqual(sorted(primes));
  expect(canonical(radical(ideal(R, text)))).toBe(canonical(intersect(...primes)));
}

describe("minimal primes and radicals", () => {
  test("of the zero and the unit ideal", () => {
    const R = ring("x,y");
    expectPrimes(R, "0", ["0"]);
    expect(minimalPrimes(ideal(R, "x, x+1"))).toEqual([]);
    expect(radical(ideal(R, "3")).isUnit).toBe(true);
    expect(isPrime(ideal(R, "1"))).toBe(false);
  });

  test("of the twisted cubic linked to a line, under any order", () => {
    for (const order of [[], lex([0, 1, 2, 3])]) {
      expectPrimes(ring("a,b,c,d", 0, { order }), "a*c-b^2, a*d-b*c", ["a,b", "a*c-b^2, a*d-b*c, b*d-c^2"]);
    }
  });

  test("where only a combination of the variables tells the components apart", () => {
    expectPrimes(ring("x,y"), "x^2-2, y^2-2", ["x^2-2, x-y", "x^2-2, x+y"]);
    expectPrimes(ring("x,y,u"), "x^2-u^3-1, y^2-u^3-1", ["x^2-u^3-1, x-y", "x^2-u^3-1, x+y"]);
    expect(isPrime(ideal(ring("x,y"), "x^2-2, y^2-3"))).toBe(true);
  });

  test("over a field too small for a separating linear form", () => {
    // F8 x F8 x F8 over F2 is nine copies of F8.
    expect(minimalPrimes(ideal(ring("x,y,z", 2), "x^3+x+1, y^3+y+1, z^3+z^2+1"))).toHaveLength(9);
    expect(isPrime(ideal(ring("x,y", 2), "x^2+x+1, y^3+y+1"))).toBe(true);
  });

  test.each([2, 3, 5])("with inseparable fibres in characteristic %i", (p) => {
    const R = ring("x,y,u,v", p);
    const f = `u^${p + 1}+u*v^${p + 1}+v^${p + 2}+1`;
    expectPrimes(R, `x^${p}-(${f}), y^${p}-(${f})*v^${p}`, [`x^${p}-(${f}), y-x*v`]);
  });

  test("over an imperfect field", () => {
    const R = ring("x,y", 0, { domain: new RationalFunctionField(ring("s,t", 3)) });
    const parse = (text) =>
      new Ideal(
        R,
        polys(flatRing(R), text).map((f) => absorbParameters(f, R)),
      );
    expect(canonical(radical(parse("x^3-t, y^3-t-s^3")))).toBe(canonical(parse("x^3-t, y-x-s")));
    expect(sorted(minimalPrimes(parse("x^3-t, y^6-t^2")))).toEqual(sorted([parse("x^3-t, y-x"), parse("x^3-t, y+x")]));
    // A field that no single element generates.
    expect(isPrime(parse("x^3-t, y^3-s"))).toBe(true);
  });

  test("depend on the field", () => {
    const count = (domain) => minimalPrimes(ideal(ring("x,y,z", 0, { domain }), "x^2+y^2, z^2+z+1")).length;
    expect(count(QQ)).toBe(1);
    expect(count(new AlgebraicExtension(QQ, "i", [1n, 0n, 1n]))).toBe(2);
    expect(count(galoisField(5, 2))).toBe(4);
    expect(count(galoisField(2, 2))).toBe(2);
  });

  test("decide membership in the radical", () => {
    const R = ring("x,y");
    const I = ideal(R, "x^2+y^3, y^5");
    expect(radicalContains(I, poly(R, "x+y"))).toBe(true);
    expect(radicalContains(I, poly(R, "x+1"))).toBe(false);
    expect(isRadical(I)).toBe(false);
  });
});

describe.each([0, 2, 3, 32003])("in characteristic %i", (p) => {
  const R = ring("x,y,z", p);
  const small = arbitraryPolynomial(R, { terms: 3, exponent: 1, coefficient: 3 });

  test("planted components are found", () => {
    const inZ = arbitraryPolynomial(ring("z", p), { terms: 2, exponent: 2, coefficient: 3 });
    const curve = fc.tuple(inZ, inZ).map(([f, g]) => ideal(R, `x+z-(${f}), y-x-(${g})`));
    fc.assert(
      fc.property(curve, curve, (P, Q) => {
        const expected = [...new Set(sorted([P, Q]))];
        expect(sorted(minimalPrimes(P.power(2).times(Q)))).toEqual(expected);
      }),
      { numRuns: 10 },
    );
  });

  test("the primes intersect to the radical, and follow a change of coordinates", () => {
    const change = new RingMap(R, R, polys(R, "y+z, z+x+y, x+z+1"));
    const moved = (I) =>
      new Ideal(
        R,
        I.generators.map((f) => change.apply(f)),
      );
    fc.assert(
      fc.property(small, small, small, (f, g, h) => {
        const I = new Ideal(R, [f.multiply(g), g.multiply(g).add(f.multiply(h))]);
        const primes = minimalPrimes(I);
        const J = radical(I);
        expect(J.includes(I) && J.generators.every((r) => radicalContains(I, r))).toBe(true);
        expect(canonical(intersect(Ideal.unit(R), ...primes))).toBe(canonical(J));
        expect(sorted(minimalPrimes(moved(I)))).toEqual(sorted(primes.map(moved)));
      }),
      { numRuns: 10 },
    );
  });
});

test("a caller may change the list of primes that it was given", () => {
  const I = ideal(ring("x,y"), "x*y");
  minimalPrimes(I).pop();
  expect(minimalPrimes(I)).toHaveLength(2);
});
