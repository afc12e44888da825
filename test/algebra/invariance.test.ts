// What is defined by an ideal alone must not depend on how the ideal is presented.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { equidimensionalHull } from "../../src/algebra/decomposition/equidimensional.js";
import { minimalPrimes } from "../../src/algebra/decomposition/minimal-primes.js";
import { associatedPrimes } from "../../src/algebra/decomposition/primary.js";
import { radical } from "../../src/algebra/decomposition/radical.js";
import { factor } from "../../src/algebra/factorization/factor.js";
import { AffineRing } from "../../src/algebra/ideals/affine-ring.js";
import { Ideal } from "../../src/algebra/ideals/ideal.js";
import { intersect, quotient, saturate } from "../../src/algebra/ideals/quotients.js";
import { IdealClosure } from "../../src/algebra/normalization/ideal-closure.js";
import { normalize } from "../../src/algebra/normalization/normalization.js";
import { RingMap } from "../../src/algebra/polynomials/maps.js";
import { lex } from "../../src/algebra/polynomials/order.js";
import { canonical, polys, ring } from "../support/algebra.js";

const FACTORS = "x, y, z, x-1, y+z, x^2+y, y^2-x^3, x*y-z^2, x^2-y^2*z, z^2+z+1";

/** Each gives a list of ideals, in any order. */
const OPERATIONS = {
  "the intersection": (I, J) => [intersect(I, J)],
  "the quotient": (I, J) => [quotient(I, J)],
  "the saturation": (I, J) => [saturate(I, J)],
  "the radical": (I) => [radical(I)],
  "the minimal primes": minimalPrimes,
  "the associated primes": associatedPrimes,
  "the equidimensional hull": (I) => [equidimensionalHull(I)],
  "the factors": (I) =>
    I.generators.flatMap((f) => factor(f).factors.map((power) => new Ideal(I.ring, [power.factor]))),
  "the conductor": (I) => [normalize(radical(I)).conductor()],
  "the integral closure": (_, J) => [
    new Ideal(J.ring, new IdealClosure(AffineRing.free(J.ring), J.generators).ofPower(1)),
  ],
};

/** Each gives, for a characteristic, a ring and the images of x, y and z in it. */
const CHANGES = {
  "another order of the generators": (p) => ({ target: ring("x,y,z", p), arrange: (list) => list.toReversed() }),
  "an unused variable": (p) => ({ target: ring("x,w,y,z", p) }),
  "another grading": (p) => ({ target: ring("x,y,z", p, { degrees: [[3], [1], [2]] }) }),
  "another monomial order": (p) => ({ target: ring("x,y,z", p, { order: lex([2, 0, 1]) }) }),
  "a linear change of coordinates": (p) => ({ target: ring("x,y,z", p), images: "y+z, x-z+1, z" }),
};

/** The ideal whose generators are those of I, with `images` for the variables. */
function moved(I, target, images) {
  const map = new RingMap(I.ring, target, images);
  return new Ideal(
    target,
    I.generators.map((f) => map.apply(f)),
  );
}

const asSet = (ideals) => ideals.map(canonical).sort();

describe.each(Object.entries(CHANGES))("%s", (_, change) => {
  const pair = fc.tuple(fc.nat(9), fc.nat(9));
  const products = fc.array(pair, { minLength: 2, maxLength: 2 });

  test.each(Object.entries(OPERATIONS))("keeps %s", (_, operation) => {
    const commutes = (p, first, second) => {
      const R = ring("x,y,z", p);
      const { target, images = "x, y, z", arrange = (list) => list } = change(p);
      const factors = polys(R, FACTORS);
      const I = new Ideal(
        R,
        first.map(([i, j]) => factors[i].multiply(factors[j])),
      );
      const J = new Ideal(
        R,
        second.map(([i, j]) => factors[i % 6].multiply(factors[j % 5])),
      );
      const forward = (K) => moved(new Ideal(K.ring, arrange(K.generators)), target, polys(target, images));
      const after = operation(forward(I), forward(J)).map((K) => moved(K, target, target.generators()));
      expect(asSet(after)).toEqual(asSet(operation(I, J).map(forward)));
    };
    fc.assert(fc.property(fc.constantFrom(0, 2, 3, 32003), products, products, commutes), { numRuns: 6 });
  });
});
