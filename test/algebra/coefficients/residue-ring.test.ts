import fc from "fast-check";
import { expect, test } from "vitest";
import { ZZ } from "../../../src/algebra/coefficients/integers.js";
import { ResidueRing } from "../../../src/algebra/coefficients/residue-ring.js";
import { dimension } from "../../../src/algebra/ideals/dimension.js";
import { determinant } from "../../../src/algebra/modules/determinants.js";
import { Matrix } from "../../../src/algebra/modules/matrix.js";
import { transfer } from "../../../src/algebra/polynomials/maps.js";
import { arbitraryPolynomial, ideal, ring } from "../../support/algebra.js";

const modulo = (m) => ring("x,y", 0, { domain: new ResidueRing(m) });

test.each([4n, 6n, 8n, 9n, 12n])("reduction modulo %s respects products, powers and determinants", (m) => {
  const [Z, R] = [ring("x,y", 0, { domain: ZZ }), modulo(m)];
  const reduced = (f) => transfer(f, R);
  const element = arbitraryPolynomial(Z);
  const entries = fc.array(fc.array(element, { minLength: 3, maxLength: 3 }), { minLength: 3, maxLength: 3 });
  const property = fc.property(element, element, fc.integer({ min: 0, max: 13 }), entries, (f, g, n, rows) => {
    expect(String(reduced(f).multiply(reduced(g)))).toBe(String(reduced(f.multiply(g))));
    expect(String(reduced(f).power(n))).toBe(String(reduced(f.power(n))));
    const M = Matrix.fromRows(Z, rows);
    expect(String(determinant(M.map(reduced, R)))).toBe(String(reduced(determinant(M))));
  });
  fc.assert(property, { numRuns: 40 });
});

test("the dimension over Z/m is the greatest modulo a prime of m", () => {
  expect(dimension(ideal(modulo(12n), "2*x, 2*y"))).toBe(2);
  expect(dimension(ideal(modulo(6n), "2*x, 3*y"))).toBe(1);
  expect(dimension(ideal(modulo(6n), "3, x"))).toBe(1);
  expect(dimension(ideal(modulo(8n), "2*x+1"))).toBe(-1);
});
