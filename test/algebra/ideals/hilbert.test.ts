import fc from "fast-check";
import { expect, test } from "vitest";
import { QQ } from "../../../src/algebra/coefficients/rationals.js";
import { dimension, leadExponents } from "../../../src/algebra/ideals/dimension.js";
import { hilbertSeries } from "../../../src/algebra/ideals/hilbert.js";
import { Ideal } from "../../../src/algebra/ideals/ideal.js";
import { standardMonomials } from "../../../src/algebra/ideals/standard-monomials.js";
import { ideal, ring } from "../../support/algebra.js";

const monomialIdeals = (R) =>
  fc.array(fc.tuple(...R.variables.map(() => fc.nat(3))), { maxLength: 5 }).map(
    (all) =>
      new Ideal(
        R,
        all.map((m) => R.monomial(m)),
      ),
  );

test("the series counts the standard monomials of each multidegree, reduced or not", () => {
  const R = ring("x,y,z", 0, {
    degrees: [
      [1, 0],
      [1, -1],
      [2, 1],
    ],
  });
  const counts = (I, a, b) => {
    const monomials = standardMonomials(leadExponents(I), 3, { weights: [1, 1, 2], low: a, high: a }).filter(
      ([, y, z]) => z - y === b,
    );
    return [hilbertSeries(I), hilbertSeries(I).reduced()].every(
      (series) => series.coefficient([a, b]) === BigInt(monomials.length),
    );
  };
  fc.assert(fc.property(monomialIdeals(R), fc.nat(6), fc.integer({ min: -3, max: 2 }), counts));
});

test("the polynomial is the function in high degrees, and the pole gives the dimension", () => {
  const agrees = (I) => {
    const series = hilbertSeries(I);
    const value = series.polynomial().reduceRight((sum, c) => QQ.add(QQ.multiply(sum, 20n), c), 0n);
    return value === series.coefficient([20]) && series.pole().dimension === dimension(I);
  };
  fc.assert(fc.property(monomialIdeals(ring("x,y,z,w")), agrees));
});

test("the twisted cubic has the Hilbert polynomial 3i + 1", () => {
  const series = hilbertSeries(ideal(ring("a,b,c,d"), "a*c-b^2, a*d-b*c, b*d-c^2"));
  expect(series.polynomial()).toEqual([1n, 3n]);
  expect(series.pole()).toEqual({ dimension: 2, multiplicity: 3n });
});

test("an infinite basis is refused", () => {
  expect(() => standardMonomials([[2, 0]], 2)).toThrow("infinite");
});
