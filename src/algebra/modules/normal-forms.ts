// Hermite and Smith forms over the Euclidean rings: ZZ, fields, and polynomials in one variable over a field.
import { abs, mod, ZZ } from "../coefficients/integers.js";
import { range } from "../polynomials/order.js";
import type { Polynomial, PolynomialRing } from "../polynomials/polynomial.js";
import { UnsupportedError } from "../runtime/errors.js";
import { tick } from "../runtime/monitor.js";
import { Matrix } from "./matrix.js";

export function isEuclidean(ring: PolynomialRing): boolean {
  return ring.domain === ZZ
    ? ring.variableCount === 0
    : ring.domain.isField && ring.variableCount <= 1 && ring.isGlobal;
}

function norm(f: Polynomial): bigint {
  return f.ring.domain === ZZ ? abs(f.leadCoefficient as bigint) : BigInt(f.degree());
}

/** The q that leaves the least remainder f - q g; over ZZ, the least that is not negative. */
function euclideanQuotient(f: Polynomial, g: Polynomial): Polynomial {
  const { ring } = f;
  if (ring.domain === ZZ) {
    const [a, b] = [f.leadCoefficient as bigint, g.leadCoefficient as bigint];
    return ring.integer((a - mod(a, abs(b))) / b);
  }
  const terms: Polynomial[] = [];
  for (let rest = f; rest.degree() >= g.degree(); ) {
    const term = ring.monomial(
      [rest.degree() - g.degree()],
      ring.domain.divide(rest.leadCoefficient, g.leadCoefficient),
    );
    terms.push(term);
    rest = rest.subtract(term.multiply(g));
  }
  return ring.sum(terms);
}

/** The multiple of a line by the unit that makes `entry` positive, or monic. */
function normalized(line: readonly Polynomial[], entry: Polynomial): Polynomial[] {
  const { domain } = entry.ring;
  if (domain === ZZ) return line.map((f) => ((entry.leadCoefficient as bigint) < 0n ? f.negate() : f));
  const inverse = domain.divide(domain.one, entry.leadCoefficient);
  return line.map((f) => f.scale(inverse));
}

/** `line` with its entry at `position` reduced by that of `pivot`. */
function reduceLine(
  line: readonly Polynomial[],
  pivot: readonly Polynomial[],
  position: number,
): readonly Polynomial[] {
  const q = euclideanQuotient(line[position], pivot[position]);
  tick(line.length);
  return q.isZero ? line : line.map((f, k) => f.subtract(q.multiply(pivot[k])));
}

/** The row Hermite form H = U M: an echelon form with normalized pivots, and remainders above them. */
export function hermiteForm(M: Matrix): { form: Matrix; left: Matrix } {
  const { ring, rowCount: m, columnCount: n } = M;
  if (!isEuclidean(ring)) throw new UnsupportedError("a Hermite or Smith form over a ring that is not Euclidean");
  const rows: (readonly Polynomial[])[] = M.beside(Matrix.identity(ring, m)).rows();
  let top = 0;
  for (let j = 0; j < n && top < m; j++) {
    const candidates = () => range(m - top, top).filter((i) => !rows[i][j].isZero);
    let open = candidates();
    for (; open.length > 1; open = candidates()) {
      const least = open.reduce((a, b) => (norm(rows[b][j]) < norm(rows[a][j]) ? b : a));
      for (const i of open) if (i !== least) rows[i] = reduceLine(rows[i], rows[least], j);
    }
    if (open.length === 0) continue;
    [rows[open[0]], rows[top]] = [rows[top], normalized(rows[open[0]], rows[open[0]][j])];
    for (let i = 0; i < top; i++) rows[i] = reduceLine(rows[i], rows[top], j);
    top++;
  }
  const both = Matrix.fromRows(ring, rows, n + m);
  return { form: both.submatrix(range(m), range(n)), left: both.submatrix(range(m), range(m, n)) };
}

export interface SmithForm {
  /** left M right: diagonal, and each entry divides the next. */
  readonly form: Matrix;
  readonly left: Matrix;
  readonly right: Matrix;
}

/** Row and column Hermite forms in turn, after Kannan and Bachem. */
export function smithForm(M: Matrix): SmithForm {
  const { ring } = M;
  let form = M;
  let left = Matrix.identity(ring, M.rowCount);
  let right = Matrix.identity(ring, M.columnCount);
  for (;;) {
    const byRows = hermiteForm(form);
    const byColumns = hermiteForm(byRows.form.transpose());
    form = byColumns.form.transpose();
    left = byRows.left.multiply(left);
    right = right.multiply(byColumns.left.transpose());
    if (!form.columns.every((column, j) => column.every((f, i) => i === j || f.isZero))) continue;
    const k = firstIndivisible(form);
    if (k < 0) return { form, left, right };
    // Adding the next column to this one lets the row form bring the gcd of the two entries up.
    const addition = Matrix.identity(ring, M.columnCount).map((f, i, j) => (i === k + 1 && j === k ? ring.one : f));
    form = form.multiply(addition);
    right = right.multiply(addition);
  }
}

/** The first diagonal entry that does not divide the next, or -1. Zeros come last. */
function firstIndivisible(D: Matrix): number {
  const diagonal = range(Math.min(D.rowCount, D.columnCount)).map((k) => D.at(k, k));
  return diagonal.findIndex((d, k) => {
    const next = diagonal[k + 1];
    return next !== undefined && !next.isZero && !euclideanQuotient(next, d).multiply(d).equals(next);
  });
}
