import { range } from "../polynomials/order.js";
import type { Polynomial, PolynomialRing } from "../polynomials/polynomial.js";
import { entriesOf, vectorOf } from "../polynomials/vectors.js";
import { AlgebraError } from "../runtime/errors.js";

/** An immutable matrix of polynomials. Rows and columns count from 0. */
export class Matrix {
  constructor(
    readonly ring: PolynomialRing,
    readonly rowCount: number,
    /** Each column's entries, from the top. */
    readonly columns: readonly (readonly Polynomial[])[],
  ) {}

  static build(
    ring: PolynomialRing,
    rowCount: number,
    columnCount: number,
    entry: (i: number, j: number) => Polynomial,
  ): Matrix {
    return new Matrix(
      ring,
      rowCount,
      range(columnCount).map((j) => range(rowCount).map((i) => entry(i, j))),
    );
  }

  static fromRows(
    ring: PolynomialRing,
    rows: readonly (readonly Polynomial[])[],
    columnCount = rows[0]?.length ?? 0,
  ): Matrix {
    return Matrix.build(ring, rows.length, columnCount, (i, j) => rows[i][j]);
  }

  /** The matrix whose columns are the vectors. */
  static fromVectors(ring: PolynomialRing, rowCount: number, vectors: readonly Polynomial[]): Matrix {
    return new Matrix(
      ring,
      rowCount,
      vectors.map((v) => entriesOf(v, rowCount)),
    );
  }

  static zero(ring: PolynomialRing, rowCount: number, columnCount: number): Matrix {
    return Matrix.build(ring, rowCount, columnCount, () => ring.zero);
  }

  static identity(ring: PolynomialRing, size: number): Matrix {
    return Matrix.build(ring, size, size, (i, j) => (i === j ? ring.one : ring.zero));
  }

  get columnCount(): number {
    return this.columns.length;
  }

  get isZero(): boolean {
    return this.columns.every((column) => column.every((f) => f.isZero));
  }

  at(i: number, j: number): Polynomial {
    return this.columns[j][i];
  }

  rows(): Polynomial[][] {
    return range(this.rowCount).map((i) => this.columns.map((column) => column[i]));
  }

  /** The columns, as vectors. */
  vectors(): Polynomial[] {
    return this.columns.map((column) => vectorOf(this.ring, column));
  }

  map(change: (f: Polynomial, i: number, j: number) => Polynomial, ring = this.ring): Matrix {
    return Matrix.build(ring, this.rowCount, this.columnCount, (i, j) => change(this.at(i, j), i, j));
  }

  transpose(): Matrix {
    return new Matrix(this.ring, this.columnCount, this.rows());
  }

  submatrix(rows: readonly number[], columns: readonly number[]): Matrix {
    return Matrix.build(this.ring, rows.length, columns.length, (i, j) => this.at(rows[i], columns[j]));
  }

  equals(other: Matrix): boolean {
    return (
      this.hasShapeOf(other) && this.columns.every((column, j) => column.every((f, i) => f.equals(other.at(i, j))))
    );
  }

  add(other: Matrix): Matrix {
    if (!this.hasShapeOf(other)) throw new AlgebraError("the matrices differ in shape");
    return this.map((f, i, j) => f.add(other.at(i, j)));
  }

  subtract(other: Matrix): Matrix {
    return this.add(other.map((f) => f.negate()));
  }

  scale(factor: Polynomial): Matrix {
    return this.map((f) => factor.multiply(f));
  }

  multiply(other: Matrix): Matrix {
    if (this.columnCount !== other.rowCount)
      throw new AlgebraError("the matrices cannot be multiplied: their shapes do not fit");
    const rows = this.rows();
    return Matrix.build(this.ring, this.rowCount, other.columnCount, (i, j) =>
      this.ring.dot(rows[i], other.columns[j]),
    );
  }

  private hasShapeOf(other: Matrix): boolean {
    return this.rowCount === other.rowCount && this.columnCount === other.columnCount;
  }
}
