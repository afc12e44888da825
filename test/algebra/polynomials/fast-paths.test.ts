import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { binomial } from "../../../src/algebra/coefficients/integer-functions.js";
import { ZZ } from "../../../src/algebra/coefficients/integers.js";
import { Accumulator } from "../../../src/algebra/polynomials/accumulator.js";
import { tryDivide } from "../../../src/algebra/polynomials/division.js";
import { RingMap, substitute } from "../../../src/algebra/polynomials/maps.js";
import { byComponent, byDegree, grevlex, lex } from "../../../src/algebra/polynomials/order.js";
import { Random } from "../../../src/algebra/runtime/random.js";
import { FIELDS, read, ringOn } from "../../support/fields.js";

const ORDERS = [
  [],
  lex([0, 1, 2]),
  grevlex([0, 1, 2], [2, 3, 5]),
  grevlex([0, 1, 2], [-1, -1, -1]),
  [...byComponent(-1), ...grevlex([0]), ...grevlex([1, 2])],
  [...byDegree([1, 2]), ...grevlex([0, 1, 2])],
  [{ kind: "weight", weights: [1, 1, 1], shifts: [3, -2] }],
];

function plainProduct(f, g) {
  const sum = new Accumulator(f.ring);
  sum.addProduct(f, g);
  return f.ring.wrap(sum.total());
}

function randomPolynomial(R, random, { terms, exponents, words }, components = 0) {
  const integer = () =>
    Array.from({ length: words }).reduce((n) => (n << 31n) + BigInt(random.between(-(2 ** 30), 2 ** 30)), 0n);
  const term = () => ({
    coefficient: R.domain.fromInteger(integer()),
    exponents: exponents.map((bound) => random.below(bound)),
    component: components && random.between(1, components),
  });
  return R.fromTerms(Array.from({ length: terms }, term));
}

const shape = fc.record({
  terms: fc.integer({ min: 1, max: 70 }),
  exponents: fc.constantFrom([4, 4, 4], [60, 1, 1], [1, 9, 9], [30, 30, 30], [2, 2, 100000]),
  words: fc.constantFrom(1, 2, 5, 12),
});

describe.each([["ZZ", ZZ], ...["QQ", "Z/2", "Z/2147483647", "GF(27)"].map((name) => [name, FIELDS[name]])])(
  "over %s",
  (_, domain) => {
    test("products agree with term-by-term ones, and divide back", () => {
      const property = fc.property(
        fc.constantFrom(...ORDERS),
        shape,
        fc.nat(2),
        fc.nat(),
        (order, size, components, seed) => {
          const R = ringOn(domain, "x,y,z").with({ order });
          const random = new Random(seed);
          const [f, g] = [randomPolynomial(R, random, size, components), randomPolynomial(R, random, size)];
          fc.pre(!g.isZero && !f.isZero);
          const product = f.multiply(g);
          expect(product.equals(plainProduct(f, g))).toBe(true);
          expect(tryDivide(product, g).equals(f)).toBe(true);
          if (g.length > 1) expect(tryDivide(product.subtract(product.term(product.length >> 1)), g)).toBeUndefined();
        },
      );
      fc.assert(property, { numRuns: 50 });
    });

    test.each(["x+2*y", "1+x-3*y*z", "1-x+2*x^3", "x^2+x*y+y^2+z+1"])("powers of %s are repeated products", (text) => {
      const f = read(ringOn(domain, "x,y,z"), text);
      for (let n = 0, product = f.ring.one; n <= 9; n++, product = plainProduct(product, f)) {
        expect(f.power(n).equals(product)).toBe(true);
      }
    });
  },
);

test.each([ZZ, FIELDS["Z/2147483647"]])("long sums of the largest products are exact", (domain) => {
  const R = ringOn(domain, "x");
  for (const length of [1500, 4000]) {
    const c = 2n ** 31n - 2n;
    const f = R.fromTerms(Array.from({ length }, (_, e) => ({ coefficient: domain.fromInteger(c), exponents: [e] })));
    const expected = Array.from(
      { length: 2 * length - 1 },
      (_, e) => BigInt(Math.min(e + 1, 2 * length - 1 - e)) * c * c,
    );
    expect(f.multiply(f).coefficients).toEqual(expected.map((n) => domain.fromInteger(n)));
  }
});

test("a high power has binomial coefficients, and an absurd one is refused", () => {
  const R = ringOn(ZZ, "x,y,z");
  expect(read(R, "x^2+2*x+1").power(500).coefficients[400]).toBe(binomial(1000n, 400n));
  expect(() => read(R, "x+1").power(10 ** 8)).toThrow("too large");
  expect(() => read(R, "x+y+z+1").power(10 ** 4)).toThrow("too large");
  expect(read(ringOn(FIELDS["Z/2"], "x"), "x+1").power(2 ** 30).length).toBe(2);
  expect(() => read(ringOn(FIELDS["Z/2"], "x"), "x+1").power(2 ** 30 - 1)).toThrow("too large");
});

test("a ring map sends each term to the product of the images, whatever their lengths", () => {
  const R = ringOn(FIELDS.QQ, "x,y,z");
  const image = fc.constantFrom("0", "1", "-2/3", "y", "3*x*z^2", "x+1", "y*z-x+2").map((text) => read(R, text));
  const property = fc.property(fc.tuple(image, image, image), fc.nat(2), fc.nat(), (images, components, seed) => {
    const f = randomPolynomial(R, new Random(seed), { terms: 8, exponents: [4, 4, 4], words: 1 }, components);
    const terms = f
      .terms()
      .map(({ coefficient, exponents, component }) =>
        R.product([R.monomial([], coefficient, component), ...images.map((g, v) => g.power(exponents[v]))]),
      );
    expect(new RingMap(R, R, images).apply(f).equals(R.sum(terms))).toBe(true);
  });
  fc.assert(property);
  expect(() => substitute(read(R, "x^1000000000"), new Map([[0, read(R, "2/3")]]))).toThrow("too large");
});
