// Determinants, minors, Pfaffians and ranks. Where an affine ring is given, results are normal forms in it.

import { ZZ } from "../coefficients/integers.js";
import { AffineRing } from "../ideals/affine-ring.js";
import { divideExactly } from "../polynomials/division.js";
import { range } from "../polynomials/order.js";
import type { Polynomial } from "../polynomials/polynomial.js";
import { AlgebraError } from "../runtime/errors.js";
import { stage, tick } from "../runtime/monitor.js";
import { echelonForm } from "./echelon.js";
import { scalarDeterminant } from "./linear-algebra.js";
import { Matrix } from "./matrix.js";
import { positionsIn, subsets } from "./subsets.js";

export interface Minor {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly value: Polynomial;
}

/** An element of an exterior power: its non-zero coordinates, each under the bit set of its rows. */
type Multivector = Map<bigint, Polynomial>;

/** column ∧ rest, which is Laplace's expansion along that column. */
function wedge(
  A: AffineRing,
  column: readonly Polynomial[],
  rest: Multivector,
  negated: readonly Polynomial[] = column.map((f) => (f.isZero ? f : f.negate())),
): Multivector {
  const summands = new Map<bigint, [Polynomial[], Polynomial[]]>();
  for (const [rows, minor] of rest) {
    tick(column.length);
    let odd = false;
    for (let i = 0, bit = 1n; i < column.length; i++, bit <<= 1n) {
      if (rows & bit) odd = !odd;
      else if (!column[i].isZero) {
        const [entries, cofactors] = summands.get(rows | bit) ?? [[], []];
        entries.push(odd ? negated[i] : column[i]);
        cofactors.push(minor);
        summands.set(rows | bit, [entries, cofactors]);
      }
    }
  }
  const product: Multivector = new Map();
  for (const [rows, [entries, cofactors]] of summands) {
    const value = A.reduce(A.ambient.dot(entries, cofactors));
    if (!value.isZero) product.set(rows, value);
  }
  return product;
}

/** The non-zero minors, one at a time: column sets in the order of `subsets`, and within each the row sets. */
export function* nonzeroMinors(M: Matrix, size: number, A = AffineRing.free(M.ring)): Generator<Minor> {
  function* extend(columns: readonly number[], product: Multivector): Generator<Minor> {
    if (columns.length === size) {
      for (const [bits, value] of [...product].sort(([a], [b]) => (a < b ? -1 : 1))) {
        yield { rows: range(M.rowCount).filter((i) => (bits >> BigInt(i)) & 1n), columns, value };
      }
    } else if (product.size > 0) {
      for (let j = size - columns.length - 1; j < (columns[0] ?? M.columnCount); j++) {
        yield* extend([j, ...columns], wedge(A, M.columns[j], product));
      }
    }
  }
  if (size < 0 || size > Math.min(M.rowCount, M.columnCount)) return;
  if (size <= LARGEST_EXPANSION) yield* extend([], new Map([[0n, M.ring.one]]));
  else yield* minorsOneByOne(M, size, A);
}

function* minorsOneByOne(M: Matrix, size: number, A: AffineRing): Generator<Minor> {
  for (const columns of subsets(M.columnCount, size)) {
    for (const rows of subsets(M.rowCount, size)) {
      const value = determinant(M.submatrix(rows, columns), A);
      if (!value.isZero) yield { rows, columns, value };
    }
  }
}

/** The non-zero minors of a size, in the order of `nonzeroMinors`. The one minor of size 0 is 1. */
export function minors(M: Matrix, size: number, A = AffineRing.free(M.ring)): Polynomial[] {
  return stage("minors", () => Array.from(nonzeroMinors(M, size, A), ({ value }) => value));
}

/** The matrix of all minors, with rows and columns in the order of `subsets`. */
export function exteriorPower(M: Matrix, size: number, A = AffineRing.free(M.ring)): Matrix {
  const [rowSets, columnSets] = [subsets(M.rowCount, size), subsets(M.columnCount, size)];
  const [rowOf, columnOf] = [positionsIn(rowSets), positionsIn(columnSets)];
  const entries = Matrix.zero(M.ring, rowSets.length, columnSets.length).columns.map((column) => [...column]);
  for (const { rows, columns, value } of nonzeroMinors(M, size, A)) entries[columnOf(columns)][rowOf(rows)] = value;
  return new Matrix(M.ring, rowSets.length, entries);
}

/** Expansion takes 2^n products, but of an entry by a minor; elimination takes n^3, of a minor by a minor. */
const LARGEST_EXPANSION = 12;

export function determinant(M: Matrix, A = AffineRing.free(M.ring)): Polynomial {
  const { ring, rowCount: n } = M;
  if (n !== M.columnCount) throw new AlgebraError("the determinant needs a square matrix");
  if (M.isConstant) return A.reduce(ring.constant(scalarDeterminant(ring.domain, M.scalars())));
  const variables = new Set(M.columns.flat().flatMap((f) => f.support()));
  if ((ring.domain.isField || ring.domain === ZZ) && n > Math.min(LARGEST_EXPANSION, 4 + 3 * variables.size)) {
    const { rows, rank, odd } = bareiss(M);
    return rank < n ? ring.zero : A.reduce(odd ? rows[n - 1][n - 1].negate() : rows[n - 1][n - 1]);
  }
  const top = M.columns.reduceRight((rest, column) => wedge(A, column, rest), new Map([[0n, ring.one]]));
  return [...top.values()][0] ?? ring.zero;
}

export interface Triangulation {
  /** Upper triangular, after rows and columns were permuted. Entry (k, k) is a minor of size k + 1. */
  readonly rows: readonly (readonly Polynomial[])[];
  readonly rank: number;
  /** The original index of each row, and of each column. */
  readonly rowOrder: readonly number[];
  readonly columnOrder: readonly number[];
  /** Whether the two permutations together are odd. */
  readonly odd: boolean;
}

function shortestEntry(rows: readonly (readonly Polynomial[])[], start: number): [number, number] | undefined {
  let best: [number, number] | undefined;
  let length = Number.POSITIVE_INFINITY;
  for (let i = start; i < rows.length; i++) {
    for (let j = start; j < rows[i].length; j++) {
      if (!rows[i][j].isZero && rows[i][j].length < length) [best, length] = [[i, j], rows[i][j].length];
    }
  }
  return best;
}

function swap<T>(items: T[], i: number, j: number): void {
  [items[i], items[j]] = [items[j], items[i]];
}

/** Elimination by cross-multiplying. `simplify` gets each new entry and the previous pivot. */
function triangulate(M: Matrix, simplify: (f: Polynomial, previous: Polynomial) => Polynomial): Triangulation {
  const rows = M.rows();
  const [rowOrder, columnOrder] = [range(M.rowCount), range(M.columnCount)];
  let odd = false;
  for (let k = 0; ; k++) {
    const found = shortestEntry(rows, k);
    if (!found) return { rows, rank: k, rowOrder, columnOrder, odd };
    const [i, j] = found;
    if ((i === k) !== (j === k)) odd = !odd;
    swap(rows, k, i);
    swap(rowOrder, k, i);
    swap(columnOrder, k, j);
    for (const row of rows) swap(row, k, j);
    const previous = k === 0 ? M.ring.one : rows[k - 1][k - 1];
    for (const row of rows.slice(k + 1)) {
      tick(row.length);
      for (let c = k + 1; c < row.length; c++) {
        row[c] = simplify(row[c].multiply(rows[k][k]).subtract(row[k].multiply(rows[k][c])), previous);
      }
      row[k] = M.ring.zero;
    }
  }
}

/** Bareiss's fraction-free elimination, over a polynomial ring without zero divisors. */
export function bareiss(M: Matrix): Triangulation {
  return triangulate(M, (f, previous) => (previous.isOne ? f : divideExactly(f, previous)));
}

/** The rank over the field of fractions. The ring must be a domain. */
export function rank(M: Matrix, A = AffineRing.free(M.ring)): number {
  if (!A.isFree) {
    const reduce = (f: Polynomial) => A.reduce(f);
    return triangulate(M.map(reduce), reduce).rank;
  }
  if (M.isConstant) return echelonForm(M.ring.domain, M.scalars()).pivots.length;
  return bareiss(M).rank;
}

/** The matrix of cofactors, transposed: its product with M is the determinant. */
export function adjugate(M: Matrix, A = AffineRing.free(M.ring)): Matrix {
  const n = M.rowCount;
  if (n !== M.columnCount) throw new AlgebraError("the adjugate needs a square matrix");
  const cofactors = exteriorPower(M, n - 1, A);
  return M.map((_, i, j) => {
    const minor = cofactors.at(n - 1 - j, n - 1 - i);
    return (i + j) % 2 === 0 ? minor : minor.negate();
  });
}

/** The Pfaffians of all principal submatrices of a size, in the order of `subsets`. It reads the upper triangle. */
export function pfaffians(M: Matrix, size: number, A = AffineRing.free(M.ring)): Polynomial[] {
  const known = new Map<string, Polynomial>([["", M.ring.one]]);
  const pfaffian = (indices: readonly number[]): Polynomial => {
    let value = known.get(indices.join());
    if (value) return value;
    const [first, ...rest] = indices;
    const summands = rest.map((j, k) => {
      if (M.at(first, j).isZero) return M.ring.zero;
      const product = M.at(first, j).multiply(pfaffian(rest.toSpliced(k, 1)));
      return k % 2 === 0 ? product : product.negate();
    });
    tick(rest.length);
    value = A.reduce(M.ring.sum(summands));
    known.set(indices.join(), value);
    return value;
  };
  return subsets(M.rowCount, size).map(pfaffian);
}

/** The determinant without its signs. */
export function permanent(M: Matrix, A = AffineRing.free(M.ring)): Polynomial {
  const top = M.columns.reduce((rest, column) => wedge(A, column, rest, column), new Map([[0n, M.ring.one]]));
  return [...top.values()][0] ?? M.ring.zero;
}
