import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { AffineRing } from "../../../src/algebra/ideals/affine-ring.js";
import { bareiss } from "../../../src/algebra/modules/bareiss.js";
import {
  adjugate,
  determinant,
  exteriorPower,
  minors,
  permanent,
  pfaffians,
} from "../../../src/algebra/modules/determinants.js";
import { Matrix } from "../../../src/algebra/modules/matrix.js";
import { rank } from "../../../src/algebra/modules/rank.js";
import { range } from "../../../src/algebra/polynomials/order.js";
import { ideal, poly, ring } from "../../support/algebra.js";
import { arbitraryMatrix, matrix } from "../../support/modules.js";

const RUNS = { numRuns: 15 };

describe.each([0, 2, 32003])("in characteristic %i", (p) => {
  const R = ring("x,y", p);

  test("the determinant is multiplicative", () => {
    const multiplies = (A, B) => determinant(A.multiply(B)).equals(determinant(A).multiply(determinant(B)));
    fc.assert(fc.property(arbitraryMatrix(R, 3, 3), arbitraryMatrix(R, 3, 3), multiplies), RUNS);
  });

  test("exterior powers obey the Cauchy-Binet formula", () => {
    const obeys = (A, B) => exteriorPower(A.multiply(B), 2).equals(exteriorPower(A, 2).multiply(exteriorPower(B, 2)));
    fc.assert(fc.property(arbitraryMatrix(R, 3, 4), arbitraryMatrix(R, 4, 3), obeys), RUNS);
  });

  test("elimination and expansion agree", () => {
    const agree = (A) => {
      const { rows, odd } = bareiss(A);
      return determinant(A).equals(odd ? rows[3][3].negate() : rows[3][3]);
    };
    fc.assert(fc.property(arbitraryMatrix(R, 4, 4), agree), RUNS);
  });

  test("a matrix times its adjugate is its determinant", () => {
    const holds = (A) => A.multiply(adjugate(A)).equals(Matrix.identity(R, 3).scale(determinant(A)));
    fc.assert(fc.property(arbitraryMatrix(R, 3, 3), holds), RUNS);
  });

  test("the Pfaffian squares to the determinant", () => {
    const squares = (B) => {
      const A = B.subtract(B.transpose());
      return pfaffians(A, 4)[0].power(2).equals(determinant(A));
    };
    fc.assert(fc.property(arbitraryMatrix(R, 4, 4), squares), RUNS);
  });

  test("the rank is the size of the largest minor that is not zero", () => {
    const fits = (A, B) => {
      const r = rank(A.multiply(B));
      return minors(A.multiply(B), r).length > 0 && minors(A.multiply(B), r + 1).length === 0;
    };
    fc.assert(fc.property(arbitraryMatrix(R, 4, 2), arbitraryMatrix(R, 2, 4), fits), RUNS);
  });

  test("the rank of a product that is too large to eliminate", () => {
    const S = ring("a,b,c,d,e", p);
    const entry = (i, j) =>
      S.variable((i + j) % 5)
        .power(j + 1)
        .add(S.variable((i * j + 1) % 5).power(i));
    const A = Matrix.build(S, 8, 5, entry);
    expect(rank(A.multiply(A.transpose()))).toBe(5);
  });
});

test("the Vandermonde determinant, by elimination", () => {
  const R = ring("t");
  const points = range(9).map((i) => poly(R, `t^2+${i}*t`));
  const differences = points.flatMap((a, i) => points.slice(0, i).map((b) => a.subtract(b)));
  expect(determinant(Matrix.build(R, 9, 9, (i, j) => points[i].power(j))).equals(R.product(differences))).toBe(true);
});

test("the permanent of the matrix of ones counts the permutations", () => {
  const R = ring("x");
  expect(String(permanent(Matrix.build(R, 5, 5, () => R.one)))).toBe("120");
});

test("the rank drops on the variety of the determinant", () => {
  const R = ring("x,y,z");
  const A = matrix(R, "x, y; y, z");
  expect(rank(A)).toBe(2);
  expect(rank(A, new AffineRing(ideal(R, "x*z-y^2")))).toBe(1);
  expect(rank(matrix(R, "x, y; y, x^2"), new AffineRing(ideal(R, "y^2-x^3")))).toBe(1);
});
