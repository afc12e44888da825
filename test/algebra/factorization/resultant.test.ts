import fc from "fast-check";
import { expect, test } from "vitest";
import { ZZ } from "../../../src/algebra/coefficients/integers.js";
import { discriminant, pseudoRemainder, resultant } from "../../../src/algebra/factorization/resultant.js";
import { substitute } from "../../../src/algebra/polynomials/maps.js";
import { arbitraryOverField, FIELDS, read, ringOn } from "../../support/fields.js";

const DOMAINS = [["ZZ", ZZ], ...["QQ", "Z/2", "Z/101", "Z/2147483647", "GF(27)"].map((name) => [name, FIELDS[name]])];

test.each(DOMAINS)("over %s, the resultant is the product of g's values at the roots of f", (_, domain) => {
  const R = ringOn(domain, "x,y");
  const inY = arbitraryOverField(R).map((h) => substitute(h, new Map([[0, R.one]])));
  const roots = fc.array(inY, { minLength: 1, maxLength: 7, size: "max" });
  const property = fc.property(roots, inY, arbitraryOverField(R, { terms: 8, exponent: 7 }), (values, lead, g) => {
    fc.pre(!lead.isZero);
    const f = R.product(values.map((root) => R.variable(0).subtract(root))).multiply(lead);
    const n = g.degreeIn(0);
    const expected = R.product(values.map((root) => substitute(g, new Map([[0, root]])))).multiply(lead.power(n));
    expect(resultant(f, g, 0).equals(expected)).toBe(true);
    expect(resultant(g, f, 0).equals((n * values.length) % 2 ? expected.negate() : expected)).toBe(true);
  });
  fc.assert(property, { numRuns: 30 });
});

test("dense resultants in two parameters agree with the product over the roots", () => {
  const R = ringOn(FIELDS.QQ, "x,y,z");
  const roots = ["y+1/2", "z-y", "2*z+3", "y+z+1", "5-y"].map((text) => read(R, text));
  const f = R.product(roots.map((root) => R.variable(0).subtract(root)));
  const g = read(R, "y*(x+y-z+2)^5+x");
  expect(resultant(f, g, 0).equals(R.product(roots.map((root) => substitute(g, new Map([[0, root]])))))).toBe(true);
});

test("discriminants and pseudo-remainders are the textbook ones", () => {
  const R = ringOn(ZZ, "x,a,b,c");
  expect(String(discriminant(read(R, "a*x^2+b*x+c"), 0))).toBe("b^2-4*a*c");
  expect(String(discriminant(read(R, "x^3+a*x+b"), 0))).toBe("-4*a^3-27*b^2");
  expect(String(discriminant(read(ringOn(FIELDS["Z/2"], "x,a,b,c"), "a*x^2+b*x+c"), 0))).toBe("b^2");
  expect(String(pseudoRemainder(read(R, "x^2+c"), read(R, "a*x+b"), 0))).toBe("a^2*c+b^2");
});
