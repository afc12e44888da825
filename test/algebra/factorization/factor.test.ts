import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ZZ } from "../../../src/algebra/coefficients/integers.js";
import { PrimeField } from "../../../src/algebra/coefficients/prime-field.js";
import { QQ } from "../../../src/algebra/coefficients/rationals.js";
import { factor, isIrreducible } from "../../../src/algebra/factorization/factor.js";
import { resultant } from "../../../src/algebra/factorization/resultant.js";
import { squareFreeDecomposition, squareFreePart } from "../../../src/algebra/factorization/square-free.js";
import { tryDivide } from "../../../src/algebra/polynomials/division.js";
import { substitute } from "../../../src/algebra/polynomials/maps.js";
import { lex } from "../../../src/algebra/polynomials/order.js";
import { arbitraryOverField, extend, FIELDS, read, ringOn, withParameters } from "../../support/fields.js";

const expand = (R, { unit, factors }) => R.product(factors.map((f) => f.factor.power(f.multiplicity))).scale(unit);
const shown = ({ factors }) =>
  factors.map((f) => (f.multiplicity === 1 ? `${f.factor}` : `(${f.factor})^${f.multiplicity}`));
const degrees = (f) => factor(f).factors.map((power) => power.factor.degree());

/** The minimal polynomial of the sum of the square roots of the primes, in the first of two variables. */
function swinnertonDyer(R, primes) {
  const shift = new Map([[0, read(R, "x+y")]]);
  return primes.reduce((f, p) => resultant(substitute(f, shift), read(R, `y^2-${p}`), 1), R.variable(0));
}

describe.each(Object.entries(FIELDS))("over %s", (_, field) => {
  test.each([
    ["x", 5],
    ["x,y", 2],
    ["x,y,z", 2],
  ])("the factors of a product in %s are those of its parts, and multiply back", (variables, exponent) => {
    const R = ringOn(field, variables);
    const part = arbitraryOverField(R, { exponent });
    const property = fc.property(part, part, fc.integer({ min: 1, max: 3 }), (f, g, n) => {
      const product = f.multiply(g.power(n));
      const result = factor(product);
      expect(expand(R, result).equals(product)).toBe(true);
      const names = (h) => factor(h).factors.map((power) => String(power.factor));
      expect(names(product).sort()).toEqual([...new Set([...names(f), ...names(g)])].sort());
      expect(expand(R, squareFreeDecomposition(product)).equals(product)).toBe(true);
      expect(squareFreePart(product).equals(R.product(result.factors.map((power) => power.factor)))).toBe(true);
    });
    fc.assert(property, { numRuns: field.subfield && !field.size ? 4 : 12 });
  });
});

test("over ZZ the unit holds the content", () => {
  const R = ringOn(ZZ, "x,y");
  const result = factor(read(R, "-6*x^2*(2*x+y)^2*(x-y)"));
  expect([result.unit, shown(result)]).toEqual([-6n, ["(x)^2", "x-y", "(2*x+y)^2"]]);
  expect([isIrreducible(read(R, "2*x+2")), isIrreducible(read(R, "-x-1"))]).toEqual([false, true]);
  expect([factor(R.zero), factor(R.integer(5))]).toEqual([
    { unit: 0n, factors: [] },
    { unit: 5n, factors: [] },
  ]);
});

test("x^n - 1 has a factor of degree phi(d) for each divisor d", () => {
  expect(degrees(read(ringOn(QQ, "x"), "x^120-1"))).toEqual([1, 1, 2, 2, 2, 4, 4, 4, 4, 8, 8, 8, 8, 16, 16, 32]);
});

test("x^(q^2) - x is the product of the irreducible polynomials of degree 1 and 2", () => {
  const found = degrees(read(ringOn(FIELDS["GF(4)"], "x"), "x^16-x"));
  expect(found).toEqual([1, 1, 1, 1, 2, 2, 2, 2, 2, 2]);
});

test("Swinnerton-Dyer polynomials, which split modulo every prime, are irreducible", () => {
  const R = ringOn(QQ, "x,y");
  const [f, g] = [swinnertonDyer(R, [2, 3, 5, 7, 11, 13]), swinnertonDyer(R, [2, 3, 5, 7, 17])];
  expect(shown(factor(f.multiply(g)))).toEqual([String(g), String(f)]);
});

test("a form over Z/2 that needs points from an extension", () => {
  expect(degrees(read(ringOn(FIELDS["Z/2"], "x,y,z"), "x^15+y^15+z^15+(x+y+z)^15"))).toEqual([1, 1, 1, 12]);
});

test("a norm splits only over the field that it comes from", () => {
  const over = (field) => degrees(read(ringOn(field, "x,y,z"), "(x*y+1)^2+(z^2+x)^2"));
  expect([QQ, FIELDS["Z/3"], FIELDS["GF(27)"]].map(over)).toEqual([[4], [4], [4]]);
  expect([FIELDS["QQ(i)"], FIELDS["Z/101"]].map(over)).toEqual([
    [2, 2],
    [2, 2],
  ]);
});

test("an irreducible polynomial that splits on every coordinate plane", () => {
  const f = read(ringOn(FIELDS["Z/101"], "x,y,z"), "x^4-2*(2*z+1)*x^2*y^2+y^4");
  expect(isIrreducible(f)).toBe(true);
});

test("a cyclotomic polynomial splits over its own field", () => {
  const field = extend(QQ, "a", "a^6+a^5+a^4+a^3+a^2+a+1");
  expect(degrees(read(ringOn(field, "x"), "x^14-1"))).toEqual(new Array(14).fill(1));
});

test("over imperfect fields, only true p-th powers are repeated factors", () => {
  const K = withParameters(PrimeField.of(3), "u");
  expect(shown(factor(read(ringOn(K, "x"), "(x^3-u)*(x^3-u^3)")))).toEqual(["(x-u)^3", "x^3-u"]);
  const R = ringOn(extend(K, "a", "a^2-u"), "x");
  expect(shown(factor(read(R, "(x^3-a)^2*(x^3-a*u)")))).toEqual(["(x-a)^3", "(x^3-a)^2"]);
  const inseparable = ringOn(extend(K, "a", "a^3-u"), "x");
  expect(() => factor(read(inseparable, "x^3-u"))).toThrow("inseparable");
});

test("sparse factors in many variables, with lead coefficients, under a local order too", () => {
  const global = ringOn(QQ, "a,b,c,d,e,f,g,h,i,j");
  for (const R of [global, global.with({ order: lex([0, 1, 2, 3, 4, 5, 6, 7, 8, 9], -1) })]) {
    const parts = [
      "a^3*b^2*j+c^2*d^3*e+f^2*g^2*h^2*i^2+a*j^2+7",
      "a^2*c*i^3-b^3*e^2*g+d^2*f^3*j^2+h^3*e-123456789012345",
    ];
    const product = R.product(parts.map((text) => read(R, text)));
    const { factors } = factor(product);
    expect(factors.map((power) => power.factor.length)).toEqual([5, 5]);
    expect(factors.every((power) => tryDivide(product, power.factor))).toBe(true);
  }
});

test.each([QQ, PrimeField.of(7)])("a reducible minimal polynomial is an error", (base) => {
  const R = ringOn(extend(base, "a", "a^2-1"), "x,y");
  expect(() => factor(read(R, "x^2-y^3"))).toThrow("a^2-1 is reducible");
});

test("many factors over the integers that each split further modulo every prime", () => {
  const R = ringOn(QQ, "x,y");
  const parts = [
    [2, 3, 5],
    [2, 3, 7],
    [3, 5, 7, 11],
    [2, 5, 11, 13],
    [5, 7, 13],
  ].map((primes, k) =>
    substitute(swinnertonDyer(R, primes), new Map([[0, read(R, `${2 * k + 1}*x+${k}`)]])).primitive(),
  );
  expect(shown(factor(R.product(parts))).sort()).toEqual(parts.map(String).sort());
});

test.each([QQ, new PrimeField(7)])(
  "a long polynomial's square factor is found, whichever variables it has",
  (field) => {
    const R = ringOn(field, "x,y,z");
    const long = read(R, "(x+y+z+1)^5+x*y");
    expect(squareFreePart(long).monic().equals(long.monic())).toBe(true);
    for (const text of ["y+z", "x+y", "x*y*z+1"]) {
      const g = read(R, text);
      const part = squareFreePart(long.multiply(g.power(2)));
      expect(part.monic().equals(long.multiply(g).monic())).toBe(true);
    }
  },
);
