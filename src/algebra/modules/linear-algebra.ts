// Dense linear algebra over the coefficients.
import type { Coefficient, Domain } from "../coefficients/domain.js";
import { ZZ } from "../coefficients/integers.js";
import { clearDenominators, commonDenominator, QQ, type Rational, rational } from "../coefficients/rationals.js";
import { convolutionSum } from "../coefficients/univariate.js";
import { range } from "../polynomials/order.js";
import { tick } from "../runtime/monitor.js";
import { echelonForm, type Scalars } from "./echelon.js";

function dotProducts(domain: Domain, rows: Scalars, vector: readonly Coefficient[]): Coefficient[] {
  const last = vector.length - 1;
  if (last < 0) return rows.map(() => domain.zero);
  const reversed = vector.toReversed();
  tick(rows.length * vector.length);
  return rows.map((row) => convolutionSum(domain, row, reversed, last, 0, last));
}

/** The rows of A B, from the rows of A and the columns of B. */
export function multiplyScalars(domain: Domain, rows: Scalars, columns: Scalars): Scalars {
  if (domain !== QQ) return rows.map((row) => dotProducts(domain, columns, row));
  const [left, right] = [rows, columns].map((lines) =>
    (lines as Rational[][]).map((line) => {
      const common = commonDenominator(line);
      return { common, integers: clearDenominators(line, common) };
    }),
  );
  const cleared = right.map(({ integers }) => integers);
  return left.map(({ common, integers }) =>
    dotProducts(ZZ, cleared, integers).map((sum, j) => rational(sum as bigint, common * right[j].common)),
  );
}

/** A basis of the vectors x with A x = 0 over a field: one for each column without a pivot, where it has a 1. */
export function nullSpace(field: Domain, rows: Scalars, columnCount: number): Coefficient[][] {
  const echelon = echelonForm(field, rows);
  const pivots = new Set(echelon.pivots);
  const free = range(columnCount).filter((j) => !pivots.has(j));
  return free.map((j) => {
    const vector = range(columnCount).map((k) => (k === j ? field.one : field.zero));
    for (const [i, pivot] of echelon.pivots.entries()) vector[pivot] = field.negate(echelon.rows[i][j]);
    return vector;
  });
}

/** Some X with A X = B over a field, or undefined where there is none. A has `unknownCount` columns. */
export function solveLinear(field: Domain, A: Scalars, B: Scalars, unknownCount: number): Scalars | undefined {
  const { rows, pivots } = echelonForm(
    field,
    A.map((row, i) => [...row, ...B[i]]),
  );
  if (pivots.some((pivot) => pivot >= unknownCount)) return undefined;
  const zero = (B[0] ?? []).map(() => field.zero);
  return range(unknownCount).map((j) => rows[pivots.indexOf(j)]?.slice(unknownCount) ?? zero);
}

export function scalarDeterminant(domain: Domain, rows: Scalars): Coefficient {
  if (domain.isField || domain === ZZ) {
    const { pivots, determinant } = echelonForm(domain, rows);
    return pivots.length === rows.length ? determinant : domain.zero;
  }
  const [constant] = characteristicPolynomial(domain, rows);
  return rows.length % 2 === 0 ? constant : domain.negate(constant);
}

/** The coefficients of det(t - A), from the constant one up. Berkowitz's method needs no division. */
export function characteristicPolynomial(domain: Domain, rows: Scalars): Coefficient[] {
  let descending = [domain.one];
  for (const [k, row] of rows.entries()) {
    const above = rows.slice(0, k);
    const toeplitz = [domain.one, domain.negate(row[k])];
    let column = above.map((upper) => upper[k]);
    for (let step = 0; step < k; step++) {
      toeplitz.push(domain.negate(dotProducts(domain, [row], column)[0]));
      column = dotProducts(domain, above, column);
    }
    const previous = descending;
    descending = range(k + 2).map((i) => convolutionSum(domain, previous, toeplitz, i, 0, Math.min(i, k)));
  }
  return descending.reverse();
}

export interface Factorization {
  /** Row i of L U is row `permutation[i]` of the matrix. */
  readonly permutation: readonly number[];
  /** Lower triangular, with ones on the diagonal. */
  readonly lower: Scalars;
  /** In row echelon form. */
  readonly upper: Scalars;
}

/** P L U over a field. L has min(m, n) columns. */
export function factorLU(field: Domain, matrix: Scalars, columnCount: number): Factorization {
  const size = Math.min(matrix.length, columnCount);
  const rows = matrix.map((entries, index) => ({ index, entries, multipliers: range(size).map(() => field.zero) }));
  let top = 0;
  for (let j = 0; j < columnCount && top < size; j++) {
    const found = rows.findIndex(({ entries }, i) => i >= top && !field.isZero(entries[j]));
    if (found < 0) continue;
    [rows[top], rows[found]] = [rows[found], rows[top]];
    const pivotRow = rows[top].entries;
    for (const row of rows.slice(top + 1)) {
      const factor = field.divide(row.entries[j], pivotRow[j]);
      tick(columnCount);
      row.multipliers[top] = factor;
      row.entries = row.entries.map((entry, k) => field.subtract(entry, field.multiply(factor, pivotRow[k])));
    }
    top++;
  }
  return {
    permutation: rows.map(({ index }) => index),
    lower: rows.map(({ multipliers }, i) => multipliers.map((entry, k) => (k === i ? field.one : entry))),
    upper: rows.slice(0, size).map(({ entries }) => entries),
  };
}
