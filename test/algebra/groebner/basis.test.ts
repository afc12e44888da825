import fc from "fast-check";
import { expect, test } from "vitest";
import { TrackedBasis } from "../../../src/algebra/groebner/syzygies.js";
import { eliminate } from "../../../src/algebra/ideals/elimination.js";
import { Ideal } from "../../../src/algebra/ideals/ideal.js";
import { intersect, quotient, saturate } from "../../../src/algebra/ideals/quotients.js";
import { entriesOf } from "../../../src/algebra/polynomials/vectors.js";
import { arbitraryPolynomial, canonical, ideal, poly, ring } from "../../support/algebra.js";

test("the cyclic 5-roots have a basis of 20 elements", () => {
  const text =
    "a+b+c+d+e, a*b+b*c+c*d+d*e+e*a, a*b*c+b*c*d+c*d*e+d*e*a+e*a*b, a*b*c*d+b*c*d*e+c*d*e*a+d*e*a*b+e*a*b*c, a*b*c*d*e-1";
  for (const p of [0, 32003]) expect(ideal(ring("a,b,c,d,e", p), text).basis().elements).toHaveLength(20);
});

test("elimination, intersection, quotient and saturation", () => {
  const R = ring("t,x,y");
  expect(canonical(eliminate(ideal(R, "x-t^2, y-t^3"), [0]))).toBe("x^3-y^2");
  expect(canonical(intersect(ideal(R, "x"), ideal(R, "x^2, y")))).toBe("x*y, x^2");
  expect(canonical(quotient(ideal(R, "x^2, x*y"), ideal(R, "x, y")))).toBe("x");
  expect(canonical(saturate(ideal(R, "x^5*t^3, x*y*t, y*t^4"), poly(R, "t")))).toBe("y, x^5");
});

test.each([0, 7])("cofactors and syzygies are right in characteristic %i", (p) => {
  const R = ring("x,y,z", p);
  const any = arbitraryPolynomial(R, { terms: 2 });
  fc.assert(
    fc.property(fc.tuple(any, any, any), any, (generators, f) => {
      const tracked = new TrackedBasis(R, generators);
      const { quotients, remainder } = tracked.divide(f);
      expect(String(R.dot(quotients, generators).add(remainder))).toBe(String(f));
      expect(String(remainder)).toBe(String(new Ideal(R, generators.toReversed()).reduce(f)));
      for (const s of tracked.syzygies()) expect(R.dot(entriesOf(s, 3), generators).isZero).toBe(true);
    }),
    { numRuns: 40 },
  );
});
