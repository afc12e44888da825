import { expect, test } from "vitest";
import { geometricGenus, integralBasis } from "../../../src/algebra/normalization/curves.js";
import { ideal, poly, ring } from "../../support/algebra.js";

test.each([
  ["x,y", 0, "y^2-x^3+x", 1n],
  ["x,y", 0, "y^2-x^3-x^2", 0n],
  ["x,y", 0, "y^2-x^7+x-1", 3n],
  ["x,y", 5, "y^5-y-x^2", 2n],
  ["x,y,z", 0, "x^4+y^4+z^4", 3n],
  ["x,y,z", 0, "y-x^2, z-x^3", 0n],
  ["x,y", 0, "x*y", -1n],
])("in %s over characteristic %i, the curve %s has genus %s", (variables, p, relations, genus) => {
  expect(geometricGenus(ideal(ring(variables, p), relations))).toBe(genus);
});

test("a surface has no genus", () => {
  expect(() => geometricGenus(ideal(ring("x,y,z"), "z-x*y"))).toThrow(/expected a curve/);
});

test("the integral basis of y^3 = x^7 is 1, y/x^2, y^2/x^4", () => {
  const { numerators, denominator } = integralBasis(poly(ring("x,y"), "y^3-x^7"), 1);
  expect([...numerators, denominator].join()).toBe("x^4,x^2*y,y^2,x^4");
});
