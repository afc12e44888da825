import fc from "fast-check";
import { AffineRing } from "../../src/algebra/ideals/affine-ring.js";
import { standardMonomials } from "../../src/algebra/ideals/standard-monomials.js";
import { GradedMatrix } from "../../src/algebra/modules/graded-matrix.js";
import { Matrix } from "../../src/algebra/modules/matrix.js";
import { Module } from "../../src/algebra/modules/module.js";
import { arbitraryPolynomial, polys } from "./algebra.js";

/** matrix(R, "x, y; 0, x") */
export const matrix = (R, text) =>
  Matrix.fromRows(
    R,
    text.split(";").map((row) => polys(R, row)),
  );

const affine = (ring) => (ring instanceof AffineRing ? ring : AffineRing.free(ring));

/** Over a polynomial ring or an affine ring. */
export const graded = (ring, text) => GradedMatrix.of(affine(ring), matrix(affine(ring).ambient, text));

export const cokernel = (ring, text) => Module.cokernel(graded(ring, text));

export function arbitraryMatrix(R, rows, columns, options = { terms: 2, exponent: 1 }) {
  const row = fc.array(arbitraryPolynomial(R, options), { minLength: columns, maxLength: columns });
  return fc.array(row, { minLength: rows, maxLength: rows }).map((entries) => Matrix.fromRows(R, entries));
}

function arbitraryForm(R, degree, coefficient) {
  const term = fc.record({
    coefficient: fc.integer({ min: -coefficient, max: coefficient }).map((c) => R.domain.fromInteger(BigInt(c))),
    exponents: fc.constantFrom(...standardMonomials([], R.variableCount, { low: degree, high: degree })),
  });
  return fc.array(term, { maxLength: 3 }).map((terms) => R.fromTerms(terms));
}

/** The cokernel of a homogeneous matrix with up to two rows, and no unit entry. */
export function arbitraryGradedModule(ring, { columns = 4, coefficient = 5 } = {}) {
  const A = affine(ring);
  return fc.constantFrom([0], [0, 0], [0, 1]).chain((shifts) => {
    const column = fc
      .integer({ min: 1, max: 2 })
      .chain((degree) =>
        fc.tuple(...shifts.map((shift) => arbitraryForm(A.ambient, degree + shifts.at(-1) - shift, coefficient))),
      );
    return fc.array(column, { minLength: 2, maxLength: columns }).map((entries) => {
      const degrees = shifts.map((shift) => [shift]);
      return Module.cokernel(GradedMatrix.of(A, new Matrix(A.ambient, shifts.length, entries), degrees));
    });
  });
}
