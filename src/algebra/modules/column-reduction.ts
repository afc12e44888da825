// What combinations of a matrix's columns can achieve.
import { groebnerBasis } from "../groebner/basis.js";
import { interreduce } from "../groebner/interreduction.js";
import { transfer } from "../polynomials/maps.js";
import { byComponent, grevlex, range } from "../polynomials/order.js";
import { nullSpace } from "./linear-algebra.js";
import { Matrix } from "./matrix.js";
import { monomialCoefficients, occurringMonomials } from "./monomial-coefficients.js";

/** The columns interreduced, with the last row leading, in ascending order. For constants that is an echelon form. */
export function interreducedColumns(M: Matrix): Matrix {
  const { ring } = M;
  const ordered = ring.with({ order: [...byComponent(1), ...grevlex(range(ring.variableCount))] });
  const vectors = M.vectors()
    .filter((v) => !v.isZero)
    .map((v) => transfer(v, ordered));
  const reduced = M.isConstant ? groebnerBasis(ordered, vectors).elements : interreduce(ordered, vectors);
  const columns = reduced
    .toSorted((v, w) => v.compareLead(w))
    .map((v) => transfer(ring.domain.isField ? v.monic() : v, ring));
  return Matrix.fromVectors(ring, M.rowCount, columns);
}

/** A basis, as columns, of the relations among M's columns that have constant coefficients. */
export function constantRelations(M: Matrix): Matrix {
  const { ring, columnCount } = M;
  const variables = range(ring.variableCount);
  const equations = monomialCoefficients(M, occurringMonomials(M, variables), variables);
  return Matrix.fromScalars(ring, nullSpace(ring.domain, equations.scalars(), columnCount), columnCount).transpose();
}
