import fc from "fast-check";
import { expect, test } from "vitest";
import { power } from "../../../src/algebra/coefficients/domain.js";
import { AlgebraicExtension } from "../../../src/algebra/coefficients/extension.js";
import { conwayPolynomial, galoisField } from "../../../src/algebra/coefficients/galois-field.js";
import { mod } from "../../../src/algebra/coefficients/integers.js";
import { PrimeField } from "../../../src/algebra/coefficients/prime-field.js";
import { OVER_INTEGERS, UnivariateRing } from "../../../src/algebra/coefficients/univariate.js";
import { Random } from "../../../src/algebra/runtime/random.js";
import { arbitraryOverField, FIELDS, ringOn } from "../../support/fields.js";

test.each(Object.entries(FIELDS))("%s is a field", (_, K) => {
  const element = arbitraryOverField(ringOn(K, "x"), { exponent: 0 }).map((f) => f.leadCoefficient);
  const property = fc.property(element, element, element, (a, b, c) => {
    const quotient = K.divide(K.subtract(a, b), c);
    expect(K.equals(quotient, K.add(K.divide(a, c), K.divide(b, K.negate(c))))).toBe(true);
    expect(K.equals(K.add(K.multiply(quotient, c), b), a)).toBe(true);
  });
  fc.assert(property, { numRuns: 20 });
});

test("Conway polynomials are those that Macaulay2 prints", () => {
  const shown = (p, n) => new UnivariateRing(PrimeField.of(p)).format(conwayPolynomial(p, n), "a");
  expect([shown(2, 6), shown(2, 12), shown(3, 4), shown(5, 2), shown(7, 3)]).toEqual([
    "a^6+a^4+a^3+a+1",
    "a^12+a^7+a^6+a^5+a^3+a+1",
    "a^4-a^3-1",
    "a^2-a+2",
    "a^3-a^2-3",
  ]);
});

test.each([
  [2, 1],
  [2, 4],
  [5, 2],
])("the tables of GF(%i^%i) agree with arithmetic on polynomials", (p, n) => {
  const K = galoisField(p, n);
  const plain = new AlgebraicExtension(K.base, "a", K.minimalPolynomial);
  const units = Array.from({ length: p ** n - 1 }, (_, k) => power(K, K.generator, k));
  expect(units.map((a) => K.logarithm(a))).toEqual([...units.keys()]);
  for (const operation of ["add", "subtract", "multiply", "divide"]) {
    const table = (field, convert) =>
      [K.zero, ...units].map((a) => units.map((b) => field.format(field[operation](convert(a), convert(b)))));
    expect(table(K, (a) => a)).toEqual(table(plain, (a) => K.coefficients(a)));
  }
});

test.each([2, 32003, 94906297, 2147483647])("dense arithmetic modulo %i agrees with that of integers", (p) => {
  const ring = new UnivariateRing(PrimeField.of(p));
  const random = new Random(p);
  const dense = (length) => [...Array.from({ length }, () => (random.below(2) ? p - 1 : random.below(p))), p - 1];
  for (const [m, n] of [
    [0, 9],
    [3, 40],
    [40, 30],
    [300, 200],
    [1200, 1100],
  ]) {
    const [f, g, rest] = [dense(m), dense(n), dense(n - 1)];
    const product = ring.multiply(f, g);
    expect(product).toEqual(OVER_INTEGERS.multiply(f.map(BigInt), g.map(BigInt)).map((c) => Number(mod(c, BigInt(p)))));
    expect([ring.quotient(ring.add(product, rest), g), ring.remainder(ring.add(product, rest), g)]).toEqual([f, rest]);
  }
});
