import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ZZ } from "../../../src/algebra/coefficients/integers.js";
import { PrimeField } from "../../../src/algebra/coefficients/prime-field.js";
import { QQ } from "../../../src/algebra/coefficients/rationals.js";
import { largePrimeField } from "../../../src/algebra/coefficients/reconstruction.js";
import { factor } from "../../../src/algebra/factorization/factor.js";
import { absorbParameters, clearParameterDenominators } from "../../../src/algebra/factorization/fractions.js";
import { gcd, lcm } from "../../../src/algebra/factorization/gcd.js";
import { AffineRing } from "../../../src/algebra/ideals/affine-ring.js";
import { ResidueField } from "../../../src/algebra/ideals/residue-field.js";
import { ideal } from "../../support/algebra.js";
import { arbitraryOverField, extend, FIELDS, read, ringOn, withParameters } from "../../support/fields.js";

describe.each(Object.entries(FIELDS))("over %s", (_, field) => {
  test.each(["x", "x,y", "x,y,z,w"])("a planted divisor in %s is found", (variables) => {
    const R = ringOn(field, variables);
    const part = arbitraryOverField(R);
    const property = fc.property(part, part, part, (a, b, divisor) => {
      // a and a b + 1 are coprime.
      const cofactor = a.multiply(b).add(R.one);
      fc.pre(!cofactor.isZero);
      const [f, g] = [a.multiply(divisor), cofactor.multiply(divisor)];
      expect(String(gcd(f, g))).toBe(String(divisor.primitive()));
      expect(String(lcm(f, g))).toBe(String(f.multiply(cofactor).primitive()));
    });
    fc.assert(property, { numRuns: field.subfield && !field.size ? 5 : 25 });
  });
});

test("over ZZ, contents count", () => {
  const R = ringOn(ZZ, "x,y");
  const [f, g] = [read(R, "-12*x*(x+y)"), read(R, "18*(x^2-y^2)")];
  expect([gcd(f, g), gcd(f, R.zero), gcd(R.zero, R.zero), lcm(f, g)].map(String)).toEqual([
    "6*x+6*y",
    "12*x^2+12*x*y",
    "0",
    "36*x^3-36*x*y^2",
  ]);
});

test.each([2, 30])("%i unlucky primes in a row do no harm", (count) => {
  const R = ringOn(QQ, "x,y");
  const product = Array.from({ length: count }, (_, i) => largePrimeField(i).size).reduce((a, b) => a * b);
  for (const divisor of ["x^20*y+y^15+1", `${product}*x^20*y+y^15+1`]) {
    const [f, g] = [read(R, `(${divisor})*(x+y)`), read(R, `(${divisor})*(x+y+${product})`)];
    expect(String(gcd(f, g))).toBe(divisor);
  }
});

test.each([QQ, PrimeField.of(2)])("a sparse divisor in twenty variables", (field) => {
  const names = Array.from({ length: 20 }, (_, i) => `x${i}`);
  const R = ringOn(field, names.join());
  const cyclic = (step, e) => read(R, `1+${names.map((name, i) => `${name}^${e}*x${(i + step) % 20}`).join("+")}`);
  const divisor = cyclic(1, 3);
  expect(gcd(divisor.multiply(cyclic(2, 2)), divisor.multiply(cyclic(3, 4))).equals(divisor)).toBe(true);
});

test.each([QQ, PrimeField.of(7)])("a zero divisor among the coefficients is an error", (base) => {
  const R = ringOn(extend(base, "a", "a^2-1"), "x,y");
  expect(() => gcd(read(R, "x-1"), read(R, "x-a"))).toThrow("reducible");
  expect(() => gcd(read(R, "x*y-1"), read(R, "x*y-a"))).toThrow("reducible");
});

test("rational functions stay in lowest terms, and their denominators clear", () => {
  const K = withParameters(QQ, "u,v");
  const fraction = (above, below) => K.fraction(read(K.parameters, above), read(K.parameters, below));
  const difference = K.subtract(fraction("1", "2*u*(u-v)"), fraction("1", "2*v*(u-v)"));
  expect(K.format(difference)).toBe("-1/(2*u*v)");
  const R = ringOn(K, "x");
  const f = read(R, "x")
    .scale(difference)
    .add(R.constant(fraction("v", "u^2")));
  const { numerator, denominator } = clearParameterDenominators(f);
  expect([numerator, denominator].map(String)).toEqual(["-1/2*x*u+v^2", "u^2*v"]);
  expect(absorbParameters(numerator, R).equals(f.scale(K.fromPolynomial(denominator)))).toBe(true);
});

test("over a field that is only known as a quotient ring, gcds work and factoring is refused", () => {
  const S = ringOn(QQ, "a,b");
  const K = new ResidueField(new AffineRing(ideal(S, "a^2-2, b^2-3")));
  const R = ringOn(K, "x,y");
  const [x, y] = R.generators();
  const divisor = x.add(y.scale(read(S, "a*b"))).add(R.one);
  expect(gcd(divisor.multiply(x.add(y.power(2))), divisor.multiply(x.subtract(y))).equals(divisor)).toBe(true);
  expect(() => factor(divisor)).toThrow("not supported");
});
